// What a unit reported in each month, and what a blank means.
import { MONTHS_IN_YEAR, type Values } from '../dataset'
import { monthInSeries, seriesStart, yearIndexInSeries } from '../indexing'
import { STATUS } from './month-status'
import type { MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

const {
    reported: REPORTED,
    missing: MISSING,
    unfinished: UNFINISHED,
    'read-as-zero': READ_AS_ZERO,
    'not-expected': NOT_EXPECTED,
} = STATUS

/**
 * Where the server drops zeros, a blank month is 0 if all its reports arrived, from the first year
 * in which the unit has any value. Before that year the item was not collected there.
 *
 * Source: this project. DHIS2 usually leaves zeros out of analytics.
 *
 * @example blankMeansZero(1, 2022, 2021) // true
 * @example blankMeansZero(0.9, 2022, 2021) // false: the count may be in a missing report
 */
export const blankMeansZero = (
    reportingRate: number,
    year: number,
    firstYearWithValue: number
): boolean => reportingRate === 1 && year >= firstYearWithValue

/** Infinity when the unit has no value at all. */
const findFirstYearWithValue = (
    { dataset, reported }: Series,
    counts: Values,
    start: number
): number => {
    for (let month = 0; month < reported.length; month++) {
        if (!Number.isNaN(counts[start + month])) {
            return dataset.years[yearIndexInSeries(month)]
        }
    }
    return Infinity
}

/** Sets `unit`, `reported` and `status`. */
export const readCounts = (
    series: Series,
    { actualRate, isDue }: MonthlyReporting,
    unit: number
): void => {
    const { dataset, indicator, reported, status } = series
    const { years, finishedMonths } = dataset
    const counts = dataset.counts[indicator]
    const start = seriesStart(dataset, unit)
    const dropsZeros = dataset.zerosDropped.includes(indicator)
    const firstYear = findFirstYearWithValue(series, counts, start)
    series.unit = unit
    for (let y = 0; y < years.length; y++) {
        for (let inYear = 0; inYear < MONTHS_IN_YEAR; inYear++) {
            const month = monthInSeries(y, inYear)
            let count = counts[start + month]
            if (inYear >= finishedMonths[y]) {
                count = NaN
                status[month] = UNFINISHED
            } else if (!Number.isNaN(count)) {
                status[month] = REPORTED
            } else if (
                dropsZeros &&
                blankMeansZero(actualRate[month], years[y], firstYear)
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
