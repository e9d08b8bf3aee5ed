// The coverage that the denominators give, half a page for each main indicator.
import type { ReactElement } from 'react'
import { chartToSvg, svgSize } from '../../charts/chart-export'
import { ChartSvg } from '../../charts/parts/chart-svg'
import { coverageFinding, placedTitle } from '../../findings/coverage'
import {
    alignedFinding,
    surveyFinding,
} from '../../findings/figures/survey-gap'
import { i18n } from '../../language/i18n'
import type { Boundaries } from '../report/main-results'
import type { Report } from '../report/report'
import { trendPicture, unitsPicture } from '../summary/indicator-charts'
import {
    figureSentence,
    notReachedSentence,
    whereSentence,
} from '../summary/reach'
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
        height: 270,
    })
    const trend = trendPicture(report, standing, {
        width: units ? HALF : CHART_WIDTH,
        height: 200,
    })
    const title = placedTitle(standing.name, report, report.place)
    return [
        subheading(standing.name),
        paragraph(
            finding,
            alignedFinding(estimateOf(standing)),
            surveyFinding(report, standing.cell)
        ),
        paragraph(
            notReachedSentence(report, standing),
            where,
            Boolean(where) && figureSentence(standing)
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
