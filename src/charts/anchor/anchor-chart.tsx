import { scaleLinear } from 'd3-scale'
import { gradeName } from '../../findings/anchors'
import { formatPercent } from '../../language/format'
import { indicatorName } from '../../language/names'
import { POOR_ANCHOR } from '../../method/checks/anchor-fitness'
import { ANCHORS, type AnchorId } from '../../method/ids'
import { STRONG_ANCHOR } from '../../method/values/flags'
import {
    BottomAxis,
    HUNDRED_LINE,
    percentTick,
    REFERENCE_LINE,
} from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { widestText } from '../parts/fit-text'
import { Label, Marker } from '../parts/marks'
import { COLOURS, SOURCE_STYLES } from '../parts/palette'

export interface AnchorChartData {
    rows: {
        label: string
        isCountry?: boolean
        percents: Partial<Record<AnchorId, number>>
    }[]
}

const TOP = 20
const ZONES = [
    {
        grade: 'great-caution',
        from: 0,
        to: POOR_ANCHOR,
        fill: '#fbe3d3',
        line: HUNDRED_LINE,
    },
    {
        grade: 'caution',
        from: POOR_ANCHOR,
        to: STRONG_ANCHOR,
        fill: '#fdf4d9',
        line: REFERENCE_LINE,
    },
] as const

/** Survey coverage of the anchors against the 85% and 90% marks. */
export const AnchorChart = ({
    rows,
    width,
}: AnchorChartData & { width: number }) => {
    const anchors = ANCHORS.filter((anchor) =>
        rows.some(({ percents }) => anchor in percents)
    )
    const lowest = Math.min(
        POOR_ANCHOR,
        ...rows.flatMap(({ percents }) => Object.values(percents))
    )
    const left =
        Math.min(widestText(rows.map(({ label }) => label)) + 8, 0.34 * width) +
        14
    const x = scaleLinear(
        [Math.max(0, 5 * Math.floor((lowest - 1) / 5)), 100],
        [left, width - 20]
    ).clamp(true)
    const rowHeight = rows.length > 15 ? 18 : 30
    const bottom = TOP + rows.length * rowHeight
    return (
        <ChartSvg
            width={width}
            height={bottom + 22}
            legend={[
                ...anchors.map((anchor) => ({
                    label: indicatorName(anchor),
                    mark: SOURCE_STYLES[anchor],
                })),
                ...ZONES.map(({ grade, fill }) => ({
                    label: gradeName(grade),
                    fill,
                })),
            ]}
        >
            {ZONES.map(({ grade, from, to, fill }) => (
                <rect
                    key={grade}
                    x={x(from)}
                    y={TOP}
                    width={x(to) - x(from)}
                    height={bottom - TOP}
                    fill={fill}
                />
            ))}
            <BottomAxis
                scale={x}
                format={percentTick}
                top={TOP}
                bottom={bottom}
            />
            {ZONES.map(({ to, line }, index) => (
                <g key={to}>
                    <path d={`M${x(to)},${TOP - 4}V${bottom}`} {...line} />
                    <Label
                        x={x(to)}
                        y={TOP - 12}
                        text={percentTick(to)}
                        textAnchor={index === 0 ? 'end' : 'start'}
                        fontWeight="bold"
                    />
                </g>
            ))}
            {rows.map(({ label, isCountry, percents }, index) => (
                <g
                    key={index}
                    transform={`translate(0,${TOP + (index + 0.5) * rowHeight})`}
                >
                    <path
                        d={`M${left},0H${x(100)}`}
                        stroke={COLOURS.muted}
                        strokeOpacity={isCountry ? 0.8 : 0.2}
                    />
                    <Label
                        x={left - 10}
                        y={0}
                        text={label}
                        maxWidth={left - 12}
                        textAnchor="end"
                        fontWeight={isCountry ? 'bold' : undefined}
                    />
                    {anchors.map((anchor, place) => {
                        const percent = percents[anchor]
                        return (
                            percent !== undefined && (
                                <g key={anchor}>
                                    <title>{`${label} – ${indicatorName(anchor)} – ${formatPercent(percent)}`}</title>
                                    {/* Staggered, so that equal values do not hide each other. */}
                                    <Marker
                                        x={x(percent)}
                                        y={
                                            ((place -
                                                (anchors.length - 1) / 2) *
                                                rowHeight) /
                                            6
                                        }
                                        {...SOURCE_STYLES[anchor]}
                                    />
                                </g>
                            )
                        )
                    })}
                </g>
            ))}
        </ChartSvg>
    )
}
