import { decimalMarkOf, parseNumber } from './parse-number'

test.each([
    ['95.1', 95.1],
    ['95,1', 95.1],
    [' 95 ', 95],
    ['0,878', 0.878],
    ['.5', 0.5],
    ['1 234 567', 1234567],
    ['1\u202f234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ["1'234", 1234],
    ['1445.243', 1445.243],
    ['−0,4', -0.4],
    ['1.2E+03', 1200],
    ["'97", 97],
])('reads %j as %d', (text, value) => {
    expect(parseNumber(text)).toEqual({ kind: 'number', value, percent: false })
})

test.each(['95.125%', '95,125 %', '95,125\u00a0%'])(
    'reads %j as a percentage',
    (text) => {
        expect(parseNumber(text, 'thousands')).toEqual({
            kind: 'number',
            value: 95.125,
            percent: true,
        })
    }
)

test.each([null, '', 'NA', 'n/a', '#N/A', 'n.d.', '-', '…', '*'])(
    'takes %j for no value, not for zero',
    (cell) => {
        expect(parseNumber(cell)).toEqual({ kind: 'blank' })
    }
)

test.each([
    'about 95',
    '1,2,3',
    '9 5',
    '%',
    '0x10',
    'Infinity',
    '1e999',
    'e5',
    '<5',
    NaN,
])('refuses %j', (cell) => {
    expect(parseNumber(cell)).toEqual({ kind: 'invalid' })
})

test('does not guess at 1,234', () => {
    expect(parseNumber('1,234')).toEqual({ kind: 'ambiguous' })
    expect(parseNumber('1,234', ',').value).toBe(1.234)
    expect(parseNumber('1,234', '.').value).toBe(1234)
    expect(parseNumber('1.234', 'decimal').value).toBe(1.234)
    expect(parseNumber('1.234', 'thousands').value).toBe(1234)
})

test('finds the decimal mark only where the cells prove it', () => {
    expect(decimalMarkOf(['1.234', '95,1', 'Lake'])).toBe(',')
    expect(decimalMarkOf(['1,234,567'])).toBe('.')
    expect(decimalMarkOf(['1,234', 95.1])).toBeNull()
    expect(decimalMarkOf(['95.1', '95,1'])).toBeNull()
})
