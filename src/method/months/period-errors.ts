// What a few months add to an interval, beyond the errors of the year's target population.
import type { Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import { MONTHS_IN_YEAR } from '../dataset'
import { estimatedWidth } from '../intervals/estimated-error'
import { effectOfK } from '../intervals/reporting-error'
import {
    combineTwo,
    widthOfLimits,
    Z95,
    type Effect,
    type Width,
} from '../intervals/width'
import type { PeriodCount } from './monthly-counts'

/**
 * Score limits for a Poisson count x: x + z²/2 ± z √(x + z²/4). How many are due in a few months is itself chance.
 * @example A count of 100 gives 82.2 to 121.6.
 */
export const poissonLimits = (count: number): Limits => {
    const centre = count + Z95 ** 2 / 2
    const reach = Z95 * Math.sqrt(count + Z95 ** 2 / 4)
    return { low: Math.max(0, centre - reach), high: centre + reach }
}

/** Births are taken to swing this far either way in a yearly wave. It is an assumption. */
const SEASONAL_SWING = 0.05

/**
 * An even share of the year misses the season. Over m months the wave's mean reaches
 * swing × sin(πm / 12) / (m sin(π / 12)), which is taken as the 95% limit.
 * @example A month reaches 0.05 each way, a quarter 0.046, and a whole year 0.
 */
export const seasonWidth = (months: number): Width => {
    const angle = Math.PI / MONTHS_IN_YEAR
    const reach =
        (SEASONAL_SWING * Math.sin(angle * months)) / (months * Math.sin(angle))
    return { down: reach, up: reach }
}

/** Chance, and the months that cleaning filled or replaced. For a count above 0. */
export const countWidth = ({ used, estimatedVariance }: PeriodCount): Width =>
    combineTwo(
        widthOfLimits(used, poissonLimits(used)),
        estimatedWidth(Math.sqrt(estimatedVariance || 0) / used)
    )

/** What k does to a count above 0. */
export const countReporting = (
    { assumptions }: Analysis,
    { used, atZeroK, addedPerK }: PeriodCount
): Effect =>
    effectOfK(
        assumptions.uncertainty.kRange,
        atZeroK / used,
        (addedPerK || 0) / used
    )
