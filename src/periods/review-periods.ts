// The periods that a review can be about. Quarters are those of the analysis year, in any calendar.
import { i18n } from '../language/i18n'
import {
    MONTHS_IN_QUARTER,
    MONTHS_IN_YEAR,
    type Dataset,
} from '../method/dataset'
import {
    hasYear,
    monthInSeries,
    monthlyAt,
    yearIndexOf,
    yearlyIndex,
} from '../method/indexing'
import { finishedPart, monthsOf, type MonthSpan } from '../method/months/span'
import type { Periods } from './periods'

export type PeriodKind = 'year' | 'quarter' | 'month' | 'to-date'

export interface ReviewPeriod extends MonthSpan {
    /** `2026`, `2026Q3`, `202609`, or `2026TD9` for nine months to date. Links and stored meetings hold it, so it may not change. */
    id: string
    kind: PeriodKind
    /** "Q3 2026", or "Q4 2026 so far". */
    name: string
    /** The months that are counted, as "July–September 2026". */
    monthsName: string
    /** False for a year or quarter that is still running. `months` then holds only its finished months. */
    isFinished: boolean
}

export const monthIdsOf = (periods: Periods, span: MonthSpan): string[] =>
    monthsOf(span).map(
        (month) =>
            periods.monthIds[
                monthInSeries(yearIndexOf(periods, span.year), month)
            ]
    )

/** "July 2026", "July–September 2026" or "November 2025–January 2026". */
export const monthsName = (
    { monthLabel }: Pick<Periods, 'monthLabel'>,
    { year, first, months }: MonthSpan
): string => {
    const from = monthLabel(year, first)
    const to = monthLabel(year, first + months - 1)
    if (months === 1) {
        return from
    }
    const lastYear = to.slice(to.lastIndexOf(' '))
    return `${from.endsWith(lastYear) ? from.slice(0, -lastYear.length) : from}–${to}`
}

const quarterOf = ({ first }: MonthSpan): number =>
    first / MONTHS_IN_QUARTER + 1

const idOf = (periods: Periods, kind: PeriodKind, span: MonthSpan): string => {
    const yearId = periods.yearId(span.year)
    switch (kind) {
        case 'year':
            return yearId
        case 'quarter':
            return `${yearId}Q${quarterOf(span)}`
        case 'month':
            return monthIdsOf(periods, span)[0]
        case 'to-date':
            return `${yearId}TD${span.months}`
    }
}

const nameOf = (
    periods: Periods,
    kind: PeriodKind,
    span: MonthSpan
): string => {
    const year = periods.yearLabel(span.year)
    if (kind === 'year') {
        return span.months === MONTHS_IN_YEAR
            ? year
            : i18n.t('{{year}} to date', { year })
    }
    if (kind === 'quarter') {
        const values = { quarter: quarterOf(span), year }
        return span.months === MONTHS_IN_QUARTER
            ? i18n.t('Q{{quarter}} {{year}}', values)
            : i18n.t('Q{{quarter}} {{year}} so far', values)
    }
    return monthsName(periods, span)
}

const periodOf = (
    periods: Periods,
    kind: PeriodKind,
    whole: MonthSpan
): ReviewPeriod => {
    const span = finishedPart(periods, whole)
    return {
        ...span,
        id: idOf(periods, kind, whole),
        kind,
        name: nameOf(periods, kind, span),
        monthsName: monthsName(periods, span),
        isFinished: span.months === whole.months,
    }
}

