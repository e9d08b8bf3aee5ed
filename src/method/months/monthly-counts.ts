// A unit's counts month by month. The analysis keeps only years, so the months are cleaned again when they are first read.
import { indicatorOf, type Analysis } from '../analysis'
import { reportsKey } from '../assumptions'
import { cleanUnit } from '../cleaning/clean-unit'
import { yearVariance } from '../cleaning/estimate-variance'
import { STATUS } from '../cleaning/month-status'
import { adjustmentFactor, missingPerReceived } from '../cleaning/non-reporting'
import {
    emptyReporting,
    monthlyReportingRate,
    reportsCounted,
    type MonthlyReporting,
} from '../cleaning/reporting-rate'
import { emptySeries, type Series } from '../cleaning/series'
import { countBeyondChildren } from '../cleaning/year-totals'
import { MONTHS_IN_YEAR, type Dataset } from '../dataset'
import {
    finishedMonthsIn,
    monthInSeries,
    monthlyAt,
    yearIndexOf,
    yearlyIndex,
    type Place,
} from '../indexing'
import { plus } from '../numbers'
import { remembered } from '../sums/remembered'
import { monthsOf, type MonthSpan } from './span'

/** The app's results satisfy this. `analysis` must be that of `dataset`. */
export interface MonthlySubject {
    analysis: Analysis
    dataset: Dataset
}

export interface PeriodCell {
    unit: number
    indicator: string
    period: MonthSpan
}

/** Each adds up over months and over units. The first five are as in `CountTotals`. */
const MEASURES = [
    'used',
    'reported',
    'atZeroK',
    'addedPerK',
    'estimatedVariance',
    'expected',
    'received',
    // Months that have a count or should have one, and those of them that add nothing to `used`.
    'due',
    'missing',
] as const
type Measure = (typeof MEASURES)[number]

/** NaN for no value. */
export type PeriodCount = Record<Measure, number>
/** Twelve months of each. */
export type MonthlyCounts = Record<Measure, number[]>

const eachMeasure = <T>(value: (measure: Measure) => T): Record<Measure, T> => {
    const record: Partial<Record<Measure, T>> = {}
    for (const id of MEASURES) {
        record[id] = value(id)
    }
    return record as Record<Measure, T>
}

const BLANK_YEAR = Array.from({ length: MONTHS_IN_YEAR }, () => NaN)

const blankMonths = (): MonthlyCounts => eachMeasure(() => BLANK_YEAR.slice())

interface Cleaner {
    series: Series
    reporting: MonthlyReporting
    reportsId: string
}

const cleaners = remembered<Cleaner>()

const cleanerFor = (
    { analysis, dataset }: MonthlySubject,
    indicator: string
): Cleaner =>
    cleaners(analysis, [indicator], () => {
        const { indicators, cleaning } = analysis.assumptions
        const spec = indicators.find(({ id }) => id === indicator)
        if (!spec || !dataset.counts[indicator]) {
            throw new RangeError(`The months of ${indicator} are not loaded`)
        }
        return {
            series: emptySeries(dataset, spec, cleaning),
            reporting: emptyReporting(dataset, spec, cleaning),
            reportsId: reportsKey(spec),
        }
    })

const ESTIMATED = [
    STATUS.filled,
    STATUS['outlier-replaced'],
    STATUS['topped-up'],
]
const MISSING = [STATUS.missing, STATUS['not-started'], STATUS.filled]

type CountPlace = Place & { indicator: string }

/** Month by month, what `totalAnalysisUnit` adds up to a year. */
const cleanedMonths = (
    subject: MonthlySubject,
    place: CountPlace
): MonthlyCounts => {
    const { analysis, dataset } = subject
    const { series, reporting, reportsId } = cleanerFor(
        subject,
        place.indicator
    )
    cleanUnit(place.unit, reporting, [series])
    const { reported, adjusted, status, k } = series
    const { actualRate, rateUsed } = reporting
    const isCleaned = analysis.assumptions.cleaning.enabled
    const reports = dataset.reports[reportsId]
    const at = yearlyIndex(dataset, place)
    const first = monthInSeries(yearIndexOf(dataset, place.year), 0)
    const end = first + finishedMonthsIn(dataset, place.year)
    const isEstimated = (code: number): boolean =>
        isCleaned && ESTIMATED.includes(code)
    const estimated = status.subarray(first, end).filter(isEstimated).length
    const variance =
        estimated && yearVariance(series, { first, end }, estimated) / estimated
    const counts = blankMonths()
    for (let position = first; position < end; position++) {
        const month = position - first
        const used = (isCleaned ? adjusted : reported)[position]
        const wasEstimated = isEstimated(status[position])
        const rate = rateUsed[position]
        const atZeroK = wasEstimated
            ? used / adjustmentFactor(rate, k)
            : reported[position]
        const isMissing =
            Number.isNaN(used) && MISSING.includes(status[position])
        counts.used[month] = used
        counts.reported[month] = reported[position]
        counts.atZeroK[month] = atZeroK
        counts.addedPerK[month] =
            atZeroK *
            missingPerReceived(
                wasEstimated ? rate : actualRate[position] || rate
            )
        counts.estimatedVariance[month] = wasEstimated ? variance : 0
        counts.missing[month] = Number(isMissing)
        counts.due[month] = Number(isMissing || used >= 0)
        if (reports) {
            const expected = reports.expected[monthlyAt(at, month)]
            const received = reports.received[monthlyAt(at, month)]
            counts.expected[month] = expected || 0
            counts.received[month] = reportsCounted(received, expected)
        }
    }
    return counts
}

