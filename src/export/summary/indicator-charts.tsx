// The two pictures of an indicator: where it is low, and how it has moved.
import type { ReactElement } from 'react'
import { alignedIntervals } from '../../charts/interval/aligned-intervals'
import { IntervalChart } from '../../charts/interval/interval-chart'
import { lowestFirst, unitIntervals } from '../../charts/interval/interval-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import { coverageTrend } from '../../charts/trend/trend-data'
import { figureName } from '../../findings/figures/figure'
import { i18n } from '../../language/i18n'
import { coverageMap, type Boundaries } from '../report/main-results'
import type { Report } from '../report/report'
import { estimateOf, judgedOn, judgedUnits, type Standing } from './standings'

interface Size {
    width: number
    height: number
}

const ROW_HEIGHT = 22
const AXIS_HEIGHT = 40

export const trendPicture = (
    report: Report,
    standing: Standing,
    size: Size
): ReactElement | null => {
    const trend = coverageTrend(
        report,
        standing.cell,
        estimateOf(standing) ? 'aligned' : 'facility'
    )
    return trend.series.length > 0 ? <TrendChart {...trend} {...size} /> : null
}

/** A map where there are boundaries, else as many of the lowest units as can be read. Null with no unit to show. */
export const unitsPicture = (
    report: Report,
    standing: Standing,
    { boundaries, width, height }: Size & { boundaries: Boundaries }
): { chart: ReactElement; title: string } | null => {
    const values = judgedUnits(report, standing)
    if (values.every(({ value }) => value.coverage === null)) {
        return null
    }
    const figure = figureName(judgedOn(standing))
    const map = coverageMap(report, values, {
        boundaries,
        width,
        maxHeight: height,
    })
    if (map) {
        return {
            chart: map.chart,
            title: [figure, map.note].filter(Boolean).join('. '),
        }
    }
    const lowest = lowestFirst(values).slice(
        0,
        Math.floor((height - AXIS_HEIGHT) / ROW_HEIGHT)
    )
    const { rows, ...data } = (
        standing.judged.aligned ? alignedIntervals : unitIntervals
    )(report.analysis, standing.cell, lowest)
    return {
        chart: (
            <IntervalChart
                {...data}
                rows={rows}
                width={width}
                rowHeight={ROW_HEIGHT}
            />
        ),
        title:
            rows.length < values.length
                ? `${figure}. ${i18n.t('Only the lowest {{number}} are drawn.', { number: rows.length })}`
                : figure,
    }
}
