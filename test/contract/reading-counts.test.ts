// Counts are read as what was entered, or refused with their cause.
import { loadLatestTotals } from '../../src/dhis2/analytics/load-totals'
import { periodsOf } from '../../src/periods/periods'
import { describeProblem } from '../../src/settings/item-warnings'
import { COMBO, ELEMENT as E, INDICATOR, UNIT } from './support/ids'
import {
    named,
    near,
    read,
    readingContract,
    sessionOf,
} from './support/reading'
import { quarterlyForm, READ } from './support/reading-fixture'

const { root, north } = UNIT

readingContract('Reading counts', (server) => {
    test.each([
        ['an average', READ.Avg, /aggregation type is AVERAGE,/],
        ['a last value', READ.Last, /aggregation type is LAST,/],
        ['a count of values', READ.Count, /aggregation type is COUNT,/],
        ['an averaged quarter', E.quarterAvg, /AVERAGE_SUM_ORG_UNIT/],
        ['an annualised indicator', INDICATOR.annual, /annualised/],
        ['a percentage of 1', READ.Percent, /factor of 100/],
        ['a ratio', INDICATOR.ratio, /ratio/],
        ['text', E.text, /text/],
        ['a yearly count', E.popSum, /\(Yearly\)/],
        ['an element with no total', E.skipTotal, /Skip category total/],
    ])(
        '%s is refused by name, and costs nothing else',
        async (_, id, cause) => {
            const { dataset, droppedItems, yearly } = await read(server, {
                counts: { penta1: READ.Doses, penta3: id },
            })
            expect(droppedItems).toMatchObject([
                { ...named(id), usedFor: 'penta3' },
            ])
            expect(describeProblem(droppedItems[0].problem)).toMatch(cause)
            expect(Object.keys(dataset.counts)).toEqual(['penta1'])
            expect(yearly('penta1', 'reported', root)).toEqual([1200, 1200])
        }
    )

    test('the operand of an element with no total, and an indicator that adds, are read', async () => {
        const { yearly } = await read(server, {
            counts: {
                penta1: `${E.skipTotal}.${COMBO.skipA}`,
                penta3: INDICATOR.sum,
            },
        })
        expect(yearly('penta1', 'reported', root)).toEqual([NaN, 11])
        expect(yearly('penta3', 'reported', root)).toEqual([9, 80])
    })

    test('an item that is not shared is named', async () => {
        const { droppedItems } = await read(server, {
            counts: { penta1: READ.Doses, penta3: E.hidden },
            as: 'national',
        })
        expect(droppedItems).toEqual([
            { ...named(E.hidden), usedFor: 'penta3' },
        ])
    })

    describe.each(['countdown', 'cautious'])('by the %s rule', (rule) => {
        const expectUntouched = ({ yearly }, totals) => {
            expect(yearly('penta1', 'reported', root)).toEqual(near(totals))
            expect(yearly('penta1', 'adjusted', root)).toEqual(near(totals))
            expect(yearly('penta1', 'outliers', root)).toEqual([0, 0])
            expect(yearly('penta1', 'filled', root)).toEqual([0, 0])
        }

        test('a quarterly count has its true totals and rates, and no spikes or gaps', async () => {
            const loaded = await read(server, {
                counts: { penta1: [READ.ByQtr, READ.Qtr] },
                cleaning: { rule },
            })
            expectUntouched(loaded, [1206, 1225])
            const { reports } = loaded.analysis.indicators.get('penta1')
            expect(loaded.row(reports.expected, north)).toEqual(near([4, 4]))
            expect(loaded.row(reports.received, north)).toEqual(near([4, 4]))
        })

        test('a count that was quarterly before it became monthly has both, though no form says so', async () => {
            const wanted = {
                counts: { penta1: READ.Switch },
                cleaning: { rule },
            }
            try {
                await server.importMetadata({
                    dataSets: [quarterlyForm([READ.ByQtr])],
                })
                expectUntouched(await read(server, wanted), [1206, 1206])
            } finally {
                await server.importMetadata({ dataSets: [quarterlyForm()] })
            }
        })
    })

    test('a July year takes its own four quarters, and a November year refuses them', async () => {
        const inYearFrom = (startMonth) =>
            read(server, {
                counts: { penta1: READ.ByQtr },
                period: { lastYear: 2022, startMonth },
            })
        const july = await inYearFrom(7)
        expect(july.yearly('penta1', 'reported', root)).toEqual(near([1230]))
        expect((await inYearFrom(11)).droppedItems).toMatchObject([
            { problem: { cause: 'split-quarters' } },
        ])
    })

    test('with a quarterly anchor, the year in progress ends with the last finished quarter', async () => {
        const { dataset, yearly } = await read(server, {
            counts: { penta1: READ.ByQtr, penta3: READ.Doses },
            today: '2023-09-15',
        })
        expect(dataset.finishedMonths).toEqual([12, 6])
        expect(yearly('penta1', 'adjusted', root)).toEqual(near([1206, 615]))
        expect(yearly('penta3', 'adjusted', root)).toEqual([1200, 600])
    })

    test('any other quarterly count waits for its quarter, and is neither 0 nor filled meanwhile', async () => {
        const { dataset, yearly } = await read(server, {
            counts: { penta1: READ.Doses, penta3: [READ.ByQtr, READ.Qtr] },
            today: '2023-09-15',
        })
        expect(dataset.awaitingQuarter).toEqual(['penta3'])
        expect(yearly('penta1', 'adjusted', root)).toEqual([1200, 800])
        expect(yearly('penta3', 'adjusted', root)).toEqual(near([1206, NaN]))
    })

    test('Setup shows the analysis’s totals, for the latest year with data', async () => {
        const { api, user, calendar } = await sessionOf(server)
        const totalsFrom = (firstYear) =>
            loadLatestTotals(api, {
                itemIds: [READ.ByQtr, READ.Doses, E.skipTotal],
                isPopulation: false,
                roots: user.viewRoots,
                level: 2,
                periods: periodsOf(calendar, {
                    firstYear,
                    lastYear: 2025,
                    startMonth: 1,
                }),
            })
        const { year, byYear, problems } = await totalsFrom(2022)
        expect(year).toBe(2023)
        expect(byYear.get(READ.ByQtr).get(2023)).toBeCloseTo(1225, 6)
        expect(byYear.get(READ.Doses).get(2023)).toBe(1200)
        expect([...problems]).toEqual([[E.skipTotal, { cause: 'skip-total' }]])
        expect((await totalsFrom(2024)).year).toBeNull()
    })

    if (server.minor >= 43) {
        // The tables keep their columns until the next run, so years without data stand in for empty replies.
        test('where nothing comes back, a period type that is off is named', async () => {
            const wanted = {
                counts: { penta1: READ.Doses, penta3: READ.ByQtr },
                period: { firstYear: 2024, lastYear: 2024 },
            }
            const off = await server.withPeriodTypes(['Yearly'], () =>
                read(server, wanted)
            )
            expect(off.droppedItems.map(({ problem }) => problem)).toEqual([
                { cause: 'period-type-off', detail: 'Monthly' },
                { cause: 'period-type-off', detail: 'Quarterly' },
            ])
            const on = await server.withPeriodTypes(
                ['Monthly', 'Quarterly'],
                () => read(server, wanted)
            )
            expect(on.droppedItems).toEqual([])
        })
    }
})
