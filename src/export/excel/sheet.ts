// A worksheet as plain data. Text is always text: only a `formula` is ever calculated.
import { i18n } from '../../language/i18n'
import { levelName, type Report } from '../report/report'

export const WHOLE = '#,##0'
export const EXACT = 'General'

export interface Figure {
    /** For a formula, its result. Null and NaN leave the cell empty. */
    value: number | null | undefined
    format: string
    formula?: string
    /** Formulas read it, so users may change it. */
    isInput?: boolean
    /** It may not be judged, and is marked so. */
    isDoubtful?: boolean
}

export type SheetCell = string | Figure | { heading: string } | null

export interface Sheet {
    name: string
    /** In characters. */
    widths: number[]
    rows: SheetCell[][]
    /** One table under a header row, which stays in view. Otherwise text wraps. */
    isList: boolean
    /** Sorting would break formulas that point at other rows, so it gets no filter. */
    hasFormulas?: boolean
}

export type Column = [title: string, width: number]

export const figure = (value: Figure['value'], format = WHOLE): Figure => ({
    value,
    format,
})

export const input = (value: Figure['value'], format = EXACT): Figure => ({
    value,
    format,
    isInput: true,
})

export const headings = (titles: string[]): SheetCell[] =>
    titles.map((heading) => ({ heading }))

/** Excel allows 31 characters and few signs, whatever a translation holds. */
export const sheetName = (title: string): string =>
    title.replace(/[[\]:*?/\\']/g, ' ').slice(0, 31)

export const listSheet = (
    title: string,
    columns: Column[],
    rows: SheetCell[][]
): Sheet => ({
    name: sheetName(title),
    widths: columns.map(([, width]) => width),
    rows: [headings(columns.map(([heading]) => heading)), ...rows],
    isList: true,
})

/** 0 is `A`, and 26 is `AA`. */
export const columnName = (column: number): string =>
    (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') +
    String.fromCharCode(65 + (column % 26))

/** Both count from 0: (1, 2) is `C2`. */
export const address = (row: number, column: number): string =>
    `${columnName(column)}${row + 1}`

export const addressOn = (title: string, row: number, column: number): string =>
    `'${sheetName(title)}'!${address(row, column)}`

export const unitColumns = (): Column[] => [
    [i18n.t('Org unit'), 28],
    [i18n.t('Part of'), 20],
    [i18n.t('Level'), 12],
    [i18n.t('Id'), 14],
]

export const unitCells = (report: Report, unit: number): SheetCell[] => {
    const { units } = report.analysis
    const { name, parent, id } = units[unit]
    return [name, units[parent]?.name ?? null, levelName(report, unit), id]
}
