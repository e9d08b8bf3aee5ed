// The worked examples in the formulas' headers, and the regression against a sum done the long way.
import { seededRandom } from '../../../tools/sample-country/random'
import { mean, sum } from '../numbers'
import { sizeOrAssumed } from '../surveys/survey-limits'
import {
    driftAfter,
    inverseLogit,
    logit,
    logitMove,
    offsetForMean,
    scatterLeft,
    shrink,
    surveyLogit,
} from './formulas'
import { notReachedAligned } from './judged'
import { holdsSurvey } from './left-out'
import { rangeAround, weightingVariance } from './range'
import { fitLine, linesWithoutEach, slopePrior } from './regression'

const close = (values, digits) =>
    Object.fromEntries(
        Object.entries(values).map(([key, value]) => [
            key,
            expect.closeTo(value, digits),
        ])
    )

test('a survey value becomes a finite logit, even at 100%', () => {
    expect(surveyLogit(0.8, 100)).toEqual(
        close({ mean: 1.368, variance: 0.0612 }, 3)
    )
    expect(surveyLogit(1, 100).mean).toBeCloseTo(Math.log(201))
})

test('its size comes from the interval, else the SE, else the sample, else an assumption', () => {
    const value = { orgUnitIds: ['A'], percent: 90 }
    const sizeWith = (precision) =>
        sizeOrAssumed({ ...value, ...precision }, 1.5)
    expect(sizeWith({ ciLow: 84.12, ciHigh: 95.88, se: 1 })).toBeCloseTo(100, 1)
    expect(sizeWith({ se: 1, sampleSize: 30 })).toBeCloseTo(900)
    expect(sizeWith({ percent: 100, se: 0, sampleSize: 30 })).toBe(20)
    expect(sizeWith({})).toBe(100)
})

test('an area is drawn towards the fit', () => {
    expect(shrink({ mean: 1, variance: 0.1 }, 0.5, 0.3)).toEqual(
        close({ mean: 0.875, variance: 0.075, onSurvey: 0.75 }, 9)
    )
})

test('the offset gives units the mean of their area, however far apart they are', () => {
    const units = (shift) => [
        { shift: -shift, weight: 1 },
        { shift, weight: 1 },
    ]
    expect(offsetForMean(units(1), 0.5)).toBeCloseTo(0)
    expect(offsetForMean(units(1), 0.8)).toBeCloseTo(1.67, 1)
    const offset = offsetForMean(units(25), 0.8)
    expect(mean([offset - 25, offset + 25].map(inverseLogit))).toBeCloseTo(
        0.8,
        8
    )
})

test('the other examples hold', () => {
    expect(weightingVariance(1.13, { mean: 1, variance: 0.0025 })).toBeCloseTo(
        0.0144,
        9
    )
    expect(
        [0.97, 0.99].map((mean) =>
            holdsSurvey({ mean, variance: 0.09 }, { mean: 0, variance: 0.16 })
        )
    ).toEqual([true, false])
    expect(driftAfter(4)).toBe(0.5)
    expect([scatterLeft(1, 5), scatterLeft(3, 5), scatterLeft(1, 1)]).toEqual([
        1, 0.5, 0,
    ])
    expect(slopePrior(0.75)).toEqual(close({ mean: 2, variance: 1.2 ** 2 }, 9))
    expect(rangeAround(80, 0.3)).toEqual(close({ low: 69.0, high: 87.8 }, 1))
    expect(notReachedAligned(10_000, 92)).toBe(800)
})

const areasOn = ({ slope, sigma, count }) => {
    const { normal, between } = seededRandom(7)
    return Array.from({ length: count }, () => {
        const x = -0.4 + 0.2 * normal()
        const variance = between(0.01, 0.1)
        const noise = Math.sqrt(sigma ** 2 + variance) * normal()
        return {
            x,
            survey: { mean: 0.8 + slope * (x + 0.4) + noise, variance },
        }
    })
}

describe('the line', () => {
    it('finds a known slope and scatter', () => {
        const line = fitLine(areasOn({ slope: 3, sigma: 0.4, count: 2000 }))
        expect(line).toMatchObject(close({ level: 0.8, scatter: 0.16 }, 1))
        expect(Math.abs(line.slope - 3)).toBeLessThan(0.15)
    })

    it('is the posterior mean that a sum over a, b and σ gives', () => {
        const areas = areasOn({ slope: 1, sigma: 0.3, count: 6 })
        const prior = slopePrior(
            mean(areas.map(({ survey }) => inverseLogit(survey.mean)))
        )
        const steps = (from, by, length) =>
            Array.from({ length }, (_, i) => from + by * i)
        const total = { weight: 0, slope: 0, scatter: 0 }
        for (const sigma of steps(0.02, 0.02, 100)) {
            for (const b of steps(-3, 0.25, 40)) {
                for (const a of steps(-2, 0.08, 70)) {
                    const misfit = sum(
                        areas.map(({ x, survey }) => {
                            const variance = sigma ** 2 + survey.variance
                            return (
                                (survey.mean - a - b * (x + 0.4)) ** 2 /
                                    variance +
                                Math.log(variance)
                            )
                        })
                    )
                    const weight = Math.exp(
                        -(
                            misfit +
                            (b - prior.mean) ** 2 / prior.variance +
                            sigma ** 2
                        ) / 2
                    )
                    total.weight += weight
                    total.slope += weight * b
                    total.scatter += weight * sigma ** 2
                }
            }
        }
        expect(fitLine(areas)).toMatchObject(
            close(
                {
                    slope: total.slope / total.weight,
                    scatter: total.scatter / total.weight,
                },
                3
            )
        )
    })

    it('never slopes down', () => {
        expect(
            fitLine(areasOn({ slope: -2, sigma: 0.2, count: 50 }))
        ).toMatchObject({ slope: 0, realShare: 0 })
    })

    it('keeps its prior with under five areas', () => {
        expect(
            fitLine(areasOn({ slope: 9, sigma: 0.1, count: 4 }))
        ).toMatchObject(close({ realShare: 0.5, scatter: 0.36 }, 9))
    })

    it.each([5, 12])(
        'leaves each of %i areas out as a new fit would',
        (count) => {
            const areas = areasOn({ slope: 2, sigma: 0.3, count })
            expect(linesWithoutEach(areas)).toEqual(
                areas.map((area) =>
                    close(fitLine(areas.filter((other) => other !== area)), 6)
                )
            )
        }
    )
})

test.each([
    ['a small fall follows the logit', [0.9, 5, 0.99], 0.8954],
    ['a halving at most halves it', [0.9, 5, 0.5], 0.45],
    ['a rise of a tenth adds at most a tenth', [0.4, 5, 1.1], 0.44],
    ['a doubling stays under 100%', [0.9, 5, 2], 0.9965],
    ['with b = 0 nothing moves', [0.9, 0, 0.5], 0.9],
])('after a facility change, %s', (_, [from, slope, factor], to) => {
    const move = logitMove(logit(from), slope, Math.log(factor))
    expect(inverseLogit(logit(from) + move)).toBeCloseTo(to, 4)
})
