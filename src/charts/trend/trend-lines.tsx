import type { ScaleLinear } from 'd3-scale'
import { area, line } from 'd3-shape'
import type { Limits } from '../../method/assumptions'
import type { ValueKind } from '../../method/values/trust'
import { Label, Marker } from '../parts/marks'
import { KIND_STYLES, type MarkStyle } from '../parts/palette'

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

export type Scale = ScaleLinear<number, number>

export const BAND_OPACITY = 0.15
export const SPECIAL_KINDS = ['doubtful', 'over-100', 'assumed'] as const
const FIGURE_GAP = 13
const FIGURE_REACH = 11

interface Drawing {
    series: TrendSeries
    x: Scale
    y: Scale
}

export const Band = ({ series: { points, mark }, x, y }: Drawing) => (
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

export const Line = ({
    series: { label, points, mark },
    x,
    y,
    figure,
    withFigures,
    taken,
}: Drawing & {
    figure: (value: number) => string
    withFigures: boolean
    /** The heights at which something else is drawn in a year. */
    taken: (index: number) => number[]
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
            // A figure that something would strike through goes under its point.
            const strikes = (gap: number) =>
                taken(index).filter(
                    (other) => Math.abs(at.y + gap - other) < FIGURE_REACH
                ).length
            const isStruck = strikes(-FIGURE_GAP) > strikes(FIGURE_GAP)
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
