import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    survey,
    YEAR,
} from '../../../test/support/small-analysis'
import { explainValue } from './explain'
import { likelyCauses } from './likely-causes'
import { mayServeFor } from './trust'

const one = (entered, surveyValues = { anc1: 95, penta1: 96 }, options = {}) =>
    analysed(
        smallDataset({ Land: entered }, options),
        smallSettings(surveyValues)
    )

describe('field cases', () => {
    test('a projection that is too low gives over 100%, flagged, not capped and not ranked', () => {
        const value = one({ penta1: 1200, bcg: 1200, births: 1000 }).value(
            'bcg on projection'
        )
        expect(value.coverage).toBeCloseTo(120)
        expect(value.flags).toEqual(['over-100', 'over-100-certain'])
        expect(mayServeFor('ranking', value)).toBe(false)
    })

    test('any value can be redone from its explanation', () => {
        const { analysis, cell } = analysed(
            smallDataset({
                Land: {
                    anc1: 1200,
                    measles1: 4400,
                    expected: 120,
                    received: 96,
                },
            }),
            smallSettings({ anc1: 95 }, { cleaning: {} })
        )
        const { value, count, derivation } = explainValue(
            analysis,
            cell('measles1 on anc1')
        )
        expect(
            [
                count.reported,
                count.adjusted,
                derivation.anchor.count.adjusted,
            ].map(Math.round)
        ).toEqual([4400, 4675, 1275])
        expect(
            derivation.steps.map(({ rate }) => Number(rate.toFixed(9)))
        ).toEqual([0.03, 0.015, 0.02, 0.03, 0.02])
        const entry =
            (100 * derivation.anchor.count.used) /
            derivation.anchor.surveyPercent
        const size = derivation.steps.reduce(
            (all, { factor }) => all * factor,
            entry
        )
        expect((100 * count.used) / size).toBeCloseTo(value.coverage, 9)
    })

    test('a part year scales the projection, and a derived denominator is not scaled again', () => {
        const sixMonths = [...Array(6).fill(100), 999]
        const { value, size } = one(
            { bcg: sixMonths, penta1: sixMonths, births: 1200 },
            undefined,
            { finishedMonths: [6] }
        )
        expect(value('bcg on projection')).toMatchObject({
            coverage: 100,
            flags: ['partial-year'],
        })
        expect(size('infantsDpt1 on penta1')).toBeCloseTo(600 / 0.96)
    })

    test('a population held only above the level shown gives a reason there, and a value above', () => {
        const { value } = analysed(
            smallDataset({
                Land: { births: 2000 },
                'Land/A': { bcg: 900 },
                'Land/B': { bcg: 700 },
            }),
            smallSettings({})
        )
        expect(value('bcg on projection', 'A')).toMatchObject({
            coverage: null,
            interval: null,
            reason: 'no-projection',
        })
        expect(value('bcg on projection').coverage).toBeCloseTo(80)
    })

    test('a referral hospital is flagged with its likely cause, and stays in the total', () => {
        const { analysis, cell, value } = analysed(
            smallDataset({
                Land: {},
                'Land/A': { anc1: 9950, instdeliveries: 5000 },
                'Land/Hospital': { anc1: 50, instdeliveries: 3000 },
            }),
            smallSettings({ anc1: 97 })
        )
        const hospital = explainValue(
            analysis,
            cell('instdeliveries on anc1', 'Hospital')
        )
        expect(hospital.value.flags).toEqual([
            'over-100',
            'over-100-certain',
            'borrowed-survey',
            'small-count',
        ])
        expect(likelyCauses(hospital)[0]).toBe('referral')
        expect(value('instdeliveries on anc1').coverage).toBeCloseTo(80)
    })

    test('an anchor of 0 gives no coverage', () => {
        expect(
            one({ penta1: 0, penta3: 12 }).value('penta3 on penta1')
        ).toMatchObject({
            numerator: 12,
            coverage: null,
            reason: 'zero-anchor',
        })
    })
})

test('a missing count is not 0, and a count of 0 has an interval', () => {
    const { value } = one({ penta1: 96, penta3: [null], measles1: 0 })
    expect(value('penta3 on penta1')).toMatchObject({
        coverage: null,
        denominator: 100,
        reason: 'no-count',
    })
    expect(value('measles1 on penta1')).toMatchObject({
        coverage: 0,
        interval: { low: 0, high: expect.closeTo(3.9, 0) },
    })
})

