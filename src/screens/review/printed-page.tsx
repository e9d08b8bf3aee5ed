// How paper draws the outline.
import { Fragment, type ReactElement } from 'react'
import { drawReviewChart } from '../../charts/review-charts'
import type { Block } from '../../findings/review/blocks'
import type { Outline } from '../../findings/review/outline'
import { shortened } from '../../settings/meeting-record'
import { useProvenance } from '../../state/use-provenance'
import { Fitted } from './fitted'
import styles from './printing.module.css'
import {
    FigureList,
    MoreNotShown,
    PlainMarkedTable,
    PlainTable,
    PointList,
} from './review-parts'

const CHART_ROOM = { width: 780, height: 155 }
const MOST = { rows: 9, actions: 8, notes: 3 }

const PrintedBlock = ({ block }: { block: Block }): ReactElement | null => {
    switch (block.kind) {
        case 'finding':
        case 'empty':
        case 'unloaded':
            return <p>{block.text}</p>
        case 'footnote':
            return <small>{block.text}</small>
        case 'points':
            return <PointList points={block.points} />
        case 'figures':
            return <FigureList figures={block.figures} />
        case 'chart':
            return block.isOptional
                ? null
                : drawReviewChart(block.chart, CHART_ROOM)
        case 'table':
            return (
                <PlainMarkedTable
                    table={block.table}
                    most={block.isWorstFirst ? MOST.rows : undefined}
                />
            )
        case 'actions': {
            const rows = block.table.rows
                .map(shortened)
                .sort((a, b) => Number(a.done) - Number(b.done))
            return (
                <PlainTable
                    table={{ ...block.table, rows }}
                    most={MOST.actions}
                />
            )
        }
        case 'notes':
            return (
                <>
                    {block.notes.slice(0, MOST.notes).map((note) => (
                        <p key={note.id}>{shortened(note).text}</p>
                    ))}
                    <MoreNotShown number={block.notes.length - MOST.notes} />
                </>
            )
    }
}

/** One A4 page, whatever it holds. */
export const PrintedPage = ({ outline }: { outline: Outline }) => (
    <article className={styles.page}>
        <Fitted>
            <h1>{outline.title}</h1>
            <p>{outline.finding}</p>
            {outline.sections.map(({ id, title, blocks }) => (
                <Fragment key={id}>
                    <h2>{title}</h2>
                    {blocks.map((block, index) => (
                        <PrintedBlock key={index} block={block} />
                    ))}
                </Fragment>
            ))}
        </Fitted>
        <footer>{useProvenance()}</footer>
    </article>
)
