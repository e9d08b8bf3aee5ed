import { cellText, type TableCell } from '../../language/cell-text'

/** Merged cells, counted from 0, ends included. Only the first cell holds their value. */
export interface Merge {
    top: number
    left: number
    bottom: number
    right: number
}

export interface Sheet {
    /** Empty for a text file or pasted cells. */
    name: string
    /** Row n of the file is `rows[n - 1]`. Rows may differ in length. Empty rows at the end are gone. */
    rows: TableCell[][]
    merges?: Merge[]
}

/** What Excel shows for a formula that failed, in English, French or Portuguese. */
export const isErrorCell = (cell: TableCell | undefined): boolean =>
    typeof cell === 'string' && /^#([\p{Lu}/0]+[!?]|N\/[AD])$/u.test(cell)

/** Text is kept as it is, indentation included, unless it is all blank. */
export const toSheet = (name: string, cells: TableCell[][]): Sheet => {
    const rows = cells.map((row) =>
        row.map((cell) =>
            typeof cell === 'string' && !cellText(cell) ? null : cell
        )
    )
    const last = rows.findLastIndex((row) => row.some((cell) => cell !== null))
    return { name, rows: rows.slice(0, last + 1) }
}
