import { strToU8, zipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/universal'
import type { TableCell } from '../../language/cell-text'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { toSheet, type Sheet } from './sheet'
import { unzipXml } from './unzip-xml'

const BUILT_IN_PERCENT_FORMATS = ['9', '10']
const MAX_CELLS = 20_000_000

const attribute = (tag: string, name: string): string =>
    new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? ''

const percentStyles = (styles: string): Set<string> => {
    const formats = new Set(BUILT_IN_PERCENT_FORMATS)
    for (const tag of styles.match(/<numFmt\s[^<]*/g) ?? []) {
        // A quoted or escaped % is a label: it does not multiply by 100.
        const code = attribute(tag, 'formatCode')
        if (code.replace(/&quot;.*?&quot;|[\\_]./g, '').includes('%')) {
            formats.add(attribute(tag, 'numFmtId'))
        }
    }
    const cellStyles = styles.split(/<\/?cellXfs/)[1] ?? ''
    return new Set(
        (cellStyles.match(/<xf\b[^<]*/g) ?? []).flatMap((tag, index) =>
            formats.has(attribute(tag, 'numFmtId')) ? [String(index)] : []
        )
    )
}

// The library drops number formats, and 0.9 shown as 90% must not be taken for 0.9%.
const markPercentCells = (xml: string, styles: Set<string>): string =>
    styles.size === 0
        ? xml
        : xml.replace(
              /(<c\s[^<>]*>)(?:<f\b[^<]*(?:<\/f>)?)?<v>[^<]+/g,
              (cell, tag: string) =>
                  styles.has(/\ss="(\d+)"/.exec(tag)?.[1] ?? '0') &&
                  !/\st="(?!n")/.test(tag)
                      ? `${cell}%`
                      : cell
          )

const parseExcelNumber = (text: string): TableCell =>
    text.endsWith('%')
        ? `${Number((parseFloat(text) * 100).toPrecision(12))}%`
        : Number(text)

// The library fills the whole rectangle, so one stray cell in a far corner would use up the memory.
const checkExtent = (xml: string): void => {
    let [rows, columns] = [0, 0]
    for (const [, letters, row] of xml.matchAll(
        /\sr="([A-Z]+)(\d+)"[^<>/]*>/g
    )) {
        const column = [...letters].reduce(
            (sum, letter) => sum * 26 + parseInt(letter, 36) - 9,
            0
        )
        rows = Math.max(rows, Number(row))
        columns = Math.max(columns, column)
    }
    if (rows * columns > MAX_CELLS) {
        throw new UserError(
            i18n.t(
                'A sheet has cells far outside its table. Copy the table into a new workbook, and try again.'
            )
        )
    }
}

/** Only what was unpacked within the limit reaches the library. */
const repack = (parts: Map<string, string>): ArrayBuffer => {
    const styles = percentStyles(parts.get('xl/styles.xml') ?? '')
    const files = [...parts].map(([path, xml]) => {
        if (!path.startsWith('xl/worksheets/')) {
            return [path, strToU8(xml)]
        }
        checkExtent(xml)
        return [path, strToU8(markPercentCells(xml, styles))]
    })
    return new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 }))
        .buffer
}

const toCell = (value: unknown): TableCell => {
    if (value instanceof Date) {
        return value.toJSON()?.slice(0, 10) ?? null
    }
    return value === null || typeof value === 'number' ? value : String(value)
}

export const readExcel = async (bytes: Uint8Array): Promise<Sheet[]> => {
    try {
        const parts = unzipXml(bytes)
        if (!parts.has('xl/workbook.xml')) {
            throw new UserError(
                i18n.t(
                    'The file is not an Excel workbook. Open it in a spreadsheet program, and save it as .xlsx or CSV.'
                )
            )
        }
        const sheets = await readXlsxFile(repack(parts), {
            trim: false,
            parseNumber: parseExcelNumber,
        })
        return sheets.map(({ sheet, data }) =>
            toSheet(
                sheet,
                data.map((row) => row.map(toCell))
            )
        )
    } catch (cause) {
        throw cause instanceof UserError
            ? cause
            : new UserError(
                  i18n.t(
                      'The workbook is damaged or incomplete. Download it again, or open it and save it again as .xlsx.'
                  ),
                  { cause }
              )
    }
}
