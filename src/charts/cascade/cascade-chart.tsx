import { scaleLinear } from 'd3-scale'
import { formatLimits, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import type { Limits } from '../../method/assumptions'
import type { Stage } from '../../method/ids'
import { ChartSvg } from '../parts/chart-svg'
import { widestText } from '../parts/fit-text'
import { Label, Marker } from '../parts/marks'
import { COLOURS } from '../parts/palette'

export interface CascadeRow {
    stage: Stage
    size: number
    interval: Limits | null
    /** The step between the row above and this one. Direction 1 leads down to this row, -1 up from it. */
    step: { text: string; direction: 1 | -1 } | null
}

export interface CascadeData {
    rows: CascadeRow[]
    /** Where the source enters, and the arithmetic that gives that stage. */
    entry: { stage: Stage; text: string }
    colour: string
}

const BAR = 26
const PITCH = 52
const WHISKER = { stroke: COLOURS.text, strokeWidth: 1.5 }

export const CascadeChart = ({
    width,
    rows,
    entry,
    colour,
    onRowClick,
}: CascadeData & { width: number; onRowClick?: (stage: Stage) => void }) => {
    const names = widestText(
        rows.map(({ stage }) => stageName(stage)),
        13
    )
    const figures = widestText(
        rows.map(({ interval }) => formatLimits(interval, 0)),
        11
    )
    const left = Math.min(names, 0.4 * width) + 12
    // Long steps start further left, between the names, so as not to be cut.
    const steps = widestText(rows.map(({ step }) => step?.text ?? ''))
    const stepLeft = Math.max(8, Math.min(left + 12, width - steps - 18))
    const x = scaleLinear(
        [
            0,
            Math.max(
                ...rows.map(({ size, interval }) => interval?.high ?? size)
            ),
        ],
        [left, width - figures - 12]
    )
    return (
        <ChartSvg
            width={width}
            height={PITCH * (rows.length - 1) + BAR + 10}
            legend={[
                { label: entry.text, fill: colour },
                { label: i18n.t('95% interval'), line: WHISKER },
            ]}
        >
            {rows.map(({ stage, size, interval, step }, index) => (
                <g
                    key={stage}
                    transform={`translate(0,${index * PITCH + BAR / 2 + 4})`}
                    cursor={onRowClick && 'pointer'}
                    onClick={onRowClick && (() => onRowClick(stage))}
                >
                    {step && (
                        <g transform={`translate(${stepLeft},${-PITCH / 2})`}>
                            <Marker
                                x={0}
                                y={7 * step.direction}
                                turn={90 * step.direction}
                                shape="arrow"
                                colour={COLOURS.muted}
                            />
                            <Label
                                x={14}
                                y={0}
                                text={step.text}
                                maxWidth={width - stepLeft - 16}
                                fill={COLOURS.muted}
                            />
                        </g>
                    )}
                    <Label
                        x={left - 10}
                        y={0}
                        text={stageName(stage)}
                        maxWidth={left - 11}
                        textAnchor="end"
                        fontSize={13}
                    />
                    <rect
                        x={left}
                        y={-BAR / 2}
                        width={x(size) - left}
                        height={BAR}
                        rx={2}
                        fill={colour}
                        fillOpacity={stage === entry.stage ? 0.9 : 0.3}
                    />
                    {interval && (
                        <path
                            d={`M${x(interval.low)},-5v10m0,-5H${x(interval.high)}m0,-5v10`}
                            fill="none"
                            {...WHISKER}
                        />
                    )}
                    <g textAnchor="end">
                        <Label
                            x={width - 2}
                            y={-7}
                            text={formatNumber(size)}
                            fontSize={14}
                            fontWeight="bold"
                        />
                        <Label
                            x={width - 2}
                            y={9}
                            text={formatLimits(interval, 0)}
                            fontSize={11}
                            fill={COLOURS.muted}
                        />
                    </g>
                </g>
            ))}
        </ChartSvg>
    )
}
