import { strToU8, zipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/universal'
import type { TableCell } from '../../language/cell-text'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { toSheet, type Sheet } from './sheet'
import {
    checkExtent,
    dropFootnoteMarks,
    markPercentCells,
    mergesBySheet,
    percentStyles,
    showFailedCells,
} from './sheet-xml'
import { unzipXml } from './unzip-xml'

const parseExcelNumber = (text: string): TableCell =>
    text.endsWith('%')
        ? `${Number((parseFloat(text) * 100).toPrecision(12))}%`
        : Number(text)

/** Only what was unpacked within the limit reaches the library. */
const repack = (parts: Map<string, string>): ArrayBuffer => {
    const styles = percentStyles(parts.get('xl/styles.xml') ?? '')
    const files = [...parts].map(([path, xml]) => {
        if (!path.startsWith('xl/worksheets/')) {
            return [path, strToU8(dropFootnoteMarks(xml))]
        }
        checkExtent(xml)
        const marked = showFailedCells(markPercentCells(xml, styles))
        return [path, strToU8(dropFootnoteMarks(marked))]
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
        const merges = mergesBySheet(parts)
        return sheets.map(({ sheet, data }, at) => ({
            ...toSheet(
                sheet,
                data.map((row) => row.map(toCell))
            ),
            merges: merges.length === sheets.length ? merges[at] : [],
        }))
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
