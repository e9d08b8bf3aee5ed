// The results that the engine gives straight from the country, with no server between.
import Papa from 'papaparse'
import { resultsCsv } from '../../../src/export/results-csv'
import { analyse } from '../../../src/method/analyse'
import type { Settings } from '../../../src/settings/schema'
import type { Country } from '../../../tools/country/country'
import { periodsUpTo, yearOfMonth } from '../../../tools/country/months'
import { toDataset } from '../../../tools/country/to-dataset'
import { calendarMonth } from '../../../tools/sample-country/calendar-month'

export type Row = Record<string, string>

/** A server goes on expecting reports after a workbook's last month. */
const upTo = (country: Country, lastMonth: number): Country => {
    const months = periodsUpTo(country.years[0], lastMonth)
    const held = country.months.length
    const widened = (values: Float64Array, { goesOn = false } = {}) =>
        Float64Array.from(
            { length: country.units.length * months.length },
            (_, at) => {
                const start = Math.floor(at / months.length) * held
                const month = at % months.length
                return month < held || goesOn
                    ? values[start + Math.min(month, held - 1)]
                    : NaN
            }
        )
    return {
        ...country,
        months,
        elements: country.elements.map((element) => ({
            ...element,
            combos: element.combos.map((combo) =>
                element.periodType === 'Monthly'
                    ? { ...combo, values: widened(combo.values) }
                    : combo
            ),
        })),
        dataSets: country.dataSets.map(({ reports, ...dataSet }) => ({
            ...dataSet,
            reports: reports && {
                expected: widened(reports.expected, { goesOn: true }),
                received: widened(reports.received),
            },
        })),
    }
}

/** `today` is the server's. */
export const engineRows = (
    country: Country,
    settings: Settings,
    today: string
): Row[] => {
    const thisMonth = calendarMonth(today, country.calendar)
    const lastYear = settings.period.lastYear ?? yearOfMonth(thisMonth)
    const dataset = toDataset(upTo(country, thisMonth - 1), {
        ...settings,
        period: { ...settings.period, lastYear },
    })
    return Papa.parse<Row>(
        [...resultsCsv(analyse(dataset, settings))].join(''),
        {
            header: true,
            skipEmptyLines: true,
        }
    ).data
}

const keyOf = (row: Row) =>
    [row.org_unit_id, row.year, row.indicator, row.source].join(' ')

// The file has six decimals, and sums in another order can differ in the last.
const isSame = (a: string, b: string) =>
    a === b || Math.abs(parseFloat(a) - parseFloat(b)) < 1e-5

/** A line for each row or cell that differs. */
export const differences = (found: Row[], expected: Row[]): string[] => {
    const unmatched = new Map(found.map((row) => [keyOf(row), row]))
    const lines = expected.flatMap((row) => {
        const key = keyOf(row)
        const other = unmatched.get(key)
        unmatched.delete(key)
        return other
            ? Object.keys(row)
                  .filter((column) => !isSame(row[column], other[column]))
                  .map(
                      (column) =>
                          `${row.org_unit} ${key}: ${column} is "${other[column]}", not "${row[column]}"`
                  )
            : `${key} is missing`
    })
    return lines.concat([...unmatched.keys()].map((key) => `${key} is extra`))
}
