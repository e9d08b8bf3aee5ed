// PowerPoint lets text and tables run off the slide, so room is worked out here. Lengths are in points.
import { shorten, textWidth, wrapText } from '../../charts/parts/fit-text'
import { sum } from '../../method/numbers'
import { cellPadding, columnWidths, type Grid } from '../report/grid'

export interface Box {
    x: number
    y: number
    w: number
    h: number
}

export const ROW_PADDING = 3
const LINE = 1.22
const SMALLEST = 8

const lineCount = (text: string, width: number, size: number): number =>
    sum(
        text.split('\n').map(
            (line) =>
                wrapText(line, width, size).length +
                // A word wider than the box is broken across lines.
                sum(
                    line
                        .split(' ')
                        .map((word) =>
                            Math.floor(textWidth(word, size) / (width + 0.5))
                        )
                )
        )
    )

export const textHeight = (text: string, width: number, size: number): number =>
    LINE * size * lineCount(text, width, size)

/** The largest size up to `size` at which the text fits. Text too long even for small print is shortened, visibly. */
export const fittedText = (
    text: string,
    { w, h }: Box,
    size: number
): { text: string; size: number } => {
    if (textHeight(text, w, size) <= h) {
        return { text, size }
    }
    return size > SMALLEST
        ? fittedText(text, { x: 0, y: 0, w, h }, size - 1)
        : {
              text: shorten(
                  text.replaceAll('\n', ' '),
                  0.9 * w * Math.floor(h / (LINE * size)),
                  size
              ),
              size,
          }
}

export interface FittedTable {
    grid: Grid
    size: number
    widths: number[]
    /** The header's first. */
    heights: number[]
}

const cellHeight = (text: string, width: number, size: number): number =>
    textHeight(text, width - 2 * cellPadding(size) + 0.1, size) +
    2 * ROW_PADDING

const rowHeight = (row: string[], widths: number[], size: number): number =>
    Math.max(
        ...row.map((text, column) => cellHeight(text, widths[column], size))
    )

const measured = (grid: Grid, widths: number[], size: number): FittedTable => ({
    grid,
    size,
    widths,
    heights: [grid.columns.map(({ title }) => title), ...grid.rows].map((row) =>
        rowHeight(row, widths, size)
    ),
})

/** All of it in the box, at the largest size from `size` down to `least`. Null if that cannot be done. */
export const fittedTable = (
    grid: Grid,
    box: Box,
    { size, least = SMALLEST }: { size: number; least?: number }
): FittedTable | null => {
    const table = measured(grid, columnWidths(grid, box.w, size), size)
    if (sum(table.heights) <= box.h) {
        return table
    }
    return size > least
        ? fittedTable(grid, box, { size: size - 1, least })
        : null
}

const halves = (text: string): string[] => {
    const letters = [...text]
    const middle = Math.ceil(letters.length / 2)
    const space = letters.lastIndexOf(' ', middle)
    const cut = space > middle / 2 ? space : middle
    return [letters.slice(0, cut), letters.slice(cut)].map((half) =>
        half.join('').trim()
    )
}

/**
 * Over as many boxes as it takes, each with the header. Those after the first may be higher.
 * A row taller than the first box goes on in the next.
 */
export const pagedTable = (
    grid: Grid,
    box: Box,
    { size, laterHeight }: { size: number; laterHeight: number }
): FittedTable[] => {
    const widths = columnWidths(grid, box.w, size)
    const header = measured({ ...grid, rows: [] }, widths, size).heights[0]
    const roomIn = (height: number) => Math.max(height - header, height / 4)
    const room = roomIn(box.h)
    const inPieces = (row: string[]): string[][] => {
        if (rowHeight(row, widths, size) <= room) {
            return [row]
        }
        const cells = row.map((text, column) =>
            cellHeight(text, widths[column], size) > room
                ? halves(text)
                : [text, '']
        )
        return [0, 1].flatMap((half) =>
            inPieces(cells.map((cell) => cell[half]))
        )
    }
    const pages: string[][][] = []
    let left = 0
    for (const row of grid.rows.flatMap(inPieces)) {
        const height = rowHeight(row, widths, size)
        if (height > left) {
            left = pages.length === 0 ? room : roomIn(laterHeight)
            pages.push([])
        }
        pages[pages.length - 1].push(row)
        left -= height
    }
    return pages.map((rows) => measured({ ...grid, rows }, widths, size))
}
