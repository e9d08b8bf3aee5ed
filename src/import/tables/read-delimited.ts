import Papa from 'papaparse'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { checkFileSize } from './limits'
import { toSheet, type Sheet } from './sheet'

const SAMPLE = 50_000
// In order of preference. A comma between digits may be a decimal comma, so it proves nothing.
const SEPARATORS: [string, RegExp][] = [
    ['\t', /\t/],
    [';', /;/],
    ['|', /\|/],
    [',', /\D,|,\D/],
]

/** The separator that most lines hold. Papa's own guess is misled by titles and decimal commas. */
const findSeparator = (text: string): string => {
    const lines = text
        .slice(0, SAMPLE)
        .replace(/"[^"]*"/g, 'x')
        .split('\n')
        .map((line) => line.trim())
    const counts = SEPARATORS.map(
        ([, pattern]) => lines.filter((line) => pattern.test(line)).length
    )
    return SEPARATORS[counts.indexOf(Math.max(...counts))][0]
}

/** CSV text, or cells pasted from a spreadsheet. */
export const readDelimited = (raw: string): Sheet => {
    checkFileSize(raw.length)
    const text = raw.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n')
    const declared = /^"?sep=(.)"?[^\n]*/i.exec(text)
    const body = text.slice(declared?.[0].length)
    const { data, errors } = Papa.parse<string[]>(body, {
        delimiter: declared?.[1] ?? findSeparator(body),
        newline: '\n',
    })
    if (errors.length > 0) {
        throw new UserError(
            i18n.t(
                'Row {{row}} has a quotation mark that is not closed properly. Correct it, and try again.',
                { row: (errors[0].row ?? 0) + 1 }
            )
        )
    }
    return toSheet('', data)
}
