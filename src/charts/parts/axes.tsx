import type { ScaleLinear } from 'd3-scale'
import { formatPercent } from '../../language/format'
import { widestText } from './fit-text'
import type { LineStyle } from './legend'
import { Label } from './marks'
import { COLOURS } from './palette'

export const HUNDRED_LINE: LineStyle = { stroke: COLOURS.text, strokeWidth: 1 }
export const REFERENCE_LINE: LineStyle = {
    stroke: COLOURS.muted,
    strokeWidth: 1.5,
    strokeDasharray: '5 3',
}

export const percentTick = (percent: number): string =>
    formatPercent(percent, Number.isInteger(percent) ? 0 : 1)

interface Axis {
    scale: ScaleLinear<number, number>
    format: (tick: number) => string
}

/** Upright grid lines from `top` to `bottom`, labelled in the 22 px below, and above too on request. */
export const BottomAxis = ({
    scale,
    format,
    top,
    bottom,
    repeatAbove,
}: Axis & { top: number; bottom: number; repeatAbove?: boolean }) => {
    const [left, right] = scale.range()
    const room = widestText(scale.ticks().map(format)) + 40
    return (
        <g fill={COLOURS.muted} textAnchor="middle">
            {scale.ticks(Math.max(2, (right - left) / room)).map((tick) => (
                <g key={tick} transform={`translate(${scale(tick)},0)`}>
                    <line y1={top} y2={bottom} stroke={COLOURS.grid} />
                    <Label x={0} y={bottom + 12} text={format(tick)} />
                    {repeatAbove && (
                        <Label x={0} y={top - 10} text={format(tick)} />
                    )}
                </g>
            ))}
        </g>
    )
}

const LEFT_TICKS = 5

/** The room that `LeftAxis` needs for its labels. */
export const leftAxisWidth = ({ scale, format }: Axis): number =>
    widestText(scale.ticks(LEFT_TICKS).map(format)) + 10

/** Level grid lines from `left` to `right`, labelled on the left. */
export const LeftAxis = ({
    scale,
    format,
    left,
    right,
}: Axis & { left: number; right: number }) => (
    <g fill={COLOURS.muted} textAnchor="end">
        {scale.ticks(LEFT_TICKS).map((tick) => (
            <g key={tick} transform={`translate(0,${scale(tick)})`}>
                <line x1={left} x2={right} stroke={COLOURS.grid} />
                <Label x={left - 6} y={0} text={format(tick)} />
            </g>
        ))}
    </g>
)
