import { textWidth } from '../../charts/parts/fit-text'
import { cellPadding, columnWidths } from './grid'

const SIZE = 8
const [COUNT, LIMITS] = ['1,279,328', '5,844.9 to 6,921.1']
const grid = {
    label: '',
    columns: ['A', 'B', 'C', 'D', 'E'].map((title) => ({
        title,
        numeric: true,
    })),
    rows: [[COUNT, COUNT, COUNT, LIMITS, LIMITS]],
}
const room = (text) => textWidth(text, SIZE) + 2 * cellPadding(SIZE)
const allOnOneLine = 3 * room(COUNT) + 2 * room(LIMITS)

test('limits stay on one line where there is room', () => {
    expect(columnWidths(grid, allOnOneLine + 1, SIZE)[3]).toBeGreaterThan(
        room(LIMITS)
    )
})

test('a crowded table wraps its limits and splits no number', () => {
    const widths = columnWidths(grid, allOnOneLine - 30, SIZE)
    expect(widths[0]).toBeCloseTo(room(COUNT))
    expect(widths[3]).toBeGreaterThan(room('5,844.9'))
})
