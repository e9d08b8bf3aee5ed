import { cellText, type TableCell } from '../../language/cell-text'
import { fold } from '../../language/fold'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { isErrorCell, type Sheet } from '../tables/sheet'
import { plainRole, splitPart, withoutYear } from './header-words'
import {
    isDose,
    isFigure,
    isNumber,
    isNumberOrBlank,
    isYear,
    labelText,
} from './layout/cells'
import { findHeader } from './layout/find-header'
import type { MeasureOf } from './layout/stack-headers'

export interface TableRow {
    /** Counted from 1. */
    row: number
    cells: TableCell[]
}

export interface Table {
    /** The lines of text above the header. */
    titles: string[]
    headerRow: number
    /** A header of several rows is one text for each column, its labels parted by `STEP`. */
    headers: string[]
    isAmbiguous: boolean
    rows: TableRow[]
    /** The rows of figures that belong to another table of the sheet. */
    otherRows: number[]
    /** How much of the header was understood. */
    score: number
}

const HEADER_WITHIN = 50
const ROWS_AFTER_HEADER = 30
const UNIT_OR_EMPTY = /^\(?(%|n|-)?\)?$/i

const headerScore = (cells: string[], measureOf: MeasureOf) => {
    const texts = cells.filter(Boolean)
    if (texts.length < 2 || texts.some(isFigure)) {
        return 0
    }
    const names = texts.map(withoutYear)
    const roles = names.filter(
        (text) => plainRole(text) || splitPart(text)?.subject === ''
    )
    const measures = names.filter(
        (text) => !roles.includes(text) && measureOf(text)
    )
    // A row such as "North, Caesarean, 3" is data, though its figure could be a dose.
    return texts.some(isDose) && roles.length === 0
        ? 0.25
        : 0.5 + 2 * roles.length + measures.length
}

/** A label that is merged down several rows stands in each of them. */
const withMergedLabels = (
    { rows, merges = [] }: Sheet,
    first: number
): TableRow[] => {
    const body = rows.map((cells, at) => ({ row: at + 1, cells }))
    for (const { top, left, bottom } of merges) {
        const label = rows[top]?.[left] ?? null
        if (top >= first && (!isNumber(label) || isYear(cellText(label)))) {
            for (const one of body.slice(top + 1, bottom + 1)) {
                one.cells = one.cells.map((cell, at) =>
                    at === left ? label : cell
                )
            }
        }
    }
    return body.slice(first)
}

const hasFigures = (cells: TableCell[]): boolean =>
    cells.some((cell) => cell !== null && isFigure(cellText(cell)))

const bodyOf = (
    rows: TableRow[],
    { header, stub }: { header: string[][]; stub: number },
    measureOf: MeasureOf
) => {
    const isRepeat = (cells: TableCell[]) =>
        header.some((labels) =>
            labels.every(
                (label, at) => fold(label) === fold(cellText(cells[at]))
            )
        )
    const body = rows.filter(
        ({ cells }) =>
            hasFigures(cells) ||
            (cells.some((cell) => !UNIT_OR_EMPTY.test(cellText(cell))) &&
                !cells.every(
                    (cell) =>
                        cell === null ||
                        (cellText(cell)[0] === '#' && !isErrorCell(cell))
                ) &&
                !isRepeat(cells))
    )
    const isOtherHeader = (cells: TableCell[]) =>
        !hasFigures(cells) &&
        header.some((labels) =>
            labels.some((label, at) => {
                const text = cellText(cells[at])
                return at === stub
                    ? text !== '' &&
                          text === label &&
                          cells.slice(at + 1).some((cell) => cell !== null)
                    : at > stub &&
                          text !== '' &&
                          text !== label &&
                          measureOf(label) &&
                          !isNumberOrBlank(text) &&
                          measureOf(text) &&
                          plainRole(label) === undefined
            })
        )
    const end = body.findIndex(({ cells }) => isOtherHeader(cells))
    return end < 0 ? [body, []] : [body.slice(0, end), body.slice(end)]
}

/** Null if no row could be a header. Empty rows, rows of # tags or % signs, and repeats of the header are passed over. */
export const findTable = (sheet: Sheet, measureOf: MeasureOf): Table | null => {
    const texts = sheet.rows
        .slice(0, HEADER_WITHIN + ROWS_AFTER_HEADER)
        .map((cells) => cells.map(labelText))
    const scores = texts
        .slice(0, HEADER_WITHIN)
        .map((cells) => headerScore(cells, measureOf))
    const score = Math.max(0, ...scores)
    if (score === 0) {
        return null
    }
    const { headers, top, isAmbiguous, rows, stub } = findHeader(
        { texts, anchor: scores.indexOf(score), merges: sheet.merges ?? [] },
        measureOf
    )
    const [body, below] = bodyOf(
        withMergedLabels(sheet, rows[rows.length - 1].at + 1),
        {
            header: rows
                .filter(({ at }) => at >= top)
                .map(({ cells }) => cells),
            stub,
        },
        measureOf
    )
    const above = texts
        .slice(0, top)
        .map((cells, at) => ({ row: at + 1, cells }))
    return {
        titles: above
            .map(({ cells }) => cells.filter(Boolean).join(' '))
            .filter(Boolean),
        headerRow: top + 1,
        headers,
        isAmbiguous,
        rows: body,
        otherRows: [...above, ...below]
            .filter(({ cells }) => hasFigures(cells))
            .map(({ row }) => row),
        score,
    }
}

/** Throws where there is nothing that the user could correct in a preview. */
export const checkHasTable = (sheets: Sheet[]): void => {
    if (!sheets.some((sheet) => findTable(sheet, () => null)?.rows.length)) {
        throw new UserError(
            i18n.t(
                'No table was found. It needs a header row, such as Area, Indicator, Year and Value, with the figures below it.'
            )
        )
    }
}
