import {
    RANDOM_INDICATORS,
    randomCountry,
    subtreeOf,
} from '../../../test/support/random-country'
import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { groupOfStage } from '../ids'
import { sum } from '../numbers'
import { explainValue } from '../values/explain'

const decided = (source, exceptions = {}) => ({
    choices: {
        sources: {
            maternal: { national: source, subnational: source },
            child: { national: source, subnational: source },
        },
        exceptions: Object.entries(exceptions).map(([orgUnitId, to]) => ({
            orgUnitId,
            group: 'child',
            source: to,
        })),
    },
})
const years = (...totals) => totals.flatMap(evenly)

describe('a parent of an exception', () => {
    test('does not count a hospital twice on a growth source', () => {
        const { analysis, cell, value } = analysed(
            smallDataset(
                {
                    Land: {},
                    'Land/District': {
                        penta1: years(9600, 9600),
                        penta3: years(8640, 8640),
                        under1: [9000, 9000],
                    },
                    'Land/Hospital': {
                        penta1: years(2400, 2400),
                        penta3: years(2160, 2160),
                    },
                },
                { years: 2 }
            ),
            smallSettings({ penta1: 96 }),
            decided('penta1-growth', { Hospital: 'penta1' })
        )
        const where = ['penta3 on decided', 'Land', YEAR + 1]
        expect(value(...where)).toMatchObject({
            denominator: expect.closeTo(12_500),
            coverage: expect.closeTo(86.4),
            flags: [],
        })
        expect(
            explainValue(analysis, cell(...where)).derivation.mix
        ).toMatchObject([
            {
                unitNames: ['District'],
                anchor: { count: 9600 },
                size: expect.closeTo(10_000),
            },
            {
                unitNames: ['Hospital'],
                anchor: { count: 2400 },
                size: expect.closeTo(2500),
            },
        ])
    })

    const pair = {
        Land: {},
        'Land/A': { penta1: 5500, penta3: 5000, births: 5600 },
        'Land/B': { penta1: 4000, penta3: 3500, births: 4500 / 0.97 },
    }

    test('has a value when the one unit with no survey value is excepted', () => {
        const size = (exceptions) =>
            analysed(
                smallDataset(pair),
                smallSettings({ 'penta1@A': 100 }),
                decided('penta1', exceptions)
            ).size('infantsDpt1 on decided')
        expect(size({})).toBeNull()
        expect(size({ B: 'projection' })).toBeCloseTo(10_000)
    })

    test('is assumed only when nearly all of it is', () => {
        const flags = (births) =>
            analysed(
                smallDataset({
                    ...pair,
                    'Land/B': { penta1: births / 2, births },
                }),
                smallSettings({ penta1: 100 }),
                decided('penta1', { B: 'projection' })
            ).value('penta1 on decided').flags
        expect(flags(4600)).not.toContain('circular')
        expect(flags(400)).toContain('circular')
    })

    test('loses the flag of a broken anchor that it no longer uses', () => {
        const district = (penta1) => ({
            penta1,
            penta3: years(900, 900, 900),
            births: [1050, 1050, 1050],
        })
        const flags = (exceptions) =>
            analysed(
                smallDataset(
                    {
                        Land: {},
                        'Land/A': district(years(1000, 1000, 1000)),
                        'Land/B': district(years(1000, 1000, 9000)),
                    },
                    { years: 3 }
                ),
                smallSettings({ penta1: 96 }),
                decided('penta1', exceptions)
            ).value('penta3 on decided', 'Land', YEAR + 2).flags
        expect(flags({})).toContain('level-break')
        expect(flags({ B: 'projection' })).toEqual([])
    })

    test("does not add excepted units to a parent's projection that stands for them", () => {
        const denominator = (exceptions) =>
            analysed(
                smallDataset({
                    Land: { births: 2000 },
                    'Land/A': { penta1: 900 },
                    'Land/B': { penta1: 800 },
                }),
                smallSettings({ penta1: 100 }),
                decided('projection', exceptions)
            ).denominator('infantsDpt1 on decided')
        expect(
            denominator({ A: 'penta1', B: 'penta1' }).denominator
        ).toBeCloseTo(1700)
        expect(denominator({ A: 'penta1' }).reason).toBe('no-projection')
    })
})

