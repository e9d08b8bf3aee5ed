// The rows that hold figures, each placed at its district and period.
import { cellText } from '../../src/language/cell-text'
import { parseNumber } from '../../src/language/parse-number'
import { monthNumber } from '../country/months'
import type { CodedRow, CodedSheet } from './coded-sheet'
import { monthOfCell } from './month-names'
import type { WorkbookUnits } from './workbook-units'

export interface Entry {
    row: CodedRow
    unit: number
    /** A year, or a month as `monthNumber` counts them. */
    period: number
}

// Wide enough for the Ethiopian and Nepali calendars.
const YEARS = { first: 1980, last: 2150 }

export const yearOfRow = (row: CodedRow): number => {
    const parsed = parseNumber(row.cell('year'), 'thousands')
    const year = parsed.kind === 'number' ? parsed.value : NaN
    if (!Number.isInteger(year) || year < YEARS.first || year > YEARS.last) {
        throw row.error(
            `the year is "${cellText(row.cell('year'))}". Type a year such as 2023.`
        )
    }
    return year
}

export const monthOfRow = (row: CodedRow): number => {
    const month = monthOfCell(row.cell('month'))
    if (month === null) {
        throw row.error(
            `the month is "${cellText(row.cell('month'))}". Type its name in English, French or Portuguese, or its number from 1 to 12.`
        )
    }
    return monthNumber(yearOfRow(row), month)
}

/** Rows with nothing under any of the `codes` are passed over. */
export const entriesOf = (
    sheet: CodedSheet | undefined,
    layout: { codes: string[]; periodOf: (row: CodedRow) => number },
    { units, districtOf }: WorkbookUnits
): Entry[] => {
    const seen = new Map<string, CodedRow>()
    // The template's formulas leave zeros in rows that nobody has filled in.
    const isFilled = (row: CodedRow) =>
        layout.codes.some((code) =>
            row.cell('district') === null
                ? row.cell(code)
                : row.cell(code) !== null
        )
    return (sheet?.rows ?? []).filter(isFilled).map((row) => {
        const entry = {
            row,
            unit: districtOf(row),
            period: layout.periodOf(row),
        }
        const key = `${entry.unit} ${entry.period}`
        const earlier = seen.get(key)
        if (earlier) {
            throw row.error(
                `${units[entry.unit].name} has the same period in row ${earlier.number}. Remove or correct one of the two rows.`
            )
        }
        seen.set(key, row)
        return entry
    })
}
