import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { traceCleaning } from './trace-cleaning'

// A median of 100 and a MAD of 2, so that outliers lie beyond 100 ± 14.8.
const USUAL = [96, 98, 98, 98, 99, 100, 100, 101, 102, 102, 102, 104]
const all = (value, months = 12) => Array(months).fill(value)
const changed = (months, changes) => Object.assign([...months], changes)

const trace = (entered, { cleaning = {}, ...options } = {}) =>
    traceCleaning(
        smallDataset({ Land: entered }, options),
        smallSettings({}, { cleaning: { rule: 'countdown', ...cleaning } }),
        { unit: 0, indicator: 'bcg' }
    ).months

describe('reporting', () => {
    const withReports = (received, cleaning = {}) =>
        trace({ bcg: all(100), expected: all(10), received }, { cleaning }).map(
            ({ adjusted }) => adjusted
        )

    test("facilities that do not report add k of a reporting one's count, with k set by data set", () => {
        expect(withReports(all(8))[0]).toBeCloseTo(106.25)
        expect(withReports(all(8), { kByDataSet: { form: 1 } })[0]).toBeCloseTo(
            125
        )
    })

    test('a poor month takes the median of the good ones', () => {
        expect(withReports(changed(all(8), { 0: 2 }))[0]).toBeCloseTo(106.25)
    })

    test.each([20, 0, 5])(
        '%s reports of 10 in every month leave the counts as reported',
        (received) => {
            expect(withReports(all(received))).toEqual(all(100))
        }
    )
})

describe('outliers and gaps', () => {
    const entered = {
        bcg: [...USUAL, ...changed(USUAL, { 0: 114, 1: 900, 2: null })],
    }

    test("take the median of the year's other months", () => {
        expect(trace(entered, { years: 2 }).slice(12, 15)).toMatchObject([
            { status: 'reported', adjusted: 114 },
            { status: 'outlier-replaced', reported: 900, adjusted: 101.5 },
            { status: 'filled', reported: null, adjusted: 101.5 },
        ])
    })

    test('a user can keep one that is real', () => {
        const keptOutliers = [
            { orgUnitId: 'Land', indicator: 'bcg', year: YEAR + 1, month: 1 },
        ]
        expect(
            trace(entered, { years: 2, cleaning: { keptOutliers } })[13]
        ).toMatchObject({ status: 'outlier-kept', adjusted: 900 })
    })

    test('a MAD of 0 finds none', () => {
        expect(trace({ bcg: changed(all(100), { 3: 900 }) })[3]).toMatchObject({
            status: 'reported',
            adjusted: 900,
        })
    })

    test('months after a unit closed, and unfinished months, are not filled', () => {
        const closed = trace(
            {
                bcg: USUAL.slice(0, 6),
                expected: all(1, 6),
                received: all(1, 6),
            },
            { finishedMonths: [10] }
        )
        expect(
            closed.slice(6).map(({ status, adjusted }) => [status, adjusted])
        ).toEqual([
            ...all(['not-expected', null], 4),
            ...all(['unfinished', null], 2),
        ])
    })

    test('where the server drops zeros, no row in a fully reported month is 0, from the year that the item is first used', () => {
        const rare = {
            bcg: [...all(null), ...changed(all(3), { 0: null, 1: null })],
            expected: all(4, 24),
            received: changed(all(4, 24), { 13: 3 }),
        }
        const months = trace(rare, { years: 2, zerosDropped: ['bcg'] })
        expect([months[0], months[12], months[13]]).toMatchObject([
            { status: 'missing', adjusted: null },
            { status: 'read-as-zero', adjusted: 0 },
            { status: 'filled', adjusted: 3 },
        ])
        expect(trace(rare, { years: 2 })[12].status).toBe('filled')
    })
})

describe('a year whose months are all outliers', () => {
    const dataset = smallDataset(
        {
            Land: {},
            'Land/A': {
                bcg: [...USUAL, ...USUAL, ...all(70)],
                births: all(1300, 3),
            },
            'Land/B': {
                bcg: [...USUAL, ...USUAL, ...USUAL],
                births: all(1300, 3),
            },
        },
        { years: 3 }
    )

    test("keeps its counts, is flagged, and leaves the parent's total whole", () => {
        const { value } = analysed(
            dataset,
            smallSettings({}, { cleaning: { rule: 'countdown' } })
        )
        expect(value('bcg on projection', 'A', YEAR + 2)).toMatchObject({
            numerator: 840,
            flags: ['level-break'],
        })
        expect(value('bcg on projection', 'Land', YEAR + 2)).toMatchObject({
            numerator: 2040,
            flags: ['level-break'],
        })
    })

    test('can be excluded, which the switch to reported figures undoes', () => {
        const read = (enabled) =>
            analysed(
                dataset,
                smallSettings(
                    {},
                    {
                        cleaning: {
                            enabled,
                            excludedYears: [
                                { year: YEAR + 2, indicator: 'bcg' },
                            ],
                        },
                    }
                )
            ).value('bcg on projection', 'Land', YEAR + 2)
        expect(read(true)).toMatchObject({
            coverage: null,
            reason: 'excluded-year',
        })
        expect(read(false).numerator).toBe(2040)
    })
})

test("an anchor's break of level flags what is derived from it", () => {
    const { value } = analysed(
        smallDataset(
            {
                Land: {
                    penta1: [...all(100, 24), ...all(45)],
                    penta3: all(40, 36),
                },
            },
            { years: 3 }
        ),
        smallSettings({ penta1: 95 })
    )
    expect(
        [YEAR, YEAR + 2].map(
            (year) => value('penta3 on penta1', 'Land', year).flags
        )
    ).toEqual([[], ['level-break', 'anchor-shift']])
})
