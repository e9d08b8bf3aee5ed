// Step 1 of cleaning: the reporting rate that each month is adjusted by.
import {
    reportsKey,
    type Cleaning,
    type CleaningRule,
    type IndicatorSpec,
} from '../assumptions'
import type { Dataset, Reports } from '../dataset'
import { isFinishedInSeries, seriesLength, seriesStart } from '../indexing'
import { blanks, TOLERANCE } from '../numbers'
import { medianInPlace } from './median'

/**
 * Reports that count = reports received, up to the number expected. No row counts as none.
 *
 * Source: DHIS2, which caps a rate at 100%. A surplus in one month then hides no shortfall in another.
 *
 * @example reportsCounted(12, 10) // 10
 */
export const reportsCounted = (received: number, expected: number): number =>
    Math.min(received, expected) || 0

/**
 * Reporting rate c = reports received / reports expected, at most 1. NaN where none is expected.
 *
 * Source: Countdown to 2030.
 *
 * @example monthlyReportingRate(8, 10) // 0.8
 */
export const monthlyReportingRate = (
    received: number,
    expected: number
): number =>
    expected > 0 ? reportsCounted(received, expected) / expected : NaN

/**
 * A rate is good enough to adjust by when it reaches the threshold, 75% by default. 0 never is.
 *
 * Source: Countdown to 2030.
 *
 * @example isGoodRate(0.75, 0.75) // true
 */
export const isGoodRate = (rate: number, threshold: number): boolean =>
    rate > 0 && rate >= threshold - TOLERANCE

/**
 * The rate that a month is adjusted by: its rate if that is good, else the median of the unit's
 * good rates. NaN when the unit has none.
 *
 * Source: Countdown to 2030.
 *
 * @example rateToAdjustBy(0.2, 0.75, 0.9) // 0.9
 */
export const rateToAdjustBy = (
    rate: number,
    threshold: number,
    medianGoodRate: number
): number => (isGoodRate(rate, threshold) ? rate : medianGoodRate)

/** One unit's months in one data set. Each unit reuses the arrays of the last. */
export interface MonthlyReporting {
    readonly dataset: Dataset
    /** Undefined for indicators that have no data set. */
    readonly reports: Reports | undefined
    readonly rule: CleaningRule
    readonly threshold: number
    /** See `monthlyReportingRate`. NaN too for an unfinished month. */
    readonly actualRate: Float64Array
    /** See `rateToAdjustBy`. */
    readonly rateUsed: Float64Array
    /** 1 where a month is finished and a report was expected, or may have been. */
    readonly isDue: Uint8Array
    /** Room for the values of a median. */
    readonly scratch: Float64Array
}

export const emptyReporting = (
    dataset: Dataset,
    indicator: IndicatorSpec,
    { rule, minReportingRate }: Cleaning
): MonthlyReporting => {
    const length = seriesLength(dataset)
    return {
        dataset,
        reports: dataset.reports[reportsKey(indicator)],
        rule,
        threshold: minReportingRate,
        actualRate: blanks(length),
        rateUsed: blanks(length),
        isDue: new Uint8Array(length),
        scratch: blanks(length),
    }
}

const readActualRates = (
    { dataset, reports, actualRate, isDue }: MonthlyReporting,
    unit: number
): void => {
    const start = seriesStart(dataset, unit)
    let firstExpected = -1
    let lastExpected = -1
    for (let month = 0; month < actualRate.length; month++) {
        const isFinished = isFinishedInSeries(dataset, month)
        const expected = reports ? reports.expected[start + month] : NaN
        const received = reports ? reports.received[start + month] : NaN
        isDue[month] = isFinished && expected !== 0 ? 1 : 0
        actualRate[month] = isFinished
            ? monthlyReportingRate(received, expected)
            : NaN
        if (isFinished && expected > 0) {
            firstExpected = firstExpected < 0 ? month : firstExpected
            lastExpected = month
        }
    }
    // DHIS2 gives no row before a unit opens or after it closes. A gap in between is only unknown.
    if (firstExpected >= 0) {
        isDue.fill(0, 0, firstExpected).fill(0, lastExpected + 1)
    }
}

/** The position of the unit's first month with a rate, or -1. */
export const firstWithRate = ({ actualRate }: MonthlyReporting): number =>
    actualRate.findIndex((rate) => rate >= 0)

const medianOfGoodRates = ({
    actualRate,
    threshold,
    scratch,
}: MonthlyReporting): number => {
    let length = 0
    for (let month = 0; month < actualRate.length; month++) {
        if (isGoodRate(actualRate[month], threshold)) {
            scratch[length++] = actualRate[month]
        }
    }
    return medianInPlace(scratch, length)
}

/** A month's neighbours are this many months on each side. */
export const REACH = 6

/** The cautious rule's usual rate = the mean of the neighbours' good rates. A month with no rate has none. */
const goodRateAround = (
    { actualRate, threshold }: MonthlyReporting,
    month: number
): number => {
    if (Number.isNaN(actualRate[month])) {
        return NaN
    }
    const last = Math.min(month + REACH, actualRate.length - 1)
    let sum = 0
    let months = 0
    for (let other = Math.max(0, month - REACH); other <= last; other++) {
        if (isGoodRate(actualRate[other], threshold)) {
            sum += actualRate[other]
            months++
        }
    }
    return sum / months
}

export const readReportingRates = (
    reporting: MonthlyReporting,
    unit: number
): void => {
    const { actualRate, rateUsed, threshold } = reporting
    readActualRates(reporting, unit)
    if (reporting.rule === 'cautious') {
        rateUsed.set(actualRate)
        for (let month = 0; month < actualRate.length; month++) {
            if (!isGoodRate(actualRate[month], threshold)) {
                rateUsed[month] = goodRateAround(reporting, month)
            }
        }
        return
    }
    const medianGoodRate = medianOfGoodRates(reporting)
    // Before the data set was in use, later rates say nothing about what is missing.
    const first = Math.max(firstWithRate(reporting), 0)
    rateUsed.fill(NaN, 0, first)
    for (let month = first; month < actualRate.length; month++) {
        rateUsed[month] = rateToAdjustBy(
            actualRate[month],
            threshold,
            medianGoodRate
        )
    }
}
