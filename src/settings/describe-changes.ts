import { formatList } from '../language/format'
import { i18n } from '../language/i18n'
import { cleaningRuleName, indicatorName, rateName } from '../language/names'
import { RATES } from '../method/ids'
import type { Settings } from './schema'

type Part = Exclude<keyof Settings, 'format'>

const partNames = (): [Part, string][] => [
    ['indicators', i18n.t('Data items')],
    ['population', i18n.t('Population')],
    ['unEstimates', i18n.t('UN estimates')],
    ['wuenic', i18n.t('WHO and UNICEF estimates (WUENIC)')],
    ['analysisLevel', i18n.t('Analysis level')],
    ['period', i18n.t('Years')],
    ['surveys', i18n.t('Surveys')],
    ['rates', i18n.t('Rates')],
    ['multipleBirthsRule', i18n.t('Rule for multiple births')],
    ['rateOverrides', i18n.t('Rates for an area or a year')],
    ['uncertainty', i18n.t('Assumptions behind the intervals')],
    ['cleaning', i18n.t('Cleaning')],
    ['targets', i18n.t('Targets')],
    ['targetOverrides', i18n.t('Targets for an area or a year')],
    ['smallestChange', i18n.t('Smallest difference that matters')],
    ['doseName', i18n.t('Name of the vaccine')],
    ['nameMatches', i18n.t('Names matched in imports')],
]

const isObject = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null

// Runs on every key press, so it skips what the two share instead of serialising thousands of survey values.
const differs = (a: unknown, b: unknown): boolean =>
    a !== b &&
    (!isObject(a) ||
        !isObject(b) ||
        Object.keys(b).some((key) => !(key in a) && b[key] !== undefined) ||
        Object.keys(a).some((key) => differs(a[key], b[key])))

const changedEntries = <T extends { id: string }>(
    before: T[],
    after: T[]
): T[] => {
    const find = (list: T[], id: string) => list.find((one) => one.id === id)
    return [...after, ...before.filter(({ id }) => !find(after, id))].filter(
        ({ id }) => differs(find(before, id), find(after, id))
    )
}

const details = (part: Part, before: Settings, after: Settings): string[] => {
    switch (part) {
        case 'indicators':
            return changedEntries(before.indicators, after.indicators).map(
                (one) => indicatorName(one.id, [one])
            )
        case 'surveys':
            return changedEntries(before.surveys, after.surveys).map(
                ({ name }) => name
            )
        case 'rates':
            return RATES.filter(
                (rate) => before.rates[rate] !== after.rates[rate]
            ).map(rateName)
        case 'cleaning':
            return before.cleaning.rule === after.cleaning.rule
                ? []
                : [
                      i18n.t('rule changed to {{rule}}', {
                          rule: cleaningRuleName(after.cleaning.rule),
                      }),
                  ]
        default:
            return []
    }
}

const MOST_DETAILS = 3

/** A phrase for each part that differs, such as "Rates (Stillbirths)". */
export const describeChanges = (before: Settings, after: Settings): string[] =>
    partNames()
        .filter(([part]) => differs(before[part], after[part]))
        .map(([part, name]) => {
            const named = details(part, before, after)
            return named.length > 0 && named.length <= MOST_DETAILS
                ? `${name} (${formatList(named)})`
                : name
        })
