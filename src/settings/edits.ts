// Changes to the settings that touch more than one field.
import { fold } from '../language/fold'
import { i18n } from '../language/i18n'
import type { Survey, SurveyValue } from '../method/assumptions'
import { STANDARD_INDICATORS } from '../method/ids'
import type { Calendar } from '../periods/calendar'
import {
    CALENDAR_YEAR,
    firstMonthOf,
    monthNumber,
    YEAR_TYPES,
    yearOfMonth,
} from '../periods/period-ids'
import { periodsOf, type Periods } from '../periods/periods'
import { latestWholeYear } from './propose/propose-scope'
import type { Indicator, NamedItem, Settings } from './schema'

const unusedId = (wanted: string, taken: { id: string }[]): string =>
    taken.some(({ id }) => id === wanted)
        ? unusedId(`${wanted}b`, taken)
        : wanted

export const customIndicatorId = (name: string, taken: Indicator[]): string =>
    unusedId(`custom-${fold(name).replace(/[^a-z0-9]/g, '')}`, taken)

const place = ({ id }: Indicator): number =>
    [...STANDARD_INDICATORS, id].indexOf(id)

/** Adds or replaces an indicator. One without items is removed. */
export const withIndicator = (
    { indicators }: Settings,
    indicator: Indicator
): Pick<Settings, 'indicators'> => ({
    indicators: [
        ...new Map(
            [...indicators, indicator].map((one) => [one.id, one])
        ).values(),
    ]
        .filter(({ items }) => items.length > 0)
        .sort((a, b) => place(a) - place(b)),
})

/** With none besides the first, it equals an indicator that never had others. */
export const withDataSets = (
    indicator: Indicator,
    [dataSet, ...others]: NamedItem[]
): Indicator => ({
    ...indicator,
    dataSet: dataSet ?? null,
    otherDataSets: others.length > 0 ? others : undefined,
})

/** A survey asks about children aged 12 to 23 months, so it describes the year before it. */
export const usualReferenceYear = (year: number, periods: Periods): number =>
    periods.yearFromGregorian(year - 1)

export const newSurvey = (
    others: Survey[],
    periods: Periods,
    today: string
): Survey => {
    const yearsAgo = periods.currentYear - latestWholeYear(periods)
    let year = parseInt(today) - Math.max(yearsAgo, 0)
    while (others.some((other) => other.year === year)) {
        year -= 1
    }
    return {
        // Not from the year, or two people's new surveys would be merged as one.
        id: unusedId(`survey-${Date.now().toString(36)}`, others),
        name: i18n.t('Household survey'),
        year,
        referenceYear: usualReferenceYear(year, periods),
        values: [],
    }
}

export type Area = Pick<SurveyValue, 'areaName' | 'orgUnitIds'>

/** Empty for the whole country. */
export const areaKey = ({ orgUnitIds }: Area): string =>
    [...orgUnitIds].sort().join()

export type ValuePlace = Area & Pick<SurveyValue, 'indicator'>

/** Null removes the value. */
export const withValue = (
    survey: Survey,
    at: ValuePlace,
    value: SurveyValue | null
): Survey => {
    const index = survey.values.findIndex(
        (one) => one.indicator === at.indicator && areaKey(one) === areaKey(at)
    )
    const values = [...survey.values]
    values.splice(
        index < 0 ? values.length : index,
        1,
        ...(value ? [value] : [])
    )
    return { ...survey, values }
}

/** Renames an area or changes its org units, in all its values. */
export const withArea = (survey: Survey, from: Area, to: Area): Survey => ({
    ...survey,
    values: survey.values.map((value) =>
        value.orgUnitIds.length > 0 && areaKey(value) === areaKey(from)
            ? { ...value, ...to }
            : value
    ),
})

/** Kept outliers stay on their own months, and reference years that were the usual ones stay so. */
export const withStartMonth = (
    { period, surveys, cleaning }: Settings,
    startMonth: number,
    calendar: Calendar
): Partial<Settings> => {
    const changed = { ...period, startMonth }
    const [from, to] = [period, changed].map((one) =>
        YEAR_TYPES.find((type) => type.startMonth === one.startMonth)
    )
    if (!from || !to) {
        return { period: changed }
    }
    const [before, after] = [period, changed].map((one) =>
        periodsOf(calendar, one)
    )
    const inRange = (year: number) => Math.min(year, after.currentYear)
    // November's years are named after their end, and would reach back to before the data.
    const startsIn = yearOfMonth(
        firstMonthOf(period.firstYear, from),
        CALENDAR_YEAR
    )
    const firstYear = inRange(
        yearOfMonth(monthNumber({ year: startsIn, month: startMonth }), to)
    )
    return {
        period: {
            startMonth,
            firstYear,
            lastYear:
                period.lastYear &&
                Math.max(inRange(period.lastYear), firstYear),
        },
        surveys: surveys.map((survey) =>
            survey.referenceYear === usualReferenceYear(survey.year, before)
                ? {
                      ...survey,
                      referenceYear: usualReferenceYear(survey.year, after),
                  }
                : survey
        ),
        cleaning: {
            ...cleaning,
            keptOutliers: cleaning.keptOutliers.map((kept) => {
                const month = firstMonthOf(kept.year, from) + kept.month
                const year = yearOfMonth(month, to)
                return { ...kept, year, month: month - firstMonthOf(year, to) }
            }),
        },
    }
}
