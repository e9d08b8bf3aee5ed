// The cautious rule judges a month against the months around it, so a new month changes only those near it.
import { medianInPlace } from '../median'
import { isGoodRate, REACH, type MonthlyReporting } from '../reporting-rate'
import type { Series } from '../series'

/** Fewer say too little about the usual level. */
export const FEWEST_NEIGHBOURS = 3

/**
 * A month is poorly reported when its reporting rate is known and under the threshold.
 *
 * Source: this project.
 *
 * @example isPoorRate(0.5, 0.75) // true
 * @example isPoorRate(NaN, 0.75) // false
 */
export const isPoorRate = (rate: number, threshold: number): boolean =>
    rate >= 0 && !isGoodRate(rate, threshold)

/**
 * A neighbour is comparable unless it is poorly reported, and has under three quarters of the month's
 * own rate. Otherwise the one month whose reports all arrived would look like a spike.
 *
 * Source: this project.
 *
 * @example isComparableRate(0.3, 1, 0.75) // false
 * @example isComparableRate(0.5, 0.6, 0.75) // true
 */
export const isComparableRate = (
    neighbourRate: number,
    ownRate: number,
    threshold: number
): boolean =>
    !(isPoorRate(neighbourRate, threshold) && neighbourRate < 0.75 * ownRate)

/** Copies into `scratch` the counts of a month's comparable neighbours, and returns how many there are. */
export const gatherNeighbours = (
    { completed, scratch, firstWithValue }: Series,
    { actualRate, threshold }: MonthlyReporting,
    month: number
): number => {
    const last = Math.min(month + REACH, completed.length - 1)
    let length = 0
    for (
        let other = Math.max(month - REACH, firstWithValue);
        other <= last;
        other++
    ) {
        if (
            other !== month &&
            !Number.isNaN(completed[other]) &&
            isComparableRate(actualRate[other], actualRate[month], threshold)
        ) {
            scratch[length++] = completed[other]
        }
    }
    return length
}

/**
 * A month's usual level = the median of its neighbours. NaN when they are too few.
 *
 * Source: this project.
 *
 * @example Neighbours of 98, 100, 900, 104 and 101 give 101.
 */
export const usualLevel = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): number => {
    const length = gatherNeighbours(series, reporting, month)
    return length < FEWEST_NEIGHBOURS
        ? NaN
        : medianInPlace(series.scratch, length)
}
