// The checks of the Decide screen, and what was decided.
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
    type Advice,
} from '../../findings/decision'
import {
    hasProjection,
    liveBirthsTable,
    projectionFinding,
    projectionMissing,
} from '../../findings/projection'
import { projectionCheckTable } from '../../findings/projection-checks'
import { decisionSentence } from '../../findings/provenance'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { groupName } from '../../language/names'
import type { Scorecard } from '../../method/checks/scorecard'
import { countryOf } from '../../method/tree'
import {
    choiceSentences,
    isDecisionOutdated,
    reasonSentences,
} from '../report/assumptions'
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
const MOST_ANCHOR_AREAS = 6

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
                <TrendChart {...trend} width={CHART_WIDTH} height={170} />
            ),
            i18n.t('Live births over time, {{unit}}', {
                unit: analysis.units[place.unit].name,
            }),
            finding
        ),
    ].flat()
}

const gapSentence = (
    recommendation: Advice['recommendation']
): string | null => {
    const own = recommendation?.ranking.find(
        ({ source }) => source === recommendation.subnational
    )
    return own
        ? i18n.t('Its gap to the survey is {{points}} points.', {
              points: formatNumber(own.gap, 1),
          })
        : null
}

export const decisionSection = (
    report: Report,
    cards: Scorecard[]
): Block[] => {
    const { analysis, decision } = report
    const isWhole = countryOf(analysis) >= 0
    const advice = isWhole ? cards.map((card) => advise(analysis, card)) : []
    return [
        heading(i18n.t('Recommendation and decision')),
        ...advice.flatMap(
            ({ group, headline, recommendation, reasons, warnings }, index) => [
                subheading(groupName(group)),
                paragraph(headline, gapSentence(recommendation)),
                // The first reason is the finding of the comparison above, and the second group need not repeat the first.
                bullets(
                    ...[...reasons.slice(1), ...warnings].filter(
                        (text) =>
                            index === 0 ||
                            headline !== advice[0].headline ||
                            !advice[0].reasons.includes(text)
                    )
                ),
            ]
        ),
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
            isDecisionOutdated(report) &&
                i18n.t('Settings have changed since the decision.'),
            ...reasonSentences(report)
        ),
        decision
            ? table(decisionTable(decision.value))
            : bullets(...choiceSentences(report)),
    ].flat()
}
