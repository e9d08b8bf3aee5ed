import writeXlsxFile, {
    type Cell as WrittenCell,
    type Feature,
} from 'write-excel-file/universal'
import { FONT, INK } from '../report/look'
import { plainText } from '../report/plain-text'
import { columnName, type SheetCell, type Sheet } from './sheet'

const HEADING = {
    fontWeight: 'bold',
    textColor: `#${INK.paper}`,
    backgroundColor: `#${INK.heading}`,
    alignVertical: 'top',
    wrap: true,
} as const
const INPUT = { textColor: '#0000ff', backgroundColor: '#fff9e0' }
const DOUBTFUL = { fontStyle: 'italic', backgroundColor: '#fde0c5' } as const
const WRAPPED = { wrap: true, alignVertical: 'top' } as const

const LINE_POINTS = 15
const TALLEST_ROW = 409

// LibreOffice does not always grow a row to fit its wrapped text.
const heightFor = (text: string, width: number): number =>
    Math.min(
        TALLEST_ROW,
        LINE_POINTS *
            text
                .split('\n')
                .reduce(
                    (lines, line) =>
                        lines + Math.max(1, Math.ceil(line.length / width)),
                    0
                )
    )

const written = (
    cell: SheetCell,
    column: number,
    { isList, widths }: Sheet
): WrittenCell => {
    if (cell === null) {
        return null
    }
    if (typeof cell === 'string') {
        return {
            value: plainText(cell),
            type: String,
            ...(!isList && {
                ...WRAPPED,
                height: heightFor(cell, widths[column]),
            }),
        }
    }
    if ('heading' in cell) {
        return {
            value: plainText(cell.heading),
            type: String,
            ...HEADING,
            // Bold type is wider, and short words wrap early.
            height: heightFor(cell.heading, 0.7 * widths[column]),
        }
    }
    const { value, format, formula, isInput, isDoubtful } = cell
    if (formula) {
        return { value: formula, type: 'Formula', format }
    }
    return {
        value: Number.isFinite(value) ? Number(value) : undefined,
        type: Number,
        format,
        ...(isInput && INPUT),
        ...(isDoubtful && DOUBTFUL),
    }
}

// The library writes formulas without results, which a viewer that does not calculate shows as empty.
const withResults = (xml: string, { rows }: Sheet): string =>
    xml.replace(
        /<c r="([A-Z])(\d+)"([^>]*)>(<f>[^<]*<\/f>)/g,
        (_, ...[column, row, attributes, formula]: string[]) => {
            const cell = rows[Number(row) - 1][column.charCodeAt(0) - 65]
            const value =
                typeof cell === 'object' && cell && 'value' in cell
                    ? cell.value
                    : null
            const start = `<c r="${column}${row}"${attributes}`
            return Number.isFinite(value)
                ? `${start}>${formula}<v>${value}</v>`
                : `${start} t="str">${formula}<v></v>`
        }
    )

const withFilter = (
    xml: string,
    { isList, hasFormulas, rows, widths }: Sheet
): string =>
    isList && !hasFormulas
        ? xml.replace(
              '</sheetData>',
              `</sheetData><autoFilter ref="A1:${columnName(widths.length - 1)}${rows.length}"/>`
          )
        : xml

const onePageWide = (xml: string): string =>
    xml
        .replace(
            /<worksheet [^>]*>/,
            '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        )
        .replace('<pageSetup ', '$&fitToHeight="0" ')

const finishing = (sheets: Sheet[]): Feature<Blob> => ({
    files: {
        transform: {
            'xl/worksheets/sheet{id}.xml': {
                transform: (xml, _, { sheetIndex }) =>
                    withFilter(
                        withResults(onePageWide(xml), sheets[sheetIndex]),
                        sheets[sheetIndex]
                    ),
            },
            'xl/workbook.xml': {
                // The schema allows no empty list of names.
                transform: (xml) => xml.replace('<definedNames/>', ''),
            },
        },
    },
})

export const writeWorkbook = (sheets: Sheet[]): Promise<Blob> =>
    writeXlsxFile(
        sheets.map((sheet) => ({
            sheet: sheet.name,
            data: sheet.rows.map((row) =>
                row.map((cell, column) => written(cell, column, sheet))
            ),
            columns: sheet.widths.map((width) => ({ width })),
            orientation: 'landscape' as const,
            ...(sheet.isList && { stickyRowsCount: 1, stickyColumnsCount: 1 }),
        })),
        { fontFamily: FONT, fontSize: 11, features: [finishing(sheets)] }
    ).toBlob()
