// The worked examples in the formulas' headers.
import { STEPS } from '../denominators/cascade'
import { discrepancy, solveTau } from './calibration'
import { countLimits, excessLimits, wilsonLimits } from './chance'
import { differenceLimits, widthAfterCancelling } from './difference'
import { effectOfRate } from './rate-error'
import { effectOfK } from './reporting-error'
import { denominatorChange, uncancelledPart } from './survey-error'
import {
    blendByShare,
    calibratedWidth,
    combine,
    ErrorSum,
    limitsAround,
    widthOfEffect,
} from './width'

const near = (values, digits = 9) =>
    Object.fromEntries(
        Object.entries(values).map(([key, value]) => [
            key,
            expect.closeTo(value, digits),
        ])
    )
const eachWay = (reach) => ({ down: reach, up: reach })

describe('widths', () => {
    test('an effect reaches as far as its furthest end', () => {
        expect(widthOfEffect({ atLow: 0.01, atHigh: -0.02 })).toEqual({
            down: 0.02,
            up: 0.01,
        })
    })

    test('MOVER combines each side by itself', () => {
        const width = combine([
            { down: 0.03, up: 0.05 },
            { down: 0.04, up: 0.12 },
        ])
        expect(width).toEqual(near({ down: 0.05, up: 0.13 }))
        expect(limitsAround(80, width)).toEqual(
            near({ low: 76.1, high: 91.1 }, 1)
        )
    })

    test('a sum of lopsided errors leans less than its terms', () => {
        const errors = new ErrorSum()
        errors.add(1, 3)
        expect(errors.width()).toEqual({ down: 1, up: 3 })
        errors.add(1, 3)
        errors.add(1, 3)
        errors.add(1, 3)
        expect(errors.width()).toEqual({ down: 3, up: 5 })
    })

    test('sources blend by share', () => {
        expect(
            blendByShare([
                { width: eachWay(0.08), share: 0.25 },
                { width: eachWay(0.04), share: 0.75 },
            ])
        ).toEqual(near(eachWay(0.05)))
    })
})

describe('the parts of an interval', () => {
    test('survey', () => {
        expect(denominatorChange(0.8, 0.64)).toBeCloseTo(0.25, 9)
        expect(denominatorChange(0.8, 1)).toBeCloseTo(-0.2, 9)
    })

    test('borrowed value', () => {
        expect(uncancelledPart(600, 1000)).toBe(0.4)
        expect(uncancelledPart(1000, 1000)).toBe(0)
    })

    test.each([1, -1])('rates, in direction %d', (direction) => {
        const step = STEPS.find(({ rate }) => rate === 'neonatalMortality')
        expect(
            effectOfRate(
                { step, direction },
                { rate: 0.03, range: { low: 0.5, high: 1.5 } },
                'simple'
            )
        ).toEqual(
            near({ atLow: direction * 0.0153, atHigh: direction * -0.0156 }, 4)
        )
    })

    test('reporting', () => {
        expect(effectOfK({ low: 0, high: 0.5 }, 800 / 850, 200 / 850)).toEqual(
            near({ atLow: -0.061, atHigh: 0.057 }, 3)
        )
    })

    test('chance', () => {
        expect(wilsonLimits(80, 100)).toEqual(
            near({ low: 71.1, high: 86.7 }, 1)
        )
        expect(excessLimits(120, 100)).toEqual(
            near({ low: 111.1, high: 129.6 }, 1)
        )
        expect(countLimits(100, 100).high).toBeCloseTo(100, 9)
        expect(countLimits(120, 100).high).toBeCloseTo(129.6, 1)
    })
})

describe('a difference', () => {
    test('keeps what is left of a shared error', () => {
        expect(
            widthAfterCancelling(
                { atLow: -0.03, atHigh: 0.02 },
                { atLow: -0.01, atHigh: 0.02 }
            )
        ).toEqual(near({ down: 0.02, up: 0 }))
    })

    test('takes its limits from the ratio', () => {
        expect(differenceLimits(80, 75, eachWay(0.05))).toEqual(
            near({ low: 1.1, high: 9.1 }, 1)
        )
    })
})

describe('calibration', () => {
    test('takes the known variance from the limits that face each other', () => {
        expect(
            discrepancy({
                facility: { percent: 60, low: 30, high: 66 },
                survey: { percent: 80, low: 72, high: 99 },
            })
        ).toEqual({
            squared: expect.closeTo(0.0828, 4),
            variance: expect.closeTo(0.00525, 5),
        })
    })

    test('τ is the scatter that the intervals leave unexplained', () => {
        const tenAreas = (logRatio, sd) =>
            Array(10).fill({ squared: logRatio ** 2, variance: sd ** 2 })
        expect(solveTau(tenAreas(0.05, 0.03))).toBeCloseTo(0.04, 6)
        expect(solveTau(tenAreas(0.02, 0.03))).toBe(0)
    })

    test('the range has τ as one more part', () => {
        expect(calibratedWidth(eachWay(0.05), 0.1)).toEqual(
            near(eachWay(0.202), 3)
        )
    })
})