test('an anchor on its own denominator repeats the survey, whose 100% keeps a width', () => {
    const { coverage, interval, flags } = one(
        { anc1: 777 },
        { anc1: { percent: 100, se: 0, sampleSize: 150 } }
    ).value('anc1 on anc1')
    expect([coverage, interval.high, flags]).toEqual([
        expect.closeTo(100),
        expect.closeTo(100),
        ['circular'],
    ])
    // Jeffreys' lower limit for 100 of 100.
    expect(interval.low).toBeCloseTo(97.525, 2)
})

test.each([
    [90, true],
    [90.1, false],
])('a survey value of %s makes a weak anchor: %s', (penta1, weak) => {
    expect(
        one({ penta1: 777, penta3: 700 }, { penta1 })
            .value('penta3 on penta1')
            .flags.includes('weak-anchor')
    ).toBe(weak)
})

describe('survey values', () => {
    const places = {
        Land: {},
        'Land/North': { anc1: 120 },
        'Land/North/A': { anc1: 900 },
        'Land/North/B': { anc1: 800 },
        'Land/C': { anc1: 500 },
    }

    test("a unit uses its own, else its nearest ancestor's, and what a parent holds itself counts in it", () => {
        const { size, denominator } = analysed(
            smallDataset(places),
            smallSettings({ anc1: 100, 'anc1@North': 80, 'anc1@A': 90 })
        )
        expect(
            ['A', 'B', 'C', 'North'].map((unit) =>
                Math.round(size('pregnancies on anc1', unit))
            )
        ).toEqual([1000, 1000, 500, 2150])
        expect(
            ['A', 'B', 'North', 'Land'].map((unit) =>
                denominator('pregnancies on anc1', unit).flags.includes(
                    'borrowed-survey'
                )
            )
        ).toEqual([false, true, false, false])
    })

    test('a total that would leave out an unsurveyed unit is withheld', () => {
        const { denominator } = analysed(
            smallDataset(places),
            smallSettings({ 'anc1@North': 80 })
        )
        expect(
            ['North', 'C', 'Land'].map(
                (unit) => denominator('pregnancies on anc1', unit).reason
            )
        ).toEqual([null, 'no-survey-value', 'no-survey-value'])
    })

    test('one national value is as uncertain in the sum as in the survey, and more so in a district', () => {
        const { value } = analysed(
            smallDataset(places),
            smallSettings({ anc1: { percent: 95, ciLow: 93, ciHigh: 96 } })
        )
        expect(value('anc1 on anc1').interval).toEqual({
            low: expect.closeTo(93),
            high: expect.closeTo(96),
        })
        expect(value('anc1 on anc1', 'A').interval.low).toBeLessThan(85)
    })

    test('they are interpolated between surveys and held outside them', () => {
        const { analysis, value } = analysed(
            smallDataset({ Land: { anc1: Array(60).fill(10) } }, { years: 5 }),
            smallSettings(
                {},
                {
                    surveys: [
                        survey({ anc1: 96 }, YEAR + 3),
                        survey({ anc1: 90 }, YEAR + 1),
                    ],
                }
            )
        )
        expect(
            analysis.years.map((year) =>
                Math.round(value('anc1 on anc1', 'Land', year).coverage)
            )
        ).toEqual([90, 90, 93, 96, 96])
    })
})

test('the nearest rate wins, and at one unit that of the year', () => {
    const override = (orgUnitId, year, value) => ({
        orgUnitId,
        year,
        rate: 'pregnancyLoss',
        value,
    })
    const counts = { anc1: [...evenly(1000), ...evenly(1000)] }
    const { size } = analysed(
        smallDataset(
            {
                Land: {},
                'Land/North': {},
                'Land/North/A': counts,
                'Land/B': counts,
            },
            { years: 2 }
        ),
        smallSettings(
            { anc1: 100 },
            {
                rateOverrides: [
                    override('North', YEAR + 1, 0.2),
                    override('North', null, 0.1),
                    override(null, YEAR, 0.05),
                ],
            }
        )
    )
    const deliveries = (unit) =>
        [YEAR, YEAR + 1].map((year) =>
            Math.round(size('deliveries on anc1', unit, year))
        )
    expect([deliveries('A'), deliveries('B')]).toEqual([
        [900, 800],
        [950, 970],
    ])
})

