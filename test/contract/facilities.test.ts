// What the review asks about the facilities of one district.
import { loadSites } from '../../src/dhis2/facilities/load-sites'
import { districtFacilities } from '../../src/method/facilities/district-facilities'
import { periodsOf } from '../../src/periods/periods'
import { standardIndicator } from '../../src/settings/defaults'
import { ELEMENT as E, FORM, UNIT } from './support/ids'
import { named, readingContract, sessionOf } from './support/reading'
import { READ } from './support/reading-fixture'

const { root, north, south, northA, northB, southA, opened, closed } = UNIT
// The lists of months start in January 2022.
const in2023 = (...months) => months.map((month) => 11 + month)

readingContract('The facilities of a district', (server) => {
    const load = async (districtId, [item, form], { as, under1 } = {}) => {
        const { api, calendar } = await sessionOf(server, as)
        const years = { firstYear: 2022, lastYear: 2023, startMonth: 1 }
        return loadSites(api, {
            districtId,
            indicators: [
                standardIndicator(
                    'bcg',
                    [named(item)],
                    form ? named(form) : null
                ),
            ],
            population: {
                total: [],
                liveBirths: [],
                under1: under1 ? [named(under1)] : [],
                crudeBirthRate: null,
            },
            periods: periodsOf(calendar, years),
            calendar,
        })
    }
    const listed = (sites, months) => {
        const { facilities, count } = districtFacilities(
            sites,
            { indicator: 'bcg', pair: null, months },
            { district: null, catchmentOf: (site) => site.population.under1 }
        )
        const byId = facilities.map((one) => [one.site.id, one])
        return { count, of: Object.fromEntries(byId) }
    }

    test('what is entered above facilities is kept apart, at every depth', async () => {
        const { count, of } = listed(await load(root, [E.above]), in2023(1))
        expect(count).toBe(123)
        expect(of).toEqual({
            [root]: expect.objectContaining({ count: 100 }),
            [north]: expect.objectContaining({ count: 20 }),
            [northA]: expect.objectContaining({ count: 3 }),
        })
        expect(of[north].site.isArea).toBe(true)
    })

    test.each(['admin', 'district'])(
        'the %s gets counts, missing reports and catchments by facility',
        async (as) => {
            const sites = await load(north, [E.count, FORM.monthly], {
                as,
                under1: E.popYearly,
            })
            const { count, of } = listed(sites, in2023(1, 2, 3, 4))
            expect(count).toBe(64)
            expect(of[northA]).toMatchObject({
                count: 60,
                unconfirmed: in2023(3),
                missing: in2023(4),
                coverage: expect.closeTo(24, 6),
            })
            expect(of[northB]).toMatchObject({
                count: 4,
                missing: in2023(2, 3, 4),
                catchment: expect.closeTo(500 / 3, 6),
            })
        }
    )

    test('no report is missing before a facility opens or after it closes', async () => {
        const sites = await load(south, [E.count, FORM.monthly])
        const { of } = listed(sites, in2023(4, 5, 6, 7, 8))
        expect(of[opened].site.opensIn).toBe(in2023(6)[0])
        expect(of[opened].missing).toEqual(in2023(8))
        expect(of[closed].event).toEqual({
            kind: 'closed',
            month: in2023(6)[0],
        })
        expect(of[closed].missing).toEqual([])
        expect(of[southA].missing).toEqual(in2023(4, 5, 6, 7, 8))
    })

    test('a quarterly form gives each facility its quarter', async () => {
        const sites = await load(north, [READ.ByQtr, READ.Qtr])
        expect(listed(sites, in2023(1, 2, 3)).of[northA]).toMatchObject({
            count: expect.closeTo(295, 6),
            lastYear: expect.closeTo(301, 6),
            missing: [],
        })
    })

    test('an item that does not add up is left out', async () => {
        expect((await load(north, [READ.Avg])).totals).toEqual({})
    })
})
