// Several header rows become one header for each column, such as "DPT › 3".
// Merged cells say how far a label reaches. In a text file that is inferred from the empty cells on its right.
import { kindOf } from '../../../language/measures'
import type { Merge } from '../../tables/sheet'
import { splitPart, STEP, yearIn } from '../header-words'
import { saysNothingMore } from '../words/report-names'
import { mentionsSubgroup } from '../words/subgroups'
import { filled, isDose, isLabelHeader, isYear } from './cells'
import { isCaption } from './header-rows'
import {
    hasMisplacedLabel,
    textFrom,
    type Grid,
    type Label,
} from './label-grid'

export type MeasureOf = (name: string) => string | null

export interface HeaderBlock {
    /** The header's rows from the top, each with its index in the sheet. */
    rows: { at: number; cells: string[] }[]
    stub: number
    merges: Merge[]
    /** The rows' names come after the figures, so a label may as well stand over the last of its columns. */
    mayRunLeft: boolean
}

const TITLE_WORDS = 4

const writtenLabels = ({ rows, merges }: HeaderBlock): Grid => {
    const width = Math.max(...rows.map(({ cells }) => cells.length))
    return rows.map(({ at, cells }) => {
        const labels = Array.from(
            { length: width },
            (_, from): Label | undefined =>
                cells[from] ? { text: cells[from], from } : undefined
        )
        for (const { top, left, right } of merges) {
            if (top === at && labels[left]) {
                labels.fill(
                    { ...labels[left], isInferred: false },
                    left,
                    right + 1
                )
            }
        }
        return labels
    })
}

/** Whether a column that follows a group of doses or parts is a thing of its own, as "BCG" after "DPT 1, 2, 3" is. */
const standsAlone = (
    { group, first, leaf }: Record<'group' | 'first' | 'leaf', string>,
    measureOf: MeasureOf
): boolean => {
    const measure = measureOf(leaf)
    if (
        !measure ||
        mentionsSubgroup(group) ||
        yearIn(group) ||
        saysNothingMore(group)
    ) {
        return false
    }
    const [top, ...lower] = first.split(STEP)
    // Each dose may have parts of its own.
    if (splitPart(leaf) && lower.length > 0) {
        return false
    }
    if (kindOf(measure) === 'size') {
        return (
            isDose(top) ||
            (!measureOf(group) && !splitPart(leaf) && !measureOf(first))
        )
    }
    return (
        isDose(top) ||
        isYear(top) ||
        saysNothingMore(top) ||
        mentionsSubgroup(top) ||
        splitPart(top)?.subject === ''
    )
}

const inferSpans = (grid: Grid, stub: number, measureOf: MeasureOf): void => {
    grid.slice(0, -1).forEach((labels, row) => {
        let open: Label | undefined
        for (let column = stub + 1; column < labels.length; column++) {
            const own = labels[column]
            const leaf = textFrom(grid, row + 1, column)
            if (own) {
                open = leaf && own.isInferred === undefined ? own : undefined
            } else if (open && leaf) {
                const { text: group, from } = open
                const isUnderAnother = grid
                    .slice(0, row)
                    .some((above) => above[column]?.text !== above[from]?.text)
                const first = textFrom(grid, row + 1, from)
                open =
                    isUnderAnother ||
                    isLabelHeader(leaf) ||
                    standsAlone({ group, first, leaf }, measureOf)
                        ? undefined
                        : open
                labels[column] = open && { ...open, isInferred: true }
            }
        }
    })
}

/** Whether the top row is a title that was typed beside the first column. */
const startsWithTitle = (block: HeaderBlock, measureOf: MeasureOf): boolean => {
    const [top, ...others] = block.rows
    const columns = filled(top.cells)
    if (
        others.length === 0 ||
        new Set(columns.map((at) => top.cells[at])).size > 1
    ) {
        return false
    }
    const text = top.cells[columns[0]]
    if (isCaption(text)) {
        return true
    }
    const leaves = others.flatMap(({ cells }) =>
        cells.slice(columns[0]).filter(Boolean)
    )
    const isNeeded = leaves.some(
        (leaf) => !measureOf(leaf) && measureOf(text + STEP + leaf)
    )
    const before = others.flatMap(({ cells }) =>
        cells.slice(block.stub + 1, columns[0])
    )
    return (
        !isNeeded &&
        !mentionsSubgroup(text) &&
        leaves.some((leaf) => isLabelHeader(leaf) || measureOf(leaf)) &&
        !leaves.some(isDose) &&
        text.split(' ').length >=
            (before.some(Boolean) || yearIn(text) ? TITLE_WORDS : 1)
    )
}

const headerOf = (grid: Grid, column: number): string => {
    const steps = textFrom(grid, 0, column).split(STEP)
    const leaf = steps[steps.length - 1]
    // "Region" over the regions' names, or "Year" over years, adds nothing to them.
    return isLabelHeader(leaf)
        ? leaf
        : steps
              .filter((step) => step === leaf || !isLabelHeader(step))
              .join(STEP)
}

const headersOf = (grid: Grid): string[] =>
    grid[0].map((_, column) => headerOf(grid, column))

/** The headers, if each label reached to its left. */
const headersLeftwards = (block: HeaderBlock, measureOf: MeasureOf) => {
    const grid = writtenLabels(block).map((labels) =>
        labels.reverse().map((label, from) => label && { ...label, from })
    )
    inferSpans(grid, -1, measureOf)
    return headersOf(grid).reverse()
}

export interface StackedHeaders {
    headers: string[]
    /** The index of the header's first row, once titles are set aside. */
    top: number
    /** It cannot be told which columns some label stands over. */
    isAmbiguous: boolean
}

export const stackHeaders = (
    block: HeaderBlock,
    measureOf: MeasureOf
): StackedHeaders => {
    if (startsWithTitle(block, measureOf)) {
        return stackHeaders({ ...block, rows: block.rows.slice(1) }, measureOf)
    }
    const grid = writtenLabels(block)
    inferSpans(grid, block.stub, measureOf)
    const headers = headersOf(grid)
    return {
        headers,
        top: block.rows[0].at,
        isAmbiguous:
            hasMisplacedLabel(grid, block.stub) ||
            (block.mayRunLeft &&
                headersLeftwards(block, measureOf).join() !== headers.join()),
    }
}
