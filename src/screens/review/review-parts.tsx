// The pieces that the screen, the projector and the printed page share.
import { IconCheckmark16, IconFlag16, IconWarning16 } from '@dhis2/ui'
import type { ReactNode } from 'react'
import type { MarkedRow } from '../../findings/review/blocks'
import { pointKindName, type Point } from '../../findings/review/points'
import type { ReviewFigure } from '../../findings/review/review-figures'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import type { Cell } from '../../method/analysis'
import { LinkButton } from '../../ui/link-button'
import styles from './review.module.css'

export type OnExplain = (cell: Cell) => void

const ICONS = { data: IconWarning16, gap: IconFlag16, good: IconCheckmark16 }

/** Says in a word, a sign and a colour whether something is good, bad or doubtful. */
const Verdict = ({
    kind,
    children,
}: {
    kind: Point['kind']
    children: ReactNode
}) => {
    const Icon = ICONS[kind]
    return (
        <span className={`${styles.verdict} ${styles[kind]}`}>
            <Icon />
            {children}
        </span>
    )
}

export const PointList = ({
    points,
    start,
    onExplain,
}: {
    points: Point[]
    start?: number
    onExplain?: OnExplain
}) => (
    <ol className={styles.points} start={start}>
        {points.map(({ kind, text, cell }) => (
            <li key={text}>
                <Verdict kind={kind}>{pointKindName(kind)}</Verdict> {text}{' '}
                {cell && onExplain && (
                    <LinkButton onClick={() => onExplain(cell)}>
                        {i18n.t('How it was computed')}
                    </LinkButton>
                )}
            </li>
        ))}
    </ol>
)

export const FigureList = ({
    figures,
    onExplain,
}: {
    figures: ReviewFigure[]
    onExplain?: OnExplain
}) => (
    <dl className={styles.figures}>
        {figures.map(({ label, figure, note, cell }) => (
            <div key={label}>
                <dt>{label}</dt>
                <dd className={styles.figure}>
                    {cell && onExplain ? (
                        <LinkButton onClick={() => onExplain(cell)}>
                            {figure}
                        </LinkButton>
                    ) : (
                        figure
                    )}
                </dd>
                <dd>{note}</dd>
            </div>
        ))}
    </dl>
)

export const MoreNotShown = ({ number }: { number: number }) =>
    number > 0 && (
        <p className={styles.small}>
            {i18n.t('{{number}} more not shown', {
                number: formatNumber(number),
            })}
        </p>
    )

/** A cell of a table. It links only where it is given somewhere to go. */
export const MarkedCell = ({
    cell: { text, verdict, explains, opens, isStrong },
    onExplain,
    onOpen,
}: {
    cell: MarkedRow['cells'][string]
    onExplain?: OnExplain
    onOpen?: (unit: number) => void
}) => {
    if (explains && onExplain) {
        return (
            <LinkButton onClick={() => onExplain(explains)}>{text}</LinkButton>
        )
    }
    if (opens !== undefined && onOpen) {
        return <LinkButton onClick={() => onOpen(opens)}>{text}</LinkButton>
    }
    if (verdict) {
        return <Verdict kind={verdict}>{text}</Verdict>
    }
    return isStrong ? <strong>{text}</strong> : text
}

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
        <table className={styles.plainTable} aria-label={label}>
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
                        {columns.map(({ id, cell, numeric }) => (
                            <td key={id} data-numeric={numeric}>
                                {drawCell?.(row, id) ?? cell(row)}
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
