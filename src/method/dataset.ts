// The engine's input: what DHIS2 holds, as dense arrays. NaN means "no value", never zero.

export const MONTHS_IN_YEAR = 12
export const MONTHS_IN_QUARTER = 3

export interface OrgUnit {
    id: string
    name: string
    /** 1 is the country. */
    level: number
    /** Index in `units`, or -1 for a top unit of what was loaded. */
    parent: number
    /** From the country down to the parent, loaded or not. */
    ancestorIds: string[]
}

/** In single precision only where that loses nothing: see `compact`. */
export type Values = Float32Array | Float64Array

/** Whole counts fit in half the bytes. */
export const compact = (values: Values): Values => {
    const narrow = new Float32Array(values)
    for (let at = 0; at < values.length; at++) {
        if (!Object.is(narrow[at], values[at])) {
            return values
        }
    }
    return narrow
}

export interface Reports {
    expected: Values
    received: Values
}

export const POPULATIONS = ['total', 'under1', 'liveBirths'] as const
export type PopulationId = (typeof POPULATIONS)[number]

/**
 * Monthly arrays are indexed `(unit * years.length + yearIndex) * 12 + month`, yearly ones
 * `unit * years.length + yearIndex`. As in analytics, a unit's figure includes its descendants'.
 */
export interface Dataset {
    /** Every unit from the top down to the analysis level. A parent comes before its children. */
    units: OrgUnit[]
    /** Consecutive analysis years, calendar or financial. Month 0 is the first of such a year. */
    years: number[]
    /** For each year, how many months are finished: 0 to 12. */
    finishedMonths: number[]
    /** Monthly, by indicator id. An indicator that is absent is left out of the analysis. */
    counts: Record<string, Values>
    /** Monthly, by `reportsKey`: for an indicator with one data set, its id. */
    reports: Record<string, Reports>
    /** The indicators for which the server gives no row where 0 was reported. */
    zerosDropped: string[]
    /** Indicators that are entered by quarter, and whose last year is left blank until its months end with a quarter. */
    awaitingQuarter?: string[]
    /** Data approval may have hidden any part of the counts, so a blank month says nothing. */
    approvedOnly?: boolean
    /** Yearly. */
    population: Partial<Record<PopulationId, Values>>
}
