// What a unit reported in each month, and what a blank means.
import { MONTHS_IN_QUARTER, MONTHS_IN_YEAR, type Values } from '../dataset'
import { monthInSeries, seriesStart, yearIndexInSeries } from '../indexing'
import { STATUS } from './month-status'
import { isGoodRate, type MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

const {
    reported: REPORTED,
    missing: MISSING,
    unfinished: UNFINISHED,
    'read-as-zero': READ_AS_ZERO,
    'not-expected': NOT_EXPECTED,
} = STATUS

/**
 * Where the server drops zeros, a blank month is 0 if its reports arrived, from the first year in
 * which the unit has any value. Before that year the item was not collected there. Countdown's rule
 * needs all the reports, and the cautious rule a rate that reaches the threshold.
 *
 * Source: this project. DHIS2 usually leaves zeros out of analytics.
 *
 * @example blankMeansZero(0.95, 0.75, true) // true
 * @example blankMeansZero(0.95, 1, true) // false: the count may be in a missing report
 */
export const blankMeansZero = (
    reportingRate: number,
    rateNeeded: number,
    hasStarted: boolean
): boolean => hasStarted && isGoodRate(reportingRate, rateNeeded)

const findFirstWithValue = (
    { reported }: Series,
    counts: Values,
    start: number
): number => {
    for (let month = 0; month < reported.length; month++) {
        if (!Number.isNaN(counts[start + month])) {
            return month
        }
    }
    return reported.length
}

/** Sets `unit`, `firstWithValue`, `reported` and `status`. */
export const readCounts = (
    series: Series,
    { actualRate, isDue, rule, threshold }: MonthlyReporting,
    unit: number
): void => {
    const { dataset, indicator, dropsZeros, reported, status } = series
    const { years, finishedMonths } = dataset
    const counts = dataset.counts[indicator]
    const start = seriesStart(dataset, unit)
    const rateNeeded = rule === 'cautious' ? threshold : 1
    series.firstWithValue = findFirstWithValue(series, counts, start)
    const firstYearIndex = yearIndexInSeries(series.firstWithValue)
    const isAwaiting = dataset.awaitingQuarter?.includes(indicator)
    series.unit = unit
    for (let y = 0; y < years.length; y++) {
        const finished =
            isAwaiting && finishedMonths[y] % MONTHS_IN_QUARTER > 0
                ? 0
                : finishedMonths[y]
        for (let inYear = 0; inYear < MONTHS_IN_YEAR; inYear++) {
            const month = monthInSeries(y, inYear)
            let count = counts[start + month]
            if (inYear >= finished) {
                count = NaN
                status[month] = UNFINISHED
            } else if (!Number.isNaN(count)) {
                status[month] = REPORTED
            } else if (
                dropsZeros &&
                blankMeansZero(
                    actualRate[month],
                    rateNeeded,
                    y >= firstYearIndex
                )
            ) {
                count = 0
                status[month] = READ_AS_ZERO
            } else {
                status[month] = isDue[month] ? MISSING : NOT_EXPECTED
            }
            reported[month] = count
        }
    }
}
