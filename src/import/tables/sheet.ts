import { cellText, type TableCell } from '../../language/cell-text'

export interface Sheet {
    /** Empty for a text file or pasted cells. */
    name: string
    /** Row n of the file is `rows[n - 1]`. Rows may differ in length. Empty rows at the end are gone. */
    rows: TableCell[][]
}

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
