import Papa from 'papaparse'

const tableOf = (csv: string) =>
    Papa.parse<Record<string, string>>(csv, {
        header: true,
        skipEmptyLines: true,
    })

/** In words, how a CSV differs from the first. Rows are compared in order. */
export const compareCsv = (first: string, other: string): string => {
    const [before, after] = [first, other].map(tableOf)
    const rows = before.data.length
    if (first === other) {
        return `the same, ${rows} rows`
    }
    if (rows !== after.data.length) {
        return `DIFFERS: ${after.data.length} rows for ${rows}`
    }
    const [old, current] = [before, after].map(({ meta }) => meta.fields ?? [])
    const changes = [...new Set([...old, ...current])].flatMap((column) => {
        if (!old.includes(column) || !current.includes(column)) {
            return `${column} is ${old.includes(column) ? 'gone' : 'new'}`
        }
        const { length } = before.data.filter(
            (row, at) => row[column] !== after.data[at][column]
        )
        return length > 0 ? `${column} in ${length} of ${rows} rows` : []
    })
    return `DIFFERS: ${changes.join(', ') || 'in layout only'}`
}
