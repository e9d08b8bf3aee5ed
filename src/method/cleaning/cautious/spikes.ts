// Step 3 of the cautious rule: replace a high month that stands alone, unless something explains it.
import { median, medianInPlace } from '../median'
import { STATUS } from '../month-status'
import { allowedDistance, madInPlace } from '../outliers'
import type { MonthlyReporting } from '../reporting-rate'
import type { Series } from '../series'
import { FEWEST_NEIGHBOURS, gatherNeighbours, isPoorRate } from './neighbours'
import {
    continuesTrend,
    fitsRise,
    isCatchUp,
    repeatsSeason,
    seasonalRise,
    sharedRise,
} from './real-rises'

const LEAST_SPIKE = 1.6
const CHANCE_SDS = 3.5

/**
 * A month is far above its usual level when it is over 1.6 times that level, and the excess is more
 * than both 3.5 × √count, which chance might give, and the distance that its neighbours' MAD allows.
 * A service whose usual level is 0 has nothing to be judged by.
 *
 * Source: this project.
 *
 * @example isFarAbove(3000, 1000, 200) // true
 * @example isFarAbove(8, 2, 0) // false: chance
 */
export const isFarAbove = (
    count: number,
    level: number,
    distance: number
): boolean =>
    level > 0 &&
    count > LEAST_SPIKE * level &&
    count - level > Math.max(CHANCE_SDS * Math.sqrt(count), distance || 0)

/**
 * Another month is as high when it lies at least halfway from the usual level to this one. A spike
 * stands alone when neither month beside it is as high, and under a quarter of its neighbours are.
 *
 * Source: this project.
 *
 * @example halfwayUp(3000, 1000) // 2000
 */
export const halfwayUp = (count: number, level: number): number =>
    (count + level) / 2

/**
 * A spike is replaced by the median of the month before, the usual level and the month after, so that
 * one in a strike or a high season stays near the months beside it.
 *
 * Source: this project.
 *
 * @example inPlaceOfSpike(400, 1000, 420) // 420
 */
export const inPlaceOfSpike = (
    before: number,
    level: number,
    after: number
): number => median([before, level, after])

/** It follows from `isFarAbove` and `halfwayUp`, and rules out nearly every month with no median taken. */
const mayBeSpike = (count: number, beside: number): boolean =>
    beside < halfwayUp(count, count / LEAST_SPIKE) &&
    (count - beside) ** 2 > (CHANCE_SDS / 2) ** 2 * count

const higherBeside = ({ completed }: Series, month: number): number =>
    Math.max(
        month > 0 ? completed[month - 1] || 0 : 0,
        month + 1 < completed.length ? completed[month + 1] || 0 : 0
    )

/** The month's usual level if it is a spike that stands alone, else NaN. */
const levelUnderSpike = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): number => {
    const { completed, scratch, cleaning } = series
    const count = completed[month]
    const length = gatherNeighbours(series, reporting, month)
    const level = medianInPlace(scratch, length)
    const high = halfwayUp(count, level)
    let asHigh = 0
    for (let i = 0; i < length; i++) {
        asHigh += Number(scratch[i] >= high)
    }
    const standsAlone =
        length >= FEWEST_NEIGHBOURS &&
        higherBeside(series, month) < high &&
        asHigh < length / 4
    if (!standsAlone || !isFarAbove(count, level, 0)) {
        return NaN
    }
    const mad = madInPlace(scratch, length, level)
    return isFarAbove(count, level, allowedDistance(mad, cleaning.outlierMads))
        ? level
        : NaN
}

/** What a month probably held, going by the others. A blank or poorly reported month beside it counts as usual. */
export const estimateOf = (
    { completed }: Series,
    { actualRate, threshold }: MonthlyReporting,
    { month, level }: { month: number; level: number }
): number => {
    const [before, after] = [month - 1, month + 1].map((other) =>
        completed[other] >= 0 && !isPoorRate(actualRate[other], threshold)
            ? completed[other]
            : level
    )
    return inPlaceOfSpike(before, level, after)
}

const treatSpike = (
    series: Series,
    reporting: MonthlyReporting,
    { month, level }: { month: number; level: number }
): void => {
    const { dataset, unit, keptMonths, completed, adjusted, status } = series
    const shared = sharedRise(series, month)
    const seasonal = seasonalRise(series, reporting, month)
    if (keptMonths.get(dataset.units[unit].id)?.includes(month)) {
        status[month] = STATUS['outlier-kept']
    } else if (fitsRise(completed[month], level, shared)) {
        status[month] = STATUS['shared-rise']
    } else if (isCatchUp(series, reporting, month)) {
        status[month] = STATUS['catch-up']
    } else if (repeatsSeason(completed[month], level, seasonal)) {
        status[month] = STATUS.seasonal
    } else if (!continuesTrend(series, month)) {
        // The months beside it may have risen too, so the shared rise multiplies only the usual level.
        adjusted[month] = Math.max(
            estimateOf(series, reporting, { month, level }),
            shared * level
        )
        status[month] = STATUS['outlier-replaced']
    }
}

/** Sets `adjusted`, and the status of each spike. */
export const replaceSpikes = (
    series: Series,
    reporting: MonthlyReporting
): void => {
    const { completed, adjusted } = series
    adjusted.set(completed)
    for (let month = 0; month < completed.length; month++) {
        if (mayBeSpike(completed[month], higherBeside(series, month))) {
            const level = levelUnderSpike(series, reporting, month)
            if (level > 0) {
                treatSpike(series, reporting, { month, level })
            }
        }
    }
}
