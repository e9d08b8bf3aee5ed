// How the projector draws the outline: one idea at a time, and no footnotes, which a room cannot read.
import type { ReactNode } from 'react'
import { drawReviewChart } from '../../charts/review-charts'
import {
    topicsOf,
    type MarkedRow,
    type OutlineSection,
    type Topic,
} from '../../findings/review/blocks'
import type { TextTable } from '../../language/text-table'
import { MoreNotShown, PlainMarkedTable, PlainTable } from './plain-table'
import { FigureList, NoteText, PointList } from './review-parts'

export interface Slide {
    title: string
    content: ReactNode
}

/** In pixels of the content, before it is enlarged. */
export const SLIDE_WIDTH = 640
const CHART_ROOM = { width: SLIDE_WIDTH, height: 290 }
const PER_SLIDE = { points: 4, rows: 10, twoLineRows: 5, actions: 5, notes: 3 }

const inParts = <T,>(
    all: T[],
    size: number,
    draw: (part: T[], first: number) => ReactNode
): ReactNode[] =>
    Array.from({ length: Math.ceil(all.length / size) }, (_, part) =>
        draw(all.slice(part * size, (part + 1) * size), part * size)
    )

// A room cannot read every column at once, so the results come first, and then the counts and changes.
const RESULT_COLUMNS = ['coverage', 'aligned', 'target', 'standing']

const indicatorSlides = (table: TextTable<MarkedRow>): ReactNode[] => {
    const [name, ...others] = table.columns
    const { length } = table.rows
    const evenShare = Math.ceil(
        length / Math.ceil(length / PER_SLIDE.twoLineRows)
    )
    return [true, false].flatMap((isResult) => {
        const columns = [
            name,
            ...others.filter(
                ({ id }) => RESULT_COLUMNS.includes(id) === isResult
            ),
        ]
        return inParts(table.rows, evenShare, (rows) => (
            <PlainMarkedTable table={{ ...table, columns, rows }} />
        ))
    })
}

// Hundreds of facilities must not stand between a meeting and its actions.
const MOST_ROWS = 6 * PER_SLIDE.rows

const tableSlides = (
    table: TextTable<MarkedRow>,
    isWorstFirst = false
): ReactNode[] => {
    const shown = isWorstFirst ? table.rows.slice(0, MOST_ROWS) : table.rows
    return inParts(shown, PER_SLIDE.rows, (rows, first) => (
        <>
            <PlainMarkedTable table={{ ...table, rows }} />
            {first + rows.length === shown.length && (
                <MoreNotShown number={table.rows.length - shown.length} />
            )}
        </>
    ))
}

/** What each of the block's slides holds. */
const contentsOf = (block: NonNullable<Topic['block']>): ReactNode[] => {
    switch (block.kind) {
        case 'empty':
        case 'unloaded':
            return [<p key="text">{block.text}</p>]
        case 'points':
            return inParts(block.points, PER_SLIDE.points, (points, first) => (
                <PointList points={points} start={first + 1} />
            ))
        case 'figures':
            return [<FigureList key="figures" figures={block.figures} />]
        case 'chart':
            return [
                <div key="chart" role="img" aria-label={block.label}>
                    {drawReviewChart(block.chart, CHART_ROOM)}
                </div>,
            ]
        case 'table':
            if (block.bars) {
                return indicatorSlides(block.table)
            }
            return tableSlides(block.table, block.isWorstFirst)
        case 'actions':
            return inParts(block.table.rows, PER_SLIDE.actions, (rows) => (
                <PlainTable table={{ ...block.table, rows }} />
            ))
        case 'notes':
            return inParts(block.notes, PER_SLIDE.notes, (notes) =>
                notes.map((note) => <NoteText key={note.id} note={note} />)
            )
    }
}

export const slidesOf = (section: OutlineSection): Slide[] =>
    topicsOf(section).flatMap(({ finding, block }) =>
        (block ? contentsOf(block) : [null]).map((content, part) => ({
            title: section.title,
            content: (
                <>
                    {finding && part === 0 && <p>{finding}</p>}
                    {content}
                </>
            ),
        }))
    )
