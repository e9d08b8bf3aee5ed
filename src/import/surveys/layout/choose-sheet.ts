// The table to read, of all the sheets of a file.
import { fold } from '../../../language/fold'
import type { Sheet } from '../../tables/sheet'
import { findTable, type Table } from '../find-table'
import { saysWuenic } from '../words/sources'
import { isYear } from './cells'
import type { MeasureOf } from './stack-headers'

export interface ChosenTable {
    sheet: number
    table: Table
    /** The whole table is WUENIC, whatever its rows say. */
    isWuenic: boolean
    /** It is made of several sheets. */
    isJoined: boolean
    /** The names of the sheets whose tables are not read. */
    unread: string[]
}

const NO_TABLE: Table = {
    titles: [],
    headerRow: 1,
    headers: [],
    isAmbiguous: false,
    rows: [],
    otherRows: [],
    score: 0,
}
const YEARS_OF_A_SERIES = 5

/** UNICEF's workbook does not name itself in any cell. No survey has a figure for every country in every year. */
const hasWuenicLayout = ({ headers }: Table): boolean =>
    headers.some((header) => /^(vaccine|antigen)$/.test(fold(header))) &&
    headers.some((header) => /^(iso3|country)$/.test(fold(header))) &&
    headers.filter(isYear).length >= YEARS_OF_A_SERIES

/** One table of several whose years may differ. */
const joined = (tables: Table[]): Table => {
    const all = tables.flatMap((table) => table.headers)
    const placeIn = (among: string[], header: string) =>
        among.map(fold).indexOf(fold(header))
    const headers = all.filter((header, at) => placeIn(all, header) === at)
    return {
        ...tables[0],
        headers,
        rows: tables.flatMap((table) => {
            const sources = headers.map((header) =>
                placeIn(table.headers, header)
            )
            return table.rows.map(({ row, cells }) => ({
                row,
                cells: sources.map((source) => cells[source] ?? null),
            }))
        }),
    }
}

/** The chosen sheet, else the one whose header is best understood. WUENIC's sheets, one for each vaccine, are read as one. */
export const chooseTable = (
    sheets: Sheet[],
    measureOf: MeasureOf,
    chosen?: number
): ChosenTable => {
    const tables = sheets.map((sheet) => findTable(sheet, measureOf))
    const series = tables.filter(
        (one): one is Table => one !== null && hasWuenicLayout(one)
    )
    const scores = tables.map((table) => {
        if (!table?.rows.length) {
            return 0
        }
        const measures = table.headers.filter((header) => measureOf(header))
        return series.includes(table)
            ? Infinity
            : table.score + 2 * measures.length
    })
    const sheet = chosen ?? scores.indexOf(Math.max(...scores))
    const table = tables[sheet] ?? NO_TABLE
    const read = series.includes(table) ? series : [table]
    return {
        sheet,
        table: read.length > 1 ? joined(read) : table,
        isWuenic:
            series.includes(table) ||
            ([...table.titles, sheets[sheet].name].some(saysWuenic) &&
                !table.headers.some(saysWuenic)),
        isJoined: read.length > 1,
        unread: sheets
            .filter((_, at) => tables[at] && !read.includes(tables[at]))
            .map(({ name }) => name),
    }
}
