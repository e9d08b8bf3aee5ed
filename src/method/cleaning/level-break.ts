import { MONTHS_IN_YEAR } from '../dataset'
import { medianInPlace } from './median'

/**
 * Marks the years in which a unit's count is under half or over double its usual year. That is its
 * median year, or the other one where there are only two. Part years are scaled to twelve months.
 */
export const markLevelBreaks = (
    totals: Float64Array,
    finishedMonths: number[],
    breaks: Uint8Array
): void => {
    const years = finishedMonths.length
    const known = new Float64Array(years)
    const wholeYear = (at: number): number =>
        (totals[at] * MONTHS_IN_YEAR) / finishedMonths[at % years]
    for (let start = 0; start < totals.length; start += years) {
        let length = 0
        for (let at = start; at < start + years; at++) {
            if (!Number.isNaN(totals[at])) {
                known[length++] = wholeYear(at)
            }
        }
        const middle = medianInPlace(known, length)
        for (let at = start; at < start + years; at++) {
            const own = wholeYear(at)
            const usual = length === 2 ? 2 * middle - own : middle
            if (own < usual / 2 || own > usual * 2) {
                breaks[at] = 1
            }
        }
    }
}
