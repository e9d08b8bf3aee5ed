// The worked examples in the formulas' headers.
import { interpolate, weightOfLater, weightsAt } from './interpolate'
import { areaLimits, effectiveSize, jeffreysLimits } from './survey-limits'

test('a value follows a line between surveys, and stays at the nearest outside them', () => {
    const surveys = [
        { referenceYear: 2021, percent: 95 },
        { referenceYear: 2016, percent: 90 },
    ]
    const inYear = (year) =>
        interpolate(weightsAt(surveys, year), ({ percent }) => percent)
    expect(weightOfLater(2018, 2016, 2021)).toBe(0.4)
    expect(inYear(2018)).toBeCloseTo(92, 9)
    expect([2014, 2023].map(inYear)).toEqual([90, 95])
})

test('the effective size comes from the SE, else from the sample', () => {
    expect(effectiveSize({ percent: 90, se: 3, sampleSize: 600 }, 1.5)).toBe(
        100
    )
    expect(effectiveSize({ percent: 90, sampleSize: 150 }, 1.5)).toBe(100)
    expect(effectiveSize({ percent: 90 }, 1.5)).toBeUndefined()
})

test('Jeffreys’ interval', () => {
    expect(jeffreysLimits(0.9, 100)).toEqual({
        low: expect.closeTo(0.83, 3),
        high: expect.closeTo(0.947, 3),
    })
})

test('areas lie around a borrowed value as a beta distribution', () => {
    // The quantiles of Beta(9, 1) are ninth roots.
    expect(areaLimits(0.9, Math.sqrt(0.09 / 11))).toEqual({
        low: expect.closeTo(0.025 ** (1 / 9), 6),
        high: expect.closeTo(0.975 ** (1 / 9), 6),
    })
})
