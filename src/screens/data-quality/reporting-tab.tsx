import { useMemo } from 'react'
import {
    lowestReportingFirst,
    reportingHeat,
} from '../../charts/reporting/reporting-data'
import { ReportingHeatMap } from '../../charts/reporting/reporting-heat-map'
import {
    cellNames,
    formatRate,
    isLowRate,
    lowReportingFinding,
    parentColumn,
} from '../../findings/quality'
import { MOST_ROWS } from '../../findings/unit-values'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sortedColumn, wordColumn } from '../../language/text-table'
import { countQuality, monthlyRates } from '../../method/cleaning/count-quality'
import type { Place } from '../../method/indexing'
import { useResults } from '../../state/results'
import { navigate } from '../../state/route'
import { useSelection } from '../../state/selection'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { useUnitColumn } from './use-unit-column'

export const ReportingTab = () => {
    const results = useResults()
    const { analysis, periods, settings } = results
    const cell = useSelection()
    const unitColumn = useUnitColumn()
    const heat = useMemo(() => reportingHeat(results, cell), [results, cell])
    const rows = useMemo(
        () =>
            lowestReportingFirst(analysis, cell).map((unit) => ({
                unit,
                year: cell.year,
            })),
        [analysis, cell]
    )
    const dataSet = settings.indicators.find(
        ({ id }) => id === cell.indicator
    )?.dataSet
    if (!dataSet || countQuality(analysis, cell).reportingRate === null) {
        return (
            <Note>
                {i18n.t(
                    'There are no reporting rates for this indicator, org unit and year.'
                )}
            </Note>
        )
    }
    const title = i18n.t(
        'Reports received (%), {{dataSet}}, {{unit}}, {{year}}',
        cellNames(results, cell),
        { dataSet: dataSet.name }
    )
    const lowMonths = ({ unit, year }: Place): string =>
        monthlyRates(results, { ...cell, unit })
            .flatMap((rate, month) =>
                isLowRate(analysis, rate)
                    ? `${periods.monthLabel(year, month)} (${formatRate(rate)})`
                    : []
            )
            .join(', ')
    return (
        <>
            <Section title={title}>
                {rows.length > 1 && (
                    <Note>
                        {lowReportingFinding(results, cell)}{' '}
                        {rows.length > MOST_ROWS &&
                            i18n.t('Only the lowest {{number}} are drawn.', {
                                number: formatNumber(MOST_ROWS),
                            })}
                    </Note>
                )}
                <ChartFigure title={title}>
                    {(width) => (
                        <ReportingHeatMap
                            {...heat}
                            width={width}
                            onRowClick={(unit) =>
                                navigate({
                                    ou: analysis.units[unit].id,
                                    tab: 'changes',
                                })
                            }
                        />
                    )}
                </ChartFigure>
            </Section>
            <Section title={i18n.t('Reporting rates')}>
                <Table<Place>
                    label={i18n.t('Reporting rates')}
                    rows={rows}
                    rowKey={({ unit }) => unit}
                    pageSize={15}
                    columns={[
                        unitColumn,
                        parentColumn(analysis),
                        sortedColumn(
                            i18n.t('Reporting rate'),
                            ({ unit }) =>
                                countQuality(analysis, { ...cell, unit })
                                    .reportingRate,
                            formatRate
                        ),
                        wordColumn(
                            i18n.t('Months under {{limit}}', {
                                limit: formatPercent(heat.limit, 0),
                            }),
                            lowMonths
                        ),
                    ]}
                />
            </Section>
        </>
    )
}
