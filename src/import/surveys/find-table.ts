import { cellText, type TableCell } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import { parseNumber } from '../../language/parse-number'
import { UserError } from '../../language/user-error'
import type { Sheet } from '../tables/sheet'
import { plainRole, splitPart, withoutYear } from './header-words'

export interface Table {
    /** All the text above the header. */
    title: string
    headerRow: number
    headers: string[]
    rows: { row: number; cells: TableCell[] }[]
    /** How much of the header was understood. */
    score: number
}

const HEADER_WITHIN = 50
const UNIT_OR_EMPTY = /^\(?(%|n)?\)?$/i

export const isNumber = (cell: TableCell | undefined): boolean =>
    parseNumber(cell, 'decimal').kind === 'number'

const headerScore = (
    cells: TableCell[],
    isMeasure: (name: string) => boolean
) => {
    const texts = cells.map(cellText).filter(Boolean)
    const hasFigure = texts.some((text) => isNumber(text) && withoutYear(text))
    if (texts.length < 2 || hasFigure) {
        return 0
    }
    return texts
        .map(withoutYear)
        .reduce(
            (score, text) =>
                plainRole(text) || splitPart(text)?.subject === ''
                    ? score + 2
                    : score + Number(isMeasure(text)),
            0.5
        )
}

/** Null if no row could be a header. Empty rows, rows of # tags or % signs, and repeats of the header are passed over. */
export const findTable = (
    { rows }: Sheet,
    isMeasure: (name: string) => boolean
): Table | null => {
    const scores = rows
        .slice(0, HEADER_WITHIN)
        .map((cells) => headerScore(cells, isMeasure))
    const score = Math.max(0, ...scores)
    if (score === 0) {
        return null
    }
    const at = scores.indexOf(score)
    const headers = rows[at].map(cellText)
    const folded = headers.map(fold)
    const isData = (cells: TableCell[]) =>
        cells.some((cell) => !UNIT_OR_EMPTY.test(cellText(cell))) &&
        !cells.every((cell) => cell === null || cellText(cell)[0] === '#') &&
        !folded.every((name, column) => name === fold(cellText(cells[column])))
    return {
        title: rows.slice(0, at).flat().map(cellText).join(' '),
        headerRow: at + 1,
        headers,
        rows: rows
            .map((cells, index) => ({ row: index + 1, cells }))
            .slice(at + 1)
            .filter(({ cells }) => isData(cells)),
        score,
    }
}

/** Throws where there is nothing that the user could correct in a preview. */
export const checkHasTable = (sheets: Sheet[]): void => {
    if (!sheets.some((sheet) => findTable(sheet, () => false)?.rows.length)) {
        throw new UserError(
            i18n.t(
                'No table was found. It needs a header row, such as Area, Indicator, Year and Value, with the figures below it.'
            )
        )
    }
}
