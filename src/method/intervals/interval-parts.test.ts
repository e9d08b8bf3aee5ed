// Each case leaves one part of the interval, so that its limits can be worked out by hand.
import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { difference } from './difference'

// So many people that chance adds nothing at the precision tested.
const MANY = 1e14
const limits = (low, high) => ({
    low: expect.closeTo(low, 3),
    high: expect.closeTo(high, 3),
})

test('a difference keeps the error of a rate that only one side crosses', () => {
    const { analysis, cell } = analysed(
        smallDataset({
            Land: {
                penta1: 0.8 * MANY,
                penta3: 0.715 * MANY,
                measles1: 0.72 * 0.98 * MANY,
            },
        }),
        smallSettings({ penta1: 80 })
    )
    // Post-neonatal mortality of 0.01 to 0.03 moves measles 1 from 72% × 0.98 / 0.99 to 72% × 0.98 / 0.97.
    expect(
        difference(
            analysis,
            cell('measles1 on penta1'),
            cell('penta3 on penta1')
        )
    ).toEqual({
        points: expect.closeTo(0.5, 6),
        limits: limits(71.2727 - 71.5, 72.7423 - 71.5),
        real: false,
    })
})

describe('a difference and missing reports', () => {
    const unit = (bcg, received) => ({
        births: MANY,
        bcg: bcg * MANY,
        expected: 1200,
        received,
    })
    const { analysis, cell } = analysed(
        smallDataset({
            Land: {},
            'Land/A': unit(0.8, 960),
            'Land/B': unit(0.82, 1200),
            'Land/C': unit(0.784, 960),
        }),
        smallSettings({}, { cleaning: {} })
    )
    const aMinus = (other) =>
        difference(
            analysis,
            cell('bcg on projection', 'A'),
            cell('bcg on projection', other)
        )

    test('k stays in where only one side lacks reports', () => {
        // At 80% reporting, A is 80% at k = 0, 85% at 0.25 and 90% at 0.5. B is 82% at any k.
        expect(aMinus('B')).toEqual({
            points: expect.closeTo(3, 6),
            limits: limits(-2, 8),
            real: false,
        })
    })

    test('k cancels where both lack as many', () => {
        expect(aMinus('C')).toEqual({
            points: expect.closeTo(1.7, 6),
            limits: limits(1.7, 1.7),
            real: true,
        })
    })
})

test('a parent of an exception takes each source’s width by its share', () => {
    const onBcg = { national: 'bcg', subnational: 'bcg' }
    const { value, denominator } = analysed(
        smallDataset({
            Land: {},
            'Land/A': { bcg: 0.8 * MANY, sba: 0.5 * MANY },
            'Land/B': { births: 3 * MANY, sba: 1.5 * MANY },
        }),
        smallSettings({ 'bcg@A': { percent: 80, ciLow: 50, ciHigh: 100 } }),
        {
            choices: {
                sources: { maternal: onBcg, child: onBcg },
                exceptions: [
                    { orgUnitId: 'B', group: 'maternal', source: 'projection' },
                ],
            },
        }
    )
    // A's births run from 0.8 to 1.6 times their value, and are a quarter of the sum. The fourth roots are 0.94574 and 1.12468.
    const births = denominator('liveBirths on decided')
    expect(births.mixed).toBe(true)
    expect(births.denominator / MANY).toBeCloseTo(4, 6)
    expect({
        low: births.interval.low / MANY,
        high: births.interval.high / MANY,
    }).toEqual(limits(4 * 0.94574, 4 * 1.12468))
    expect(value('sba on decided')).toMatchObject({
        coverage: expect.closeTo(50, 6),
        interval: limits(50 / 1.12468, 50 / 0.94574),
    })
})
