// A table as rows of finished text, with column widths that suit it.
import { textWidth } from '../../charts/parts/fit-text'
import type { TextColumn, TextTable } from '../../language/text-table'
import { sum } from '../../method/numbers'
import { plainText } from './plain-text'

export interface Grid {
    label: string
    columns: { title: string; numeric: boolean }[]
    rows: string[][]
}

/** Right-aligned like a number, for limits and the like. */
export const figureColumn = <Row>(
    title: string,
    cell: (row: Row) => string
): TextColumn<Row> => ({ id: title, title, cell, numeric: true })

export const gridOf = <Row>({
    label,
    columns,
    rows,
}: Omit<TextTable<Row>, 'rowKey'>): Grid => ({
    label,
    columns: columns.map(({ title, numeric = false }) => ({
        title: plainText(title),
        numeric,
    })),
    rows: rows.map((row) => columns.map(({ cell }) => plainText(cell(row)))),
})

export const cellPadding = (fontSize: number): number => 0.6 * fontSize

const LONGEST_WORD_SHARE = 0.25

/** In points. Each column gets its longest word, and what is left goes to those that would wrap. */
export const columnWidths = (
    { columns, rows }: Grid,
    total: number,
    fontSize: number
): number[] => {
    const widest = (texts: string[]) =>
        texts.reduce(
            (most, text) => Math.max(most, textWidth(text, fontSize)),
            0
        ) +
        2 * cellPadding(fontSize)
    const needsWith = ({ limitsWrap }: { limitsWrap: boolean }) =>
        columns.map(({ title, numeric }, index) => {
            const lines = rows.flatMap((row) => row[index].split('\n'))
            const words = [
                ...title.split(' '),
                ...(numeric && !limitsWrap
                    ? lines
                    : lines.flatMap((line) => line.split(' '))),
            ]
            const least = Math.min(widest(words), LONGEST_WORD_SHARE * total)
            return {
                least,
                more: Math.max(0, Math.min(widest(lines), total) - least),
            }
        })
    // In a crowded table, two limits go on two lines before any number is split.
    const roomy = needsWith({ limitsWrap: false })
    const needs =
        sum(roomy.map(({ least }) => least)) <= total
            ? roomy
            : needsWith({ limitsWrap: true })
    const widths = needs.map(({ least }) => least)
    const modestFirst = [...needs.keys()].sort(
        (a, b) => needs[a].more - needs[b].more
    )
    modestFirst.forEach((index, served) => {
        const share = Math.max(0, total - sum(widths)) / (needs.length - served)
        widths[index] += Math.min(needs[index].more, share)
    })
    return widths.map((width) => (width * total) / sum(widths))
}