const addTo = (total: number[], part: number[]): void => {
    for (let month = 0; month < MONTHS_IN_YEAR; month++) {
        total[month] = plus(total[month], part[month])
    }
}

/** The children's months, and what the parent holds beyond them, which is taken as reported. */
const summedMonths = (
    subject: MonthlySubject,
    place: CountPlace
): MonthlyCounts => {
    const { analysis, dataset } = subject
    const { year, indicator } = place
    const children = analysis.children[place.unit]
    const isExcluded =
        analysis.assumptions.cleaning.enabled &&
        cleanerFor(subject, indicator).series.isYearExcluded[
            yearIndexOf(dataset, year)
        ]
    const entered = (unit: number, month: number): number =>
        dataset.counts[indicator][
            monthlyAt(yearlyIndex(dataset, { unit, year }), month)
        ]
    const counts = blankMonths()
    for (let month = 0; month < finishedMonthsIn(dataset, year); month++) {
        const beyond = countBeyondChildren(
            entered(place.unit, month),
            children.reduce((all, unit) => plus(all, entered(unit, month)), NaN)
        )
        counts.reported[month] = beyond
        counts.used[month] = counts.atZeroK[month] = isExcluded ? NaN : beyond
    }
    for (const unit of children) {
        // Thousands of analysis units' months would fill the memory, so only those read by themselves are kept.
        const read =
            analysis.children[unit].length > 0 ? monthlyCounts : cleanedMonths
        const part = read(subject, { unit, year, indicator })
        for (const id of MEASURES) {
            addTo(counts[id], part[id])
        }
    }
    return counts
}

const kept = remembered<MonthlyCounts>()

/** A year's months, which add up to the year's totals in the analysis. Unfinished months have no value. */
export const monthlyCounts = (
    subject: MonthlySubject,
    place: CountPlace
): MonthlyCounts => {
    const { analysis } = subject
    const { id } = indicatorOf(analysis, place.indicator)
    return kept(analysis, [id, yearlyIndex(analysis, place)], () =>
        analysis.children[place.unit].length > 0
            ? summedMonths(subject, place)
            : cleanedMonths(subject, place)
    )
}

/** A period's count = the sum of its months. Blank months add nothing, and a period of blanks is blank. */
const summedOver = (counts: MonthlyCounts, period: MonthSpan): PeriodCount => {
    const months = monthsOf(period)
    return eachMeasure((id) =>
        months.reduce((total, month) => plus(total, counts[id][month]), NaN)
    )
}

export const periodCount = (
    subject: MonthlySubject,
    { unit, indicator, period }: PeriodCell
): PeriodCount =>
    summedOver(
        monthlyCounts(subject, { unit, indicator, year: period.year }),
        period
    )

/** The same for an analysis unit that is read as a part of a sum. Its months are not kept. */
export const partCount = (
    subject: MonthlySubject,
    { unit, indicator, period }: PeriodCell
): PeriodCount =>
    summedOver(
        cleanedMonths(subject, { unit, indicator, year: period.year }),
        period
    )

/** From what DHIS2 holds, with no cleaning: a period's count, and whether each month has one and enough of its reports. */
export const enteredIn = (
    subject: MonthlySubject,
    { unit, indicator, period }: PeriodCell
): { count: number; isComplete: boolean } => {
    const { analysis, dataset } = subject
    const { minReportingRate } = analysis.assumptions.cleaning
    const counts = dataset.counts[indicator]
    const reports = dataset.reports[cleanerFor(subject, indicator).reportsId]
    const first = monthlyAt(
        yearlyIndex(dataset, { unit, year: period.year }),
        period.first
    )
    let count = 0
    let isComplete = true
    for (let at = first; at < first + period.months; at++) {
        count += counts[at] || 0
        isComplete &&=
            counts[at] >= 0 &&
            !(
                reports &&
                monthlyReportingRate(
                    reports.received[at],
                    reports.expected[at]
                ) < minReportingRate
            )
    }
    return { count, isComplete }
}
