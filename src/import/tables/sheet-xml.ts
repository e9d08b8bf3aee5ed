// What the library that reads workbooks would lose, taken from their XML or written into it.
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Merge } from './sheet'

const BUILT_IN_PERCENT_FORMATS = ['9', '10']
const MAX_CELLS = 20_000_000

const attribute = (tag: string, name: string): string =>
    new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? ''

export const percentStyles = (styles: string): Set<string> => {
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
export const markPercentCells = (xml: string, styles: Set<string>): string =>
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

/** A failed formula becomes the text that Excel shows, and one never worked out its own text. Neither is an empty cell. */
export const showFailedCells = (xml: string): string =>
    xml
        .replace(/(<c\s[^<>]*?\bt=)"e"/g, '$1"str"')
        .replace(
            /<c\s([^<>]*)><f\b[^<>]*?(?:\/>|>([^<]*)<\/f>)(?:<v\s*\/>|<v><\/v>)?<\/c>/g,
            (cell, attributes: string, formula: string = '') =>
                attributes.includes('t="str"')
                    ? cell
                    : `<c ${attributes.replace(/\bt="\w+"/, '')} t="str"><v>=${formula}</v></c>`
        )

/** A raised 2 after "Measles" points to a footnote, and would otherwise read as the second dose. */
export const dropFootnoteMarks = (xml: string): string =>
    xml.replace(
        /<r><rPr>(?:(?!<\/rPr>).)*?"superscript"(?:(?!<\/rPr>).)*<\/rPr><t[^<>]*>(?:[\d,\s]|\b[A-Z]\b)+<\/t><\/r>/g,
        '<r><t xml:space="preserve"> </t></r>'
    )

const columnNumber = (letters: string): number =>
    [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0)

const mergesIn = (xml: string): Merge[] =>
    [...xml.matchAll(/mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"/g)].map(
        ([, left, top, right, bottom]) => ({
            top: Number(top) - 1,
            left: columnNumber(left) - 1,
            bottom: Number(bottom) - 1,
            right: columnNumber(right) - 1,
        })
    )

/** The merged cells of each sheet, in the workbook's order. */
export const mergesBySheet = (parts: Map<string, string>): Merge[][] => {
    const tags = (path: string, name: string) =>
        parts.get(path)?.match(new RegExp(`<(\\w+:)?${name}\\s[^<]*`, 'g')) ??
        []
    const targets = new Map(
        tags('xl/_rels/workbook.xml.rels', 'Relationship').map((tag) => [
            attribute(tag, 'Id'),
            attribute(tag, 'Target').replace(/^(\/xl\/)?/, 'xl/'),
        ])
    )
    return tags('xl/workbook.xml', 'sheet')
        .map((tag) => targets.get(attribute(tag, '\\w+:id')) ?? '')
        .filter((path) => path.startsWith('xl/worksheets/'))
        .map((path) => mergesIn(parts.get(path) ?? ''))
}

// The library fills the whole rectangle, so one stray cell in a far corner would use up the memory.
export const checkExtent = (xml: string): void => {
    let [rows, columns] = [0, 0]
    for (const [, letters, row] of xml.matchAll(
        /\sr="([A-Z]+)(\d+)"[^<>/]*>/g
    )) {
        rows = Math.max(rows, Number(row))
        columns = Math.max(columns, columnNumber(letters))
    }
    if (rows * columns > MAX_CELLS) {
        throw new UserError(
            i18n.t(
                'A sheet has cells far outside its table. Copy the table into a new workbook, and try again.'
            )
        )
    }
}
