import { Fragment } from 'react'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { percentTick } from '../parts/axes'
import { ChartSvg } from '../parts/chart-svg'
import { textWidth, widestText } from '../parts/fit-text'
import { Label } from '../parts/marks'
import { COLOURS } from '../parts/palette'

export interface HeatMapData {
    columns: string[]
    /** In percent. */
    limit: number
    rows: {
        unit: number
        label: string
        isParent: boolean
        /** Null where no report was expected. */
        cells: { percent: number | null; isLow: boolean }[]
    }[]
}

interface Props extends HeatMapData {
    width: number
    onRowClick?: (unit: number) => void
}

const ROW = 20
const HEAD = 34
const HEAD_FONT = 10
const NEARLY_ALL = 90

interface Band {
    label: string
    fill: string
    /** The highest whole percent in it, so that rounding never lifts a rate out of its band. */
    most: number
}

const bandsOf = (limit: number): Record<'low' | 'middle' | 'high', Band> => {
    const under = (top: number, fill: string) => ({
        label: i18n.t('Under {{limit}}', { limit: percentTick(top) }),
        fill,
        most: Math.ceil(top) - 1,
    })
    return {
        low: under(limit, '#a33f00'),
        middle: under(NEARLY_ALL, '#fdebc4'),
        high: {
            label: i18n.t('{{limit}} or more', {
                limit: percentTick(Math.max(limit, NEARLY_ALL)),
            }),
            fill: '#dcecf6',
            most: 100,
        },
    }
}

/** A month's name above its year, cut to three letters where it does not fit. */
const headLines = (label: string, width: number): string[] =>
    label
        .split(/ (?=\d+$)/)
        .map((line) =>
            textWidth(line, HEAD_FONT) > width && /\D/.test(line)
                ? `${line.slice(0, 3)}.`
                : line
        )

/** Every cell holds its rate, and a low one is white on dark, so that none relies on hue. */
export const ReportingHeatMap = ({
    columns,
    limit,
    rows,
    width,
    onRowClick,
}: Props) => {
    const left =
        Math.min(widestText(rows.map(({ label }) => label)) + 8, 0.2 * width) +
        10
    const step = Math.min((width - left) / columns.length, 110)
    const bands = bandsOf(limit)
    const middle = (column: number) => left + (column + 0.5) * step
    return (
        <ChartSvg
            width={width}
            height={HEAD + rows.length * ROW}
            legend={[
                bands.low,
                ...(limit < NEARLY_ALL ? [bands.middle] : []),
                bands.high,
                { label: i18n.t('No report expected'), fill: COLOURS.paper },
            ]}
        >
            {columns.map((label, column) =>
                headLines(label, step).map((text, line, lines) => (
                    <Label
                        key={`${column}/${line}`}
                        x={middle(column)}
                        y={HEAD - 10 - 13 * (lines.length - 1 - line)}
                        text={text}
                        fontSize={HEAD_FONT}
                        fill={COLOURS.muted}
                        textAnchor="middle"
                    />
                ))
            )}
            {rows.map(({ unit, label, isParent, cells }, row) => (
                <g
                    key={unit}
                    transform={`translate(0,${HEAD + row * ROW})`}
                    textAnchor="middle"
                    fontWeight={isParent ? 'bold' : undefined}
                    cursor={onRowClick && 'pointer'}
                    onClick={onRowClick && (() => onRowClick(unit))}
                >
                    <Label
                        x={left - 8}
                        y={ROW / 2}
                        text={label}
                        maxWidth={left - 10}
                        textAnchor="end"
                    />
                    {cells.map(({ percent, isLow }, column) => {
                        const band =
                            bands[
                                isLow
                                    ? 'low'
                                    : (percent ?? 0) < NEARLY_ALL
                                      ? 'middle'
                                      : 'high'
                            ]
                        return (
                            <Fragment key={column}>
                                <rect
                                    x={left + column * step}
                                    width={step - 1}
                                    height={ROW - 1}
                                    fill={
                                        percent === null
                                            ? COLOURS.paper
                                            : band.fill
                                    }
                                />
                                <Label
                                    x={middle(column)}
                                    y={ROW / 2}
                                    text={formatNumber(
                                        percent && Math.min(percent, band.most)
                                    )}
                                    {...(isLow && {
                                        fill: COLOURS.paper,
                                        fontWeight: 'bold',
                                    })}
                                />
                            </Fragment>
                        )
                    })}
                </g>
            ))}
        </ChartSvg>
    )
}
