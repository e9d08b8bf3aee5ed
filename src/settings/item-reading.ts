// How to ask DHIS2 for an item, or why it cannot be read. Setup, the proposal and loading all go by this.
import { MONTHS_IN_YEAR } from '../method/dataset'
import { monthsIn } from '../periods/period-ids'
import type { Periods } from '../periods/periods'
import type { DataItem, Described } from './data-item'
import {
    dependsOnPeriod,
    dividesByData,
    isPlainSum,
    isScaled,
    partsOf,
} from './item-formula'

export type Cause =
    | 'missing'
    | 'not-a-count'
    | 'skip-total'
    | 'annualised'
    | 'scaled'
    | 'formula'
    | 'count-aggregation'
    | 'population-aggregation'
    | 'adds-up'
    | 'period-type'
    | 'split-quarters'
    | 'mixed-periods'
    | 'period-type-off'
    | 'no-expected-reports'

export interface Problem {
    cause: Cause
    /** The aggregation type, period type or factor at fault. */
    detail?: string
    /** The name of what is at fault, if that lies behind the chosen indicator. */
    behind?: string
}

export const isProblem = (outcome: object): outcome is Problem =>
    'cause' in outcome

type Years = Pick<Periods, 'periodType' | 'quarterType'>

export interface CountReading {
    /** What a quarter holds beyond its months was entered by quarter. */
    addsUp: boolean
    /** Whether some element is on quarterly forms only, on both kinds, or none is on one. */
    quarterly: 'only' | 'also' | 'no'
    /** Why it may have no rows, if it is also on a form whose values cannot be read. */
    ifEmpty?: Problem
}

export interface PopulationReading {
    /** Where its values may be, the shortest first. Null stands for a type that is unknown. */
    periodTypes: (string | null)[]
    /** Types of its forms in which it must have no values, because they would be added up over the year. */
    barredTypes: string[]
    /** To ask with, in place of its own. */
    aggregationType?: string
}

const formTypes = ({ dataSets }: DataItem): string[] => [
    ...new Set(dataSets.map(({ periodType }) => periodType)),
]

const isYearLong = (type: string): boolean => monthsIn(type) === MONTHS_IN_YEAR

const ownProblem = (item: DataItem, isChosen: boolean): Problem | null => {
    const { formula, kind, valueType, skipTotal } = item
    if (!formula) {
        if (!/^(NUMBER|INTEGER|BOOLEAN|TRUE_ONLY)/.test(valueType)) {
            return { cause: 'not-a-count' }
        }
        // A formula may name the element's operands, which have figures.
        const hasNoTotal = skipTotal && kind === 'element' && isChosen
        return hasNoTotal ? { cause: 'skip-total' } : null
    }
    if (dividesByData(formula)) {
        return { cause: 'not-a-count' }
    }
    if (formula.annualized) {
        return { cause: 'annualised' }
    }
    if (isScaled(formula)) {
        return { cause: 'scaled', detail: String(formula.factor) }
    }
    return dependsOnPeriod(formula) ? { cause: 'formula' } : null
}

/** The first problem of an item or of anything behind it. */
const firstProblem = (
    parts: DataItem[],
    ofElement: (element: DataItem) => Problem | null
): Problem | null => {
    for (const [index, part] of parts.entries()) {
        const problem =
            ownProblem(part, index === 0) ??
            (part.formula ? null : ofElement(part))
        if (problem) {
            return index === 0 ? problem : { ...problem, behind: part.name }
        }
    }
    return parts.length > 0 ? null : { cause: 'missing' }
}

/** Counts and reports can be read from months, from shorter periods, and from the quarters that make up a year. */
export const periodTypeProblem = (
    type: string | null,
    { quarterType }: Pick<Years, 'quarterType'>
): Problem | null => {
    if (type === null || monthsIn(type) <= 1 || type === quarterType) {
        return null
    }
    const cause = monthsIn(type) === 3 ? 'split-quarters' : 'period-type'
    return { cause, detail: type }
}

