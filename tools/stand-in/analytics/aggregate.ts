// How each aggregation type turns the values that were entered into a figure for every unit.
import { Unsupported } from '../http'
import type { MetaObject } from '../metadata/model'
import { fallsIn, type Period } from '../periods'
import type { Clearance } from './approval'
import { plus, type Column, type Tables } from './tables'

export interface Aggregation {
    tables: Tables
    element: MetaObject
    /** Without one, the element's total. */
    combo?: string
    type: string
    periods: Period[]
    /** The unit indices of an `ou` filter. Their joint figure is then at index 0. */
    filterUnits?: number[]
    clearances?: Clearance[]
    daysIn: (period: Period) => number
}

type Join = typeof plus
type Pick = 'FIRST' | 'LAST' | 'LAST_IN_PERIOD'

const keeping =
    (choose: Join): Join =>
    (a, b) =>
        Number.isNaN(a) || Number.isNaN(b) ? plus(a, b) : choose(a, b)

const [highest, lowest] = [keeping(Math.max), keeping(Math.min)]

const endOf = ({ firstMonth, months }: Period) => firstMonth + months

/** One column for each combo in each period. */
const rowsIn = (query: Aggregation, combo: string, period: Period) => {
    const { tables, element, clearances } = query
    const column = tables.entered(element, combo, period.id)
    if (clearances) {
        tables.approval.hide(column, { element, period }, clearances)
    }
    return column
}

const combosOf = ({ tables, element, combo }: Aggregation) =>
    combo ? [combo] : tables.combosOf(element)

const rowsWithin = (query: Aggregation) =>
    query.tables
        .storedPeriods((stored) =>
            query.periods.some(
                (asked) => query.tables.has(asked) && fallsIn(stored, asked)
            )
        )
        .flatMap((period) =>
            combosOf(query).map((combo) => ({
                period,
                column: rowsIn(query, combo, period),
            }))
        )

const joined = ({ tables }: Aggregation, columns: Column[], join: Join) => {
    const result = columns[0]?.slice() ?? tables.blank()
    for (const column of columns.slice(1)) {
        for (let unit = 0; unit < result.length; unit++) {
            result[unit] = join(result[unit], column[unit])
        }
    }
    return result
}

/** For each unit and combo one value, from as far back as ten years unless it must be in the period. */
const picked = (query: Aggregation, pick: Pick) => {
    const end = Math.max(...query.periods.map(endOf))
    const start =
        pick === 'LAST_IN_PERIOD'
            ? Math.min(...query.periods.map(({ firstMonth }) => firstMonth))
            : end - 120
    const periods = query.tables.storedPeriods(
        (stored) => stored.firstMonth >= start && endOf(stored) <= end
    )
    return combosOf(query).map((combo) =>
        joined(
            query,
            periods.map((period) => rowsIn(query, combo, period)),
            keeping((first, last) => (pick === 'FIRST' ? first : last))
        )
    )
}

const overUnits = (query: Aggregation, columns: Column[], join = plus) => {
    const { tables, filterUnits } = query
    const all = tables.rollUp(joined(query, columns, join), join)
    return filterUnits
        ? Float64Array.of(
              filterUnits.reduce((sum, at) => join(sum, all[at] ?? NaN), NaN)
          )
        : all
}

const counted = (query: Aggregation, columns: Column[]) =>
    overUnits(
        query,
        columns.map((column) => column.map((value) => value * 0 + 1))
    )

const averaged = (query: Aggregation, columns: Column[]) => {
    const counts = counted(query, columns)
    return overUnits(query, columns).map((sum, unit) => sum / counts[unit])
}

/** Over all the days that were asked for, so a period without a value counts as 0. */
const weighedByDays = (query: Aggregation) => {
    const days = query.periods.map(query.daysIn).reduce(plus)
    const rows = rowsWithin(query)
    const isWhole = rows.every(({ period }) => query.daysIn(period) === days)
    // Weighing by a whole period would only add rounding error.
    if (isWhole) {
        return overUnits(
            query,
            rows.map(({ column }) => column)
        )
    }
    const weighed = rows.map(({ period, column }) => {
        const weight = query.daysIn(period)
        return column.map((value) => value * weight)
    })
    return overUnits(query, weighed).map((sum) => sum / days)
}

const compute = (query: Aggregation): Column => {
    const { type } = query
    const [, pick, isMean] =
        /^(FIRST|LAST|LAST_IN_PERIOD)(_AVERAGE_ORG_UNIT)?$/.exec(type) ?? []
    if (pick) {
        return (isMean ? averaged : overUnits)(
            query,
            picked(query, pick as Pick)
        )
    }
    if (type === 'AVERAGE_SUM_ORG_UNIT') {
        return weighedByDays(query)
    }
    const columns = rowsWithin(query).map(({ column }) => column)
    switch (type) {
        // Only an element that holds text comes here, and the tables keep no text.
        case 'NONE':
            return query.tables.blank()
        case 'SUM':
            return overUnits(query, columns)
        case 'COUNT':
            return counted(query, columns)
        case 'AVERAGE':
            return averaged(query, columns)
        case 'MAX':
            return overUnits(query, columns, highest)
        case 'MIN':
            return overUnits(query, columns, lowest)
        case 'MAX_SUM_ORG_UNIT':
            return overUnits(query, [joined(query, columns, highest)])
        case 'MIN_SUM_ORG_UNIT':
            return overUnits(query, [joined(query, columns, lowest)])
        default:
            throw new Unsupported(`aggregation type ${type}`)
    }
}

export const aggregate = (query: Aggregation): Column => {
    const { tables, element, combo, type, periods } = query
    const key = [element.id, combo, type, periods.map(({ id }) => id)]
    return query.filterUnits
        ? compute(query)
        : tables.kept(JSON.stringify([key, query.clearances]), () =>
              compute(query)
          )
}
