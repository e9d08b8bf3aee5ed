import { useMemo } from 'react'
import { cellNames, parentColumn } from '../../findings/quality'
import { unitsName } from '../../language/counted'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { numberColumn, wordColumn } from '../../language/text-table'
import {
    countQuality,
    levelBreaks,
    MOST_TRACED_UNITS,
    noteworthyMonths,
} from '../../method/cleaning/count-quality'
import { startedYears, type Place } from '../../method/indexing'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { SharedRises } from './shared-rises'
import { useMonthColumns } from './use-month-columns'
import { useUnitColumn } from './use-unit-column'

export const OutliersTab = () => {
    const results = useResults()
    const { analysis, periods } = results
    const cell = useSelection()
    const unitColumn = useUnitColumn()
    const monthColumns = useMonthColumns()
    const { months, isWhole } = useMemo(
        () => noteworthyMonths(results, cell),
        [results, cell]
    )
    const breaks = useMemo(() => levelBreaks(analysis, cell), [analysis, cell])
    const monthsTitle = i18n.t(
        'Outliers and filled months, {{year}}',
        cellNames(results, cell)
    )
    const breaksTitle = i18n.t('Unusual years')
    const { units } = analysis
    return (
        <>
            <SharedRises />
            <Section title={monthsTitle}>
                <Note>
                    {i18n.t(
                        'An outlier is a month far from the usual level of its org unit. Most are typing errors. Keep one that is real, such as a campaign.'
                    )}{' '}
                    {!isWhole &&
                        i18n.t(
                            'Only the {{number}} {{level}} that change most are listed. Choose a smaller area to see the rest.',
                            {
                                level: unitsName(),
                                number: formatNumber(MOST_TRACED_UNITS),
                            }
                        )}
                </Note>
                <Table
                    label={monthsTitle}
                    columns={[
                        unitColumn,
                        parentColumn(analysis),
                        ...monthColumns,
                    ]}
                    rows={months}
                    rowKey={({ unit, month }) => `${units[unit].id}/${month}`}
                    pageSize={20}
                    empty={i18n.t('None were found.')}
                />
            </Section>
            <Section title={breaksTitle}>
                <Note>
                    {i18n.t(
                        'In these years the count is far from that of the other years. It is used, and flagged. If it is wrong, correct it in DHIS2 or exclude the year under Cleaning rules.'
                    )}
                </Note>
                <Table<Place>
                    label={breaksTitle}
                    columns={[
                        unitColumn,
                        parentColumn(analysis),
                        wordColumn(i18n.t('Unusual year'), ({ year }) =>
                            periods.yearLabel(year)
                        ),
                        ...startedYears(analysis).map((year) =>
                            numberColumn<Place>(
                                i18n.t('Reported in {{year}}', {
                                    year: periods.yearLabel(year),
                                }),
                                ({ unit }) =>
                                    countQuality(analysis, {
                                        ...cell,
                                        unit,
                                        year,
                                    }).reported
                            )
                        ),
                    ]}
                    rows={breaks}
                    rowKey={({ unit, year }) => `${unit}/${year}`}
                    pageSize={20}
                    empty={i18n.t('None were found.')}
                />
            </Section>
        </>
    )
}
