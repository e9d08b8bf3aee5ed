// Invented districts give 1,000 Penta1 and 900 Penta3 a month for four years, give or take 5%, with 20 of 20 reports.
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../../test/support/small-analysis'
import { seededRandom } from '../../../../tools/sample-country/random'
import { sum } from '../../numbers'
import { countQuality } from '../count-quality'
import { traceCleaning } from '../trace-cleaning'
import { findSharedRises } from './shared-rises'

const NAMES = ['A', 'B', 'C', 'D']
const months = (of) => Array.from({ length: 48 }, (_, month) => of(month))
const between = (month, first, end) => month >= first && month < end

/** Each change takes a month's usual figure, the month and the district. */
const country = (changes = {}, options = {}) => {
    const random = seededRandom(1)
    const district = (name) =>
        Object.fromEntries(
            Object.entries({
                penta1: 1000,
                penta3: 900,
                expected: 20,
                received: 20,
            }).map(([key, level]) => [
                key,
                months((month) => {
                    const usual =
                        level > 20
                            ? Math.round(level * random.between(0.95, 1.05))
                            : level
                    return changes[key]
                        ? changes[key](usual, month, name)
                        : usual
                }),
            ])
        )
    const places = Object.fromEntries(
        NAMES.map((name) => [`Land/${name}`, district(name)])
    )
    const births = [50000, 50000, 50000, 50000]
    return smallDataset(
        { Land: { births }, ...places },
        { years: 4, ...options }
    )
}
const inA = (change) => (usual, month, name) =>
    name === 'A' ? change(usual, month) : usual
const times = (factors) => inA((usual, month) => usual * (factors[month] ?? 1))
const DROPPED = { zerosDropped: ['penta1', 'penta3'] }

const settingsWith = (cleaning = {}) =>
    smallSettings({ penta1: 95 }, { cleaning })
const run = (dataset, cleaning = {}) => {
    const results = analysed(dataset, settingsWith(cleaning))
    const count = (unit, y) =>
        countQuality(
            results.analysis,
            results.cell('penta3 on penta1', unit, YEAR + y)
        )
    return {
        ...results,
        count,
        changes: (unit = 'A') =>
            [0, 1, 2, 3].map((y) =>
                Math.round(count(unit, y).adjusted - count(unit, y).reported)
            ),
        flags: (unit, y, source = 'penta1') =>
            results.value(`penta3 on ${source}`, unit, YEAR + y).flags,
    }
}
const trace = (dataset, cleaning = {}, unit = 1) =>
    traceCleaning(dataset, settingsWith(cleaning), {
        unit,
        indicator: 'penta3',
    }).months
const replaced = (dataset, cleaning = {}) =>
    trace(dataset, cleaning).flatMap(({ status }, month) =>
        status === 'outlier-replaced' ? [month] : []
    )
const UNCHANGED = [0, 0, 0, 0]

