// Numbers as people type them: 95.1, 95,1, "95 %", 1 234 567, 1.234,5.
import { cellText, type TableCell } from './cell-text'

export type DecimalMark = '.' | ','

/**
 * How to read "1,234" or "1.234": by the file's decimal mark, or by what the quantity must be.
 * Null leaves it ambiguous.
 */
export type NumberHint = DecimalMark | 'decimal' | 'thousands' | null

export type ParsedNumber =
    /** "95%" has the value 95. */
    | { kind: 'number'; value: number; percent: boolean }
    | { kind: 'blank' | 'invalid' | 'ambiguous' }

const BLANK = /^([-–—.…*]*|#?n\.?\/?[ad]\.?|s\/?[do]|nan|null|none)$/i
const READINGS: [DecimalMark, RegExp][] = [
    [
        '.',
        /^(\d+|[1-9]\d{0,2}([, '’]\d{2,3})*[, '’]\d{3})?(\.\d*)?(e[-+]?\d+)?$/i,
    ],
    [',', /^(\d+|[1-9]\d{0,2}([. '’]\d{3})+)?(,\d+)?(e[-+]?\d+)?$/i],
]

/** What the text is worth under each decimal mark that it fits. */
const readingsOf = (text: string): { mark: DecimalMark; value: number }[] => {
    const sign = /^[-−–]/.test(text) ? -1 : 1
    const digits = text.replace(/^[-−–+] ?/, '')
    return READINGS.filter(([, pattern]) => digits && pattern.test(digits))
        .map(([mark]) => ({
            mark,
            value:
                sign *
                Number(
                    digits
                        .replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '')
                        .replace(',', '.')
                ),
        }))
        .filter(({ value }) => Number.isFinite(value))
}

// A leading apostrophe is how Excel is told to keep a number as text.
const plainText = (cell: TableCell | undefined): string =>
    cellText(cell).normalize('NFKC').replace(/^'/, '')

export const parseNumber = (
    cell: TableCell | undefined,
    hint: NumberHint = null
): ParsedNumber => {
    if (typeof cell === 'number') {
        return Number.isFinite(cell)
            ? { kind: 'number', value: cell, percent: false }
            : { kind: 'invalid' }
    }
    const text = plainText(cell)
    if (BLANK.test(text)) {
        return { kind: 'blank' }
    }
    const percent = text.endsWith('%')
    const readings = readingsOf(text.replace(/ ?%$/, ''))
    const sizes = readings.map(({ value }) => Math.abs(value))
    if (readings.length === 0) {
        return { kind: 'invalid' }
    }
    const chosen = readings.find(({ mark }, at) => {
        if (percent || hint === 'decimal' || sizes[0] === sizes.at(-1)) {
            return sizes[at] === Math.min(...sizes)
        }
        return hint === 'thousands'
            ? sizes[at] === Math.max(...sizes)
            : mark === hint
    })
    return chosen
        ? { kind: 'number', value: chosen.value, percent }
        : { kind: 'ambiguous' }
}

/** The decimal mark that the cells prove, or null if they prove none or both. */
export const decimalMarkOf = (cells: TableCell[]): DecimalMark | null => {
    const proven = new Set<DecimalMark>()
    for (const cell of cells) {
        if (typeof cell === 'string' && /[.,]\d/.test(cell)) {
            const readings = readingsOf(plainText(cell))
            if (readings.length === 1) {
                proven.add(readings[0].mark)
            }
        }
    }
    return proven.size === 1 ? [...proven][0] : null
}
