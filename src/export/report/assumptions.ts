// The assumptions and the choice of sources, as documents state them.
import { choiceText, exceptionsText } from '../../findings/decision'
import { i18n } from '../../language/i18n'
import { groupName, indicatorName, rateName } from '../../language/names'
import { areaSpreadOf } from '../../method/assumptions'
import { ANCHORS, GROUPS, RATES } from '../../method/ids'
import { changedParts } from '../../settings/decision'
import type { Settings } from '../../settings/schema'
import type { Report } from './report'

export interface Assumption {
    name: string
    /** One number, or the lowest and the highest. */
    values: number[]
}

const cleaningAssumptions = ({
    cleaning,
    indicators,
}: Settings): Assumption[] => [
    {
        name: i18n.t('Lowest acceptable reporting rate (%)'),
        values: [100 * cleaning.minReportingRate],
    },
    {
        name: i18n.t('Distance that makes an outlier'),
        values: [cleaning.outlierMads],
    },
    ...[
        ...new Map(
            indicators.flatMap(({ dataSet }) =>
                dataSet ? [[dataSet.id, dataSet.name]] : []
            )
        ),
    ].map(([id, dataSet]) => ({
        name: i18n.t('Activity without a report, {{dataSet}}', { dataSet }),
        values: [cleaning.kByDataSet[id] ?? cleaning.defaultK],
    })),
]

/** Those besides the rates and the survey values. */
export const otherAssumptions = (settings: Settings): Assumption[] => {
    const { rateRanges, kRange, designEffect } = settings.uncertainty
    const { crudeBirthRate } = settings.population
    return [
        ...cleaningAssumptions(settings),
        ...(crudeBirthRate === null
            ? []
            : [
                  {
                      name: i18n.t('Crude birth rate per 1,000'),
                      values: [crudeBirthRate],
                  },
              ]),
        ...RATES.map((id) => ({
            name: i18n.t('{{name}}, as a multiple of its rate', {
                name: rateName(id),
            }),
            values: [rateRanges[id].low, rateRanges[id].high],
        })),
        {
            name: i18n.t(
                'What a facility that does not report does, compared with one that does'
            ),
            values: [kRange.low, kRange.high],
        },
        { name: i18n.t('Design effect'), values: [designEffect] },
        ...ANCHORS.map((id) => ({
            name: i18n.t('Spread of {{name}} between areas', {
                name: indicatorName(id),
            }),
            values: [areaSpreadOf(settings.uncertainty, id)],
        })),
    ]
}

/** The source in use for each group, with its exceptions. */
export const choiceSentences = ({ analysis, decision }: Report): string[] =>
    GROUPS.map((group) => {
        const values = {
            group: groupName(group),
            source: choiceText(analysis.choices, group),
            exceptions: decision ? exceptionsText(decision.value, group) : '',
        }
        return values.exceptions
            ? i18n.t(
                  '{{group}} – {{source}}, with exceptions ({{exceptions}}).',
                  values
              )
            : i18n.t('{{group}} – {{source}}.', values)
    })

/** A reason of over `most` letters is cut at a word, visibly. */
export const reasonSentences = (
    { decision }: Report,
    most = Infinity
): string[] => {
    const whole = decision?.value.reason.trim() ?? ''
    const reason =
        whole.length > most
            ? `${whole.slice(0, most).replace(/\s+\S*$/, '')}…`
            : whole
    return reason
        ? [
              i18n.t('The reason recorded is “{{reason}}”', {
                  reason: Number.isFinite(most)
                      ? reason.replace(/\s+/g, ' ')
                      : reason,
              }),
          ]
        : []
}

/** Leaving the cleaning out of one file changes no setting. */
export const isDecisionOutdated = ({
    decision,
    settings,
    asReported,
}: Report): boolean =>
    decision !== null &&
    changedParts(decision.value.settings, {
        ...settings,
        cleaning: {
            ...settings.cleaning,
            enabled: asReported || settings.cleaning.enabled,
        },
    }).length > 0

export const intervalSentence = (): string =>
    i18n.t(
        'The 95% interval allows for the sampling error of the survey, survey values borrowed from a larger area, the assumed rates, facilities that did not report, chance in the counts, and months that were filled or replaced.'
    )

export const alignedSentence = (): string =>
    i18n.t(
        'Facility figures rank areas well, but their level is often off. The survey-aligned estimate takes its level from the survey, and its differences between areas and years from the facilities, as far as these have proved real. It stays within 0 to 100%, changes no denominator, and its 95% range widens with each year since the survey.'
    )