describe('what happened is kept', () => {
    test.each([{}, DROPPED])(
        'an item that starts in December (%j)',
        (options) => {
            const dataset = country(
                { penta3: inA((usual, month) => (month < 23 ? null : usual)) },
                options
            )
            const { adjusted, reported } = run(dataset).count('A', 1)
            expect(adjusted).toBe(reported)
            expect(run(dataset).count('A', 0).adjusted).toBeNull()
            expect(run(dataset).flags('A', 1)).toContain('level-break')
        }
    )

    test.each([
        [0, {}],
        [null, DROPPED],
    ])('a stock-out with all reports in, entered as %s', (none, options) => {
        const dataset = country(
            {
                penta3: inA((usual, month) =>
                    between(month, 26, 29) ? none : usual
                ),
            },
            options
        )
        expect(run(dataset).changes()).toEqual(UNCHANGED)
    })

    test('a stock-out and the month that makes it up', () => {
        const dataset = country({
            penta3: times({ 26: 0.1, 27: 0.1, 29: 2.6 }),
        })
        expect(run(dataset).changes()).toEqual(UNCHANGED)
        expect(trace(dataset)[29].status).toBe('catch-up')
    })

    const strike = (usual, month) =>
        between(month, 26, 31) ? 0.4 * usual : usual

    test('a strike, which the growth source shows and the plain one flags', () => {
        const { changes, flags, value } = run(
            country({ penta1: strike, penta3: strike })
        )
        expect(changes('Land')).toEqual(UNCHANGED)
        for (const unit of ['Land', 'A']) {
            expect(
                [0, 1, 2, 3].filter((y) =>
                    flags(unit, y).includes('anchor-shift')
                )
            ).toEqual([2])
        }
        expect(flags('Land', 2, 'penta1-growth')).not.toContain('anchor-shift')
        const [before, during] = [1, 2].map(
            (y) => value('penta3 on penta1-growth', 'Land', YEAR + y).coverage
        )
        expect(during / before).toBeCloseTo(1 - (0.6 * 5) / 12, 1)
    })

    test("Countdown's rule hides the strike, but not in silence", () => {
        const { flags, value } = run(
            country({ penta1: strike, penta3: strike }),
            { rule: 'countdown' }
        )
        expect(flags('Land', 2)).toEqual(
            expect.arrayContaining(['heavily-adjusted', 'anchor-shift'])
        )
        const { coverage, reportedCoverage } = value(
            'penta3 on penta1-growth',
            'Land',
            YEAR + 2
        )
        expect(coverage).toBeGreaterThan(83)
        expect(reportedCoverage).toBeLessThan(65)
    })

    test.each([
        [
            'a lasting rise',
            (usual, month) => (month >= 43 ? 1.5 * usual : usual),
        ],
        [
            'a new vaccine',
            (_, month) =>
                month < 36 ? null : Math.round(2 * 1.76 ** (month - 36)),
        ],
        [
            'a new vaccine that triples to the last month',
            (_, month) => (month < 41 ? null : 2 * 3 ** (month - 41)),
        ],
        [
            'two high months together',
            (usual, month) => (between(month, 20, 22) ? 3 * usual : usual),
        ],
        [
            'a peak in every May',
            (usual, month) => (month % 12 === 4 ? 3 * usual : usual),
        ],
        [
            'chance in small counts',
            (_, month) => [2, 1, 3, 9, 2, 0, 1][month % 7],
        ],
    ])('%s', (_, change) => {
        expect(run(country({ penta3: inA(change) })).changes()).toEqual(
            UNCHANGED
        )
    })

    test.each([20, null])(
        'a district that is split, with %s reports expected of the new one before',
        (before) => {
            const split = (usual, month, name) =>
                ({
                    A: month < 32 ? usual : 0.6 * usual,
                    B: month < 32 ? null : 0.4 * usual,
                })[name] ?? (name === 'B' ? null : usual)
            const expected = (usual, month, name) =>
                name === 'B' && month < 32 ? before : split(usual, month, name)
            expect(
                run(
                    country({ penta3: split, expected, received: split })
                ).changes('Land')
            ).toEqual(UNCHANGED)
        }
    )

    describe.each([
        ['always', () => true],
        ['for a year', (month) => between(month, 24, 36)],
    ])('quarterly totals, %s', (_, isQuarterly) => {
        const isEmpty = (month) => isQuarterly(month) && month % 3 < 2
        test.each([
            [0, 20, {}],
            [0, 0, {}],
            [null, 20, {}],
            [null, 0, {}],
            [null, 20, DROPPED],
            [null, 0, DROPPED],
        ])(
            'with %s and %s reports in the other months (%j)',
            (none, reports, options) => {
                const dataset = country(
                    {
                        penta3: inA((usual, month) =>
                            isEmpty(month)
                                ? none
                                : usual * (isQuarterly(month) ? 3 : 1)
                        ),
                        received: inA((usual, month) =>
                            isEmpty(month) ? reports : usual
                        ),
                    },
                    options
                )
                expect(run(dataset).changes()).toEqual(UNCHANGED)
            }
        )
    })

    test.each([
        [19, DROPPED],
        [19, {}],
        [12, DROPPED],
    ])(
        'ten rare events in four months, with %s of 20 reports (%j)',
        (reports, options) => {
            const dataset = country(
                {
                    penta3: inA(
                        (_, month) =>
                            ({ 0: 2, 4: 3, 5: 2, 9: 3 })[month % 12] ?? null
                    ),
                    received: () => reports,
                },
                options
            )
            expect(run(dataset).count('A', 2).adjusted).toBeCloseTo(10, 0)
        }
    )

    test.each([4, 1.3])(
        'a year of the anchor on the wrong districts, %s times apart',
        (apart) => {
            const penta1 = (usual, month, name) => {
                const isSwapped = between(month, 24, 36)
                return name === (isSwapped ? 'B' : 'A') ? apart * usual : usual
            }
            const { analysis, flags } = run(country({ penta1 }))
            const { adjusted, reported } = analysis.indicators.get('penta1')
            expect(adjusted).toEqual(reported)
            expect(
                NAMES.filter((name) => flags(name, 2).includes('anchor-shift'))
            ).toEqual(['A', 'B'])
        }
    )
})

