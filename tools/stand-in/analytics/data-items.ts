// What each kind of `dx` item gives for some units over some periods.
import { conflict, Unsupported, type Call } from '../http'
import { dataSetsOf, type MetaObject } from '../metadata/model'
import { daysIn, monthsIn, periodAt, type Period } from '../periods'
import { may } from '../users'
import { aggregate } from './aggregate'
import { clearancesOf } from './approval'
import { compileExpression, type Reader } from './expression'
import { plus, type Column, type Tables } from './tables'

/** What one row covers: one period and one unit, or all those of a filter. */
export interface Scope {
    tables: Tables
    periods: Period[]
    /** The unit indices of an `ou` filter, which then replace the row's unit. */
    filterUnits?: number[]
}

export interface DataItem {
    id: string
    name: string
    type:
        'INDICATOR' | 'DATA_ELEMENT' | 'DATA_ELEMENT_OPERAND' | 'REPORTING_RATE'
    decimals?: number
    reader(scope: Scope): Reader
}

const sumOf = (columns: Column[], { filterUnits }: Scope): Reader => {
    const read: Reader = (unit) =>
        columns.reduce((sum, column) => plus(sum, column[unit] ?? NaN), NaN)
    return filterUnits ? () => filterUnits.map(read).reduce(plus, NaN) : read
}

/** To DHIS2 an element has the period type of its most frequent data set, wherever its values are. */
const periodTypeOf = ({ instance }: Call, element: MetaObject) =>
    dataSetsOf(instance.metadata, element.id)
        .map(({ periodType = '' }) => periodType)
        .sort((a, b) => monthsIn(a) - monthsIn(b))
        .at(0)

const elementReader = (call: Call, element: MetaObject, combo?: string) => {
    const { country, minor } = call.instance
    const type = call.params.get('aggregationType') ?? element.aggregationType
    const ownType = periodTypeOf(call, element)
    const clearances = clearancesOf(call)
    return ({ tables, periods, filterUnits }: Scope): Reader => {
        const over = (some: Period[]): Reader => {
            const column = aggregate({
                tables,
                element,
                combo,
                type: type ?? 'SUM',
                periods: some,
                filterUnits,
                clearances,
                daysIn: (period) => daysIn(period, country.calendar),
            })
            return (unit) => column[filterUnits ? 0 : unit] ?? NaN
        }
        const [first] = periods
        if (
            !type?.startsWith('AVERAGE') ||
            !ownType ||
            ownType === first.type ||
            monthsIn(ownType) < first.months
        ) {
            return over(periods)
        }
        // An average is read from the element's own period in which the one asked for starts.
        const own = (month: number) => periodAt(month, ownType, minor)
        if (periods.length > 1 || !first.type.startsWith('Financial')) {
            const all = periods.map(({ firstMonth }) => own(firstMonth))
            return over([...new Map(all.map((one) => [one.id, one])).values()])
        }
        // A financial year blends two years by months, or takes the one that has a figure.
        const [early, late] = [0, 11].map((month) =>
            over([own(first.firstMonth + month)])
        )
        const share = (first.firstMonth % 12) / 12
        return (unit) =>
            early(unit) * (1 - share) + late(unit) * share ||
            plus(early(unit), late(unit))
    }
}

const rate = (received: number, expected: number) =>
    expected && Math.min(100, (100 * received) / expected)

const METRICS: Record<string, typeof rate> = {
    REPORTING_RATE: rate,
    REPORTING_RATE_ON_TIME: rate,
    ACTUAL_REPORTS: (received) => received,
    ACTUAL_REPORTS_ON_TIME: (received) => received,
    EXPECTED_REPORTS: (_, expected) => expected,
}

const metricReader = (dataSet: string, metric: string) => (scope: Scope) => {
    const [expected, received] = (['expected', 'received'] as const).map(
        (kind) =>
            sumOf(
                scope.periods.map((one) =>
                    scope.tables.reports[kind](dataSet, one)
                ),
                scope
            )
    )
    return (unit: number) =>
        Number.isNaN(expected(unit))
            ? NaN
            : METRICS[metric](received(unit) || 0, expected(unit))
}

const indicatorReader = (call: Call, indicator: MetaObject) => {
    const { metadata, country } = call.instance
    const { factor = 0 } =
        metadata.indicatorTypes.get(indicator.indicatorType?.id ?? '') ?? {}
    return (scope: Scope): Reader => {
        const days = scope.periods
            .map((period) => daysIn(period, country.calendar))
            .reduce(plus)
        const [top, bottom] = [indicator.numerator, indicator.denominator].map(
            (expression = '') =>
                compileExpression(
                    expression,
                    (id) =>
                        resolveItem(call, id, true)?.reader(scope) ??
                        (() => NaN),
                    days
                )
        )
        // DHIS2's year has 365 days, so a leap year comes out a little low.
        const scale = indicator.annualized ? (factor * 365) / days : factor
        return (unit) => (top(unit) * scale) / bottom(unit)
    }
}

/** Undefined for an item that does not exist or that the user may not see. Inside a formula, "skip total" does not hold. */
export const resolveItem = (
    call: Call,
    id: string,
    isInFormula = false
): DataItem | undefined => {
    const {
        instance: { metadata },
        user,
    } = call
    const [uid, part, ...more] = id.split('.')
    if (more.length > 0 || part === '*' || uid.includes('_GROUP-')) {
        throw new Unsupported(`data item ${id}`)
    }
    const [element, indicator, dataSet] = [
        metadata.dataElements,
        metadata.indicators,
        metadata.dataSets,
    ].map((all) => {
        const object = all.get(uid)
        return may(user, 'read', object?.sharing) ? object : undefined
    })
    if (element && (!part || metadata.categoryOptionCombos.has(part))) {
        if (
            element.aggregationType === 'NONE' &&
            !/TEXT/.test(`${element.valueType}`)
        ) {
            throw conflict(
                'E7115',
                `Data elements must be of a value and aggregation type that allow aggregation: \`[${uid}]\``
            )
        }
        const { skipTotal } =
            metadata.categoryCombos.get(element.categoryCombo?.id ?? '') ?? {}
        if (skipTotal && !part && !isInFormula) {
            throw conflict(
                'E7134',
                'Cannot retrieve total value for data elements with skip total category combination'
            )
        }
        const partName = metadata.categoryOptionCombos.get(part)?.name
        return {
            id,
            name: part ? `${element.name} ${partName}` : element.name,
            type: part ? 'DATA_ELEMENT_OPERAND' : 'DATA_ELEMENT',
            reader: elementReader(call, element, part),
        }
    }
    if (indicator && !part) {
        const { name, decimals } = indicator
        const reader = indicatorReader(call, indicator)
        return { id, name, type: 'INDICATOR', decimals, reader }
    }
    if (dataSet && Object.hasOwn(METRICS, part)) {
        if (!may(user, 'dataRead', dataSet.sharing)) {
            throw conflict(
                'E7121',
                `User: \`${user.username}\` is not allowed to read data for \`Data Set\`: \`${uid}\``
            )
        }
        const words = part.slice(1).toLowerCase().replaceAll('_', ' ')
        return {
            id,
            name: `${dataSet.name} - ${part[0]}${words}`,
            type: 'REPORTING_RATE',
            reader: metricReader(uid, part),
        }
    }
}