/** The finished periods of a kind, and the running one if a month of it is finished. The latest comes first. */
const periodsIn = (
    periods: Periods,
    year: number,
    kind: PeriodKind
): ReviewPeriod[] => {
    const { months: finished } = finishedPart(periods, {
        year,
        first: 0,
        months: MONTHS_IN_YEAR,
    })
    const spans = monthsOf({ year, first: 0, months: finished }).flatMap(
        (month): MonthSpan[] => {
            if (kind === 'to-date') {
                return month + 1 < MONTHS_IN_YEAR
                    ? [{ year, first: 0, months: month + 1 }]
                    : []
            }
            const months = {
                year: MONTHS_IN_YEAR,
                quarter: MONTHS_IN_QUARTER,
                month: 1,
            }[kind]
            return month % months === 0 ? [{ year, first: month, months }] : []
        }
    )
    return spans.reverse().map((span) => periodOf(periods, kind, span))
}

const KINDS: PeriodKind[] = ['year', 'quarter', 'to-date', 'month']

// A list to choose from needs the year to date only where a later quarter ends.
const isOffered = ({ kind, months }: ReviewPeriod): boolean =>
    kind !== 'to-date' ||
    (months > MONTHS_IN_QUARTER && months % MONTHS_IN_QUARTER === 0)

/** The periods to choose from: the latest year first, and in it the year, its quarters, its years to date and its months. */
export const reviewPeriods = (periods: Periods): ReviewPeriod[] =>
    [...periods.years]
        .reverse()
        .flatMap((year) =>
            KINDS.flatMap((kind) => periodsIn(periods, year, kind))
        )
        .filter(isOffered)

/** Null for an id that is none of these years', or whose first month is not finished. */
export const periodById = (
    periods: Periods,
    id: string
): ReviewPeriod | null => {
    const named = Number(id.slice(0, 4))
    const kind: PeriodKind = /^\d{6}$/.test(id)
        ? 'month'
        : /Q\d$/.test(id)
          ? 'quarter'
          : /TD\d+$/.test(id)
            ? 'to-date'
            : 'year'
    // A month's id holds the calendar's year, which may be either side of the financial one.
    return (
        (kind === 'month' ? [named - 1, named, named + 1] : [named])
            .flatMap((year) => periodsIn(periods, year, kind))
            .find((period) => period.id === id) ?? null
    )
}

/** From the start of the year to the period's last month. */
export const yearToDate = (
    periods: Periods,
    { year, first, months }: MonthSpan
): ReviewPeriod =>
    periodOf(periods, first + months === MONTHS_IN_YEAR ? 'year' : 'to-date', {
        year,
        first: 0,
        months: first + months,
    })

/** The same months a year earlier. For a running quarter that is part of a quarter, with the whole one's id. Null in the first year. */
export const samePeriodLastYear = (
    periods: Periods,
    period: ReviewPeriod
): ReviewPeriod | null => {
    const { kind, first, months, isFinished } = period
    const span = { year: period.year - 1, first, months }
    if (!hasYear(periods, span.year)) {
        return null
    }
    if (isFinished) {
        return periodOf(periods, kind, span)
    }
    const same = periodOf(periods, kind === 'year' ? 'to-date' : kind, span)
    return { ...same, name: same.monthsName }
}

const hasData = (dataset: Dataset, period: MonthSpan): boolean =>
    dataset.units.some(({ parent }, unit) => {
        const at = yearlyIndex(dataset, { unit, year: period.year })
        return (
            parent < 0 &&
            Object.values(dataset.counts).some((counts) =>
                monthsOf(period).some(
                    (month) => counts[monthlyAt(at, month)] >= 0
                )
            )
        )
    })

/** The latest finished quarter in which anything was reported. Failing that, the running one, or the latest. Null if no month is finished. */
export const latestQuarter = ({
    periods,
    dataset,
}: {
    periods: Periods
    dataset: Dataset
}): ReviewPeriod | null => {
    const quarters = [...periods.years]
        .reverse()
        .flatMap((year) => periodsIn(periods, year, 'quarter'))
    return (
        quarters.find((one) => one.isFinished && hasData(dataset, one)) ??
        quarters.find((one) => hasData(dataset, one)) ??
        quarters.find((one) => one.isFinished) ??
        quarters.at(0) ??
        null
    )
}
