// What the sections of a review are made of. Each medium knows how to draw each kind of block.
import type { TextTable } from '../../language/text-table'
import type { Cell } from '../../method/analysis'
import type { Limits } from '../../method/assumptions'
import type { SourceId } from '../../method/ids'
import type { ValueKind } from '../../method/values/trust'
import type { Item } from '../../settings/meeting-record'
import type { Monitoring } from '../periods/monitoring'
import type { Access } from './access'
import type { ShownNote } from './meeting/recorded'
import type { Point } from './points'
import type { Review } from './review'
import type { ReviewFigure } from './review-figures'

/** A coverage against its target, in percent. */
export interface Bar {
    coverage: number | null
    interval: Limits | null
    kind: ValueKind
    target: number | null
    survey: number | null
}

/** What a cell of a table holds besides its words. */
export interface Marks {
    verdict?: Point['kind']
    /** The value that a click explains. */
    explains?: Cell
    /** The org unit whose review a click opens. */
    opens?: number
    isStrong?: boolean
    /** A second line, in small print. */
    detail?: string
    bar?: Bar
}

export interface MarkedRow {
    key: string | number
    /** By column id. */
    cells: Record<string, Marks & { text: string }>
}

/** Drawn by `charts/review-charts`. */
export type ReviewChart =
    | { of: 'indicators'; review: Review }
    | { of: 'access'; access: Access }
    | { of: 'monitoring'; monitoring: Monitoring }

export type Block =
    /** What the section comes to, in a sentence or two. */
    | { kind: 'finding'; text: string }
    /** Small print on the block before it. */
    | { kind: 'footnote'; text: string }
    /** In place of a list that has nothing in it. */
    | { kind: 'empty'; text: string }
    /** In place of the meeting's record, until that has loaded. */
    | { kind: 'unloaded'; text: string }
    | { kind: 'points'; points: Point[] }
    | { kind: 'figures'; figures: ReviewFigure[] }
    | {
          kind: 'chart'
          chart: ReviewChart
          /** Says what, where and when. */
          label: string
          /** The denominator behind it, if there is just one. */
          source?: SourceId
          /** True if it may be left out where room is short. */
          isOptional?: boolean
      }
    | {
          kind: 'table'
          table: TextTable<MarkedRow>
          /** True if its last rows may be left out where room is short. */
          isWorstFirst?: boolean
          /** A detail of so many cells that `short` may stand for it where room is short. */
          usualDetail?: { text: string; short: string }
          /** Its bars as a chart, for a medium that cannot draw inside a table. */
          bars?: { chart: ReviewChart; label: string }
      }
    | { kind: 'actions'; table: TextTable<Item> }
    | { kind: 'notes'; notes: ShownNote[] }

export interface OutlineSection {
    id: string
    title: string
    blocks: Block[]
    /** True if the one printed page has no room for it. */
    isInPackOnly?: boolean
}

/** The table's words, with marks in the columns that `marks` names. */
export const markedTable = <Row>(
    { label, columns, rows, rowKey }: TextTable<Row>,
    marks: Partial<Record<string, (row: Row) => Marks>>
): TextTable<MarkedRow> => ({
    label,
    columns: columns.map(({ id, title, numeric }) => ({
        id,
        title,
        numeric,
        cell: ({ cells }) => cells[id].text,
    })),
    rows: rows.map((row) => ({
        key: rowKey(row),
        cells: Object.fromEntries(
            columns.map(({ id, cell }) => [
                id,
                { text: cell(row), ...marks[id]?.(row) },
            ])
        ),
    })),
    rowKey: ({ key }) => key,
})

/** One idea, for a slide: a block with the finding before it and the footnote after it. */
export interface Topic {
    finding?: string
    block?: Exclude<Block, { kind: 'finding' | 'footnote' }>
    footnote?: string
}

export const topicsOf = ({ blocks }: OutlineSection): Topic[] => {
    const topics: Topic[] = []
    for (const block of blocks) {
        const last = topics.at(-1)
        if (block.kind === 'finding') {
            topics.push({ finding: block.text })
        } else if (block.kind === 'footnote') {
            const footnote = [last?.footnote, block.text].join(' ').trim()
            topics.push({ ...topics.pop(), footnote })
        } else if (last && !last.block) {
            last.block = block
        } else {
            topics.push({ block })
        }
    }
    return topics
}
