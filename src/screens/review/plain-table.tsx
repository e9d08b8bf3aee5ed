import type { ReactNode } from 'react'
import type { MarkedRow } from '../../findings/review/blocks'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import { MarkedCell, WarnedCell } from './review-parts'
import styles from './review.module.css'

export const MoreNotShown = ({ number }: { number: number }) =>
    number > 0 && (
        <p className={styles.small}>
            {i18n.t('{{number}} more not shown', {
                number: formatNumber(number),
            })}
        </p>
    )

/** For paper and the projector, where nothing sorts or scrolls. */
export const PlainTable = <Row,>({
    table: { label, columns, rows, rowKey },
    most = rows.length,
    drawCell,
}: {
    table: TextTable<Row>
    most?: number
    /** In place of the cell's bare words. */
    drawCell?: (row: Row, columnId: string) => ReactNode
}) => (
    <>
        <table
            className={styles.plainTable}
            aria-label={label}
            data-wide={columns.length > 7}
        >
            <thead>
                <tr>
                    {columns.map(({ id, title, numeric }) => (
                        <th key={id} scope="col" data-numeric={numeric}>
                            {title}
                        </th>
                    ))}
                </tr>
            </thead>
            <tbody>
                {rows.slice(0, most).map((row) => (
                    <tr key={rowKey(row)}>
                        {columns.map((column) => (
                            <td key={column.id} data-numeric={column.numeric}>
                                {drawCell?.(row, column.id) ?? (
                                    <WarnedCell column={column} row={row} />
                                )}
                            </td>
                        ))}
                    </tr>
                ))}
            </tbody>
        </table>
        <MoreNotShown number={rows.length - most} />
    </>
)

export const PlainMarkedTable = (props: {
    table: TextTable<MarkedRow>
    most?: number
}) => (
    <PlainTable
        {...props}
        drawCell={({ cells }, id) => <MarkedCell cell={cells[id]} />}
    />
)
