// Populations are read by the periods that hold them, or refused with their cause.
import { loadLatestTotals } from '../../src/dhis2/analytics/load-totals'
import { periodsOf } from '../../src/periods/periods'
import { describeProblem } from '../../src/settings/item-warnings'
import { ELEMENT as E, UNIT } from './support/ids'
import {
    named,
    near,
    read,
    readingContract,
    sessionOf,
} from './support/reading'
import { READ } from './support/reading-fixture'

const { root, north, south, northA } = UNIT
const JULY = { firstYear: 2022, lastYear: 2022, startMonth: 7 }

readingContract('Reading populations', (server) => {
    test.each([
        ['entered in three months of twelve', E.popMonthly, [NaN, 730]],
        ['entered in two quarters', E.quarterAvg, [NaN, 547.5]],
        ['entered by year', E.popYearly, [800, 1000]],
        ['entered by year and summed', E.popSum, [800, 1000]],
        ['that takes its last value', E.popLast, [800, 1000]],
        ['that takes its first value', READ.First, [800, 1000]],
        ['that is 4% of a monthly one', READ.Share, [NaN, 29.2]],
    ])('a population %s is whole', async (_, total, expected) => {
        const { population } = await read(server, { total, level: 3 })
        expect(population(northA)).toEqual(near(expected))
    })

    test.each([2, 3])(
        'units that were entered in different months add up, from level %i',
        async (level) => {
            const { population } = await read(server, {
                total: READ.Stagger,
                level,
            })
            expect(population(north)).toEqual(near([800, 1000]))
            expect(population(south)).toEqual(near([NaN, 200]))
            expect(population(root)).toEqual(near([800, 1200]))
        }
    )

    test('Setup’s total is the analysis’s', async () => {
        const { api, user, calendar } = await sessionOf(server)
        const { byYear } = await loadLatestTotals(api, {
            itemIds: [READ.Stagger],
            isPopulation: true,
            roots: user.viewRoots,
            level: 2,
            periods: periodsOf(calendar, {
                firstYear: 2022,
                lastYear: 2023,
                startMonth: 1,
            }),
        })
        expect(byYear.get(READ.Stagger).get(2023)).toBeCloseTo(1200, 6)
    })

    test('a yearly population that is also on a monthly form serves a financial year', async () => {
        const { population } = await read(server, {
            total: E.popBoth,
            level: 3,
            period: JULY,
        })
        expect(population(northA)).toEqual([900])
    })

    test('months of the next financial year lend no fraction of themselves to this one', async () => {
        const { population } = await read(server, {
            total: E.popMonthly,
            level: 3,
            period: { ...JULY, lastYear: 2023 },
        })
        expect(population(northA)).toEqual([730, NaN])
    })

    test.each([
        ['a plain average', E.popMean, /aggregation type is AVERAGE,/],
        ['a count of values', READ.Count, /aggregation type is COUNT,/],
        ['a monthly sum', READ.Doses, /adds up over time/],
    ])('%s is refused by name', async (_, total, cause) => {
        const { dataset, droppedItems } = await read(server, {
            total,
            counts: { penta1: E.count },
        })
        expect(droppedItems).toMatchObject([
            { ...named(total), usedFor: 'total' },
        ])
        expect(describeProblem(droppedItems[0].problem)).toMatch(cause)
        expect(dataset.population).toEqual({})
        expect(dataset.counts.penta1).toBeDefined()
    })
})
