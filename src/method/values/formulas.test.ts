// The worked examples in the formulas' headers.
import { coveragePercent } from './coverage'
import { dropoutPercent } from './dropout'
import { meanAbsoluteDifference } from './inequality'
import { notReachedAtCoverage, peopleNotReached } from './not-reached'

test('coverage is never capped', () => {
    expect(coveragePercent(70_000, 105_263)).toBeCloseTo(66.5, 3)
    expect(coveragePercent(120, 100)).toBe(120)
})

test('people not reached are never fewer than none', () => {
    expect(peopleNotReached(9200, 10_000)).toBe(800)
    expect(notReachedAtCoverage(9200, 80)).toBe(2300)
    expect(notReachedAtCoverage(9200, 105)).toBe(0)
})

test('dropout is a share of those who started', () => {
    expect(dropoutPercent(1000, 880)).toBe(12)
    expect(dropoutPercent(1000, 1050)).toBe(-5)
})

test('inequality, plain and weighted', () => {
    const units = [
        { coverage: 60, denominator: 1000 },
        { coverage: 80, denominator: 3000 },
    ]
    expect(meanAbsoluteDifference(units, 75)).toEqual({
        plain: 10,
        weighted: 7.5,
        units: 2,
    })
})
