// Which source agrees with the survey?
import { formatList, formatPoints } from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName, sourceName } from '../language/names'
import type { Analysis } from '../method/analysis'
import {
    rankSources,
    rankWithout,
    type Ranking,
} from '../method/checks/ranking'
import { recommend, type Recommendation } from '../method/checks/recommend'
import type { Score, Scorecard } from '../method/checks/scorecard'
import {
    isGrowthSource,
    isNationalOnly,
    type Group,
    type SourceId,
} from '../method/ids'
import { mean } from '../method/numbers'
import { INSTITUTIONAL_BIRTHS } from '../method/surveys/survey-values'
import { countryOf } from '../method/tree'
import { surveyName } from './anchors'
import type { DatedAnalysis } from './dated-analysis'
import { notRecommendedText } from './source-faults'

/** In the year that the survey describes a growth source equals its plain one, so it is left out. */
export const plainScores = ({ scores }: Scorecard): Score[] =>
    scores.filter(({ source }) => !isGrowthSource(source))

const namesOf = (ids: string[]): string =>
    formatList(ids.map((id) => indicatorName(id)))

/** How a source that assumes some of the indicators fares on the rest, against its rivals on the same ones. */
const assumedNotes = (card: Scorecard): string[] =>
    plainScores(card)
        .filter(({ assumed }) => assumed.length > 0)
        .flatMap(({ source, assumed, isUnproven }) => {
            const { indicators, sources } = rankWithout(card, assumed)
            const gap = sources.find((one) => one.source === source)?.gap
            const rival = sources.find((one) => one.source !== source)
            return [
                i18n.t(
                    'The source {{source}} assumes the coverage of {{indicators}}, so it is not judged on that.',
                    { source: sourceName(source), indicators: namesOf(assumed) }
                ),
                rankSources(card).sources[0]?.source === source
                    ? i18n.t(
                          'All sources are therefore ranked on {{indicators}} alone.',
                          { indicators: namesOf(indicators) }
                      )
                    : gap !== undefined &&
                      rival &&
                      i18n.t(
                          'On {{indicators}} alone its gap is {{points}} points, against {{best}} for {{source}}.',
                          {
                              indicators: namesOf(indicators),
                              points: formatPoints(gap),
                              best: formatPoints(rival.gap),
                              source: sourceName(rival.source),
                          }
                      ),
                isUnproven &&
                    i18n.t(
                        'The source {{source}} could be recommended only if the national coverage of its anchor were above 90%.',
                        { source: sourceName(source) }
                    ),
            ].flatMap((sentence) => sentence || [])
        })

const closestSource = ({ basis, sources }: Ranking): string => {
    if (sources.every(({ source }) => isNationalOnly(source))) {
        return i18n.t('No source can be compared with a survey yet.')
    }
    const [{ source, gap }] = sources
    const values = { source: sourceName(source), points: formatPoints(gap) }
    return basis === 'areas'
        ? i18n.t(
              'The source closest to the survey is {{source}}, with a mean gap of {{points}} points over the areas.',
              values
          )
        : i18n.t(
              'The source closest to the survey is {{source}}, with a national gap of {{points}} points.',
              values
          )
}

/** Which source is closest, and at once why it is not recommended, if it is not. */
export const agreementFinding = (
    analysis: Analysis,
    card: Scorecard
): string => {
    const ranking = rankSources(card)
    const setAside = recommend(analysis, card)?.setAside.find(
        ({ source }) => source === ranking.sources[0]?.source
    )
    return [
        closestSource(ranking),
        ...(setAside
            ? [notRecommendedText(setAside.source, setAside.fault)]
            : []),
        ...assumedNotes(card),
    ].join(' ')
}