describe('errors are corrected', () => {
    test.each([
        [{ 20: 3 }],
        [{ 0: 3 }],
        [{ 47: 10 }],
        [{ 14: 3, 18: 3 }],
        [{ 14: 10, 16: 3, 20: 5 }],
        [{ 8: 3, 20: 10 }],
    ])('spikes of %j', (factors) => {
        const dataset = country({ penta3: times(factors) })
        const last = Object.keys(factors).map(Number).at(-1)
        expect(replaced(dataset)).toContain(last)
        const total = (of) =>
            sum(
                trace(of)
                    .slice(last - (last % 12))
                    .slice(0, 12)
                    .map(({ adjusted }) => adjusted)
            )
        expect(Math.abs(total(dataset) / total(country()) - 1)).toBeLessThan(
            0.01
        )
    })

    test.each([
        ['an earlier rise has made up', 2.7, [31]],
        ['is still open', 1, []],
        ['only an entry error follows', 20, [28]],
    ])('a spike after a shortfall that %s', (_, factor, spikes) => {
        const penta3 = times({ 26: 0.1, 27: 0.1, 28: factor, 31: 3 })
        expect(replaced(country({ penta3 }))).toEqual(spikes)
    })

    test('an entry error in a campaign of three months takes the rise once', () => {
        const dataset = country({ penta3: times({ 19: 2, 20: 30, 21: 2 }) })
        const sharedRises = [
            {
                orgUnitId: 'A',
                indicator: 'penta3',
                year: YEAR + 1,
                month: 8,
                rise: 2,
            },
        ]
        const { adjusted } = trace(dataset, { sharedRises })[20]
        expect(Math.abs(adjusted / 1800 - 1)).toBeLessThan(0.05)
    })

    test('a spike in the last month of a part year, unless a user keeps it', () => {
        const dataset = country(
            { penta3: times({ 37: 4 }) },
            { finishedMonths: [12, 12, 12, 2] }
        )
        expect(replaced(dataset)).toEqual([37])
        const keptOutliers = [
            { orgUnitId: 'A', indicator: 'penta3', year: YEAR + 3, month: 1 },
        ]
        expect(replaced(dataset, { keptOutliers })).toEqual([])
    })

    test.each([
        ['blank', null, 0, 'filled'],
        ['low', 180, 4, 'topped-up'],
    ])(
        'a month that is %s for want of reports',
        (...[, count, reports, status]) => {
            const month = trace(
                country({
                    penta3: inA((usual, at) => (at === 20 ? count : usual)),
                    received: inA((usual, at) => (at === 20 ? reports : usual)),
                })
            )[20]
            expect(month.status).toBe(status)
            expect(Math.abs(month.adjusted - 900)).toBeLessThan(45)
        }
    )

    test('but a year with no count is not made up', () => {
        const gone = inA((usual, month) =>
            between(month, 24, 36) ? null : usual
        )
        expect(
            run(country({ penta3: gone, received: gone })).count('A', 2)
                .adjusted
        ).toBeNull()
    })
})

describe('a campaign in every district', () => {
    const factors = { A: 3, B: 2.5, C: 4, D: 30 }
    const dataset = country({
        penta3: (usual, month, name) =>
            month === 20 ? factors[name] * usual : usual,
    })
    const sharedRises = findSharedRises(dataset, settingsWith())

    test('is found once, and then kept, except for an entry error within it', () => {
        expect(sharedRises).toMatchObject([
            {
                orgUnitId: 'Land',
                indicator: 'penta3',
                year: YEAR + 1,
                month: 8,
            },
        ])
        expect(findSharedRises(dataset, settingsWith({ sharedRises }))).toEqual(
            []
        )
        expect(
            [1, 2, 3, 4].map(
                (unit) => trace(dataset, { sharedRises }, unit)[20].status
            )
        ).toEqual([...Array(3).fill('shared-rise'), 'outlier-replaced'])
    })

    test.each([[[]], [sharedRises]])(
        'gives a user who loads one district the same months (%#)',
        (rises) => {
            const own = (values) => values.slice(48, 96)
            const { expected, received } = dataset.reports.form
            const alone = {
                ...dataset,
                units: [{ ...dataset.units[1], parent: -1 }],
                counts: { penta3: own(dataset.counts.penta3) },
                reports: {
                    form: { expected: own(expected), received: own(received) },
                },
            }
            expect(trace(alone, { sharedRises: rises }, 0)).toEqual(
                trace(dataset, { sharedRises: rises })
            )
        }
    )

    test('is not found in the spike of one district', () => {
        expect(
            findSharedRises(
                country({ penta3: times({ 20: 10 }) }),
                settingsWith()
            )
        ).toEqual([])
    })
})

test('a new month changes no month more than a year before it', () => {
    const random = seededRandom(2)
    const messy = {
        penta3: (usual) =>
            [null, 0.2 * usual, 4 * usual, ...Array(17).fill(usual)][
                Math.floor(random.between(0, 20))
            ],
        received: () => Math.round(random.between(11, 20)),
    }
    const dataset = country(messy)
    for (const unit of [1, 2, 3, 4]) {
        const [before, after] = [0, 1].map((finished) =>
            trace(
                { ...dataset, finishedMonths: [12, 12, 12, finished] },
                {},
                unit
            ).slice(0, 24)
        )
        expect(after).toEqual(before)
        expect(
            after.some(({ adjusted, reported }) => adjusted !== reported)
        ).toBe(true)
    }
})
