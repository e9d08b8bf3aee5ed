import { scaleLinear, type ScaleLinear } from 'd3-scale'
import { area, line } from 'd3-shape'
import { flagName } from '../../language/flags'
import { formatExact, formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Limits } from '../../method/assumptions'
import type { ValueKind } from '../../method/values/trust'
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
import { Label, Marker } from '../parts/marks'
import { COLOURS, KIND_STYLES, type MarkStyle } from '../parts/palette'
import { kindName } from '../parts/value-kind'

export interface TrendPoint {
    value: number | null
    interval?: Limits | null
    /** Gives a value that is over 100% or assumed its own shape. */
    kind?: ValueKind
}

export interface TrendSeries {
    label: string
    mark: MarkStyle
    /** One for each year. */
    points: TrendPoint[]
}

export interface TrendChartData {
    years: { label: string; partial: boolean }[]
    series: TrendSeries[]
    measure: 'coverage' | 'count' | 'points'
}

type Scale = ScaleLinear<number, number>

const BAND_OPACITY = 0.15
const FIGURE_GAP = 13
const FIGURE_REACH = 7
const PART_YEAR_FILL = '#eceff2'
const SPECIAL_KINDS = ['doubtful', 'over-100', 'assumed'] as const

const FIGURES = {
    coverage: (value: number) => formatPercent(value),
    count: (value: number) => formatNumber(value),
    points: (value: number) => formatNumber(value, 1),
}

const scaleOf = ({ series, measure }: TrendChartData): Scale => {
    const points = series.flatMap((one) => one.points)
    const values = points.flatMap(({ value }) => value ?? [])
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

const legendOf = ({ series, years }: TrendChartData): LegendItem[] => {
    const points = series.flatMap((one) => one.points)
    return [
        ...series.map(({ label, mark }) => ({
            label,
            mark,
            line: { stroke: mark.colour, strokeWidth: 2 },
        })),
        points.some(({ interval }) => interval) && {
            label: i18n.t('95% interval'),
            line: {
                stroke: series[0].mark.colour,
                strokeWidth: 12,
                strokeOpacity: BAND_OPACITY,
            },
        },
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

interface Drawing {
    series: TrendSeries
    x: Scale
    y: Scale
}

const Band = ({ series: { points, mark }, x, y }: Drawing) => (
    <g fill={mark.colour} opacity={BAND_OPACITY}>
        <path
            d={
                area<TrendPoint>()
                    .defined(({ interval }) => Boolean(interval))
                    .x((_, index) => x(index))
                    .y0(({ interval }) => y(interval?.low ?? 0))
                    .y1(({ interval }) => y(interval?.high ?? 0))(points) ?? ''
            }
        />
        {/* A year that stands alone has no band, so it gets a bar. */}
        {points.map(
            ({ interval }, index) =>
                interval &&
                !points[index - 1]?.interval &&
                !points[index + 1]?.interval && (
                    <rect
                        key={index}
                        x={x(index) - 8}
                        y={y(interval.high)}
                        width={16}
                        height={y(interval.low) - y(interval.high)}
                    />
                )
        )}
    </g>
)

const Line = ({
    series: { label, points, mark },
    x,
    y,
    figure,
    withFigures,
    hundredAt,
}: Drawing & {
    figure: (value: number) => string
    withFigures: boolean
    hundredAt: number
}) => (
    <g textAnchor="middle">
        <path
            d={
                line<TrendPoint>()
                    .defined(
                        ({ value }) => value !== null && value <= y.domain()[1]
                    )
                    .x((_, index) => x(index))
                    .y(({ value }) => y(value ?? 0))(points) ?? ''
            }
            fill="none"
            stroke={mark.colour}
            strokeWidth={2}
        />
        {points.map(({ value, kind }, index) => {
            if (value === null) {
                return null
            }
            const special = SPECIAL_KINDS.find((known) => known === kind)
            const isOff = value > y.domain()[1]
            const at = { x: x(index), y: y(value) }
            // A figure that the 100% line would strike through goes under its point.
            const isStruck =
                Math.abs(at.y - FIGURE_GAP - hundredAt) < FIGURE_REACH
            return (
                <g key={index}>
                    <title>{`${label} – ${figure(value)}`}</title>
                    <Marker
                        {...at}
                        {...(special ? KIND_STYLES[special] : mark)}
                        {...(isOff && { shape: 'arrow', turn: -90 })}
                    />
                    {(withFigures || isOff) && (
                        <Label
                            x={at.x}
                            y={at.y + (isStruck ? FIGURE_GAP : -FIGURE_GAP)}
                            text={figure(value)}
                        />
                    )}
                </g>
            )
        })}
    </g>
)

export const TrendChart = ({
    width,
    height = 240,
    ...data
}: TrendChartData & { width: number; height?: number }) => {
    const { years, series, measure } = data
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
        series.length === 1 &&
        widestText(series[0].points.map(({ value }) => figure(value ?? 0))) <
            step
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
                    withFigures={withFigures}
                    hundredAt={measure === 'coverage' ? y(100) : Infinity}
                />
            ))}
        </ChartSvg>
    )
}
