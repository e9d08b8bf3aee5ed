import { scaleLinear } from 'd3-scale'
import { area, line } from 'd3-shape'
import { targetLines, type Monitoring } from '../../findings/periods/monitoring'
import { formatExact, formatNumber, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { LeftAxis, leftAxisWidth } from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { textWidth, widestText } from '../parts/fit-text'
import type { LineStyle } from '../parts/legend'
import { Label, Marker } from '../parts/marks'
import { COLOURS, type MarkStyle } from '../parts/palette'

interface Props {
    monitoring: Monitoring
    width: number
    /** Without the legend. */
    height?: number
}

const TOP = 8
const ROW = 20
const MARKS: MarkStyle[] = [
    { colour: COLOURS.main, shape: 'circle' },
    { colour: COLOURS.warning, shape: 'square', hollow: true },
]
const TARGET_LINES: LineStyle[] = [
    { stroke: COLOURS.text, strokeWidth: 1.5, strokeDasharray: '6 4' },
    { stroke: COLOURS.muted, strokeWidth: 1.5, strokeDasharray: '2 3' },
]
const lineOf = (index: number): LineStyle => ({
    stroke: MARKS[index].colour,
    strokeWidth: 2,
})

/** Three letters, or as many more as tell two months apart, as for "juin" and "juillet". */
export const shortMonths = (labels: string[]): string[] =>
    labels.map((label, index) => {
        const name = label.slice(0, label.lastIndexOf(' '))
        const isShared = (length: number): boolean =>
            labels.some(
                (other, at) =>
                    at !== index && other.startsWith(name.slice(0, length))
            )
        let length = name.length === 4 ? 4 : 3
        while (length < name.length && isShared(length)) {
            length++
        }
        return name.slice(0, length)
    })

/** The year's counts, added up to the end of each month, against the target line. The dropout stands under each month. */
export const MonitoringChart = ({ monitoring, width, height = 300 }: Props) => {
    const { lines, monthLabels, dropouts } = monitoring
    const targets = targetLines(monitoring)
    const counted = lines[0].counts.length
    const hasDropout = dropouts.some((percent) => percent !== null)
    const bottom = height - ROW * (hasDropout ? 3 : 1) - 4
    const most = Math.max(
        5,
        ...targets.map(({ size }) => size),
        ...lines.map(({ cumulative }) => cumulative.at(-1) ?? 0)
    )
    const y = scaleLinear([0, most], [bottom, TOP]).nice()
    const axis = { scale: y, format: formatExact }
    const left = leftAxisWidth(axis)
    const months = shortMonths(monthLabels)
    const percents = dropouts.map((percent) =>
        percent === null ? NO_VALUE : formatNumber(percent)
    )
    const labelWidth = widestText([...months, ...percents]) + 4
    const right = width - labelWidth / 2
    // A month's point stands at its end, so that every line starts from 0.
    const x = scaleLinear([-1, MONTHS_IN_YEAR - 1], [left, right])
    const step = Math.ceil(labelWidth / (x(1) - x(0)))
    const isLabelled = (month: number): boolean =>
        (month - (counted - 1)) % step === 0
    const steps = [-1, ...lines[0].counts.keys()]
    const heightAt = (index: number, month: number): number =>
        y(lines[index].cumulative[month] ?? 0)
    const isDrawn = (index: number, month: number): boolean =>
        lines[index].cumulative[Math.max(month, 0)] !== null
    const dropoutTitle = i18n.t('Cumulative dropout (%)')

    return (
        <ChartSvg
            width={width}
            height={height}
            legend={[
                ...lines.map(({ name }, index) => ({
                    label: name,
                    line: lineOf(index),
                    mark: MARKS[index],
                })),
                ...targets.map(({ name, size }, index) => ({
                    label: `${name} (${formatNumber(size)})`,
                    line: TARGET_LINES[index],
                })),
            ]}
        >
            <LeftAxis {...axis} left={left} right={right} />
            {hasDropout && (
                <>
                    <path
                        d={
                            area<number>()
                                .defined(
                                    (month) =>
                                        dropouts[Math.max(month, 0)] !== null
                                )
                                .x(x)
                                .y0((month) => heightAt(0, month))
                                .y1((month) => heightAt(1, month))(steps) ?? ''
                        }
                        fill={COLOURS.highlight}
                    />
                    <rect
                        y={bottom + ROW + 4}
                        width={width}
                        height={2 * ROW}
                        fill={COLOURS.shade}
                    />
                    <Label
                        x={Math.min(left, width - textWidth(dropoutTitle))}
                        y={bottom + 1.5 * ROW + 6}
                        text={dropoutTitle}
                        fill={COLOURS.muted}
                    />
                </>
            )}
            {months.map((name, month) => (
                <g key={month} textAnchor="middle">
                    <path
                        d={`M${x(month)},${bottom}v4`}
                        stroke={COLOURS.muted}
                    />
                    {isLabelled(month) && (
                        <Label
                            x={x(month)}
                            y={bottom + 14}
                            text={name}
                            fill={COLOURS.muted}
                        />
                    )}
                    {isLabelled(month) && hasDropout && month < counted && (
                        <Label
                            x={x(month)}
                            y={bottom + 2.5 * ROW + 2}
                            text={percents[month]}
                        />
                    )}
                </g>
            ))}
            {targets.map(({ name, size }, index) => (
                <path
                    key={name}
                    d={`M${left},${bottom}L${right},${y(size)}`}
                    {...TARGET_LINES[index]}
                />
            ))}
            {lines.map(({ name, counts, cumulative }, index) => (
                <g key={index}>
                    <path
                        d={
                            line<number>()
                                .defined((month) => isDrawn(index, month))
                                .x(x)
                                .y((month) => heightAt(index, month))(steps) ??
                            ''
                        }
                        fill="none"
                        {...lineOf(index)}
                    />
                    {counts.map(
                        (count, month) =>
                            count !== null && (
                                <g key={month}>
                                    <title>{`${name}, ${monthLabels[month]} – ${formatNumber(cumulative[month])} (+${formatNumber(count)})`}</title>
                                    <Marker
                                        x={x(month)}
                                        y={heightAt(index, month)}
                                        {...MARKS[index]}
                                    />
                                </g>
                            )
                    )}
                </g>
            ))}
        </ChartSvg>
    )
}
