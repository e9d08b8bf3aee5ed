import { pagedTable } from './fit'
import { shortened } from './shorten-topic'

const topicOf = (details, block = {}) => ({
    footnote: 'Note.',
    block: {
        kind: 'table',
        table: {
            rows: details.map((detail, key) => ({
                key,
                cells: { a: { text: '80%', detail } },
            })),
        },
        ...block,
    },
})
const cellsOf = ({ block }) => block.table.rows.map(({ cells }) => cells.a)

test('the usual detail is shortened, and the footnote explains it', () => {
    const topic = shortened(
        topicOf(['Close', 'Missed', 'Close, target 70%'], {
            usualDetail: { text: 'Close', short: '?' },
        })
    )
    expect(cellsOf(topic)).toEqual([
        { text: '80%', detail: '?' },
        { text: '80%', detail: 'Missed' },
        { text: '80%', detail: 'Close, target 70%' },
    ])
    expect(topic.footnote).toBe('? = Close. Note.')
})

test('a short form that no cell has is not explained', () => {
    const topic = topicOf(['Missed'], {
        usualDetail: { text: 'Close', short: '?' },
    })
    expect(shortened(topic)).toEqual(topic)
})

test('only a table with its worst rows first loses rows, and says how many', () => {
    const details = Array(70).fill('Missed')
    expect(cellsOf(shortened(topicOf(details)))).toHaveLength(70)
    const cut = shortened(topicOf(details, { isWorstFirst: true }))
    expect(cellsOf(cut)).toHaveLength(61)
    expect(cut.footnote).toBe('Note. (9 more not shown)')
})

test('the slides after the first use their greater height, and lose no row', () => {
    const rows = Array.from({ length: 30 }, (_, row) => [String(row)])
    const pages = pagedTable(
        { label: '', columns: [{ title: 'a', numeric: false }], rows },
        { x: 0, y: 0, w: 400, h: 100 },
        { size: 10, laterHeight: 200 }
    )
    expect(pages.map(({ grid }) => grid.rows.length)).toEqual([4, 9, 9, 8])
    expect(pages.flatMap(({ grid }) => grid.rows)).toEqual(rows)
})