test.each([
    [1, false],
    [2, true],
])(
    'counts that collapse in %i of ten districts flag the country: %s',
    (broken, isFlagged) => {
        const places = { Land: {} }
        for (let district = 0; district < 10; district++) {
            places[`Land/D${district}`] = {
                penta1: years(1000, 1000, 1000),
                penta3: years(900, 900, district < broken ? 90 : 900),
            }
        }
        const { value } = analysed(
            smallDataset(places, { years: 3 }),
            smallSettings({ penta1: 96 })
        )
        expect(value('penta3 on penta1', 'Land', YEAR + 2).flags).toEqual(
            isFlagged ? ['level-break'] : []
        )
    }
)

describe('in random countries', () => {
    const SEEDS = Array.from({ length: 60 }, (_, seed) => seed + 1)

    test('a parent is the sum of its parts, under any decision', () => {
        let mixed = 0
        for (const seed of SEEDS) {
            const { dataset, settings, choices } = randomCountry(seed)
            const { analysis, denominator } = analysed(dataset, settings, {
                choices,
            })
            const { units, children } = analysis
            const { beyondChildren } = analysis.indicators.get('penta1')
            for (const unit of [...units.keys()].filter(
                (one) => children[one].length > 0
            )) {
                for (const stage of ['pregnancies', 'infantsMeasles1']) {
                    const { national, subnational } =
                        choices.sources[groupOfStage(stage)]
                    for (const year of analysis.years) {
                        const read = (of) =>
                            denominator(
                                `${stage} on decided`,
                                units[of].id,
                                year
                            )
                        const whole = read(unit)
                        const parts = children[unit].map(read)
                        const total = sum(
                            parts.map((part) => part.denominator ?? 0)
                        )
                        // These are in the parent without a figure of their own.
                        const holdsMore =
                            beyondChildren[unit * analysis.years.length] > 0 ||
                            parts.some(
                                ({ reason, source }) =>
                                    reason === 'no-projection' &&
                                    source !== 'projection'
                            )
                        if (
                            whole.reason ||
                            (unit === 0 && national !== subnational)
                        ) {
                            continue
                        }
                        mixed += Number(whole.mixed)
                        const excess = whole.denominator / total - 1
                        const isWithheld = parts.some(
                            (part, i) =>
                                part.reason &&
                                analysis.decided[groupOfStage(stage)].mixed[
                                    children[unit][i]
                                ]
                        )
                        expect({
                            seed,
                            addsUp:
                                holdsMore || isWithheld
                                    ? excess > -1e-9
                                    : Math.abs(excess) < 1e-9,
                        }).toEqual({ seed, addsUp: true })
                    }
                }
            }
        }
        expect(mixed).toBeGreaterThan(200)
    })

    test("a unit's figure and flags are the same when only its subtree is loaded", () => {
        const seen = new Set()
        for (const seed of SEEDS.slice(0, 30)) {
            const { dataset, settings, choices } = randomCountry(seed)
            const whole = analysed(dataset, settings, { choices })
            for (const { id } of [dataset.units[1], dataset.units.at(-1)]) {
                const part = analysed(subtreeOf(dataset, id), settings, {
                    choices,
                })
                const figures = ({ value, analysis }) =>
                    RANDOM_INDICATORS.flatMap((indicator) =>
                        analysis.years.map((year) => {
                            const { coverage, interval, flags } = value(
                                `${indicator} on decided`,
                                id,
                                year
                            )
                            flags.forEach((flag) => seen.add(flag))
                            return [
                                seed,
                                id,
                                indicator,
                                year,
                                coverage?.toFixed(6),
                                interval?.low.toFixed(6),
                                flags,
                            ].join()
                        })
                    )
                expect(figures(part)).toEqual(figures(whole))
            }
        }
        expect([...seen]).toEqual(
            expect.arrayContaining([
                'incomplete-sum',
                'level-break',
                'doubtful-projection',
            ])
        )
    })
})
