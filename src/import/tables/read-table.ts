import { decodeText } from '../../language/decode-text'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { checkFileSize } from './limits'
import { readDelimited } from './read-delimited'
import { readExcel } from './read-excel'
import type { Sheet } from './sheet'

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0]
// Binary data, a PDF, a web page, XML or JSON.
// eslint-disable-next-line no-control-regex
const NOT_A_TABLE = /[\x00-\x08\x0e-\x19]|^\s*(%PDF|<[!?a-z]|\[?\s*\{)/i

/** The sheets of an .xlsx or text file. The content decides which it is, never the file's name. */
export const readTable = async (bytes: Uint8Array): Promise<Sheet[]> => {
    checkFileSize(bytes.length)
    const startsWith = (signature: number[]) =>
        signature.every((byte, at) => bytes[at] === byte)
    if (startsWith(ZIP)) {
        return readExcel(bytes)
    }
    if (startsWith(OLD_OFFICE)) {
        throw new UserError(
            i18n.t(
                'This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV with no password, and try again.'
            )
        )
    }
    const text = decodeText(bytes)
    if (NOT_A_TABLE.test(text.slice(0, 2000))) {
        throw new UserError(
            i18n.t(
                'The file is not a table, or it is damaged. Choose a CSV file or an Excel workbook (.xlsx).'
            )
        )
    }
    // Some Windows programs end a text file with Ctrl-Z.
    return [readDelimited(text.replaceAll('\x1a', ''))]
}
