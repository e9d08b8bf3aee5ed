// Step 3 of Countdown's rule: find the months that lie far from the unit's median month.
import { monthInSeries } from '../indexing'
import { medianInPlace } from './median'
import { STATUS } from './month-status'
import type { Series } from './series'

/** Scales a MAD to the standard deviation of a normal distribution. */
const MAD_TO_SD = 1.4826

/**
 * Median absolute deviation, MAD = the median of |value − median|, over the first `length` values.
 * It overwrites them.
 *
 * Source: the usual definition.
 *
 * @example madInPlace(Float64Array.of(96, 98, 100, 101, 900), 5, 100) // 2, the median of 4, 2, 0, 1 and 800
 */
export const madInPlace = (
    values: Float64Array,
    length: number,
    median: number
): number => {
    for (let i = 0; i < length; i++) {
        values[i] = Math.abs(values[i] - median)
    }
    return medianInPlace(values, length)
}

/**
 * The outlier limits are median ± this distance = 5 × 1.4826 × MAD, where 5 is the default of
 * `mads`. A MAD of 0 gives NaN, which finds no outliers.
 *
 * Source: Countdown to 2030.
 *
 * @example allowedDistance(2, 5) // 14.826, so a median of 100 has limits of 85.174 and 114.826
 */
export const allowedDistance = (mad: number, mads: number): number =>
    mads * MAD_TO_SD * mad || NaN

/**
 * A month is an outlier when |count − median| > the allowed distance, be it high or low.
 *
 * Source: Countdown to 2030.
 *
 * @example isOutlier(115, 100, 14.826) // true
 * @example isOutlier(114, 100, 14.826) // false
 */
export const isOutlier = (
    count: number,
    median: number,
    distance: number
): boolean => Math.abs(count - median) > distance

/** Copies into `scratch` the counts before a position in the series, and returns how many there are. */
const gatherBefore = ({ completed, scratch }: Series, end: number): number => {
    let length = 0
    for (let month = 0; month < end; month++) {
        if (!Number.isNaN(completed[month])) {
            scratch[length++] = completed[month]
        }
    }
    return length
}

/** The baseline is the months before the last year in use, or all months if those are blank. */
const gatherBaseline = (series: Series): number => {
    const { dataset, isYearExcluded, completed } = series
    const lastYearIndex = dataset.finishedMonths.findLastIndex(
        (finished, y) => finished > 0 && !isYearExcluded[y]
    )
    return (
        gatherBefore(series, monthInSeries(lastYearIndex, 0)) ||
        gatherBefore(series, completed.length)
    )
}

/** Sets `lowest` and `highest`. An outlier is marked as left, until step 4 replaces it. */
export const markOutliers = (series: Series): void => {
    const { dataset, cleaning, completed, scratch, status } = series
    const length = gatherBaseline(series)
    const median = medianInPlace(scratch, length)
    const mad = madInPlace(scratch, length, median)
    const distance = allowedDistance(mad, cleaning.outlierMads)
    series.lowest = median - distance
    series.highest = median + distance
    for (let month = 0; month < completed.length; month++) {
        if (isOutlier(completed[month], median, distance)) {
            const kept = series.keptMonths.get(dataset.units[series.unit].id)
            status[month] = kept?.includes(month)
                ? STATUS['outlier-kept']
                : STATUS['outlier-left']
        }
    }
}
