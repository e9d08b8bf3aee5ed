// A site is any org unit of a district at which something is entered, at whatever depth.
import type { PopulationId, Values } from '../dataset'
import { periodAt } from '../indexing'
import { plus } from '../numbers'

/** Every list of months runs from the start of last year, or of the first year that is analysed. */
export interface Site {
    id: string
    name: string
    /** True for the district, and for a unit between it and its facilities that owes no report itself. */
    isArea: boolean
    /** The months that hold its opening and closing dates. They may lie outside the lists. */
    opensIn: number
    closesIn: number
    /** By indicator: what was entered at the site itself. NaN is no value. */
    counts: Record<string, number[]>
    /** By indicator, for those with a data set. */
    reports: Record<string, { expected: number[]; received: number[] }>
    /** What DHIS2 holds for the site itself, in the year under review. */
    population: Partial<Record<PopulationId, number>>
}

export interface DistrictSites {
    /** The district comes first. */
    sites: Site[]
    /** By indicator: DHIS2's own monthly counts for the district. */
    totals: Record<string, number[]>
    /** By indicator: how many months are in. Those of a quarterly form's unfinished quarter are not. */
    monthsIn: Record<string, number>
    /** The indicators for which a blank in a report that was sent is a 0. */
    zerosDropped: string[]
    /** Data approval may have hidden any part of the counts. */
    approvedOnly?: boolean
}

// DHIS2 rounds to ten decimals, and its sums of fractions vary with their order.
const ROUNDING = 1e-6

/**
 * Analytics gives each unit with all that lies below it. This takes the children's away, so that the
 * units add up to the top one.
 * @example A health centre at 50 whose two health posts have 10 and 15 holds 25 itself.
 */
export const ownValues = (
    units: { parent: number }[],
    values: Values
): Float64Array => {
    const width = values.length / units.length
    const below = new Float64Array(values.length).fill(NaN)
    units.forEach(({ parent }, unit) => {
        for (let period = 0; parent >= 0 && period < width; period++) {
            const at = periodAt(width, parent, period)
            below[at] = plus(below[at], values[periodAt(width, unit, period)])
        }
    })
    return below.map((ofChildren, at) => {
        if (Number.isNaN(ofChildren)) {
            return values[at]
        }
        const own = (values[at] || 0) - ofChildren
        return Math.abs(own) > ROUNDING ? own : NaN
    })
}
