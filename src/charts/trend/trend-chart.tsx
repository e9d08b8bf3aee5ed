import { scaleLinear } from 'd3-scale'
import { flagName } from '../../language/flags'
import { formatExact, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import {
    HUNDRED_LINE,
    LeftAxis,
    leftAxisWidth,
    percentTick,
} from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { coverageDomain } from '../parts/coverage-domain'
import { widestText } from '../parts/fit-text'
import type { LegendItem } from '../parts/legend'
import { Label } from '../parts/marks'
import { COLOURS, KIND_STYLES } from '../parts/palette'
import { kindName } from '../parts/value-kind'
import { surveyLegend, SurveyMarks, type SurveyMark } from './survey-marks'
import {
    Band,
    BAND_OPACITY,
    Line,
    SPECIAL_KINDS,
    type Scale,
    type TrendSeries,
} from './trend-lines'

export interface TrendChartData {
    years: { label: string; partial: boolean }[]
    series: TrendSeries[]
    measure: 'coverage' | 'count' | 'points'
    /** What the band is called, if not an interval. */
    limitsLabel?: string
    surveys?: SurveyMark[]
    /** One for each year. */
    targets?: (number | null)[]
}

const PART_YEAR_FILL = '#eceff2'

const TARGET_LINE = {
    stroke: COLOURS.text,
    strokeWidth: 1.5,
    strokeDasharray: '6 4',
}

const FIGURES = {
    coverage: (value: number) => formatPercent(value),
    count: (value: number) => formatNumber(value),
    points: (value: number) => formatNumber(value, 1),
}

const scaleOf = ({
    series,
    measure,
    surveys = [],
    targets = [],
}: TrendChartData): Scale => {
    const points = [...series.flatMap((one) => one.points), ...surveys]
    const values = [...points.map(({ value }) => value), ...targets].flatMap(
        (value) => value ?? []
    )
    const limits = points.flatMap(({ interval }) =>
        interval ? [interval.low, interval.high] : []
    )
    if (measure === 'coverage') {
        return scaleLinear().domain(coverageDomain(values, limits))
    }
    const high = Math.max(1, ...values, ...limits)
    const low = Math.min(measure === 'count' ? high : 0, ...values, ...limits)
    return scaleLinear()
        .domain([0.97 * low, 1.03 * high])
        .nice(5)
}

const legendOf = ({
    series,
    years,
    limitsLabel,
    surveys = [],
    targets = [],
}: TrendChartData): LegendItem[] => {
    const points = series.flatMap((one) => one.points)
    return [
        ...series.map(({ label, mark }) => ({
            label,
            mark,
            line: { stroke: mark.colour, strokeWidth: 2 },
        })),
        points.some(({ interval }) => interval) && {
            label: limitsLabel ?? i18n.t('95% interval'),
            line: {
                stroke: series[0].mark.colour,
                strokeWidth: 12,
                strokeOpacity: BAND_OPACITY,
            },
        },
        targets.some((target) => target !== null) && {
            label: i18n.t('Target'),
            line: TARGET_LINE,
        },
        ...surveys.map(surveyLegend),
        ...SPECIAL_KINDS.map(
            (kind) =>
                points.some((point) => point.kind === kind) && {
                    label: kindName(kind),
                    mark: KIND_STYLES[kind],
                }
        ),
        years.some(({ partial }) => partial) && {
            label: flagName('partial-year'),
            fill: PART_YEAR_FILL,
        },
    ].flatMap((item) => item || [])
}

export const TrendChart = ({
    width,
    height = 240,
    ...data
}: TrendChartData & { width: number; height?: number }) => {
    const { years, series, measure, surveys = [], targets = [] } = data
    const top = 20
    const bottom = height - 24
    const y = scaleOf(data).range([bottom, top]).clamp(true)
    const axis = {
        scale: y,
        format: measure === 'coverage' ? percentTick : formatExact,
    }
    const left = leftAxisWidth(axis)
    const x = scaleLinear([-0.5, years.length - 0.5], [left, width])
    const step = x(1) - x(0)
    const labelEvery = Math.ceil(
        (widestText(years.map(({ label }) => label)) + 8) / step
    )
    const figure = FIGURES[measure]
    const withFigures =
        (series.length === 1 ||
            (measure === 'coverage' && series.length > 0)) &&
        widestText(series[0].points.map(({ value }) => figure(value ?? 0))) <
            step
    const taken = (index: number): number[] =>
        [
            measure === 'coverage' ? 100 : null,
            targets[index],
            ...series.slice(1).map(({ points }) => points[index].value),
            ...surveys
                .filter(({ at }) => at === index)
                .flatMap(({ value, interval }) => [
                    value,
                    interval?.low,
                    interval?.high,
                ]),
        ].flatMap((value) => (typeof value === 'number' ? y(value) : []))
    return (
        <ChartSvg width={width} height={height} legend={legendOf(data)}>
            {years.map(({ label, partial }, index) => (
                <g key={index} fill={COLOURS.muted} textAnchor="middle">
                    {partial && (
                        <rect
                            x={x(index - 0.5)}
                            y={top}
                            width={step}
                            height={bottom - top}
                            fill={PART_YEAR_FILL}
                        />
                    )}
                    {(years.length - 1 - index) % labelEvery === 0 && (
                        <Label x={x(index)} y={bottom + 14} text={label} />
                    )}
                </g>
            ))}
            <LeftAxis {...axis} left={left} right={width} />
            {measure === 'coverage' && (
                <path d={`M${left},${y(100)}H${width}`} {...HUNDRED_LINE} />
            )}
            {targets.map(
                (target, index) =>
                    target !== null && (
                        <path
                            key={index}
                            d={`M${x(index - 0.5)},${y(target)}h${step}`}
                            {...TARGET_LINE}
                        />
                    )
            )}
            {series.map((one, index) => (
                <Band key={index} series={one} x={x} y={y} />
            ))}
            {/* The first series lies on top. */}
            {[...series].reverse().map((one, index) => (
                <Line
                    key={index}
                    series={one}
                    x={x}
                    y={y}
                    figure={figure}
                    withFigures={withFigures && one === series[0]}
                    taken={taken}
                />
            ))}
            <SurveyMarks surveys={surveys} x={x} y={y} />
        </ChartSvg>
    )
}
