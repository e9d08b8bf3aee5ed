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

const valueOf = (cell: TableCell): number => {
    const parsed = parseNumber(cell, 'decimal')
    return parsed.kind === 'number' ? parsed.value : NaN
}

export const BETWEEN_LIMITS = /(?<=[\d%]) ?(?:[-–—;/]|to|[aà]|, ) ?/

/** The value and both limits of a cell such as "93.1 (90.2-95.0)". A header such as "1 (12-23)" lies outside its limits. */
export const splitEstimate = (cell: TableCell | undefined): string[] | null => {
    const [, value, interval] =
        /^(\d{1,3}(?:[.,]\d+)? ?%?) ?[([](.+)[)\]]$/.exec(cellText(cell)) ?? []
    const limits = interval?.split(BETWEEN_LIMITS) ?? []
    return limits.length === 2 &&
        valueOf(limits[0]) <= valueOf(value) &&
        valueOf(value) <= valueOf(limits[1])
        ? [value, ...limits]
        : null
}

export const isNumber = (cell: TableCell | undefined): boolean =>
    !Number.isNaN(valueOf(withoutMarks(cell ?? null))) ||
    splitEstimate(cell) !== null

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
