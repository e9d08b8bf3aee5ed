import { scaleLinear } from 'd3-scale'
import { formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import {
    BottomAxis,
    HUNDRED_LINE,
    percentTick,
    REFERENCE_LINE,
} from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { coverageDomain } from '../parts/coverage-domain'
import { widestText } from '../parts/fit-text'
import type { LegendItem } from '../parts/legend'
import { COLOURS, KIND_STYLES, type MarkStyle } from '../parts/palette'
import { kindName } from '../parts/value-kind'
import {
    COMPARISON_MARKS,
    intervalLine,
    IntervalRowMarks,
    TARGET_MARK,
    type IntervalRow,
} from './interval-row'

export interface IntervalChartData<Id> {
    rows: IntervalRow<Id>[]
    /** What the rows give, if not plain coverage. */
    figure?: { label: string; mark: MarkStyle }
    /** A line across all rows, such as their parent's coverage. */
    reference?: { value: number; label: string } | null
    /** The names of up to three marks that rows are compared with, such as last year. */
    comparisons?: string[]
}

interface Props<Id> extends IntervalChartData<Id> {
    width: number
    rowHeight?: number
    /** The id of a row to pick out. */
    highlighted?: Id
    onRowClick?: (id: Id) => void
    /** Takes the clicks that fall on the marks and the figure. */
    onValueClick?: (id: Id) => void
}

export const LONG_CHART = 15

const legendOf = (
    {
        rows,
        reference,
        comparisons = [],
        figure = {
            label: i18n.t('Coverage with 95% interval'),
            mark: KIND_STYLES.measured,
        },
    }: IntervalChartData<unknown>,
    highest: number
): LegendItem[] =>
    [
        rows.some((row) => row.interval) && {
            ...figure,
            line: intervalLine(figure.mark.colour),
        },
        ...(['doubtful', 'over-100', 'assumed', 'missing'] as const).map(
            (kind) =>
                rows.some(
                    (row) => row.kind === kind && (row.value ?? 0) <= highest
                ) && {
                    label: kindName(kind),
                    mark: KIND_STYLES[kind],
                }
        ),
        rows.some((row) => (row.value ?? 0) > highest) && {
            label: i18n.t('Off the scale'),
            mark: { colour: COLOURS.warning, shape: 'arrow' as const },
        },
        rows.some((row) => typeof row.target === 'number') && {
            label: i18n.t('Target'),
            mark: TARGET_MARK,
        },
        ...comparisons.map(
            (label, index) =>
                rows.some(
                    (row) => (row.comparisons?.[index] ?? Infinity) <= highest
                ) && { label, mark: COMPARISON_MARKS[index] }
        ),
        reference &&
            reference.value <= highest && {
                label: `${reference.label} (${formatPercent(reference.value)})`,
                line: REFERENCE_LINE,
            },
    ].flatMap((item) => item || [])

export const IntervalChart = <Id extends string | number>(props: Props<Id>) => {
    const { width, rows, reference, highlighted, onRowClick } = props
    const isLong = rows.length > LONG_CHART
    const { rowHeight = isLong ? 17 : 26, onValueClick = onRowClick } = props
    const domain = coverageDomain(
        rows.flatMap(({ value }) => value ?? []),
        rows
            .flatMap(({ interval, target, comparisons = [] }) => [
                interval?.low,
                interval?.high,
                target,
                ...comparisons,
            ])
            .concat(reference?.value)
            .flatMap((figure) => figure ?? [])
    )
    const labels = widestText(rows.map(({ label }) => label))
    const figures = widestText(rows.map(({ value }) => formatPercent(value)))
    const x = scaleLinear(domain, [
        Math.max(18, Math.min(labels, 0.38 * width) + 13),
        width - Math.max(figures, 12) - 12,
    ]).clamp(true)
    const top = isLong ? 20 : 0
    const bottom = top + rows.length * rowHeight
    const backgrounds = rows.map(({ id }, index) =>
        id === highlighted
            ? COLOURS.highlight
            : [COLOURS.shade, COLOURS.paper][index % 2]
    )
    const upright = (at: number) => ({
        x1: x(at),
        x2: x(at),
        y1: top,
        y2: bottom,
    })
    return (
        <ChartSvg
            width={width}
            height={bottom + 22}
            legend={legendOf(props, domain[1])}
        >
            {rows.map(({ id }, index) => (
                <rect
                    key={id}
                    y={top + index * rowHeight}
                    width={width}
                    height={rowHeight}
                    fill={backgrounds[index]}
                />
            ))}
            <BottomAxis
                scale={x}
                format={percentTick}
                top={top}
                bottom={bottom}
                repeatAbove={isLong}
            />
            <line {...upright(100)} {...HUNDRED_LINE} />
            {reference && reference.value <= domain[1] && (
                <line {...upright(reference.value)} {...REFERENCE_LINE} />
            )}
            {rows.map((row, index) => (
                <g
                    key={row.id}
                    transform={`translate(0,${top + (index + 0.5) * rowHeight})`}
                >
                    <IntervalRowMarks
                        row={row}
                        x={x}
                        width={width}
                        height={rowHeight}
                        background={backgrounds[index]}
                        onLabelClick={onRowClick && (() => onRowClick(row.id))}
                        onValueClick={
                            onValueClick && (() => onValueClick(row.id))
                        }
                    />
                </g>
            ))}
        </ChartSvg>
    )
}
