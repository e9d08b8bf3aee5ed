import { rateField } from './typed-rate'

test('a rate is typed per 1,000 and stored as a proportion, to the digit', () => {
    const stored = []
    const field = rateField('neonatalMortality', 0.0231, (rate) =>
        stored.push(rate)
    )
    expect(field.value).toBe(23.1)
    ;[21.3, 0, 7].forEach(field.onChange)
    expect(stored).toEqual([0.0213, 0, 0.007])
})

test('a proportion and a rate that nobody survives are refused', () => {
    const { problemWith } = rateField('postNeonatalMortality', 0.0001, () => {})
    expect([0, 0.1, 0.6, 499].map(problemWith)).toEqual([
        null,
        null,
        null,
        null,
    ])
    expect(problemWith(0.03)).toContain('For 30 per 1,000, enter 30.')
    expect([500, -1].map(problemWith)).toEqual(
        Array(2).fill('Enter a rate per 1,000, from 0 to under 500.')
    )
})
