// What stops edited settings from being used, when each field is valid by itself.
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import type { RateOverride, SurveyValue } from '../method/assumptions'
import { usableAnchors } from '../method/denominators/offered-sources'
import { ANCHORS, isMainAnchor, RATES } from '../method/ids'
import { areaKey, type ValuePlace } from './edits'
import { rateProblem } from './number-checks'
import type { Settings } from './schema'

export type StepId =
    | 'items'
    | 'reporting'
    | 'population'
    | 'scope'
    | 'surveys'
    | 'rates'
    | 'targets'
    | 'history'

/** A field, or a group of them: the step, then ever narrower parts, such as survey, indicator, area and column. */
export type FieldPath = [StepId, ...(string | number | null)[]]

export interface Problem {
    at: FieldPath
    message: string
}

export const valuePath = (surveyId: string, value: ValuePlace): FieldPath => [
    'surveys',
    surveyId,
    value.indicator,
    areaKey(value),
]

export const overridePath = ({
    orgUnitId,
    year,
    rate,
}: RateOverride): FieldPath => ['rates', 'override', orgUnitId, year, rate]

export const intervalProblem = ({
    percent,
    ciLow,
    ciHigh,
}: SurveyValue): string | null =>
    (ciLow ?? percent) > percent || (ciHigh ?? percent) < percent
        ? i18n.t(
              'The coverage must lie between its lower and upper limits. Correct one of them.'
          )
        : null

export const crossedRange = (): string =>
    i18n.t('The lower end is above the upper end. Correct one of them.')

const anchorProblems = ({ indicators, surveys }: Settings): Problem[] => {
    const anchors = ANCHORS.filter((anchor) =>
        indicators.some(({ id }) => id === anchor)
    )
    if (anchors.length === 0) {
        const message = i18n.t(
            'Choose a data item for ANC1, Penta1 or BCG. The denominators are derived from them.'
        )
        return [{ at: ['items'], message }]
    }
    const message = anchors.some(isMainAnchor)
        ? i18n.t(
              'Enter the survey coverage of ANC1, Penta1 or BCG, for one that has a data item.'
          )
        : i18n.t('There is no survey value for {{indicators}}.', {
              indicators: indicatorName(anchors[0]),
          })
    return usableAnchors({ indicators, surveys }).length > 0
        ? []
        : [
              {
                  at: ['surveys', surveys.at(0)?.id ?? null, anchors[0], ''],
                  message,
              },
          ]
}

export interface ServerLimits {
    levels: number
    startMonths: number[]
    currentYear: number
}

/** Settings from another server's file may not fit this one. */
export const scopeProblems = (
    { analysisLevel, period }: Settings,
    { levels, startMonths, currentYear }: ServerLimits
): Problem[] =>
    [
        analysisLevel > levels &&
            i18n.t('This DHIS2 has no level {{level}}. Choose another.', {
                level: analysisLevel,
            }),
        !startMonths.includes(period.startMonth) &&
            i18n.t(
                'DHIS2 has no financial year that starts in month {{month}}. Choose another first month in Setup.',
                { month: period.startMonth }
            ),
        period.firstYear > Math.min(period.lastYear ?? Infinity, currentYear) &&
            i18n.t(
                'The first year is after the last year, or in the future. Choose an earlier one.'
            ),
    ].flatMap((message) => (message ? { at: ['scope'], message } : []))

// A file may hold a rate that the field would have refused.
const rateProblems = ({ rates, rateOverrides }: Settings): Problem[] => [
    ...RATES.flatMap((rate): Problem[] => {
        const message = rateProblem(rate)(rates[rate])
        return message ? [{ at: ['rates', 'national', rate], message }] : []
    }),
    ...rateOverrides.flatMap((override) => {
        const message = rateProblem(override.rate)(override.value)
        return message ? { at: overridePath(override), message } : []
    }),
]

export const findProblems = (
    settings: Settings,
    limits: ServerLimits
): Problem[] => {
    const { surveys, uncertainty } = settings
    const ranges = [
        ...RATES.map((id) => ({ id, ...uncertainty.rateRanges[id] })),
        { id: 'k', ...uncertainty.kRange },
    ]
    return [
        ...anchorProblems(settings),
        ...scopeProblems(settings, limits),
        ...surveys.flatMap(({ id, values }) =>
            values.flatMap((value) => {
                const message = intervalProblem(value)
                return message ? { at: valuePath(id, value), message } : []
            })
        ),
        ...rateProblems(settings),
        ...ranges
            .filter(({ low, high }) => low > high)
            .map(({ id }): Problem => ({
                at: ['rates', 'uncertainty', id],
                message: crossedRange(),
            })),
    ]
}
