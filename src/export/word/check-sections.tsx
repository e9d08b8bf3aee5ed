// The checks of the Decide screen, and what was decided.
import { AgreementChart } from '../../charts/agreement/agreement-chart'
import {
    areaAgreement,
    nationalBars,
} from '../../charts/agreement/agreement-data'
import { SurveyBars } from '../../charts/agreement/survey-bars'
import { AnchorChart } from '../../charts/anchor/anchor-chart'
import { anchorRows } from '../../charts/anchor/anchor-data'
import { liveBirthsTrend } from '../../charts/trend/births-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import {
    anchorRule,
    anchorsFinding,
    anchorsMissing,
    anchorTable,
} from '../../findings/anchors'
import {
    advise,
    decisionTable,
    sameSampleCaution,
} from '../../findings/decision'
import {
    hasProjection,
    liveBirthsTable,
    projectionFinding,
    projectionMissing,
} from '../../findings/projection'
import { projectionCheckTable } from '../../findings/projection-checks'
import { decisionSentence } from '../../findings/provenance'
import {
    agreementFinding,
    agreementMissing,
    biasFindings,
    comparedNotes,
    partOnlyNote,
    scorecardNote,
    scorecardTable,
} from '../../findings/survey'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { groupName, indicatorName, sourceName } from '../../language/names'
import type { Scorecard } from '../../method/checks/scorecard'
import { countryOf } from '../../method/tree'
import { changedParts } from '../../settings/decision'
import { choiceSentences, reasonSentences } from '../report/assumptions'
import type { Report } from '../report/report'
import {
    bullets,
    CHART_WIDTH,
    figure,
    heading,
    paragraph,
    subheading,
    table,
    type Block,
} from './blocks'

// More would take a page to themselves.
const MOST_ANCHOR_AREAS = 15

const scopeNote = ({ analysis, place }: Report): string | null =>
    partOnlyNote(analysis) ??
    (analysis.units[place.unit].level > 1
        ? i18n.t('These checks are for the whole country.')
        : null)

export const anchorsSection = (report: Report): Block[] => {
    const { analysis } = report
    const all = anchorRows(analysis).rows
    const areas = all.filter(({ isCountry }) => !isCountry)
    const rows = [
        ...all.filter(({ isCountry }) => isCountry),
        ...areas.slice(0, MOST_ANCHOR_AREAS),
    ]
    const finding = anchorsFinding(analysis)
    return [
        heading(i18n.t('Fitness of the anchors')),
        paragraph(anchorRule()),
        paragraph(finding, ...anchorsMissing(analysis)),
        table(anchorTable(analysis)),
        figure(
            areas.length > 0 && <AnchorChart rows={rows} width={CHART_WIDTH} />,
            i18n.t('Anchors against the 90% and 85% marks') +
                (areas.length > MOST_ANCHOR_AREAS
                    ? `. ${i18n.t('Only the lowest {{number}} are drawn.', { number: formatNumber(MOST_ANCHOR_AREAS) })}`
                    : ''),
            finding
        ),
    ].flat()
}

export const projectionSection = (report: Report): Block[] => {
    const { analysis, place } = report
    const finding = projectionFinding(report, place)
    const opening = [
        heading(i18n.t('Credibility of the projection')),
        paragraph(finding, ...projectionMissing(report, place.year)),
    ]
    if (!hasProjection(analysis)) {
        return opening.flat()
    }
    const trend = liveBirthsTrend(report, place)
    return [
        ...opening,
        table(projectionCheckTable(report, place.year)),
        table(liveBirthsTable(report, place)),
        figure(
            trend.series.length > 0 && (
                <TrendChart {...trend} width={CHART_WIDTH} />
            ),
            i18n.t('Live births over time, {{unit}}', {
                unit: analysis.units[place.unit].name,
            }),
            finding
        ),
    ].flat()
}

const groupComparison = (report: Report, card: Scorecard): Block[] => {
    const { analysis, periods } = report
    const source = analysis.choices.sources[card.group].subnational
    const finding = agreementFinding(analysis, card)
    const scores = scorecardTable(card)
    const bias = biasFindings(card, source)
    const charts = card.figures.flatMap(({ indicator, survey }, index) => {
        const words = {
            indicator: indicatorName(indicator),
            year: periods.yearLabel(survey.referenceYear),
        }
        const bars = nationalBars(card, index)
        const areas = areaAgreement(card, index, source)
        return [
            figure(
                bars && <SurveyBars {...bars} width={CHART_WIDTH} />,
                i18n.t(
                    '{{indicator}} on each source, national, {{year}}',
                    words
                ),
                finding
            ),
            figure(
                areas && areas.pairs.length > 1 && (
                    <AgreementChart
                        {...areas}
                        width={CHART_WIDTH}
                        height={250}
                    />
                ),
                `${i18n.t('{{indicator}} by area, {{year}}', words)} (${sourceName(source)})`,
                bias.join(' ')
            ),
        ]
    })
    return [
        subheading(groupName(card.group)),
        paragraph(
            ...comparedNotes(report, card),
            finding,
            ...agreementMissing(report, card)
        ),
        ...(card.figures.length > 0
            ? [
                  table({
                      ...scores,
                      label: `${scores.label}, ${groupName(card.group)}`,
                  }),
                  paragraph(
                      bias.length > 0 &&
                          i18n.t('Denominator – {{source}}.', {
                              source: sourceName(source),
                          }),
                      ...bias
                  ),
                  ...charts,
              ]
            : []),
    ].flat()
}

export const surveySection = (report: Report, cards: Scorecard[]): Block[] =>
    [
        heading(i18n.t('Comparison with the survey')),
        paragraph(
            scopeNote(report),
            cards.some(({ figures }) => figures.length > 0) && scorecardNote()
        ),
        ...cards.map((card) => groupComparison(report, card)),
    ].flat()

export const decisionSection = (
    report: Report,
    cards: Scorecard[]
): Block[] => {
    const { analysis, decision, settings } = report
    const isWhole = countryOf(analysis) >= 0
    const advice = isWhole ? cards.map((card) => advise(analysis, card)) : []
    return [
        heading(i18n.t('Recommendation and decision')),
        ...advice.flatMap(({ group, headline, reasons, warnings }) => [
            subheading(groupName(group)),
            paragraph(headline),
            bullets(...reasons, ...warnings),
        ]),
        paragraph(
            isWhole
                ? sameSampleCaution(advice)
                : i18n.t(
                      'A source is recommended only from the figures of the whole country.'
                  )
        ),
        subheading(i18n.t('Decision')),
        paragraph(
            decisionSentence(decision),
            !decision && i18n.t('The default sources are used.'),
            decision &&
                changedParts(decision.value.settings, {
                    ...settings,
                    cleaning: {
                        ...settings.cleaning,
                        enabled: report.asReported || settings.cleaning.enabled,
                    },
                }).length > 0 &&
                i18n.t('Settings have changed since the decision.'),
            ...reasonSentences(report)
        ),
        decision
            ? table(decisionTable(decision.value))
            : bullets(...choiceSentences(report)),
    ].flat()
}
