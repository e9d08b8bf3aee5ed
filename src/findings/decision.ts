// The recommendation with its reasons, and the decision.
import { partOfAreas, partOfUnits } from '../language/counted'
import { formatList, formatPercent, formatPoints } from '../language/format'
import { i18n } from '../language/i18n'
import { groupName, indicatorName, sourceName } from '../language/names'
import { wordColumn, type TextTable } from '../language/text-table'
import type { Analysis } from '../method/analysis'
import type { SourceChoices } from '../method/assumptions'
import { recommend, type Recommendation } from '../method/checks/recommend'
import type { Scorecard } from '../method/checks/scorecard'
import type { Unserved } from '../method/denominators/unserved'
import { GROUPS, SOURCES, anchorOf, type Group } from '../method/ids'
import { isWeakAnchor } from '../method/values/flags'
import type { Decision } from '../settings/decision'
import { everySourceMisses } from './aligned/left-out'
import type { DatedAnalysis } from './dated-analysis'
import { notRecommendedText } from './source-faults'
import { agreementFinding, closestAmongSound, partOnlyNote } from './survey'
import { firstNames, unitNames } from './unit-names'

export interface Advice {
    group: Group
    recommendation: Recommendation | null
    headline: string
    reasons: string[]
    /** These must be shown wherever the headline is. */
    warnings: string[]
}

const otherGaps = ({ ranking }: Recommendation): string =>
    ranking.length > 1
        ? i18n.t('The gaps of the others are {{gaps}}.', {
              gaps: formatList(
                  ranking
                      .slice(1)
                      .map(
                          ({ source, gap }) =>
                              `${formatPoints(gap)} (${sourceName(source)})`
                      )
              ),
          })
        : i18n.t('No other source could be compared.')

const rankingReasons = (recommendation: Recommendation): string[] => [
    otherGaps(recommendation),
    ...recommendation.setAside.map(({ source, fault }) =>
        notRecommendedText(source, fault)
    ),
]

const scoreReasons = (
    { scores }: Scorecard,
    { subnational }: Recommendation
): string[] => {
    const score = scores.find(({ source }) => source === subnational)
    return [
        score?.shareOver100 === 0 &&
            i18n.t('With {{source}}, no compared value is over 100%.', {
                source: sourceName(subnational),
            }),
        typeof score?.shareOver100 === 'number' &&
            score.shareOver100 > 0 &&
            i18n.t(
                'With {{source}}, {{share}} of the compared values of org units are over 100%.',
                {
                    source: sourceName(subnational),
                    share: formatPercent(100 * score.shareOver100, 0),
                }
            ),
        typeof score?.yearlyChange === 'number' &&
            i18n.t(
                'Its denominators typically move by {{percent}} from one year to the next.',
                {
                    percent: formatPercent(score.yearlyChange),
                }
            ),
    ].flatMap((sentence) => sentence || [])
}

const weakAnchorWarning = ({ weakAnchor }: Recommendation): string | null => {
    if (!weakAnchor) {
        return null
    }
    const { nationalPercent, weakAreas, weakest, areas } = weakAnchor
    const anchor = indicatorName(weakAnchor.anchor)
    return nationalPercent !== null && isWeakAnchor(nationalPercent)
        ? i18n.t(
              '{{anchor}} is a weak anchor, with national survey coverage of {{percent}}. This denominator leans heavily on the survey, so use it with caution.',
              { anchor, percent: formatPercent(nationalPercent) }
          )
        : i18n.t(
              '{{anchor}} is a weak anchor in {{some}}, where survey coverage is 90% or less. Use it with caution in {{areas}}, or make exceptions.',
              {
                  anchor,
                  areas: firstNames(
                      weakest.map(
                          ({ areaName, percent }) =>
                              `${areaName} (${formatPercent(percent, 0)})`
                      )
                  ),
              },
              partOfAreas(weakAreas, areas)
          )
}

