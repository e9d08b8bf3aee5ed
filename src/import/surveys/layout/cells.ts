// What a cell's text shows about its place in a table.
import { cellText, type TableCell } from '../../../language/cell-text'
import { parseNumber } from '../../../language/parse-number'
import { plainRole, withoutYear } from '../header-words'
import type { ColumnRole } from '../preview'

/** Drops the brackets and stars with which reports mark a small sample. */
export const withoutMarks = (cell: TableCell): TableCell =>
    typeof cell === 'string'
        ? cellText(cell).replace(/^[([](.*)[)\]]$|[*‰]+$/, '$1')
        : cell

export const isNumber = (cell: TableCell | undefined): boolean =>
    parseNumber(withoutMarks(cell ?? null), 'decimal').kind === 'number'

export const isNumberOrBlank = (text: string): boolean =>
    isNumber(text) || parseNumber(text).kind === 'blank'

export const isYear = (text: string): boolean =>
    text !== '' && withoutYear(text) === ''

export const isDose = (text: string): boolean => /^[0-4]$/.test(text)

/** A number that no header would hold. */
export const isFigure = (text: string): boolean =>
    isNumber(text) && !isYear(text) && !isDose(text)

/** A cell as a header would have it. Programs write a dose or a year as "1.0", and pandas an empty header as "Unnamed: 3". */
export const labelText = (cell: TableCell): string => {
    const parsed = parseNumber(cell, 'decimal')
    const plain =
        parsed.kind === 'number' && !parsed.percent ? String(parsed.value) : ''
    return isDose(plain) || isYear(plain)
        ? plain
        : cellText(cell).replace(/^Unnamed: \d+\w*$/, '')
}

const LABEL_ROLES: (ColumnRole | undefined)[] = [
    'area',
    'areaId',
    'parent',
    'country',
    'indicator',
    'year',
    'survey',
]

/** A header such as "District" or "Year", whose column says what a row is about. */
export const isLabelHeader = (text: string): boolean =>
    LABEL_ROLES.includes(plainRole(text))

/** The columns of a row that hold something. */
export const filled = (cells: TableCell[]): number[] =>
    cells.flatMap((cell, at) => (cell === null || cell === '' ? [] : [at]))
