// How paper draws the outline: all of it as the meeting's pack, or what fits on one page.
import type { ReactElement } from 'react'
import { drawReviewChart } from '../../charts/review-charts'
import type { Block, OutlineSection } from '../../findings/review/blocks'
import { shortened } from '../../findings/review/meeting/recorded'
import type { Outline } from '../../findings/review/outline'
import { useProvenance } from '../../state/use-provenance'
import { Fitted } from './fitted'
import { MoreNotShown, PlainMarkedTable, PlainTable } from './plain-table'
import styles from './printing.module.css'
import { FigureList, NoteText, PointList } from './review-parts'

const CHART_ROOM = { width: 700, height: 280 }
const MOST = { rows: 9, actions: 8, notes: 3 }

const WholeBlock = ({ block }: { block: Block }): ReactElement => {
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
            return drawReviewChart(block.chart, CHART_ROOM)
        case 'table':
            return <PlainMarkedTable table={block.table} />
        case 'actions':
            return <PlainTable table={block.table} />
        case 'notes':
            return (
                <>
                    {block.notes.map((note) => (
                        <NoteText key={note.id} note={note} />
                    ))}
                </>
            )
    }
}

const ShortBlock = ({ block }: { block: Block }): ReactElement | null => {
    switch (block.kind) {
        case 'chart':
            return block.isOptional ? null : <WholeBlock block={block} />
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
        case 'notes': {
            const notes = block.notes.slice(-MOST.notes).map(shortened)
            return (
                <>
                    <WholeBlock block={{ ...block, notes }} />
                    <MoreNotShown number={block.notes.length - notes.length} />
                </>
            )
        }
        default:
            return <WholeBlock block={block} />
    }
}

const Body = ({
    outline: { title, finding, sections },
    Drawn,
}: {
    outline: Outline
    Drawn: typeof ShortBlock
}) => (
    <>
        <h1>{title}</h1>
        <p>{finding}</p>
        {sections.map(({ id, title, blocks }) => (
            <section key={id}>
                <h2>{title}</h2>
                {blocks.map((block, index) => (
                    <Drawn key={index} block={block} />
                ))}
            </section>
        ))}
    </>
)

// Of the facilities, one page has room for what stands out, but not for the list.
const forOnePage = (section: OutlineSection): OutlineSection =>
    section.id === 'facilities'
        ? {
              ...section,
              blocks: section.blocks.filter(
                  ({ kind }) => kind !== 'table' && kind !== 'footnote'
              ),
          }
        : section

/** One A4 page, whatever it holds. */
export const PrintedPage = ({ outline }: { outline: Outline }) => {
    const sections = outline.sections
        .filter(({ isInPackOnly }) => !isInPackOnly)
        .map(forOnePage)
    return (
        <article className={`${styles.paper} ${styles.page}`}>
            <Fitted>
                <Body outline={{ ...outline, sections }} Drawn={ShortBlock} />
            </Fitted>
            <footer>{useProvenance()}</footer>
        </article>
    )
}

/** Every row, action and note, on as many pages as they take. */
export const PrintedPack = ({ outline }: { outline: Outline }) => (
    <article className={`${styles.paper} ${styles.pack}`}>
        <Body outline={outline} Drawn={WholeBlock} />
        <footer>{useProvenance()}</footer>
    </article>
)
