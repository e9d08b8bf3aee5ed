import Papa from 'papaparse'

type Row = Record<string, string>

const KEY_COLUMNS = ['org_unit_id', 'year', 'indicator', 'source']

const keyOf = (row: Row): string =>
    KEY_COLUMNS.map((column) => row[column]).join()

const tableOf = (csv: string) => {
    const { data, meta } = Papa.parse<Row>(csv, {
        header: true,
        skipEmptyLines: true,
    })
    return { rows: data, columns: meta.fields ?? [] }
}

/** In words, how a CSV differs from the first. A later release may add rows and columns, so those are told apart from changes. */
export const compareCsv = (first: string, other: string): string => {
    const [before, after] = [first, other].map(tableOf)
    const rows = before.rows.length
    const byKey = new Map(after.rows.map((row) => [keyOf(row), row]))
    const pairs = before.rows.flatMap((row) => {
        const now = byKey.get(keyOf(row))
        return now ? [{ row, now }] : []
    })
    const changes = before.columns.flatMap((column) => {
        if (!after.columns.includes(column)) {
            return `${column} is gone`
        }
        const { length } = pairs.filter(
            ({ row, now }) => row[column] !== now[column]
        )
        return length > 0 ? `${column} in ${length} of ${rows} rows` : []
    })
    if (pairs.length < rows) {
        changes.unshift(`${rows - pairs.length} of ${rows} rows are gone`)
    }
    const added = [
        ...(after.rows.length > pairs.length
            ? [`${after.rows.length - pairs.length} rows`]
            : []),
        ...after.columns.filter((column) => !before.columns.includes(column)),
    ]
    const verdict =
        changes.length > 0
            ? `DIFFERS: ${changes.join(', ')}`
            : `the same, ${rows} rows`
    return added.length > 0 ? `${verdict}; new: ${added.join(', ')}` : verdict
}