export const countReading = (
    id: string,
    described: Described,
    years: Years
): CountReading | Problem => {
    const parts = partsOf(id, described)
    const problem = firstProblem(parts, ({ aggregationType, periodType }) =>
        aggregationType === 'SUM'
            ? periodTypeProblem(periodType, years)
            : { cause: 'count-aggregation', detail: String(aggregationType) }
    )
    const types = parts.flatMap(formTypes)
    const addsUp = parts.every(({ formula }) => !formula || isPlainSum(formula))
    const isQuarterly = (type: string | null) =>
        type !== null && type === years.quarterType
    const isOnly = parts.some(({ periodType }) => isQuarterly(periodType))
    if (problem || (isOnly && !addsUp)) {
        return problem ?? { cause: 'formula' }
    }
    return {
        addsUp,
        quarterly: isOnly ? 'only' : types.some(isQuarterly) ? 'also' : 'no',
        ifEmpty: types.flatMap(
            (type) => periodTypeProblem(type, years) ?? []
        )[0],
    }
}

// Each takes one value from each org unit, and adds those up.
const PICKING = /^(LAST|LAST_IN_PERIOD|FIRST|(MAX|MIN)_SUM_ORG_UNIT)$/

const elementAsPopulation = (
    element: DataItem,
    years: Years
): PopulationReading | Problem => {
    const type = String(element.aggregationType)
    const forms = formTypes(element)
    const yearLong = forms.find(isYearLong)
    const shorter = forms.filter((form) => monthsIn(form) < MONTHS_IN_YEAR)
    if (PICKING.test(type)) {
        const usual = forms.length > 0 ? years.periodType : 'Yearly'
        return {
            periodTypes: [yearLong ?? usual],
            barredTypes: [],
            // DHIS2 would give the oldest value of the last ten years.
            aggregationType: type === 'FIRST' ? 'LAST_IN_PERIOD' : undefined,
        }
    }
    if (type === 'SUM') {
        const barred = shorter.map((one) => (monthsIn(one) ? one : 'Monthly'))
        return yearLong || forms.length === 0
            ? { periodTypes: [yearLong ?? 'Yearly'], barredTypes: barred }
            : { cause: 'adds-up' }
    }
    if (type !== 'AVERAGE_SUM_ORG_UNIT') {
        return { cause: 'population-aggregation', detail: type }
    }
    if (forms.some((form) => [0, Infinity].includes(monthsIn(form)))) {
        return { cause: 'period-type', detail: forms[0] }
    }
    // Asked for a longer period than it was entered by, DHIS2 takes the days without a value for 0.
    const [first = 'Monthly'] = forms
    const quarters = first === 'Monthly' ? ['Quarterly'] : []
    const types = new Set([
        first,
        ...shorter,
        ...quarters,
        yearLong ?? 'Yearly',
    ])
    return {
        periodTypes: [...types].sort((a, b) => monthsIn(a) - monthsIn(b)),
        barredTypes: [],
    }
}

export const populationReading = (
    id: string,
    described: Described,
    years: Years
): PopulationReading | Problem => {
    const parts = partsOf(id, described)
    const readings: PopulationReading[] = []
    const problem = firstProblem(parts, (element): Problem | null => {
        const reading = elementAsPopulation(element, years)
        if (isProblem(reading)) {
            return reading
        }
        readings.push(reading)
        return reading.aggregationType && element.id !== id
            ? { cause: 'population-aggregation', detail: 'FIRST' }
            : null
    })
    const kinds = new Set(readings.map(({ periodTypes }) => periodTypes.join()))
    if (problem || kinds.size > 1) {
        return problem ?? { cause: 'mixed-periods' }
    }
    return {
        ...(readings.at(0) ?? { periodTypes: [null] }),
        barredTypes: [...new Set(readings.flatMap((one) => one.barredTypes))],
    }
}

export const itemProblem = (
    id: string,
    described: Described,
    { isPopulation, years }: { isPopulation: boolean; years: Years }
): Problem | null => {
    const read = isPopulation ? populationReading : countReading
    const reading = read(id, described, years)
    return isProblem(reading) ? reading : null
}

/** Whether a reported 0 gives no row. An element that the user may not read is taken to drop them. */
export const dropsZeros = (
    id: string,
    described: Described,
    serverKeepsZeros: boolean
): boolean =>
    partsOf(id, described)
        .flatMap((part) =>
            part.formula
                ? part.elementIds.map((element) => described.get(element))
                : [part]
        )
        .some((element) => !(serverKeepsZeros && element?.zeroIsSignificant))