test("a growth source moves the reference year's figure, and keeps a unit with no projection in the total", () => {
    const { size, value, denominator } = analysed(
        smallDataset(
            {
                Land: {},
                'Land/A': {
                    penta1: [...evenly(900), ...evenly(450)],
                    under1: [2000, 2200],
                },
                'Land/Hospital': { penta1: 90 },
            },
            { years: 2, finishedMonths: [12, 6] }
        ),
        smallSettings({ penta1: 90 })
    )
    expect(size('infantsDpt1 on penta1-growth', 'A', YEAR + 1)).toBeCloseTo(550)
    expect(size('infantsDpt1 on penta1-growth', 'Land', YEAR + 1)).toBeCloseTo(
        605
    )
    expect(
        denominator('infantsDpt1 on penta1-growth', 'Hospital', YEAR + 1).reason
    ).toBe('no-projection')
    expect(
        [YEAR, YEAR + 1].map((year) =>
            value('penta1 on penta1-growth', 'A', year).flags.includes(
                'circular'
            )
        )
    ).toEqual([true, false])
})

test('total population stands in for live births, and the UN figure is national only', () => {
    const { size, denominator } = analysed(
        smallDataset({
            Land: {},
            'Land/A': { births: 900, people: 1 },
            'Land/B': { people: 10_000 },
        }),
        smallSettings(
            {},
            {
                population: { crudeBirthRate: 30 },
                unEstimates: [{ year: YEAR, liveBirths: 1500 }],
            }
        )
    )
    expect([
        size('liveBirths on projection'),
        size('liveBirths on un'),
    ]).toEqual([1200, 1500])
    expect(denominator('liveBirths on un', 'A').reason).toBe('national-only')
})

test('incomplete reporting cancels against an anchor of the same form, but not against a projection', () => {
    const { analysis, cell } = one({
        penta1: 9000,
        penta3: 8000,
        births: 10_000,
        expected: 120,
        received: 60,
    })
    const reporting = (what) =>
        explainValue(analysis, cell(what)).parts.find(
            ({ id }) => id === 'reporting'
        )
    expect(reporting('penta3 on penta1')).toBeUndefined()
    expect(
        reporting('penta3 on projection').alone.high /
            reporting('penta3 on projection').alone.low
    ).toBeCloseTo(1.5)
    expect(
        explainValue(analysis, cell('penta3 on penta1')).value.flags
    ).toEqual(['low-reporting'])
})

describe('a decision', () => {
    const places = {
        Land: {},
        'Land/North': {},
        'Land/North/A': { penta1: 1000, penta3: 900, births: 2000 },
        'Land/North/B': { penta1: 500, penta3: 400, births: 1000 },
        'Land/C': { penta1: 300, penta3: 200 },
    }
    const decide = (national, orgUnitId) =>
        analysed(smallDataset(places), smallSettings({ penta1: 100 }), {
            choices: {
                sources: {
                    maternal: {
                        national: 'projection',
                        subnational: 'projection',
                    },
                    child: { national, subnational: 'penta1' },
                },
                exceptions: [
                    { orgUnitId, group: 'child', source: 'projection' },
                ],
            },
        })

    test('with an exception still adds up', () => {
        const { size, value } = decide('penta1', 'B')
        expect(
            ['A', 'B', 'North', 'Land'].map((unit) =>
                Math.round(size('infantsDpt1 on decided', unit))
            )
        ).toEqual([1000, 970, 1970, 2270])
        expect(value('penta3 on decided')).toMatchObject({
            mixed: true,
            source: 'penta1',
            coverage: expect.closeTo(150_000 / 2270),
        })
        expect(size('liveBirths on decided', 'A')).toBe(2000)
    })

    test('for a national source of its own leaves the country apart', () => {
        expect(
            decide('projection', 'B').denominator('infantsDpt1 on decided')
        ).toMatchObject({ mixed: false, denominator: expect.closeTo(2910) })
    })

    test('that leaves a unit without a denominator gives no partial total', () => {
        expect(decide('penta1', 'C').value('penta3 on decided')).toMatchObject({
            coverage: null,
            reason: 'no-projection',
        })
    })
})
