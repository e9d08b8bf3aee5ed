// Column widths at which no number or word is split, even in the widest face that a reader's program may substitute.
import { sum } from '../../method/numbers'
import { columnWidths, type Grid } from '../report/grid'

/** In points, on each side of a cell's text. */
export const PADDING = 2.5
const SMALLEST = 7
const BOLD = 1.17

// Upper bounds of DejaVu Sans, which is as wide as Verdana and the usual last resort.
const ems = (letter: string): number => {
    if (/[ijlI.,;:'’\s]/.test(letter)) {
        return 0.34
    }
    if (/[tfr()/-]/.test(letter)) {
        return 0.42
    }
    if (/[mwMW%@…—\u1200-\u139f\u2e80-\uffff]/.test(letter)) {
        return 1
    }
    return /[\p{Lu}+−=<>÷×&]/u.test(letter) ? 0.84 : 0.64
}

const widestWord = (text: string): number =>
    Math.max(...text.split(/[ \n]/).map((word) => sum([...word].map(ems))))

export interface FittedGrid {
    grid: Grid
    /** In points, as are the widths. */
    size: number
    widths: number[]
}

/** In points. Words that follow a right-aligned figure would seem to belong to it. */
export const indentOf = ({ columns }: Grid, index: number): number =>
    !columns[index].numeric && columns[index - 1]?.numeric ? 2 * PADDING : 0

const leastWidths = (grid: Grid, size: number): number[] =>
    grid.columns.map(
        ({ title }, index) =>
            2 * PADDING +
            indentOf(grid, index) +
            size *
                grid.rows.reduce(
                    (most, row) => Math.max(most, widestWord(row[index])),
                    BOLD * widestWord(title)
                )
    )

const withColumns = (grid: Grid, keeps: (index: number) => boolean): Grid => ({
    ...grid,
    columns: grid.columns.filter((_, index) => keeps(index)),
    rows: grid.rows.map((row) => row.filter((_, index) => keeps(index))),
})

/** A crowded table gets smaller type, and past that becomes several, each with the first column. */
export const fitTable = (
    grid: Grid,
    total: number,
    largest: number
): FittedGrid[] => {
    let size = largest
    while (size > SMALLEST && sum(leastWidths(grid, size)) > total) {
        size -= 0.5
    }
    const least = leastWidths(grid, size)
    const spare = total - sum(least)
    if (spare < 0 && least.length > 2) {
        const middle = Math.ceil(least.length / 2)
        return [
            withColumns(grid, (index) => index < middle),
            withColumns(grid, (index) => index === 0 || index >= middle),
        ].flatMap((half) => fitTable(half, total, largest))
    }
    // What is spare goes to the columns that would wrap in the usual face.
    const wants = columnWidths(grid, total, 0.85 * size).map((width, index) =>
        Math.max(0.01, width - least[index])
    )
    const shares = spare < 0 ? least : wants
    return [
        {
            grid,
            size,
            widths: least.map(
                (width, index) => width + (spare * shares[index]) / sum(shares)
            ),
        },
    ]
}
