// What a unit usually counts, which says how much a sum loses when the unit drops out of it.
import type { Dataset } from '../dataset'
import { inYearIndex, yearIndexAt } from '../indexing'

/**
 * usual = the monthly mean of the unit's other years that have a figure above 0 × this year's finished months.
 * It is 0 when no other year has one.
 * @example Whole years of 1,100 and 1,300 make 600 usual for half a year.
 */
export const usualAt = (
    frame: Pick<Dataset, 'years' | 'finishedMonths'>,
    yearly: Float64Array,
    at: number
): number => {
    const { finishedMonths } = frame
    const first = inYearIndex(frame, at, 0)
    let total = 0
    let months = 0
    for (let yearIndex = 0; yearIndex < finishedMonths.length; yearIndex++) {
        if (first + yearIndex !== at && yearly[first + yearIndex] > 0) {
            total += yearly[first + yearIndex]
            months += finishedMonths[yearIndex]
        }
    }
    return (total / months) * finishedMonths[yearIndexAt(frame, at)] || 0
}
