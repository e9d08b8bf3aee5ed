export type Columns<Row> = Record<string, (row: Row) => string>

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`

export const markdownTable = <Row>(
    titled: Columns<Row>,
    rows: Row[]
): string => {
    const columns = Object.entries(titled).map(([title, cellOf]) => {
        const cells = rows.map(cellOf)
        const width = Math.max(
            title.length,
            ...cells.map(({ length }) => length)
        )
        return [title, '-'.repeat(width), ...cells].map((cell) =>
            cell.padEnd(width)
        )
    })
    return columns[0]
        .map(
            (_, row) => `| ${columns.map((cells) => cells[row]).join(' | ')} |`
        )
        .join('\n')
}
