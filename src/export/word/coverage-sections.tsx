// The coverage that the denominators give, half a page for each main indicator.
import type { ReactElement } from 'react'
import { chartToSvg, svgSize } from '../../charts/chart-export'
import { ChartSvg } from '../../charts/parts/chart-svg'
import { verdictBasis } from '../../findings/aligned/status'
import { coverageFinding, placedTitle } from '../../findings/coverage'
import { formatLimits, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { kindOf } from '../../method/values/trust'
import type { Boundaries } from '../report/main-results'
import type { Report } from '../report/report'
import { trendPicture, unitsPicture } from '../summary/indicator-charts'
import { notReachedSentence, whereSentence } from '../summary/messages'
import { estimateOf, type Standing } from '../summary/standings'
import {
    CHART_WIDTH,
    figure,
    heading,
    paragraph,
    subheading,
    type Block,
} from './blocks'
import { indicatorsTable } from './coverage-tables'

const GAP = 16
const HALF = (CHART_WIDTH - GAP) / 2

const sideBySide = (charts: ReactElement[]): ReactElement => (
    <ChartSvg
        width={CHART_WIDTH}
        height={Math.max(
            ...charts.map((chart) => svgSize(chartToSvg(chart)).height)
        )}
    >
        {charts.map((chart, index) => (
            <g key={index} transform={`translate(${index * (HALF + GAP)},0)`}>
                {chart}
            </g>
        ))}
    </ChartSvg>
)

const surveySentences = (
    { periods }: Report,
    standing: Standing
): (string | false)[] => {
    const { point, value } = standing
    const aligned = estimateOf(standing)
    return [
        typeof point?.facility === 'number' &&
            kindOf(value) !== 'assumed' &&
            i18n.t(
                'For {{year}}, the survey found {{survey}} and facilities recorded {{facility}}.',
                {
                    year: periods.yearLabel(point.year),
                    survey: formatPercent(point.percent),
                    facility: formatPercent(point.facility),
                }
            ),
        aligned !== null &&
            i18n.t(
                'Aligned with the survey, the estimate is {{coverage}} (95% range {{limits}}).',
                {
                    coverage: formatPercent(aligned.percent),
                    limits: formatLimits(aligned.range),
                }
            ),
    ]
}

const indicatorPart = (
    report: Report,
    standing: Standing,
    boundaries: Boundaries
): Block[] => {
    const finding = coverageFinding(report, standing.cell)
    const where = whereSentence(report, standing)
    const units = unitsPicture(report, standing, {
        boundaries,
        width: HALF,
        height: 230,
    })
    const trend = trendPicture(report, standing, {
        width: units ? HALF : CHART_WIDTH,
        height: 200,
    })
    const title = placedTitle(standing.name, report, report.place)
    return [
        subheading(standing.name),
        paragraph(finding, ...surveySentences(report, standing)),
        paragraph(
            notReachedSentence(report, standing),
            where,
            Boolean(where) && verdictBasis(standing.judged)
        ),
        figure(
            trend && units
                ? sideBySide([trend, units.chart])
                : (trend ?? units?.chart),
            [title, units && `${i18n.t('By area')} – ${units.title}`]
                .filter(Boolean)
                .join('. '),
            `${finding} ${where}`
        ),
    ].flat()
}

export const coverageSection = (
    report: Report,
    standings: Standing[],
    boundaries: Boundaries
): Block[] =>
    [
        heading(i18n.t('Coverage')),
        ...standings.map((standing) =>
            indicatorPart(report, standing, boundaries)
        ),
        subheading(i18n.t('All indicators')),
        indicatorsTable(report),
    ].flat()
