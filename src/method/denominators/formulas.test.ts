// The worked examples in the formulas' headers.
import {
    birthsPerDelivery,
    deliveriesPerPregnancy,
    dueDpt1PerLiveBirth,
    dueMeasles1PerDueDpt1,
    dueMeasles2PerDueDpt1,
    liveBirthsPerBirth,
} from './cascade-steps'
import {
    birthsFromBirthRate,
    cohortFromAnchor,
    forPartYear,
    growthFactor,
} from './entry-size'

test('a cohort is the count over its survey coverage', () => {
    expect(cohortFromAnchor(100_000, 0.95)).toBeCloseTo(105_263, 0)
})

test('growth is the ratio of two projected years', () => {
    expect(growthFactor(20_600, 20_000)).toBeCloseTo(1.03, 9)
})

test('a birth rate is per 1,000 people', () => {
    expect(birthsFromBirthRate(500_000, 30)).toBeCloseTo(15_000, 6)
})

test('a part year has its share of the months', () => {
    expect(forPartYear(15_000, 4)).toBe(5000)
})

test.each([
    ['deliveries', 105_263, deliveriesPerPregnancy(0.03), 102_105],
    ['births, simple', 102_105, birthsPerDelivery(0.015, 'simple'), 103_637],
    [
        'births, countdown',
        102_105,
        birthsPerDelivery(0.015, 'countdown'),
        102_877,
    ],
    [
        'births, projected',
        102_105,
        birthsPerDelivery(0.015, 'projected'),
        103_660,
    ],
    ['live births', 103_637, liveBirthsPerBirth(0.02), 101_564],
    ['infants due DPT1', 101_564, dueDpt1PerLiveBirth(0.03), 98_517],
    ['infants due measles 1', 98_517, dueMeasles1PerDueDpt1(0.02), 96_547],
    ['children due measles 2', 98_517, dueMeasles2PerDueDpt1(0.02), 94_576],
])('the step to %s', (...[, before, factor, after]) => {
    expect(Math.round(before * factor)).toBe(after)
})
