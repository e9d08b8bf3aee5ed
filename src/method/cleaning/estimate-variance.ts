// How far the months that cleaning filled or replaced may be from what happened in them.
import { STATUS } from './month-status'
import { REACH } from './reporting-rate'
import type { Series } from './series'

/**
 * The variance of a month = (Σ squared distances from the mean + mean) / n, over n ordinary months.
 * The added mean is one month's worth of chance, so that few or equal months do not give 0.
 *
 * Source: this project.
 *
 * @example monthlyVariance(1100, 100, 12) // 100
 */
export const monthlyVariance = (
    squaredDistances: number,
    mean: number,
    months: number
): number => (squaredDistances + mean) / months

/**
 * The variance of m estimated months' sum = a month's variance × (m + (π / 2) × m² / n). Each has its
 * own error, and all share the error of a median of n months.
 *
 * Source: the usual variance of a prediction.
 *
 * @example varianceOfEstimates(100, 6, 6) // 1542.5
 */
export const varianceOfEstimates = (
    ofMonth: number,
    estimated: number,
    ordinary: number
): number =>
    ofMonth * (estimated + ((Math.PI / 2) * estimated * estimated) / ordinary)

const { reported: REPORTED, 'read-as-zero': READ_AS_ZERO } = STATUS

/** For a year that runs from `first` to just before `end`. The scatter is that of its months and their neighbours. */
export const yearVariance = (
    { cleaning, adjusted, status, firstWithValue }: Series,
    { first, end }: { first: number; end: number },
    estimated: number
): number => {
    const last = Math.min(end + REACH, status.length) - 1
    let months = 0
    let sum = 0
    let squares = 0
    for (let at = Math.max(first - REACH, firstWithValue); at <= last; at++) {
        if (status[at] === REPORTED || status[at] === READ_AS_ZERO) {
            months++
            sum += adjusted[at]
            squares += adjusted[at] * adjusted[at]
        }
    }
    const mean = sum / months
    const distances = Math.max(0, squares - sum * mean)
    return (
        varianceOfEstimates(
            monthlyVariance(distances, mean, months),
            estimated,
            // Countdown's rule draws on the year alone.
            cleaning.rule === 'cautious'
                ? months
                : Math.max(1, end - first - estimated)
        ) || 0
    )
}
