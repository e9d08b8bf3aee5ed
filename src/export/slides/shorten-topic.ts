// Keeps a long table to a few slides. The footnote says what was done to it.
import type { MarkedRow, Topic } from '../../findings/review/blocks'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'

const MOST_ROWS = 61

const withShortDetail = (
    row: MarkedRow,
    { text, short }: { text: string; short: string }
): MarkedRow => ({
    ...row,
    cells: Object.fromEntries(
        Object.entries(row.cells).map(([id, cell]) => [
            id,
            cell.detail === text ? { ...cell, detail: short } : cell,
        ])
    ),
})

export const shortened = (topic: Topic): Topic => {
    const { block, footnote } = topic
    if (block?.kind !== 'table') {
        return topic
    }
    const { table, isWorstFirst, usualDetail } = block
    const kept = isWorstFirst ? table.rows.slice(0, MOST_ROWS) : table.rows
    const leftOut = table.rows.length - kept.length
    const isShortened =
        usualDetail !== undefined &&
        kept.some(({ cells }) =>
            Object.values(cells).some(
                ({ detail }) => detail === usualDetail.text
            )
        )
    const rows = isShortened
        ? kept.map((row) => withShortDetail(row, usualDetail))
        : kept
    const notes = [
        isShortened && `${usualDetail.short} = ${usualDetail.text}.`,
        footnote,
        leftOut > 0 &&
            `(${i18n.t('{{number}} more not shown', { number: formatNumber(leftOut) })})`,
    ]
    return {
        ...topic,
        block: { ...block, table: { ...table, rows } },
        footnote: notes.filter(Boolean).join(' '),
    }
}
