// The review of one org unit and period, as data. `outline` turns it into sections.
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import type { Dataset } from '../../method/dataset'
import {
    finishedMonthsIn,
    hasYear,
    isWholeYear,
    yearlyIndex,
    type Place,
} from '../../method/indexing'
import { INSTITUTIONAL_BIRTHS } from '../../method/surveys/survey-values'
import { DROPOUTS } from '../../method/values/dropout'
import type { Periods } from '../../periods/periods'
import {
    samePeriodLastYear,
    type ReviewPeriod,
} from '../../periods/review-periods'
import type { Level } from '../../settings/levels'
import type { Settings } from '../../settings/schema'
import type { SharedArea } from '../../settings/shared-figures'
import { targetFor, type Targets } from '../../settings/targets'
import { yearName } from '../coverage'
import { defaultLevel, unitsByLevel } from '../unit-values'
import {
    isClearlyPoor,
    reviewAccess,
    utilisationOf,
    type Access,
} from './access'
import { areasAbove, periodKey, type Areas } from './areas'
import { reviewIndicator, type IndicatorReview } from './indicator-review'
import {
    monthsUnderReview,
    readingOf,
    type Readable,
    type ReadDropout,
    type Reading,
    type When,
} from './reading'

/** The app's results satisfy this. */
export interface ReviewSubject {
    analysis: Analysis
    dataset: Dataset
    periods: Periods
    settings: Pick<Settings, 'indicators' | 'smallestChange'> & Targets
}

export interface ReviewRequest extends Place, When {
    /** Areas above what the user has loaded. */
    shared?: SharedArea[]
    levels?: Level[]
    withAllDeliveries?: boolean
}

export interface Review extends Place, Areas {
    subject: ReviewSubject
    analysis: Analysis
    reading: Reading
    /** Null where the year is under review, finished or not. */
    months: ReviewPeriod | null
    unitName: string
    /** "Q3 2025", "2024", or "2025 to date". */
    periodName: string
    /** The name of the year that holds the period. */
    yearName: string
    yearLabel: (year: number) => string
    levels: Level[]
    /** False until it is known what the national team has shared. */
    hasAskedForShared: boolean
    /** In points. */
    smallestChange: number
    /** "Q3 2024", "2023", or "2023 (same months)". Null in the first year of the analysis. */
    lastYearName: string | null
    /** False when no main indicator has a count. */
    hasData: boolean
    indicators: IndicatorReview[]
    /** `isHigh` marks a dropout after Penta1 that may be judged, and is clearly over the mark. */
    dropouts: (ReadDropout & { isHigh: boolean })[]
    unitsBelow: number[]
    /** Always the year's, since a season or a stock-out says nothing of who is never reached. Null without Penta1 and a later dose. */
    access: Access | null
}

const ALWAYS_MAIN = ['anc1', 'anc4', 'penta1', 'penta3', 'measles1']

/** These count much the same births, so one speaks for all. */
export const DELIVERIES: string[] = [...INSTITUTIONAL_BIRTHS, 'sba']

/** Those with a target join the usual ones. Of the deliveries, that is the first with a count, and any with a target of its own here. */
export const mainIndicators = (
    { analysis, settings }: Pick<ReviewSubject, 'analysis' | 'settings'>,
    { unit, year, withAllDeliveries }: ReviewRequest
): string[] => {
    const target = (indicator: string) =>
        targetFor(settings, analysis.units[unit], { indicator, year })
    const main = [...analysis.indicators.values()].filter(
        ({ id }) => ALWAYS_MAIN.includes(id) || target(id) !== null
    )
    const deliveries = main.filter(({ id }) => DELIVERIES.includes(id))
    const at = yearlyIndex(analysis, { unit, year })
    const first = deliveries.find(({ used }) => used[at] > 0) ?? deliveries[0]
    return main
        .map(({ id }) => id)
        .filter(
            (id) =>
                withAllDeliveries ||
                !DELIVERIES.includes(id) ||
                id === first.id ||
                target(id) !== settings.targets[id]
        )
}

const lastYearName = (
    { analysis, periods }: ReviewSubject,
    when: When
): string | null => {
    const months = monthsUnderReview(when)
    if (months) {
        return samePeriodLastYear(periods, months)?.name ?? null
    }
    if (!hasYear(analysis, when.year - 1)) {
        return null
    }
    const year = periods.yearLabel(when.year - 1)
    return isWholeYear(analysis, when.year)
        ? year
        : i18n.t('{{year}} (same months)', { year })
}

const NO_AREAS: Areas = { parent: null, country: null }

/** One row of a unit's review. Without `areas` it is compared with last year alone. */
export const indicatorReview = (
    subject: Pick<ReviewSubject, 'settings'> & Readable,
    { areas = NO_AREAS, ...request }: Place & When & { areas?: Areas },
    indicator: string
): IndicatorReview => {
    const { analysis, settings } = subject
    const { unit, year } = request
    return reviewIndicator(
        {
            cell: { unit, year, indicator, source: 'decided' },
            name: indicatorName(indicator, settings.indicators),
            target: targetFor(settings, analysis.units[unit], {
                indicator,
                year,
            }),
        },
        {
            ...areas,
            reading: readingOf(subject, request),
            smallestChange: settings.smallestChange,
        }
    )
}

/** The analysis units below, or the children where those are many. A lone one would only repeat this unit. */
export const unitsUnderReview = (
    analysis: Analysis,
    unit: number
): number[] => {
    const byLevel = unitsByLevel(analysis, unit)
    const listed = byLevel.get(defaultLevel(byLevel) ?? 0) ?? []
    return listed.length > 1 ? listed : []
}

export const buildReview = (
    subject: ReviewSubject,
    request: ReviewRequest
): Review => {
    const { analysis, settings, periods } = subject
    const { unit, year, shared, levels = [] } = request
    const months = monthsUnderReview(request)
    const reading = readingOf(subject, request)
    const unitsBelow = unitsUnderReview(analysis, unit)
    const areas = areasAbove(reading, unit, {
        shared: shared ?? [],
        key: months
            ? periodKey(months.id, months.months)
            : periodKey(String(year), finishedMonthsIn(analysis, year)),
    })
    const indicators = mainIndicators(subject, request).map((indicator) =>
        indicatorReview(subject, { ...request, areas }, indicator)
    )
    return {
        ...areas,
        unit,
        year,
        subject,
        analysis,
        reading,
        months,
        levels,
        hasAskedForShared: shared !== undefined,
        unitName: analysis.units[unit].name,
        periodName: months?.name ?? yearName(subject, year),
        yearName: yearName(subject, year),
        yearLabel: periods.yearLabel,
        smallestChange: settings.smallestChange,
        lastYearName: lastYearName(subject, request),
        hasData: indicators.some(({ value }) => value.numerator !== null),
        indicators,
        dropouts: DROPOUTS.flatMap((pair) => {
            const dropout = reading.dropout(unit, pair)
            return dropout
                ? {
                      ...dropout,
                      isHigh:
                          pair.first === 'penta1' &&
                          isClearlyPoor(utilisationOf(dropout)),
                  }
                : []
        }),
        unitsBelow,
        access: reviewAccess(readingOf(subject, { year }), unit, unitsBelow),
    }
}
