import { useEffect, useRef } from 'react'
import { IntervalChart } from '../charts/interval/interval-chart'
import { lowestFirst, unitIntervals } from '../charts/interval/interval-data'
import { coverageFinding, yearName } from '../findings/coverage'
import { coverageColumns } from '../findings/tables/coverage-columns'
import { neededColumns } from '../findings/tables/value-column'
import {
    commonSource,
    unitValues,
    type UnitValue,
} from '../findings/unit-values'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import { readValue } from '../method/values/value'
import { ChartFigure } from '../screens/shared/chart-figure'
import { drawnColumn } from '../screens/shared/drawn-column'
import { FlagTags } from '../screens/shared/flag-tags'
import { ReadingNotices } from '../screens/shared/reading-notices'
import { useResults } from '../state/results'
import { useSession } from '../state/session'
import { useProvenance } from '../state/use-provenance'
import { Note } from '../ui/layout'
import { Table, type Column } from '../ui/table'
import { applyFilters, type Filtered, type Filters } from './filters'
import styles from './plugin.module.css'

export interface TileProps {
    indicator: string
    dashboardItemFilters?: Filters
    setDashboardItemDetails?: (details: {
        itemTitle: string
        appUrl: string
    }) => void
}

const columns = (values: UnitValue[]): Column<UnitValue>[] => {
    const { coverage, reported, interval, flags } = coverageColumns()
    return [
        { id: 'unit', title: i18n.t('Org unit'), cell: ({ label }) => label },
        ...neededColumns<UnitValue>(
            [coverage, reported, interval, flags],
            values
        ).map(drawnColumn<UnitValue>),
    ]
}

const Coverage = ({
    indicator,
    title,
    filtered: { top, units, year },
}: {
    indicator: string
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
    const { rows, reference } = unitIntervals(analysis, cell, values)
    const provenance = useProvenance(commonSource(values))
    return (
        <>
            {top !== null && (
                <div className={styles.finding}>
                    {coverageFinding(results, cell)}{' '}
                    <FlagTags flags={readValue(analysis, cell).flags} />
                </div>
            )}
            <ChartFigure title={title} withoutDownloads>
                {(width) => (
                    <IntervalChart
                        width={width}
                        rowHeight={18}
                        rows={rows}
                        reference={
                            top === null || units.includes(top)
                                ? null
                                : reference
                        }
                    />
                )}
            </ChartFigure>
            <details>
                <summary>{i18n.t('Figures and flags')}</summary>
                <Table
                    label={title}
                    columns={columns(values)}
                    rows={lowestFirst(values)}
                    rowKey={({ unit }) => unit}
                />
            </details>
            <Note>{provenance}</Note>
        </>
    )
}

export const CoverageTile = ({
    indicator,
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
    const appUrl = `#/coverage?${new URLSearchParams({ ...(unit && { ou: unit.id }), year: String(year), indicator })}`

    // Each message from the dashboard brings a new function, and each call of it brings a message.
    const tell = useRef(setDashboardItemDetails)
    useEffect(
        () => void tell.current?.({ itemTitle, appUrl }),
        [itemTitle, appUrl]
    )

    return (
        <>
            {notices.length > 0 && (
                <p className={styles.notice} role="status">
                    {notices.join(' ')}
                </p>
            )}
            <ReadingNotices results={results} indicator={indicator} />
            {analysis.indicators.has(indicator) && (
                <Coverage
                    indicator={indicator}
                    title={itemTitle}
                    filtered={filtered}
                />
            )}
        </>
    )
}
