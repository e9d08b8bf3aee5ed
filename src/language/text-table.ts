// A table as words, so that a screen and a document show the same one.
import { formatNumber } from './format'
import { i18n } from './i18n'

export interface TextColumn<Row> {
    id: string
    title: string
    numeric?: boolean
    cell: (row: Row) => string
    sortKey?: (row: Row) => string | number | null
    /** True for a cell that should catch the eye. */
    warns?: (row: Row) => boolean
}

export interface TextTable<Row> {
    label: string
    columns: TextColumn<Row>[]
    rows: Row[]
    rowKey: (row: Row) => string | number
}

export const wordColumn = <Row>(
    title: string,
    cell: (row: Row) => string
): TextColumn<Row> => ({ id: title, title, cell })

export const numberColumn = <Row>(
    title: string,
    value: (row: Row) => number | null,
    format: (value: number | null) => string = formatNumber
): TextColumn<Row> => ({
    id: title,
    title,
    numeric: true,
    cell: (row) => format(value(row)),
})

/** A number column that a long table can be sorted by. */
export const sortedColumn: typeof numberColumn = (title, value, format) => ({
    ...numberColumn(title, value, format),
    sortKey: value,
})

/** `isSuspect` gives null where there is too little to judge by. */
export const verdictColumn = <Row>(
    isSuspect: (row: Row) => boolean | null
): TextColumn<Row> => ({
    ...wordColumn(i18n.t('Verdict'), (row: Row) =>
        isSuspect(row) === null
            ? i18n.t('Cannot be checked')
            : isSuspect(row)
              ? i18n.t('Suspect')
              : i18n.t('Passes')
    ),
    warns: (row) => isSuspect(row) === true,
})
