import {
    Button,
    DataTable,
    DataTableBody,
    DataTableCell,
    DataTableColumnHeader,
    DataTableHead,
    DataTableRow,
} from '@dhis2/ui'
import { useMemo, useState, type ReactNode } from 'react'
import { formatNumber } from '../language/format'
import { i18n, language } from '../language/i18n'
import { Note } from './layout'
import styles from './table.module.css'

type SortKey = string | number | null

export interface Column<Row> {
    id: string
    title: string
    numeric?: boolean
    cell: (row: Row) => ReactNode
    /** Makes the column sortable. Null sorts last in both directions. */
    sortKey?: (row: Row) => SortKey
}

export interface Sort {
    id: string
    direction: 'asc' | 'desc'
}

interface Props<Row> {
    /** What screen readers call the table. */
    label: string
    columns: Column<Row>[]
    rows: Row[]
    rowKey: (row: Row) => string | number
    initialSort?: Sort
    pageSize?: number
    /** Shown in place of a table with no rows. */
    empty?: string
}

const sorted = <Row,>(
    rows: Row[],
    sortKey: (row: Row) => SortKey,
    direction: Sort['direction']
): Row[] => {
    const { compare } = new Intl.Collator(language(), { numeric: true })
    const sign = direction === 'asc' ? 1 : -1
    return rows
        .map((row) => ({ row, key: sortKey(row) }))
        .sort(({ key: a }, { key: b }) => {
            if (a === null || b === null) {
                return Number(a === null) - Number(b === null)
            }
            return (
                sign *
                (typeof a === 'number' && typeof b === 'number'
                    ? a - b
                    : compare(String(a), String(b)))
            )
        })
        .map(({ row }) => row)
}

/** Sorts, and shows a page at a time so that thousands of rows stay quick. */
export const Table = <Row,>({
    label,
    columns,
    rows,
    rowKey,
    initialSort,
    pageSize = 50,
    empty,
}: Props<Row>) => {
    const [sort, setSort] = useState(initialSort)
    const [wantedPage, setPage] = useState(0)
    const sortKey = columns.find(({ id }) => id === sort?.id)?.sortKey
    const ordered = useMemo(
        () => (sort && sortKey ? sorted(rows, sortKey, sort.direction) : rows),
        [rows, sort, sortKey]
    )
    if (rows.length === 0) {
        return <Note>{empty ?? i18n.t('There is nothing to show.')}</Note>
    }
    const lastPage = Math.ceil(rows.length / pageSize) - 1
    const page = Math.min(wantedPage, lastPage)
    const shown = ordered.slice(page * pageSize, (page + 1) * pageSize)

    const sorting = ({ id, title }: Column<Row>) => ({
        sortDirection: sort?.id === id ? sort.direction : ('default' as const),
        sortIconTitle: i18n.t('Sort by {{column}}', { column: title }),
        onSortIconClick: () => {
            setSort({
                id,
                direction:
                    sort?.id === id && sort.direction === 'asc'
                        ? 'desc'
                        : 'asc',
            })
            setPage(0)
        },
    })
    return (
        <div className={styles.table}>
            <div
                className={styles.scroller}
                role="group"
                aria-label={label}
                tabIndex={0}
            >
                <DataTable>
                    <DataTableHead>
                        <DataTableRow>
                            {columns.map((column) => (
                                <DataTableColumnHeader
                                    key={column.id}
                                    className={
                                        column.numeric
                                            ? styles.numericHeader
                                            : undefined
                                    }
                                    name={column.id}
                                    scope="col"
                                    {...(column.sortKey && sorting(column))}
                                >
                                    {column.title}
                                </DataTableColumnHeader>
                            ))}
                        </DataTableRow>
                    </DataTableHead>
                    <DataTableBody>
                        {shown.map((row) => (
                            <DataTableRow key={rowKey(row)}>
                                {columns.map(({ id, numeric, cell }) => (
                                    <DataTableCell
                                        key={id}
                                        className={
                                            numeric
                                                ? styles.numeric
                                                : styles.text
                                        }
                                    >
                                        {cell(row)}
                                    </DataTableCell>
                                ))}
                            </DataTableRow>
                        ))}
                    </DataTableBody>
                </DataTable>
            </div>
            {lastPage > 0 && (
                <div className={styles.pager}>
                    <span>
                        {i18n.t('Rows {{first}} to {{last}} of {{total}}', {
                            first: formatNumber(page * pageSize + 1),
                            last: formatNumber(page * pageSize + shown.length),
                            total: formatNumber(rows.length),
                        })}
                    </span>
                    <Button
                        small
                        disabled={page === 0}
                        onClick={() => setPage(page - 1)}
                    >
                        {i18n.t('Previous')}
                    </Button>
                    <Button
                        small
                        disabled={page === lastPage}
                        onClick={() => setPage(page + 1)}
                    >
                        {i18n.t('Next')}
                    </Button>
                </div>
            )}
        </div>
    )
}
