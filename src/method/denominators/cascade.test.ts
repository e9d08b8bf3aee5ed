import fc from 'fast-check'
import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { RATES, STAGES } from '../ids'
import {
    STAGE_INDEX,
    stageFactors,
    stepFactor,
    stepRate,
    STEPS,
} from './cascade'

const oneUnit = (counts, surveyValues, changes = {}) =>
    analysed(
        smallDataset({ Land: counts }),
        smallSettings(surveyValues, changes)
    )

describe('the worked examples', () => {
    const maternal = oneUnit(
        { anc1: 100_000, anc4: 70_000, ipt2: 60_000, instbirths: 50_000 },
        { anc1: 95 }
    )
    const child = oneUnit(
        { penta1: 100_000, penta3: 90_000, measles1: 75_000 },
        { penta1: 96 }
    )

    test('ANC1 of 100,000 at 95%', () => {
        expect(
            STAGES.slice(0, 4).map((stage) =>
                Math.round(maternal.size(`${stage} on anc1`))
            )
        ).toEqual([105_263, 102_105, 103_637, 101_564])
        expect(
            ['anc4', 'ipt2', 'instbirths'].map((id) =>
                maternal.value(`${id} on anc1`).coverage.toFixed(1)
            )
        ).toEqual(['66.5', '57.0', '48.2'])
    })

    test('DPT1 of 100,000 at 92%', () => {
        expect(
            Math.round(
                oneUnit({ penta1: 100_000 }, { penta1: 92 }).size(
                    'infantsDpt1 on penta1'
                )
            )
        ).toBe(108_696)
    })

    test('DPT1 of 100,000 at 96%', () => {
        expect(
            ['infantsDpt1', 'infantsMeasles1'].map((stage) =>
                Math.round(child.size(`${stage} on penta1`))
            )
        ).toEqual([104_167, 102_083])
        expect(
            ['penta3', 'measles1'].map((id) =>
                child.value(`${id} on penta1`).coverage.toFixed(1)
            )
        ).toEqual(['86.4', '73.5'])
        expect(child.size('childrenMeasles2 on penta1')).toBeCloseTo(100_000)
    })
})

test.each([
    ['simple', 'anc1', 1.015],
    ['simple', 'bcg', 1.015],
    ['simple', 'projection', 1 / 0.985],
    ['countdown', 'anc1', 1 / 0.9925],
    ['countdown', 'projection', 1 / 0.9925],
])(
    'births for each delivery under the %s rule on %s',
    (multipleBirthsRule, source, factor) => {
        const { size } = oneUnit(
            { anc1: 1000, bcg: 900, births: 950 },
            { anc1: 95, bcg: 95 },
            { multipleBirthsRule }
        )
        expect(
            size(`births on ${source}`) / size(`deliveries on ${source}`)
        ).toBeCloseTo(factor, 12)
    }
)

const rate = fc.double({ min: 0, max: 0.4, noNaN: true })
const rule = fc.constantFrom('simple', 'countdown', 'projected')

test('forward then back returns the start', () => {
    const stage = fc.constantFrom(...STAGES)
    const rates = fc.record(Object.fromEntries(RATES.map((id) => [id, rate])))
    fc.assert(
        fc.property(
            fc.record({ from: stage, to: stage, rates, rule }),
            ({ from, to, rates, rule }) => {
                const there = stageFactors(from, rates, rule)[STAGE_INDEX[to]]
                expect(
                    there * stageFactors(to, rates, rule)[STAGE_INDEX[from]]
                ).toBeCloseTo(1, 12)
            }
        ),
        { seed: 1 }
    )
})

test('a rate can be recovered from its factor', () => {
    fc.assert(
        fc.property(
            fc.constantFrom(...STEPS),
            rate,
            rule,
            (step, value, rule) => {
                expect(
                    stepRate(step, stepFactor(step, value, rule), rule)
                ).toBeCloseTo(value, 12)
            }
        ),
        { seed: 2 }
    )
})
