// A table's rows as cards, for a phone.
import { Button } from '@dhis2/ui'
import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { i18n } from '../../language/i18n'
import { Table, type Column } from '../../ui/table'
import styles from './review.module.css'

const PAGE_SIZE = 15

const onResize = (onChange: () => void) => {
    window.addEventListener('resize', onChange)
    return () => window.removeEventListener('resize', onChange)
}
const isPhone = (): boolean => window.innerWidth <= 640

interface Props<Row> {
    label: string
    /** The first names the card. */
    columns: Column<Row>[]
    rows: Row[]
    rowKey: (row: Row) => string | number
    pageSize?: number
}

const VERDICT_COLUMNS = ['standing', 'status']
// A bar and buttons need the card's whole width.
const WIDE_COLUMNS = ['target', 'change']

const Card = <Row,>({ row, columns }: { row: Row; columns: Column<Row>[] }) => {
    const [name, ...rest] = columns
    const verdict = rest.find(({ id }) => VERDICT_COLUMNS.includes(id))
    return (
        <li>
            <div className={styles.cardHead}>
                {verdict && (
                    <span className={styles.cardVerdict}>
                        {verdict.cell(row)}
                    </span>
                )}
                <span>{name.cell(row)}</span>
            </div>
            <dl>
                {rest
                    .filter((column) => column !== verdict)
                    .map(({ id, title, cell }) => (
                        <div key={id} data-wide={WIDE_COLUMNS.includes(id)}>
                            <dt>{title}</dt>
                            <dd>{cell(row)}</dd>
                        </div>
                    ))}
            </dl>
        </li>
    )
}

/** A table or, on a phone, a card for each row with its verdict first. */
export const TableOrCards = <Row,>(table: Props<Row>): ReactNode => {
    const { label, columns, rows, rowKey, pageSize = PAGE_SIZE } = table
    const [pages, setPages] = useState(1)
    if (!useSyncExternalStore(onResize, isPhone)) {
        return <Table {...table} pageSize={pageSize} />
    }
    return (
        <>
            <ul className={styles.cards} aria-label={label}>
                {rows.slice(0, pages * pageSize).map((row) => (
                    <Card key={rowKey(row)} row={row} columns={columns} />
                ))}
            </ul>
            {rows.length > pages * pageSize && (
                <Button onClick={() => setPages(pages + 1)}>
                    {i18n.t('Show more')}
                </Button>
            )}
        </>
    )
}
