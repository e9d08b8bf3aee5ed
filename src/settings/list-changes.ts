// All that a save would change, value by value, for the user to read first.
import * as v from 'valibot'
import { formatExact, formatList, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import { cleaningRuleName, indicatorName } from '../language/names'
import { RATES } from '../method/ids'
import { sameContent } from './decision'
import { describeChanges } from './describe-changes'
import { settingsSchema, type Settings } from './schema'
import { perThousand, typedRateName } from './typed-rate'

export type Part = keyof Settings

interface Entry {
    label: string
    /** What is compared. */
    value: unknown
    /** What is shown of it, if it can be said in a few words. */
    text?: string
    /** Tells apart entries whose label may repeat or change. */
    id?: string
}

const amount = (label: string, value: number | null): Entry => ({
    label,
    value,
    text: value === null ? i18n.t('None') : formatExact(value),
})

const list = (label: string, value: unknown, words: string[]): Entry => ({
    label,
    value,
    text: words.length > 0 ? formatList(words) : i18n.t('None'),
})

/** The names of the data items and data sets anywhere in a value. */
const namesIn = (value: unknown): string[] =>
    typeof value === 'object' && value !== null
        ? Object.entries(value).flatMap(([key, inner]) =>
              key === 'name' && typeof inner === 'string'
                  ? [inner]
                  : namesIn(inner)
          )
        : []

const items = (label: string, value: unknown): Entry =>
    list(label, value, namesIn(value))

/** The fields that have no entry of their own, so that no change goes unlisted. */
const others = (value: object): Entry => ({
    label: i18n.t('Other settings'),
    value,
})

const cleaningEntries = ({ cleaning, indicators }: Settings): Entry[] => {
    const {
        enabled,
        rule,
        minReportingRate,
        outlierMads,
        defaultK,
        kByDataSet,
        keptOutliers,
        excludedYears,
        ...rest
    } = cleaning
    return [
        {
            label: i18n.t('Clean the counts'),
            value: enabled,
            text: enabled ? i18n.t('Yes') : i18n.t('No'),
        },
        {
            label: i18n.t('Cleaning rule'),
            value: rule,
            text: cleaningRuleName(rule),
        },
        amount(
            i18n.t('Lowest acceptable reporting rate (%)'),
            100 * minReportingRate
        ),
        amount(i18n.t('Distance that makes an outlier'), outlierMads),
        list(
            i18n.t('Activity of facilities that did not report'),
            [defaultK, kByDataSet],
            [defaultK, ...Object.values(kByDataSet)].map(formatExact)
        ),
        {
            label: i18n.t('Outliers kept as real'),
            value: keptOutliers,
            text: formatNumber(keptOutliers.length),
        },
        list(
            i18n.t('Excluded years'),
            excludedYears,
            excludedYears.map(({ year, indicator }) =>
                indicator
                    ? `${year} (${indicatorName(indicator, indicators)})`
                    : String(year)
            )
        ),
        others(rest),
    ]
}

const ENTRIES: Partial<Record<Part, (settings: Settings) => Entry[]>> = {
    indicators: ({ indicators }) =>
        indicators.map((one) => ({
            ...list(
                indicatorName(one.id, [one]),
                one,
                namesIn({ ...one, name: null })
            ),
            id: one.id,
        })),
    population: ({
        population: { total, under1, liveBirths, crudeBirthRate, ...rest },
    }) => [
        items(i18n.t('Total population'), total),
        items(i18n.t('Population under 1 year'), under1),
        items(i18n.t('Live births'), liveBirths),
        amount(i18n.t('Crude birth rate per 1,000'), crudeBirthRate),
        others(rest),
    ],
    unEstimates: ({ unEstimates }) =>
        unEstimates.map((value) => ({ label: String(value.year), value })),
    wuenic: ({ wuenic, indicators }) =>
        wuenic.map(({ indicator, year, percent }) =>
            amount(`${indicatorName(indicator, indicators)}, ${year}`, percent)
        ),
    analysisLevel: ({ analysisLevel }) => [
        amount(i18n.t('Analysis level'), analysisLevel),
    ],
    period: ({ period: { firstYear, lastYear, startMonth } }) => [
        list(i18n.t('First year'), firstYear, [String(firstYear)]),
        list(i18n.t('Last year'), lastYear, [
            String(lastYear ?? i18n.t('Always the current year')),
        ]),
        amount(i18n.t('First month of the year'), startMonth),
    ],
    surveys: ({ surveys, indicators }) =>
        surveys.flatMap(({ values, ...survey }) => [
            {
                ...list(survey.name, survey, [String(survey.year)]),
                id: survey.id,
            },
            ...values.map((value) => ({
                id: [survey.id, value.indicator, value.areaName].join(),
                label: [
                    survey.name,
                    indicatorName(value.indicator, indicators),
                    value.areaName,
                ]
                    .filter(Boolean)
                    .join(', '),
                value,
                text: formatExact(value.percent),
            })),
        ]),
    rates: ({ rates }) =>
        RATES.map((rate) =>
            amount(typedRateName(rate), perThousand(rates[rate]))
        ),
    rateOverrides: ({ rateOverrides }) =>
        rateOverrides.map(({ orgUnitId, orgUnitName, year, rate, value }) => ({
            ...amount(
                [typedRateName(rate), orgUnitName, year]
                    .filter(Boolean)
                    .join(', '),
                perThousand(value)
            ),
            id: [orgUnitId, year, rate].join(),
        })),
    cleaning: cleaningEntries,
    targetOverrides: ({ targetOverrides, indicators }) =>
        targetOverrides.map(
            ({ orgUnitId, orgUnitName, year, indicator, value }) => ({
                ...amount(
                    [indicatorName(indicator, indicators), orgUnitName, year]
                        .filter(Boolean)
                        .join(', '),
                    value
                ),
                id: [orgUnitId, year, indicator].join(),
            })
        ),
    doseName: ({ doseName }) => [
        list(i18n.t('Name of the vaccine'), doseName, [doseName]),
    ],
    targets: ({ targets, indicators }) =>
        Object.entries(targets).map(([id, target]) => ({
            ...amount(indicatorName(id, indicators), target),
            id,
        })),
}

const lineOf = (label: string, before?: Entry, after?: Entry): string => {
    const [from, to] = [before, after].map((entry) =>
        entry ? entry.text : i18n.t('None')
    )
    return from && to && from !== to
        ? `${label} – ${i18n.t('from {{before}} to {{after}}', { before: from, after: to })}`
        : `${label} – ${after ? i18n.t('changed') : i18n.t('removed')}`
}

// An imported survey can change thousands of values.
const MOST_LINES = 20

const linesOf = (part: Part, ...versions: [Settings, Settings]): string[] => {
    const [before, after] = versions.map(
        (settings) =>
            new Map(
                ENTRIES[part]?.(settings).map((entry) => [
                    entry.id ?? entry.label,
                    entry,
                ])
            )
    )
    const lines = [...new Map([...before, ...after])]
        .filter(
            ([id]) => !sameContent(before.get(id)?.value, after.get(id)?.value)
        )
        .map(([id, { label }]) => lineOf(label, before.get(id), after.get(id)))
    const more = lines.splice(MOST_LINES).length
    if (more > 0) {
        lines.push(
            i18n.t('More changes – {{number}}', { number: formatNumber(more) })
        )
    }
    return lines.length > 0 ? lines : [i18n.t('changed')]
}

export const differingParts = (before: Settings, after: Settings): Part[] =>
    v
        .keyof(settingsSchema)
        .options.filter((part) => !sameContent(before[part], after[part]))

/** The phrase for one part, or none if it is the same in both. */
export const describePart = (
    before: Settings,
    after: Settings,
    part: Part
): string[] => describeChanges(before, { ...before, [part]: after[part] })

/** Each part that differs, by name, with a line for each value that does. */
export const listChanges = (
    before: Settings,
    after: Settings
): { part: string; lines: string[] }[] =>
    differingParts(before, after).map((part) => ({
        part:
            describePart(before, after, part).at(0) ?? i18n.t('Other settings'),
        lines: linesOf(part, before, after),
    }))
