import { lazy } from 'react'
import { alignedIntervals } from '../charts/interval/aligned-intervals'
import { IntervalChart } from '../charts/interval/interval-chart'
import { lowestFirst, unitIntervals } from '../charts/interval/interval-data'
import { alignedStatus } from '../findings/aligned/status'
import { coverageFinding, yearName } from '../findings/coverage'
import { alignedCautions } from '../findings/figures/aligned-steps'
import {
    alignedValues,
    withAligned,
    type AlignedRow,
} from '../findings/figures/aligned-values'
import { alignedFinding, surveyFinding } from '../findings/figures/survey-gap'
import {
    coverageColumns,
    figureColumns,
} from '../findings/tables/coverage-columns'
import { neededColumns } from '../findings/tables/value-column'
import { commonSource, unitValues } from '../findings/unit-values'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import { findAligned } from '../method/aligned/aligned'
import { readValue } from '../method/values/value'
import { ChartFigure } from '../screens/shared/chart-figure'
import { drawnColumn } from '../screens/shared/drawn-column'
import { FigureField } from '../screens/shared/figure-field'
import { FlagTags } from '../screens/shared/flag-tags'
import type { FigureId } from '../settings/item-choice'
import { useResults } from '../state/results'
import { useSession } from '../state/session'
import { useProvenance } from '../state/use-provenance'
import { Note } from '../ui/layout'
import { Table, type Column } from '../ui/table'
import { applyFilters, type Filtered } from './filters'
import styles from './plugin.module.css'
import { TileFrame, type DashboardProps } from './tile-frame'

const UnitTrend = lazy(() => import('./unit-trend'))

export interface TileProps extends DashboardProps {
    indicator: string
    figure?: FigureId
    /** Left out where there is no switching, as in print. */
    onFigure?: (figure: FigureId) => void
}

const columns = (
    rows: AlignedRow[],
    figure: FigureId
): Column<AlignedRow>[] => [
    { id: 'unit', title: i18n.t('Org unit'), cell: ({ label }) => label },
    ...neededColumns<AlignedRow>(
        [...figureColumns(rows, figure), coverageColumns().flags],
        rows
    ).map(drawnColumn<AlignedRow>),
]

const Coverage = ({
    indicator,
    figure,
    onFigure,
    title,
    filtered: { top, units, year },
}: Pick<TileProps, 'indicator' | 'figure' | 'onFigure'> & {
    title: string
    filtered: Filtered
}) => {
    const results = useResults()
    const { analysis } = results
    const cell = {
        unit: top ?? units[0],
        year,
        indicator,
        source: 'decided',
    } as const
    const values = unitValues(analysis, cell, units)
    const drawn =
        figure === 'aligned' ? alignedValues(analysis, cell, values) : null
    const chart = drawn
        ? alignedIntervals(analysis, cell, drawn)
        : unitIntervals(analysis, cell, values)
    const rows = withAligned(analysis, cell, values)
    const byUnit = new Map(rows.map((row) => [row.unit, row]))
    const found = findAligned(analysis, cell)
    const aligned = typeof found === 'string' ? null : found
    const provenance = useProvenance(commonSource(values))
    return (
        <>
            {top !== null && (
                <div className={styles.finding}>
                    {coverageFinding(results, cell)}{' '}
                    <FlagTags flags={readValue(analysis, cell).flags} />{' '}
                    {alignedFinding(aligned)} {surveyFinding(results, cell)}
                </div>
            )}
            {onFigure &&
                (figure === 'aligned' || rows.some((row) => row.aligned)) && (
                    <FigureField
                        hideLabel
                        value={figure ?? 'facility'}
                        onChange={onFigure}
                    />
                )}
            {figure === 'aligned' && !drawn && (
                <p className={styles.notice}>
                    {i18n.t(
                        'There is no aligned estimate here, so the facility figures are shown.'
                    )}
                </p>
            )}
            {top !== null && units.includes(top) ? (
                <UnitTrend cell={cell} figure={figure} />
            ) : (
                <ChartFigure title={title} withoutDownloads>
                    {(width) => (
                        <IntervalChart
                            width={width}
                            rowHeight={18}
                            {...chart}
                            reference={top === null ? null : chart.reference}
                        />
                    )}
                </ChartFigure>
            )}
            <details>
                <summary>{i18n.t('Figures and flags')}</summary>
                <Table
                    label={title}
                    columns={columns(rows, drawn ? 'aligned' : 'facility')}
                    rows={lowestFirst(drawn ?? values).flatMap(
                        ({ unit }) => byUnit.get(unit) ?? []
                    )}
                    rowKey={({ unit }) => unit}
                />
            </details>
            <Note>
                {provenance}{' '}
                {(aligned ||
                    figure === 'aligned' ||
                    found === 'needs-decision') &&
                    alignedStatus(found)}{' '}
                {aligned && alignedCautions(aligned)}
            </Note>
        </>
    )
}

export const CoverageTile = ({
    indicator,
    figure,
    onFigure,
    dashboardItemFilters,
    setDashboardItemDetails,
}: TileProps) => {
    const { user } = useSession()
    const results = useResults()
    const { analysis, settings } = results
    const filtered = applyFilters(
        { ...results, user },
        dashboardItemFilters ?? {}
    )
    const { top, year, notices } = filtered
    const unit = top === null ? null : analysis.units[top]
    const itemTitle = [
        i18n.t('{{indicator}} coverage', {
            indicator: indicatorName(indicator, settings.indicators),
        }),
        unit?.name,
        yearName(results, year),
    ]
        .filter(Boolean)
        .join(', ')
    const appUrl = `#/coverage?${new URLSearchParams({ ...(unit && { ou: unit.id }), year: String(year), indicator, ...(figure === 'aligned' && { figure }) })}`

    return (
        <TileFrame
            {...{
                itemTitle,
                appUrl,
                notices,
                indicator,
                setDashboardItemDetails,
            }}
        >
            {analysis.indicators.has(indicator) && (
                <Coverage
                    indicator={indicator}
                    figure={figure}
                    onFigure={onFigure}
                    title={itemTitle}
                    filtered={filtered}
                />
            )}
        </TileFrame>
    )
}
