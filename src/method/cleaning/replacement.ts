// Step 4 of Countdown's rule: outliers and missing months take the median of their year.
import { monthInSeries } from '../indexing'
import { medianInPlace } from './median'
import { STATUS } from './month-status'
import { firstWithRate, type MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

const {
    missing: MISSING,
    filled: FILLED,
    'outlier-left': OUTLIER,
    'outlier-replaced': REPLACED,
} = STATUS

/**
 * Replacement = the median of the year's months that have a count and are not outliers. An outlier
 * that a user has kept is among them. NaN when there is no such month. The year's finished months
 * run from `first` to just before `end`.
 *
 * Source: Countdown to 2030.
 *
 * @example Months of 98, 900 (an outlier), blank, 100 and 104 give 100.
 */
export const replacementCount = (
    {
        completed,
        status,
        scratch,
    }: Pick<Series, 'completed' | 'status' | 'scratch'>,
    first: number,
    end: number
): number => {
    let length = 0
    for (let month = first; month < end; month++) {
        if (status[month] !== OUTLIER && !Number.isNaN(completed[month])) {
            scratch[length++] = completed[month]
        }
    }
    return medianInPlace(scratch, length)
}

/**
 * Outliers and missing months are replaced, but only where a report was due.
 *
 * Source: Countdown to 2030. The condition is this project's, so that a closed unit gains no counts.
 *
 * @example needsReplacing(STATUS.missing, true) // true
 * @example needsReplacing(STATUS['outlier-kept'], true) // false
 */
export const needsReplacing = (status: number, isDue: boolean): boolean =>
    isDue && (status === OUTLIER || status === MISSING)

/** Sets `adjusted`, and the status of each month that it replaces. */
export const replaceFromSameYear = (
    series: Series,
    reporting: MonthlyReporting
): void => {
    const { completed, adjusted, status } = series
    const { finishedMonths, approvedOnly } = series.dataset
    const firstRate = firstWithRate(reporting)
    // A blank may be a count that approval hides. A count from before the data set was in use was due on another form.
    const isDue = (month: number): boolean =>
        status[month] === MISSING
            ? !approvedOnly
            : month < firstRate || reporting.isDue[month] === 1
    adjusted.set(completed)
    for (let y = 0; y < finishedMonths.length; y++) {
        const first = monthInSeries(y, 0)
        const end = monthInSeries(y, finishedMonths[y])
        // Most years need no replacement, so the median waits until one does.
        let replacement = NaN
        for (let month = first; month < end; month++) {
            if (!needsReplacing(status[month], isDue(month))) {
                continue
            }
            if (Number.isNaN(replacement)) {
                replacement = replacementCount(series, first, end)
            }
            if (Number.isNaN(replacement)) {
                break
            }
            adjusted[month] = replacement
            status[month] = status[month] === OUTLIER ? REPLACED : FILLED
        }
    }
}