const brokenAnchorWarning = ({ brokenAnchor }: Recommendation): string | null =>
    brokenAnchor &&
    i18n.t(
        'In {{some}}, the {{anchor}} count is far from its usual level in at least one year. The denominator moves with it, so check those counts before you rely on this source.',
        { anchor: indicatorName(brokenAnchor.anchor) },
        partOfUnits(brokenAnchor.broken, brokenAnchor.units)
    )

export const advise = (analysis: Analysis, card: Scorecard): Advice => {
    const { group } = card
    const recommendation = recommend(analysis, card)
    if (!recommendation) {
        return {
            group,
            recommendation,
            headline: agreementFinding(analysis, card),
            reasons: [],
            warnings: [],
        }
    }
    const { national, subnational, ranking, basis, closeCall } = recommendation
    const names = {
        national: sourceName(national),
        source: sourceName(subnational),
    }
    return {
        group,
        recommendation,
        headline:
            national === subnational
                ? i18n.t('The recommended source is {{source}}.', names)
                : i18n.t(
                      'The recommended source is {{national}} for the country, and {{source}} below it.',
                      names
                  ),
        reasons: [
            closestAmongSound(card, recommendation),
            ...rankingReasons(recommendation),
            ...scoreReasons(card, recommendation),
        ],
        warnings: [
            weakAnchorWarning(recommendation),
            brokenAnchorWarning(recommendation),
            everySourceMisses(card),
            closeCall &&
                i18n.t(
                    'It is a close call. The lead over {{source}} could be chance, so either can be defended.',
                    {
                        source: sourceName(ranking[1].source),
                    }
                ),
            basis === 'national' &&
                i18n.t(
                    'This rests on national values alone. A source that fits the country may still be wrong in its districts.'
                ),
            partOnlyNote(analysis),
        ].flatMap((sentence) => sentence || []),
    }
}

/** Null where no derived source was compared. */
export const sameSampleCaution = (advice: Advice[]): string | null =>
    advice.some(({ recommendation }) =>
        recommendation?.ranking.some(({ source }) => anchorOf(source))
    )
        ? i18n.t(
              'The anchor and the comparison come from the same survey sample, which flatters the derived sources a little.'
          )
        : null

export const groupScope = (group: Group): string =>
    group === 'maternal'
        ? i18n.t(
              'Pregnancies, deliveries, births and live births. BCG is measured against live births, so it follows this choice.'
          )
        : i18n.t('Infants due Penta1, and children due measles 1 and 2.')

export const unservedWarning = (
    { analysis, periods }: DatedAnalysis,
    { group, source, units, years }: Unserved
): string =>
    i18n.t(
        '{{group}} – {{source}} gives no denominator for {{units}}, in some or all of {{years}}.',
        {
            group: groupName(group),
            source: sourceName(source),
            units: unitNames(analysis, units),
            years: formatList(years.map(periods.yearLabel)),
        }
    )

/** Such as "Penta1-derived", or "UN estimate for the country, Projection below it". */
export const choiceText = (
    { sources }: SourceChoices,
    group: Group
): string => {
    const { national, subnational } = sources[group]
    return national === subnational
        ? sourceName(national)
        : i18n.t('{{national}} for the country, {{source}} below it', {
              national: sourceName(national),
              source: sourceName(subnational),
          })
}

export const exceptionsText = (
    { exceptions }: Pick<Decision, 'exceptions'>,
    group: Group
): string =>
    SOURCES.flatMap((source) => {
        const names = exceptions
            .filter((one) => one.group === group && one.source === source)
            .map(({ orgUnitName }) => orgUnitName)
        return names.length > 0
            ? i18n.t('{{source}} for {{units}}', {
                  source: sourceName(source),
                  units: formatList(names),
              })
            : []
    }).join('; ')

export const decisionTable = (decision: Decision): TextTable<Group> => ({
    label: i18n.t('Decided sources'),
    rows: [...GROUPS],
    rowKey: (group) => group,
    columns: [
        wordColumn(i18n.t('Denominators'), groupName),
        wordColumn(i18n.t('Source'), (group) => choiceText(decision, group)),
        wordColumn(
            i18n.t('Exceptions'),
            (group) => exceptionsText(decision, group) || i18n.t('No exception')
        ),
    ],
})
