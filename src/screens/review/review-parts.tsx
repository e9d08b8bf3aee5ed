// The pieces that the screen, the projector and the printed page share.
import { IconCheckmark16, IconFlag16, IconWarning16 } from '@dhis2/ui'
import type { ReactNode } from 'react'
import { BarKey, TargetBar } from '../../charts/target-bar'
import type { MarkedRow } from '../../findings/review/blocks'
import type { ShownNote } from '../../findings/review/meeting/recorded'
import { pointKindName, type Point } from '../../findings/review/points'
import type { ReviewFigure } from '../../findings/review/review-figures'
import { i18n } from '../../language/i18n'
import type { TextColumn } from '../../language/text-table'
import type { Cell } from '../../method/analysis'
import { LinkButton } from '../../ui/link-button'
import styles from './review.module.css'

/** `isOfYear` marks a year's figure in the review of some months. */
export type ExplainedCell = Cell & { isOfYear?: boolean }
export type OnExplain = (cell: ExplainedCell) => void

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
    actionOn,
}: {
    points: Point[]
    start?: number
    /** What follows a point on the page, where it can become an action. */
    actionOn?: (point: Point) => ReactNode
    onExplain?: OnExplain
}) => (
    <ol className={styles.points} start={start}>
        {points.map(({ kind, text, cell, weight }) => (
            <li key={text}>
                <Verdict kind={kind}>{pointKindName(kind)}</Verdict> {text}{' '}
                {cell && onExplain && (
                    <LinkButton onClick={() => onExplain(cell)}>
                        {i18n.t('How it was computed')}
                    </LinkButton>
                )}
                {actionOn?.({ kind, text, cell, weight })}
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

export const NoteText = ({ note }: { note: ShownNote }) => (
    <p className={styles.typed}>
        <span className={styles.byline}>{note.byline}</span>
        {note.text}
    </p>
)

export const WarnedCell = <Row,>({
    column: { cell, warns },
    row,
}: {
    column: TextColumn<Row>
    row: Row
}) => (warns?.(row) ? <Verdict kind="gap">{cell(row)}</Verdict> : cell(row))

interface CellProps {
    cell: MarkedRow['cells'][string]
    onExplain?: OnExplain
    onOpen?: (unit: number) => void
}

const CellText = ({
    cell: { text, verdict, explains, opens, isStrong },
    onExplain,
    onOpen,
}: CellProps) => {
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

/** A cell of a table. It links only where it is given somewhere to go. */
export const MarkedCell = (props: CellProps) => {
    const { text, detail, bar } = props.cell
    if (!bar) {
        return (
            <>
                <CellText {...props} />
                {detail && (
                    <span className={styles.detail}>
                        {' '}
                        <bdi>{detail}</bdi>
                    </span>
                )}
            </>
        )
    }
    return (
        <span className={styles.bar}>
            <TargetBar {...bar} />
            <span className={styles.detail}>
                {bar.target !== null && (
                    <span>
                        <BarKey of="target" />
                        {text}{' '}
                    </span>
                )}
                {detail && (
                    <span>
                        <BarKey of="survey" />
                        {detail}
                    </span>
                )}
            </span>
        </span>
    )
}
