// A column of results. It says once what it is called and what it holds, and each medium only draws it.
import { flagName, reasonText, shownFlags } from '../../language/flags'
import { formatLimits, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import {
    sortedColumn,
    wordColumn,
    type TextColumn,
} from '../../language/text-table'
import type { Limits } from '../../method/assumptions'
import type { FlagId } from '../../method/ids'
import type { DenominatorValue } from '../../method/values/value'
import { needsReported } from '../as-reported'
import { intervalText, knownInterval } from '../range'

/** What a row is about, such as an org unit or an indicator, is each table's own first column. */
export interface ValueRow<Value = DenominatorValue> {
    value: Value
}

/** An unrounded number under a heading of its own, for a spreadsheet. */
export interface RawNumber<Row> {
    title: string
    decimals: number
    of: (row: Row) => number | null
}

export interface ValueColumn<Row> extends TextColumn<Row> {
    /** The numbers behind the text: one for a figure, two for limits, none for words. */
    numbers: RawNumber<Row>[]
    /** The flags that the text names, for a medium that draws them as tags. */
    tags?: (row: Row) => FlagId[]
    /** False where the column would say nothing about these rows. */
    isNeeded?: (rows: Row[]) => boolean
}

/** A spreadsheet keeps every column. Pages and screens have less room. */
export const neededColumns = <Row>(
    columns: ValueColumn<Row>[],
    rows: Row[]
): ValueColumn<Row>[] =>
    columns.filter(({ isNeeded }) => isNeeded?.(rows) ?? true)

export const countColumn = <Row>(
    title: string,
    of: (row: Row) => number | null
): ValueColumn<Row> => ({
    ...sortedColumn(title, of),
    numbers: [{ title, decimals: 0, of }],
})

/** Limits with no width would claim that a value is exact, so no medium gives them. */
export const limitsColumn = <Row>(
    titles: { both: string; low: string; high: string },
    of: (row: Row) => Limits | null,
    decimals: number
): ValueColumn<Row> => ({
    ...wordColumn(titles.both, (row: Row) => {
        const limits = of(row)
        if (!limits) {
            return NO_VALUE
        }
        return knownInterval(limits)
            ? formatLimits(limits, decimals)
            : intervalText(limits)
    }),
    numeric: true,
    numbers: (['low', 'high'] as const).map((end) => ({
        title: titles[end],
        decimals,
        of: (row) => knownInterval(of(row))?.[end] ?? null,
    })),
})

export const intervalColumn = (decimals: number): ValueColumn<ValueRow> =>
    limitsColumn(
        {
            both: i18n.t('95% interval'),
            low: i18n.t('Lower 95% limit'),
            high: i18n.t('Upper 95% limit'),
        },
        ({ value }) => value.interval,
        decimals
    )

export const sourceColumn = (): ValueColumn<ValueRow> => ({
    ...wordColumn(i18n.t('Source'), ({ value }: ValueRow) =>
        value.mixed
            ? i18n.t('With the exceptions of the decision')
            : sourceName(value.source)
    ),
    numbers: [],
})

/** Pages and screens give the figure only in the rows that cleaning moved far. */
export const reportedColumn = <Row extends ValueRow>(
    text: (row: Row) => string,
    numbers: RawNumber<Row>[]
): ValueColumn<Row> => ({
    ...wordColumn(i18n.t('As reported'), (row: Row) =>
        needsReported(row.value) && !row.value.reason ? text(row) : ''
    ),
    numeric: true,
    numbers,
    isNeeded: (rows) =>
        rows.some(({ value }) => needsReported(value) && !value.reason),
})

/** Why there is no value, or else its flags. */
export const flagsColumn = (except: FlagId[] = []): ValueColumn<ValueRow> => {
    const tags = ({ value }: ValueRow): FlagId[] =>
        value.reason
            ? []
            : shownFlags(value.flags).filter((flag) => !except.includes(flag))
    return {
        ...wordColumn(i18n.t('Flags'), (row: ValueRow) =>
            row.value.reason
                ? reasonText(row.value.reason)
                : tags(row).map(flagName).join(', ')
        ),
        numbers: [],
        tags,
    }
}