/** The same among the sources that were not set aside. */
export const closestAmongSound = (
    card: Scorecard,
    { setAside }: Recommendation
): string => {
    const sound = {
        ...card,
        scores: card.scores.filter(({ source }) =>
            setAside.every((one) => one.source !== source)
        ),
    }
    const ranking = rankSources(sound)
    const [{ source, gap }] = ranking.sources
    return [
        rankSources(card).sources[0]?.source === source
            ? closestSource(ranking)
            : i18n.t(
                  'Of the sources without serious faults, {{source}} is closest to the survey, with a gap of {{points}} points.',
                  { source: sourceName(source), points: formatPoints(gap) }
              ),
        ...assumedNotes(sound),
    ].join(' ')
}

/** Which survey and facility year each indicator is compared in. */
export const comparedNotes = (
    { periods }: DatedAnalysis,
    { figures }: Scorecard
): string[] =>
    [...new Set(figures.map(({ survey }) => survey))].map((survey) =>
        i18n.t(
            'Facility figures of {{year}} are compared with {{survey}} for {{indicators}}.',
            {
                year: periods.yearLabel(survey.referenceYear),
                survey: surveyName(survey),
                indicators: formatList(
                    figures
                        .filter((one) => one.survey === survey)
                        .map(({ indicator }) => indicatorName(indicator))
                ),
            }
        )
    )

const COMPARED: Record<Group, string[][]> = {
    maternal: [['anc4'], INSTITUTIONAL_BIRTHS],
    child: [['penta3'], ['measles1']],
}

/** What the comparison lacks, a sentence each. */
export const agreementMissing = (
    { analysis, periods }: DatedAnalysis,
    { group, figures }: Scorecard
): string[] => {
    const lacking = COMPARED[group]
        .filter(
            (ids) => !figures.some(({ indicator }) => ids.includes(indicator))
        )
        .map((ids) => {
            const loaded = ids.find((id) => analysis.indicators.has(id))
            const indicators = indicatorName(loaded ?? ids[0])
            if (!loaded) {
                return i18n.t(
                    'There are no counts for {{indicators}}. Choose the data items in Setup.',
                    { indicators }
                )
            }
            const survey = analysis.assumptions.surveys.findLast(({ values }) =>
                values.some(({ indicator }) => ids.includes(indicator))
            )
            return survey
                ? i18n.t(
                      'The survey value for {{indicators}} describes {{year}}, which is not a whole year of this analysis. Check the years in Setup.',
                      {
                          indicators,
                          year: periods.yearLabel(survey.referenceYear),
                      }
                  )
                : i18n.t('There is no survey value for {{indicators}}.', {
                      indicators,
                  })
        })
    return figures.length > 0 &&
        figures.every(({ areas }) => areas.length === 0)
        ? [
              ...lacking,
              i18n.t(
                  'There are no survey values for the areas shown, so the sources cannot be compared area by area.'
              ),
          ]
        : lacking
}

export const partOnlyNote = (analysis: Analysis): string | null =>
    countryOf(analysis) < 0
        ? i18n.t(
              'Only part of the country is loaded. The national figures are left out, and the result for the whole country may differ.'
          )
        : null

/** Whether facilities count steadily more or fewer than the survey, a sentence for each indicator. */
export const biasFindings = (
    { figures, scores }: Scorecard,
    source: SourceId
): string[] =>
    (
        scores.find((score) => score.source === source)?.comparisons ?? []
    ).flatMap(({ national, areas }, index) => {
        const bias =
            areas.length > 0 ? mean(areas.map(({ gap }) => gap)) : national?.gap
        if (bias === undefined) {
            return []
        }
        const values = {
            indicator: indicatorName(figures[index].indicator),
            points: formatPoints(Math.abs(bias)),
        }
        if (Math.abs(bias) < 1) {
            return i18n.t(
                'For {{indicator}}, facility figures are on average within a point of the survey.',
                values
            )
        }
        return bias < 0
            ? i18n.t(
                  'For {{indicator}}, facility figures are on average {{points}} points under the survey.',
                  values
              )
            : i18n.t(
                  'For {{indicator}}, facility figures are on average {{points}} points over the survey.',
                  values
              )
    })
