import { scaleLinear } from 'd3-scale'
import { line } from 'd3-shape'
import { formatExact, formatNumber } from '../language/format'
import { i18n } from '../language/i18n'
import type { MonthStatus } from '../method/cleaning/month-status'
import type {
    CleaningTrace,
    MonthTrace,
} from '../method/cleaning/trace-cleaning'
import type { Periods } from '../periods/periods'
import { LeftAxis, leftAxisWidth, REFERENCE_LINE } from './parts/axes'
import { ChartSvg } from './parts/chart-svg'
import { Label, Marker } from './parts/marks'
import { COLOURS, type MarkStyle } from './parts/palette'

interface Props {
    trace: CleaningTrace
    periods: Pick<Periods, 'yearLabel' | 'monthLabel'>
    /** Drawn shaded. */
    year: number
    width: number
}

const HEIGHT = 260
const TOP = 8
const ADJUSTED_LINE = { stroke: COLOURS.main, strokeWidth: 2 }
const MARKS = {
    reported: { colour: COLOURS.muted, shape: 'circle', hollow: true },
    outlier: { colour: COLOURS.warning, shape: 'triangle' },
    kept: { colour: COLOURS.target, shape: 'square' },
    filled: { colour: COLOURS.main, shape: 'diamond' },
} satisfies Record<string, MarkStyle>
type Kind = keyof typeof MARKS

const KINDS: Partial<Record<MonthStatus, Kind>> = {
    'outlier-replaced': 'outlier',
    'outlier-left': 'outlier',
    'outlier-kept': 'kept',
    'shared-rise': 'kept',
    'catch-up': 'kept',
    seasonal: 'kept',
    filled: 'filled',
    'topped-up': 'filled',
}
const kindOf = ({ status }: MonthTrace): Kind => KINDS[status] ?? 'reported'

/** One unit's reported months, the adjusted line through them, and the limits for an outlier. */
export const MonthsChart = ({
    trace: { months: all, lowest, highest },
    periods,
    year,
    width,
}: Props) => {
    const months = all.filter(({ status }) => status !== 'unfinished')
    const bottom = HEIGHT - 24
    const most = Math.max(
        1,
        highest ?? 0,
        ...months.flatMap(({ reported, adjusted }) => [
            reported ?? 0,
            adjusted ?? 0,
        ])
    )
    const y = scaleLinear([0, 1.03 * most], [bottom, TOP]).nice(5)
    const axis = { scale: y, format: formatExact }
    const left = leftAxisWidth(axis)
    const x = scaleLinear([-0.5, months.length - 0.5], [left, width - 4])
    const limits = [lowest, highest].flatMap((limit) =>
        limit !== null && limit > 0 ? [limit] : []
    )
    const names: [Kind, string][] = [
        ['reported', i18n.t('Reported')],
        ['outlier', i18n.t('Outlier')],
        ['kept', i18n.t('Kept as real')],
        ['filled', i18n.t('Filled')],
    ]
    return (
        <ChartSvg
            width={width}
            height={HEIGHT}
            legend={[
                { label: i18n.t('Adjusted'), line: ADJUSTED_LINE },
                ...names
                    .filter(([kind]) =>
                        months.some((month) => kindOf(month) === kind)
                    )
                    .map(([kind, label]) => ({ label, mark: MARKS[kind] })),
                ...(limits.length > 0
                    ? [
                          {
                              label: i18n.t('Limits for an outlier'),
                              line: REFERENCE_LINE,
                          },
                      ]
                    : []),
            ]}
        >
            {[...new Set(months.map((month) => month.year))].map((own) => {
                const from = x(
                    months.findIndex((month) => month.year === own) - 0.5
                )
                const to = x(
                    months.findLastIndex((month) => month.year === own) + 0.5
                )
                return (
                    <g key={own}>
                        <rect
                            x={from}
                            y={TOP}
                            width={to - from}
                            height={bottom - TOP}
                            fill={own === year ? COLOURS.shade : 'none'}
                            stroke={COLOURS.grid}
                        />
                        <Label
                            x={Math.min((from + to) / 2, width - 26)}
                            y={bottom + 14}
                            text={periods.yearLabel(own)}
                            fill={COLOURS.muted}
                            textAnchor="middle"
                        />
                    </g>
                )
            })}
            <LeftAxis {...axis} left={left} right={width - 4} />
            {limits.map((limit) => (
                <path
                    key={limit}
                    d={`M${left},${y(limit)}H${width - 4}`}
                    {...REFERENCE_LINE}
                />
            ))}
            {months.map((month, index) => {
                const kind = kindOf(month)
                const value = month.reported ?? month.adjusted
                return (
                    value !== null && (
                        <g key={index}>
                            <title>{`${periods.monthLabel(month.year, month.month)} – ${formatNumber(value)}`}</title>
                            <Marker
                                x={x(index)}
                                y={y(value)}
                                {...MARKS[kind]}
                            />
                        </g>
                    )
                )
            })}
            <path
                d={
                    line<MonthTrace>()
                        .defined(({ adjusted }) => adjusted !== null)
                        .x((_, index) => x(index))
                        .y(({ adjusted }) => y(adjusted ?? 0))(months) ?? ''
                }
                fill="none"
                {...ADJUSTED_LINE}
            />
        </ChartSvg>
    )
}
