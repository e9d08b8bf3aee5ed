import { MonthsChart } from '../../charts/months-chart'
import { traceRule } from '../../findings/month-treatment'
import {
    breakdownName,
    BREAKDOWNS,
    cellNames,
    qualityTable,
} from '../../findings/quality'
import { i18n } from '../../language/i18n'
import { traceCleaning } from '../../method/cleaning/trace-cleaning'
import { useResults } from '../../state/results'
import { navigate, useRoute } from '../../state/route'
import { useSelection } from '../../state/selection'
import { Note } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { SelectField } from '../../ui/select-field'
import { Table } from '../../ui/table'
import { ChartFigure } from '../shared/chart-figure'
import { useMonthColumns } from './use-month-columns'
import { useUnitColumn } from './use-unit-column'

const UnitMonths = () => {
    const results = useResults()
    const cell = useSelection()
    const columns = useMonthColumns()
    const trace = traceCleaning(results.dataset, results.settings, cell)
    const title = i18n.t(
        '{{indicator}} month by month, {{unit}}',
        cellNames(results, cell)
    )
    return (
        trace && (
            <Section title={title}>
                <Note>{traceRule(trace)}</Note>
                <ChartFigure title={title}>
                    {(width) => (
                        <MonthsChart
                            trace={trace}
                            periods={results.periods}
                            year={cell.year}
                            width={width}
                        />
                    )}
                </ChartFigure>
                <Table
                    label={title}
                    columns={columns}
                    rows={trace.months
                        .filter(
                            ({ year, status }) =>
                                year === cell.year && status !== 'unfinished'
                        )
                        .map((month) => ({ ...month, unit: cell.unit }))}
                    rowKey={({ month }) => month}
                />
            </Section>
        )
    )
}

export const ChangesTab = () => {
    const results = useResults()
    const cell = useSelection()
    const unitColumn = useUnitColumn()
    const wanted = useRoute().params.get('by')
    const isParent = results.analysis.children[cell.unit].length > 0
    const offered = BREAKDOWNS.filter((one) => isParent || one !== 'unit')
    const by = offered.find((one) => one === wanted) ?? offered[0]
    const table = qualityTable(results, cell, by)
    return (
        <>
            {!isParent && <UnitMonths />}
            <Section title={table.label}>
                <SelectField
                    label={i18n.t('A row for each')}
                    value={by}
                    options={offered.map((value) => ({
                        value,
                        label: breakdownName(value),
                    }))}
                    onChange={(value) => navigate({ by: value })}
                />
                {by === 'unit' && (
                    <Note>
                        {i18n.t(
                            'Choose an org unit to trace each change to its month.'
                        )}
                    </Note>
                )}
                <Table
                    key={by}
                    {...table}
                    columns={
                        by === 'unit'
                            ? [unitColumn, ...table.columns.slice(1)]
                            : table.columns
                    }
                />
            </Section>
        </>
    )
}
