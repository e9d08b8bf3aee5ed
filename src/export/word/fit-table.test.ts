import { fitTable, PADDING } from './fit-table'

const PAGE = 480
const grid = (columns, cell) => ({
    label: '',
    columns: Array.from({ length: columns }, (_, index) => ({
        title: `C${index}`,
        numeric: true,
    })),
    rows: [Array.from({ length: columns }, () => cell)],
})
// In DejaVu Sans, a digit is 0.636 em and a space 0.318.
const MILLIONS = { text: '12\u00a0345\u00a0678', ems: 8 * 0.636 + 2 * 0.318 }

test.each([
    [4, [8.5]],
    [10, [7]],
    [14, [8.5, 8.5]],
])(
    '%d columns of large numbers stay whole in a wide face, at sizes %j',
    (columns, sizes) => {
        const tables = fitTable(grid(columns, MILLIONS.text), PAGE, 8.5)
        expect(tables.map(({ size }) => size)).toEqual(sizes)
        for (const { widths, size, grid: piece } of tables) {
            expect(Math.min(...widths) - 2 * PADDING).toBeGreaterThan(
                MILLIONS.ems * size
            )
            expect(widths.reduce((a, b) => a + b)).toBeCloseTo(PAGE)
            expect(piece.columns[0].title).toBe('C0')
        }
        expect(
            new Set(
                tables.flatMap(({ grid: piece }) =>
                    piece.columns.map(({ title }) => title)
                )
            ).size
        ).toBe(columns)
    }
)
