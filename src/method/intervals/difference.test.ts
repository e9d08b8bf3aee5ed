import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { DROPOUTS, readDropout } from '../values/dropout'
import { inequality } from '../values/inequality'
import { notReached } from '../values/not-reached'
import { difference } from './difference'

const places = {
    Land: {},
    'Land/A': {
        penta1: [...evenly(20_000), ...evenly(20_000)],
        penta3: [...evenly(16_000), ...evenly(16_600)],
    },
    'Land/B': { penta1: 20_000, penta3: 16_600 },
}
// B's missing second year would make the country's first one unusual, and so bar comparing with it.
const steady = {
    ...places,
    'Land/B': {
        penta1: [...evenly(20_000), ...evenly(20_000)],
        penta3: [...evenly(16_600), ...evenly(16_600)],
    },
}
const run = (surveyValues, where = places) =>
    analysed(smallDataset(where, { years: 2 }), smallSettings(surveyValues))
const rough = { percent: 90, sampleSize: 100 }

describe('a difference', () => {
    test('between years is real though the intervals overlap, because the survey error cancels', () => {
        const { analysis, cell, value } = run({ penta1: rough })
        expect(value('penta3 on penta1', 'A').interval.high).toBeGreaterThan(
            value('penta3 on penta1', 'A', YEAR + 1).coverage
        )
        expect(
            difference(
                analysis,
                cell('penta3 on penta1', 'A', YEAR + 1),
                cell('penta3 on penta1', 'A')
            )
        ).toMatchObject({
            points: expect.closeTo(2.7),
            real: true,
        })
    })

    test.each([
        [
            'each has a survey of its own',
            { 'penta1@A': rough, 'penta1@B': rough },
            {},
            false,
        ],
        [
            'both borrow, and may differ in their anchor coverage',
            { penta1: rough },
            {},
            false,
        ],
        [
            'both share one value, and areas are known not to differ',
            { penta1: rough },
            { areaSpread: { anc1: 0, penta1: 0, bcg: 0 } },
            true,
        ],
    ])('between units where %s', (...[, surveyValues, uncertainty, real]) => {
        const { analysis, cell } = analysed(
            smallDataset(places, { years: 2 }),
            smallSettings(surveyValues, { uncertainty })
        )
        expect(
            difference(
                analysis,
                cell('penta3 on penta1', 'B'),
                cell('penta3 on penta1', 'A')
            ).real
        ).toBe(real)
    })

    test('is not given for an assumed or a missing value', () => {
        const { analysis, cell } = run({ penta1: rough })
        expect(
            difference(
                analysis,
                cell('penta1 on penta1', 'A'),
                cell('penta1 on penta1', 'B')
            )
        ).toBeNull()
        expect(
            difference(
                analysis,
                cell('penta3 on penta1', 'B', YEAR + 1),
                cell('penta3 on penta1', 'B')
            )
        ).toBeNull()
    })
})

test('children not reached, dropout and inequality', () => {
    const { analysis, cell, value } = run(
        {
            penta1: { percent: 80, ciLow: 50, ciHigh: 100 },
        },
        steady
    )
    expect(notReached(value('penta1 on penta1'))).toEqual({
        people: expect.closeTo(10_000),
        interval: { low: expect.closeTo(0), high: expect.closeTo(40_000) },
    })
    expect(
        readDropout(analysis, cell('penta3 on penta1', 'A'), DROPOUTS[1])
    ).toMatchObject({
        percent: expect.closeTo(20),
        interval: {
            low: expect.closeTo(19.45, 1),
            high: expect.closeTo(20.56, 1),
        },
    })
    expect(
        readDropout(analysis, cell('penta3 on penta1'), DROPOUTS[0])
    ).toBeNull()
    expect(inequality(analysis, cell('penta3 on penta1'))).toEqual({
        plain: expect.closeTo(1.2),
        weighted: expect.closeTo(1.2),
        units: 2,
    })
    expect(inequality(analysis, cell('penta1 on penta1'))).toBeNull()
})

test('a referral hospital is left out of inequality', () => {
    const { analysis, cell } = analysed(
        smallDataset(
            { ...steady, 'Land/Hospital': { penta1: 50, penta3: 3000 } },
            { years: 2 }
        ),
        smallSettings({ penta1: 90 })
    )
    expect(inequality(analysis, cell('penta3 on penta1')).units).toBe(2)
})
