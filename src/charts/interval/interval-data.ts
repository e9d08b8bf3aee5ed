import {
    onProjection,
    projectionTitle,
} from '../../findings/figures/on-projection'
import { MOST_ROWS, type UnitValue } from '../../findings/unit-values'
import { reasonText } from '../../language/flags'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Analysis, Cell } from '../../method/analysis'
import { kindOf, mayServeFor } from '../../method/values/trust'
import { readValue, type Value } from '../../method/values/value'
import type { IntervalChartData } from './interval-chart'
import type { IntervalRow } from './interval-row'

export const intervalRow = <Id>(
    id: Id,
    label: string,
    value: Value
): IntervalRow<Id> => ({
    id,
    label,
    kind: kindOf(value),
    value: value.coverage,
    interval: value.interval,
    note: value.reason ? reasonText(value.reason) : undefined,
})

const KIND_ORDER = ['measured', 'doubtful', 'over-100', 'assumed', 'missing']

/** Lowest first, since those need attention. Values that cannot be ranked follow. */
export const lowestFirst = (values: UnitValue[]): UnitValue[] =>
    values
        .map((entry) => ({
            entry,
            group: mayServeFor('ranking', entry.value)
                ? -1
                : KIND_ORDER.indexOf(kindOf(entry.value)),
            coverage: entry.value.coverage ?? 0,
        }))
        .sort((a, b) => a.group - b.group || a.coverage - b.coverage)
        .map(({ entry }) => entry)

/** The units against the cell's own value. Of too many, the lowest and the highest are kept. */
export const unitIntervals = (
    analysis: Analysis,
    cell: Cell,
    values: UnitValue[]
): IntervalChartData<number> => {
    const toRow = ({ unit, label, value, note }: UnitValue) => {
        const row = intervalRow(unit, label, value)
        return { ...row, note: row.note ?? note }
    }
    const ordered = lowestFirst(values)
    const missing = values.filter(({ value }) => value.coverage === null)
    const end = Math.max(MOST_ROWS, values.length - missing.length)
    const { coverage } = readValue(analysis, cell)
    return {
        rows:
            values.length <= MOST_ROWS
                ? ordered.map(toRow)
                : [
                      ...ordered.slice(0, MOST_ROWS / 2).map(toRow),
                      {
                          id: -1,
                          label: '',
                          kind: 'gap',
                          value: null,
                          interval: null,
                          note: i18n.t('{{number}} more not shown', {
                              number: formatNumber(values.length - MOST_ROWS),
                          }),
                      },
                      ...ordered.slice(end - MOST_ROWS / 2, end).map(toRow),
                  ],
        reference:
            coverage === null || values.every(({ unit }) => unit === cell.unit)
                ? null
                : { value: coverage, label: analysis.units[cell.unit].name },
    }
}

/** Marks each unit's coverage on the projection too. */
export const withProjection = (
    analysis: Analysis,
    cell: Cell,
    data: IntervalChartData<number>
): IntervalChartData<number> => ({
    ...data,
    comparisons: [projectionTitle()],
    rows: data.rows.map((row) => {
        if (row.value === null) {
            return row
        }
        const own = { ...cell, unit: row.id }
        const projected = onProjection(analysis, own, readValue(analysis, own))
        return { ...row, comparisons: [projected?.coverage ?? null] }
    }),
})
