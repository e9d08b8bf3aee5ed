// The facilities of one district and period, as data. `section` turns it into words.
import { indicatorName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import { MONTHS_IN_YEAR, type Dataset } from '../../method/dataset'
import { birthsFromBirthRate } from '../../method/denominators/entry-size'
import {
    districtFacilities,
    type DistrictFacilities,
} from '../../method/facilities/district-facilities'
import type { DistrictSites, Site } from '../../method/facilities/sites'
import { STAGES, type Stage } from '../../method/ids'
import { hasYear, type Place } from '../../method/indexing'
import { readPeriod } from '../../method/months/period-value'
import { DROPOUTS, type DropoutPair } from '../../method/values/dropout'
import { readDenominator } from '../../method/values/value'
import type { Periods } from '../../periods/periods'
import {
    samePeriodLastYear,
    type ReviewPeriod,
} from '../../periods/review-periods'
import type { Settings } from '../../settings/schema'

interface Subject {
    analysis: Analysis
    dataset: Dataset
    periods: Periods
    settings: Pick<Settings, 'indicators' | 'population'>
}

export interface FacilityChoice {
    unit: number
    period: ReviewPeriod
    indicator: string
}

export interface FacilityReview extends DistrictFacilities {
    unitName: string
    periodName: string
    /** Null in the first year of the analysis. */
    lastYearName: string | null
    indicator: string
    pair: DropoutPair | null
    nameOf: (indicator: string) => string
    /** Takes a position in a site's lists of months. */
    monthName: (month: number) => string
    countsWomen: boolean
    /** Why there is nothing to list, where that is not a lack of counts. */
    lacking: 'facilities' | 'items' | null
    approvedOnly: boolean
    /** The review's own count for the district differs, so the two are of different analytics runs. */
    isOutOfStep: boolean
}

/** The indicator and those that are looked at with it, for dropout and for stock-outs. */
export const relatedIndicators = (indicator: string): string[] => {
    const start = DROPOUTS.find(({ last }) => last === indicator)?.first
    const pairs = DROPOUTS.filter(({ first }) => first === (start ?? indicator))
    return [
        ...new Set([
            ...pairs.flatMap((one) => [one.first, one.last]),
            indicator,
        ]),
    ]
}

/** The sites' lists of months start with this year. */
export const firstYearFor = (analysis: Analysis, year: number): number =>
    hasYear(analysis, year - 1) ? year - 1 : year

const INFANTS: Stage[] = ['infantsDpt1', 'infantsMeasles1']

/** Infants are taken as DHIS2 holds them. Births become the stage's people in the district's own proportion. */
const catchmentReader = (
    { analysis, settings }: Subject,
    place: Place,
    stage: Stage
) => {
    const [people, births] = [stage, 'liveBirths' as const].map(
        (one) =>
            readDenominator(analysis, {
                ...place,
                stage: one,
                source: 'decided',
            }).denominator ?? NaN
    )
    const birthRate = settings.population.crudeBirthRate ?? NaN
    return ({ population: { under1, liveBirths, total = NaN } }: Site) =>
        (INFANTS.includes(stage) && under1) ||
        ((liveBirths ?? birthsFromBirthRate(total, birthRate)) * people) /
            births ||
        null
}

export const reviewFacilities = (
    subject: Subject,
    loaded: DistrictSites,
    { unit, period, indicator }: FacilityChoice
): FacilityReview => {
    const { analysis, periods, settings } = subject
    const { year } = period
    const firstYear = firstYearFor(analysis, year)
    const start = (year - firstYear) * MONTHS_IN_YEAR + period.first
    const months = Array.from(
        { length: period.months },
        (_, n) => start + n
    ).filter((month) => month < loaded.monthsIn[indicator])
    const stage = analysis.indicators.get(indicator)?.stage
    const pair =
        DROPOUTS.find(
            ({ first, last }) =>
                [first, last].some((id) => id === indicator) &&
                [first, last].every((id) => id in loaded.totals)
        ) ?? null
    const district =
        stage && months.length > 0
            ? readPeriod(subject, {
                  unit,
                  indicator,
                  period: { ...period, months: months.length },
              })
            : null
    const figures: DistrictFacilities =
        stage && district
            ? districtFacilities(
                  loaded,
                  { indicator, pair, months },
                  {
                      district: district.denominator,
                      catchmentOf: catchmentReader(
                          subject,
                          { unit, year },
                          stage
                      ),
                  }
              )
            : { count: null, lastYear: null, facilities: [], change: null }
    const reported = district?.reportedNumerator ?? null
    return {
        ...figures,
        unitName: analysis.units[unit].name,
        periodName: period.name,
        lastYearName: samePeriodLastYear(periods, period)?.name ?? null,
        indicator,
        pair,
        nameOf: (id) => indicatorName(id, settings.indicators),
        monthName: (month) =>
            periods.monthLabel(
                firstYear + Math.floor(month / MONTHS_IN_YEAR),
                month % MONTHS_IN_YEAR
            ),
        countsWomen:
            stage !== undefined &&
            STAGES.indexOf(stage) <= STAGES.indexOf('deliveries'),
        lacking:
            loaded.sites.length === 1
                ? 'facilities'
                : indicator in loaded.totals
                  ? null
                  : 'items',
        approvedOnly: Boolean(loaded.approvedOnly),
        isOutOfStep:
            reported !== null &&
            Math.abs(reported - (figures.count ?? 0)) > 0.5,
    }
}
