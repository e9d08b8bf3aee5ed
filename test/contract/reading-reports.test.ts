// Reporting rates where forms are newer than their data, and figures where approval hides some.
import { resultsObstacle } from '../../src/dhis2/publishing/obstacles'
import { readDenominator, readValue } from '../../src/method/values/value'
import { ELEMENT as E, FORM, UNIT } from './support/ids'
import { named, read, readingContract } from './support/reading'
import { READ } from './support/reading-fixture'

const { root, north, south } = UNIT
const cleaning = { rule: 'countdown', minReportingRate: 0.5 }

readingContract('Reading reports', (server) => {
    const ratesOf = ({ analysis, row }, unitId, id = 'penta1') => {
        const { expected, received } = analysis.indicators.get(id).reports
        const due = row(expected, unitId)
        return row(received, unitId).map((count, at) => count / due[at])
    }

    test.each(['admin', 'district'])(
        'field case: the years before a new form have no rate and gain nothing, for the %s',
        async (as) => {
            const loaded = await read(server, {
                counts: { penta1: [READ.Doses, READ.New] },
                cleaning,
                as,
            })
            expect(ratesOf(loaded, north)).toEqual([NaN, 0.5])
            expect(loaded.yearly('penta1', 'adjusted', north)).toEqual([
                1200, 1500,
            ])
        }
    )

    test('field case: with both forms named, each year has the rate of the one in use', async () => {
        const loaded = await read(server, {
            counts: {
                penta1: [READ.Doses, READ.New, READ.Old],
                penta3: [READ.Doses, READ.New],
            },
            cleaning,
        })
        expect(ratesOf(loaded, north)).toEqual([1, 0.5])
        expect(ratesOf(loaded, north, 'penta3')).toEqual([NaN, 0.5])
    })

    test('there is no rate where the analysis ends before the new form began', async () => {
        const loaded = await read(server, {
            counts: { penta1: [READ.Doses, READ.New] },
            period: { lastYear: 2022 },
        })
        expect(ratesOf(loaded, north)).toEqual([NaN])
    })

    test('a unit that stopped reporting, or never began, has 0%', async () => {
        const loaded = await read(server, {
            counts: { penta1: [READ.Doses, READ.Old] },
            period: { firstYear: 2023 },
        })
        expect(ratesOf(loaded, north)).toEqual([0])
        expect(ratesOf(loaded, south)).toEqual([0])
    })

    test('months before any entry are not filled in', async () => {
        const loaded = await read(server, {
            counts: { penta1: [READ.Doses, READ.Old] },
            period: { firstYear: 2021, lastYear: 2021, startMonth: 7 },
            cleaning,
        })
        expect(ratesOf(loaded, north)).toEqual([1])
        expect(loaded.yearly('penta1', 'adjusted', north)).toEqual([600])
    })

    test('a data set whose attribute options have no org units is named', async () => {
        const { droppedItems, dataset } = await read(server, {
            counts: { penta1: [READ.Doses, FORM.byPartner] },
        })
        expect(droppedItems).toEqual([
            {
                ...named(FORM.byPartner),
                usedFor: 'reporting',
                problem: { cause: 'no-expected-reports' },
            },
        ])
        expect(dataset.counts.penta1).toBeDefined()
    })

    const withApproval = (body) =>
        server.withSettings(
            { keyIgnoreAnalyticsApprovalYearThreshold: 0 },
            body
        )
    const approvable = (as, rule = 'countdown') =>
        read(server, {
            counts: { penta1: [E.approvable, FORM.approved] },
            period: { firstYear: 2023 },
            cleaning: { rule, minReportingRate: 0.25 },
            as,
        })

    test.each(['countdown', 'cautious'])(
        'what approval hides is flagged, is neither 0 nor filled by the %s rule, and cannot be published',
        (rule) =>
            withApproval(async () => {
                const loaded = await approvable('national', rule)
                const { analysis, dataset, settings, yearly } = loaded
                expect(dataset.zerosDropped).toEqual([])
                expect(yearly('penta1', 'reported', south)).toEqual([2])
                expect(yearly('penta1', 'filled', root)).toEqual([0])
                for (const unit of analysis.units.keys()) {
                    const cell = { unit, year: 2023, source: 'penta1' }
                    expect(
                        readValue(analysis, { ...cell, indicator: 'penta1' })
                            .flags
                    ).toContain('approved-only')
                    expect(
                        readDenominator(analysis, {
                            ...cell,
                            stage: 'infantsDpt1',
                        }).flags
                    ).toContain('approved-only')
                }
                expect(
                    resultsObstacle(
                        { ...loaded, decision: { value: { settings } } },
                        false
                    )
                ).toMatch(/unapproved data/)
            })
    )

    test('figures that approval cut short never reach the next user', () =>
        withApproval(async () => {
            const totals = []
            for (const as of ['national', 'admin', 'trusted']) {
                const { yearly, dataset } = await approvable(as)
                totals.push([
                    yearly('penta1', 'reported', root)[0],
                    dataset.approvedOnly,
                ])
            }
            expect(totals).toEqual([
                [82, true],
                [84, undefined],
                [84, undefined],
            ])
        }))
})
