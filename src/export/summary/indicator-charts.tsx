// The two pictures of an indicator: where it is low, and how it has moved.
import type { ReactElement } from 'react'
import { IntervalChart } from '../../charts/interval/interval-chart'
import { intervalRow, lowestFirst } from '../../charts/interval/interval-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import { coverageTrend } from '../../charts/trend/trend-data'
import { i18n } from '../../language/i18n'
import { coverageMap, type Boundaries } from '../report/main-results'
import type { Report } from '../report/report'
import { figureName, judgedUnits, type Standing } from './standings'

interface Size {
    width: number
    height: number
}

const ROW_HEIGHT = 22
const AXIS_HEIGHT = 40

export const trendPicture = (
    report: Report,
    { cell }: Standing,
    size: Size
): ReactElement | null => {
    const trend = coverageTrend(report, cell)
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
    const figure = figureName(standing)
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
    const rows = lowestFirst(values)
        .slice(0, Math.floor((height - AXIS_HEIGHT) / ROW_HEIGHT))
        .map(({ unit, label, value }) => intervalRow(unit, label, value))
    return {
        chart: (
            <IntervalChart rows={rows} width={width} rowHeight={ROW_HEIGHT} />
        ),
        title:
            rows.length < values.length
                ? `${figure}. ${i18n.t('Only the lowest {{number}} are drawn.', { number: rows.length })}`
                : figure,
    }
}
