import type { ScaleLinear } from 'd3-scale'
import { formatLimits, formatPercent } from '../../language/format'
import type { Limits } from '../../method/assumptions'
import type { ValueKind } from '../../method/values/trust'
import type { LineStyle } from '../parts/legend'
import { Label, Marker } from '../parts/marks'
import { COLOURS, KIND_STYLES, type MarkStyle } from '../parts/palette'

export interface IntervalRow<Id = string | number> {
    id: Id
    label: string
    /** A gap stands for rows that are left out, and shows its note alone. */
    kind: ValueKind | 'gap'
    /** In percent. */
    value: number | null
    interval: Limits | null
    /** Written in place of a missing value. */
    note?: string
    target?: number | null
    /** In the order of the chart's `comparisons`. */
    comparisons?: (number | null)[]
    /** Replaces the mark of a measured value, as when rows are sources. */
    mark?: MarkStyle
}

export const intervalLine = (stroke: string): LineStyle => ({
    stroke,
    strokeWidth: 2,
})
export const TARGET_MARK: MarkStyle = { colour: COLOURS.target, shape: 'tick' }
/** None has the shape of a kind of value. */
export const COMPARISON_MARKS: MarkStyle[] = [
    { colour: COLOURS.text, shape: 'wedge', hollow: true },
    { colour: COLOURS.muted, shape: 'circle', hollow: true },
    { colour: '#882255', shape: 'cross', hollow: true },
]

interface Props {
    row: IntervalRow
    /** Clamped, so that lines stop at the edge. */
    x: ScaleLinear<number, number>
    width: number
    height: number
    /** Drawn behind a note, so that no line runs through it. */
    background: string
    onLabelClick?: () => void
    onValueClick?: () => void
}

/** One row, centred on y = 0. */
export const IntervalRowMarks = ({
    row,
    x,
    width,
    height,
    background,
    onLabelClick,
    onValueClick,
}: Props) => {
    const { label, kind, value, interval, note = '' } = row
    const [left] = x.range()
    const isOnScale = (figure?: number | null): figure is number =>
        typeof figure === 'number' && figure <= x.domain()[1]
    const noteLabel = (
        <>
            <rect
                x={left}
                y={-height / 2}
                width={width - left}
                height={height}
                fill={background}
            />
            <Label
                x={left + 18}
                y={0}
                text={note}
                maxWidth={width - left - 20}
                fill={COLOURS.muted}
            />
        </>
    )
    if (kind === 'gap') {
        return noteLabel
    }
    const mark = (kind === 'measured' && row.mark) || KIND_STYLES[kind]
    const hitArea = (from: number, to: number, onClick?: () => void) => (
        <rect
            x={from}
            y={-height / 2}
            width={to - from}
            height={height}
            fillOpacity={0}
            cursor={onClick && 'pointer'}
            onClick={onClick}
        />
    )
    return (
        <>
            <title>
                {value === null
                    ? `${label} – ${note}`
                    : `${label} – ${formatPercent(value)} (${formatLimits(interval)})`}
            </title>
            <Label
                x={left - 10}
                y={0}
                text={label}
                maxWidth={left - 12}
                textAnchor="end"
            />
            {interval && (
                <line
                    x1={x(interval.low)}
                    x2={x(interval.high)}
                    {...intervalLine(mark.colour)}
                />
            )}
            {isOnScale(row.target) && (
                <Marker x={x(row.target)} y={0} {...TARGET_MARK} />
            )}
            {row.comparisons?.map(
                (other, index) =>
                    isOnScale(other) && (
                        <Marker
                            key={index}
                            x={x(other)}
                            y={0}
                            {...COMPARISON_MARKS[index]}
                        />
                    )
            )}
            {value === null ? (
                <>
                    {noteLabel}
                    <Marker x={left + 7} y={0} {...mark} />
                </>
            ) : (
                <>
                    <Marker
                        x={x(value)}
                        y={0}
                        {...mark}
                        shape={isOnScale(value) ? mark.shape : 'arrow'}
                    />
                    <Label
                        x={width - 2}
                        y={0}
                        text={formatPercent(value)}
                        textAnchor="end"
                        fill={kind === 'measured' ? undefined : mark.colour}
                    />
                </>
            )}
            {hitArea(0, left, onLabelClick)}
            {hitArea(left, width, onValueClick)}
        </>
    )
}
