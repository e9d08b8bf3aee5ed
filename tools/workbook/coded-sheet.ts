// A sheet of a Countdown workbook: column codes, two rows of notes, then data.
import { isErrorCell, type Sheet } from '../../src/import/tables/sheet'
import { cellText, type TableCell } from '../../src/language/cell-text'
import { fold } from '../../src/language/fold'
import { parseNumber, type NumberHint } from '../../src/language/parse-number'
import { UserError } from '../../src/language/user-error'

const NOTE_ROWS = 2
const ROWS_SEARCHED_FOR_CODES = 10

// Other spellings of a code. "Instdelivey" is the template's own.
const SPELLINGS: [RegExp, string][] = [
    [/^districtname$/, 'district'],
    [/^instdelivey/, 'instdelivery'],
    [/^instdeliveries/, 'instdelivery'],
]

/** What is left of a name or code when case, accents, spaces and punctuation are ignored. */
export const keyOf = (cell: TableCell): string =>
    fold(cellText(cell)).replaceAll(' ', '')

const codeOf = (cell: TableCell): string =>
    SPELLINGS.reduce(
        (code, [other, usual]) => code.replace(other, usual),
        keyOf(cell)
    )

export interface CodedRow {
    /** As the spreadsheet shows it. */
    number: number
    cell: (code: string) => TableCell
    /** NaN for a blank cell or an absent column. */
    amount: (code: string, hint?: NumberHint) => number
    error: (problem: string) => UserError
}

export interface CodedSheet {
    name: string
    rows: CodedRow[]
}

export const districtKey = (row: CodedRow): string =>
    keyOf(row.cell('district'))

const columnFinder = (sheet: string, codes: string[]) => {
    const found = new Map<string, number>()
    return (code: string): number => {
        let column = found.get(code)
        if (column === undefined) {
            column = codes.indexOf(codeOf(code))
            if (column !== codes.lastIndexOf(codeOf(code))) {
                throw new UserError(
                    `Sheet ${sheet} has two columns with the code ${code}. Remove one.`
                )
            }
            found.set(code, column)
        }
        return column
    }
}

/** `keys` are the codes of the columns that say what a row is about. */
export const codedSheet = (
    { name, rows }: Sheet,
    keys: string[],
    knownDistricts: string[] = []
): CodedSheet => {
    const codeRow = rows
        .slice(0, ROWS_SEARCHED_FOR_CODES)
        .findIndex((row) => row.map(codeOf).includes('district'))
    const columnOf = columnFinder(name, rows[codeRow]?.map(codeOf) ?? [])
    const absent = keys.find((key) => columnOf(key) < 0)
    if (absent && rows.length > 0) {
        throw new UserError(
            `Sheet ${name} has no column with the code "${absent}". Put the template's codes back in row 1.`
        )
    }

    const codedRow = (cells: TableCell[], index: number): CodedRow => {
        const cell = (code: string) => cells[columnOf(code)] ?? null
        const error = (problem: string) =>
            new UserError(`Sheet ${name}, row ${index + 1}: ${problem}`)
        // Nobody counts people to three decimals, so 1,234 and 1.234 typed as text are thousands.
        const amount = (code: string, hint: NumberHint = 'thousands') => {
            const parsed = parseNumber(cell(code), hint)
            if (parsed.kind === 'blank' && !isErrorCell(cell(code))) {
                return NaN
            }
            if (parsed.kind !== 'number' || parsed.value < 0) {
                throw error(
                    `${code} is "${cellText(cell(code))}". Type a number of 0 or more, or leave the cell empty.`
                )
            }
            return parsed.value
        }
        return { number: index + 1, cell, amount, error }
    }

    // Teams sometimes delete the notes, so a row in their place may be data.
    const isData = (row: CodedRow) =>
        knownDistricts.includes(districtKey(row)) ||
        rows[row.number - 1].some((cell) => parseNumber(cell).kind === 'number')
    return {
        name,
        rows: rows
            .map(codedRow)
            .filter(
                (_row, index) => index > codeRow && rows[index].some(cellText)
            )
            .filter((row, place) => place >= NOTE_ROWS || isData(row)),
    }
}
