import { scaleLinear } from 'd3-scale'
import { formatPercent } from '../language/format'
import { i18n } from '../language/i18n'
import type { ValueKind } from '../method/values/trust'
import {
    BottomAxis,
    LeftAxis,
    leftAxisWidth,
    percentTick,
    REFERENCE_LINE,
} from './parts/axes'
import { ChartSvg } from './parts/chart-svg'
import { coverageDomain } from './parts/coverage-domain'
import { FONT_SIZE, textWidth } from './parts/fit-text'
import { Label, Marker } from './parts/marks'
import { COLOURS, KIND_STYLES, type MarkStyle } from './parts/palette'
import { kindName } from './parts/value-kind'

interface AccessMark {
    unit: number
    label: string
    kind: ValueKind
    coverage: number
    dropout: number
    /** The unit under review, as against those below it. */
    isOwn: boolean
}

export interface AccessChartData {
    /** Names go to the first that have room. */
    marks: AccessMark[]
    goodAccess: number
    highDropout: number
}

interface Props extends AccessChartData {
    width: number
    height?: number
    onMarkClick?: (unit: number) => void
}

interface Box {
    left: number
    right: number
    y: number
}

const TOP = 26
const LONGEST_NAME = 110
const OWN_MARK: MarkStyle = { colour: COLOURS.text, shape: 'diamond' }

const overlap = (a: Box, b: Box): boolean =>
    a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < FONT_SIZE

/** Penta1 coverage against dropout, cut into the four categories of Reaching Every District. */
export const AccessChart = ({
    marks,
    goodAccess,
    highDropout,
    width,
    height = 300,
    onMarkClick,
}: Props) => {
    const bottom = height - 42
    const dropouts = marks.map(({ dropout }) => dropout)
    const y = scaleLinear(
        [
            Math.max(-30, Math.min(0, ...dropouts) - 3),
            Math.max(2 * highDropout, ...dropouts) + 3,
        ],
        [bottom, TOP]
    ).clamp(true)
    const axis = { scale: y, format: percentTick }
    const [left, right] = [leftAxisWidth(axis), width - 20]
    const x = scaleLinear(
        coverageDomain(marks.map(({ coverage }) => coverage)),
        [left, right]
    ).clamp(true)
    const isOff = ({ coverage, dropout }: AccessMark) =>
        coverage > x.domain()[1] || dropout < y.domain()[0]
    const corners = [
        { text: '1', x: right - 12, y: bottom - 14 },
        { text: '2', x: right - 12, y: TOP + 14 },
        { text: '3', x: left + 12, y: bottom - 14 },
        { text: '4', x: left + 12, y: TOP + 14 },
    ]

    const placed = marks.map((mark) => ({
        ...mark,
        x: x(mark.coverage),
        y: y(mark.dropout),
    }))
    const taken: Box[] = [...placed, ...corners].map(({ x, y }) => ({
        left: x - (x === right ? 15 : 6),
        right: x + 6,
        y,
    }))
    const names = placed.flatMap(({ unit, label, x, y }) => {
        const size = Math.min(LONGEST_NAME, textWidth(label))
        const box = [x + 8, x - 8 - size, x - 17 - size]
            .map((start) => ({ left: start, right: start + size, y }))
            .find(
                (box) =>
                    box.left > left &&
                    box.right < width &&
                    !taken.some((other) => overlap(box, other))
            )
        if (!box) {
            return []
        }
        taken.push(box)
        return box.left > x
            ? { unit, label, y, x: box.left, anchor: 'start' as const }
            : { unit, label, y, x: box.right, anchor: 'end' as const }
    })
    const own = marks.find(({ isOwn }) => isOwn)

    return (
        <ChartSvg
            width={width}
            height={height}
            legend={[
                own && { label: own.label, mark: OWN_MARK },
                ...(['doubtful', 'over-100', 'assumed'] as const).map(
                    (kind) =>
                        marks.some(
                            (mark) => mark.kind === kind && !mark.isOwn
                        ) && { label: kindName(kind), mark: KIND_STYLES[kind] }
                ),
                marks.some(isOff) && {
                    label: i18n.t('Off the scale'),
                    mark: { colour: COLOURS.warning, shape: 'arrow' as const },
                },
                {
                    label: i18n.t('Limits of the categories'),
                    line: REFERENCE_LINE,
                },
            ].flatMap((item) => item || [])}
        >
            <rect
                x={left}
                y={TOP}
                width={x(goodAccess) - left}
                height={bottom - TOP}
                fill={COLOURS.warning}
                fillOpacity={0.07}
            />
            <rect
                x={left}
                y={TOP}
                width={right - left}
                height={y(highDropout) - TOP}
                fill={COLOURS.warning}
                fillOpacity={0.07}
            />
            <LeftAxis {...axis} left={left} right={right} />
            <BottomAxis
                scale={x}
                format={percentTick}
                top={TOP}
                bottom={bottom}
            />
            <path
                d={`M${x(goodAccess)},${TOP}V${bottom}M${left},${y(highDropout)}H${right}`}
                {...REFERENCE_LINE}
            />
            <g fill={COLOURS.muted}>
                <Label x={0} y={8} text={i18n.t('Dropout')} />
                <Label
                    x={(left + right) / 2}
                    y={height - 9}
                    text={i18n.t('Penta1 coverage')}
                    textAnchor="middle"
                />
                {corners.map((corner) => (
                    <Label
                        key={corner.text}
                        {...corner}
                        fontSize={18}
                        fontWeight="bold"
                        textAnchor="middle"
                    />
                ))}
            </g>
            {placed.map((mark) => (
                <g
                    key={mark.unit}
                    fillOpacity={0.8}
                    cursor={onMarkClick && 'pointer'}
                    onClick={() => onMarkClick?.(mark.unit)}
                >
                    <title>{`${mark.label} – ${formatPercent(mark.coverage)}, ${formatPercent(mark.dropout)}`}</title>
                    <Marker
                        x={mark.x}
                        y={mark.y}
                        {...(mark.isOwn ? OWN_MARK : KIND_STYLES[mark.kind])}
                        {...(isOff(mark) && {
                            shape: 'arrow',
                            turn: mark.dropout < y.domain()[0] ? 90 : 0,
                        })}
                    />
                </g>
            ))}
            {names.map(({ unit, label, x, y, anchor }) => (
                <Label
                    key={unit}
                    x={x}
                    y={y}
                    text={label}
                    maxWidth={LONGEST_NAME}
                    textAnchor={anchor}
                />
            ))}
        </ChartSvg>
    )
}
