// Step 2 of cleaning: add what the facilities that sent no report are taken to have done.
import { monthInSeries } from '../indexing'
import { STATUS } from './month-status'
import type { MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

/**
 * Missing reports for each one received = 1/c − 1, where c is the reporting rate. A rate of 0, or
 * none, gives 0, so that nothing is added.
 *
 * Source: Countdown to 2030.
 *
 * @example missingPerReceived(0.8) // 0.25: 2 reports are missing for 8 received
 */
export const missingPerReceived = (rate: number): number =>
    rate > 0 ? 1 / rate - 1 : 0

/**
 * Adjusted count = reported count × (1 + (1/c − 1) × k). This is the factor. k is what a facility
 * that did not report does, compared with one that did: 0.25 by default.
 *
 * Source: Countdown to 2030.
 *
 * @example adjustmentFactor(0.8, 0.25) // 1.0625, so 100 reported become 106.25
 */
export const adjustmentFactor = (rate: number, k: number): number =>
    1 + missingPerReceived(rate) * k

/** Sets `completed`. An excluded year is left blank, so that no later step draws on it. */
export const adjustForNonReporting = (
    { dataset, k, isYearExcluded, reported, completed, status }: Series,
    { rateUsed }: MonthlyReporting
): void => {
    for (let month = 0; month < reported.length; month++) {
        completed[month] =
            reported[month] * adjustmentFactor(rateUsed[month], k)
    }
    for (let y = 0; y < isYearExcluded.length; y++) {
        if (isYearExcluded[y]) {
            const first = monthInSeries(y, 0)
            const end = monthInSeries(y, dataset.finishedMonths[y])
            completed.fill(NaN, first, end)
            status.fill(STATUS.excluded, first, end)
        }
    }
}
