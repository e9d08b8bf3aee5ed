// The facilities of a district, from the stand-in to the words.
import { openCache } from '../src/dhis2/cache'
import { loadServer } from '../src/dhis2/server'
import { facilityPoints } from '../src/findings/facilities/points'
import { facilitiesSection } from '../src/findings/facilities/section'
import { facilityTable } from '../src/findings/facilities/table'
import { analyse } from '../src/method/analyse'
import { sum } from '../src/method/numbers'
import { loadCalendar } from '../src/periods/calendar'
import { periodsOf } from '../src/periods/periods'
import { latestQuarter, reviewPeriods } from '../src/periods/review-periods'
import { loadFacilities } from '../src/state/facilities'
import { serviceItem } from '../tools/country/catalogue'
import {
    withFacilities,
    withStockOut,
} from '../tools/sample-country/facility-cases'
import { seededRandom } from '../tools/sample-country/random'
import { sampleCountry } from '../tools/sample-country/sample-country'
import { connected, smallCountry, TODAY } from './support/connected'

/** As a user of that district alone. */
const opened = async (country, district, settings = country.settings) => {
    const { id } = country.units.find(({ name }) => name === district)
    const { api, load, sent, standIn } = await connected({
        country,
        user: { orgUnitIds: [id] },
    })
    const indicatorIds = ['anc4', 'penta3', 'measles1']
    const { dataset } = await load({ settings, indicatorIds })
    const server = await loadServer(api)
    const calendar = await loadCalendar(server)
    const periods = periodsOf(calendar, settings.period)
    const analysis = analyse(dataset, settings)
    const results = { dataset, periods, settings, analysis }
    const cache = openCache({ userId: 'u', analyticsRun: server.analyticsRun })
    standIn.requests.length = 0
    return {
        results,
        sent,
        review: (request = {}) =>
            loadFacilities({ api, calendar, cache }, results, {
                unit: 0,
                period: latestQuarter(results),
                ...request,
            }),
    }
}

const sample = sampleCountry({ today: TODAY })

test('a planted stock-out is the first point, and its facility the first row', async () => {
    const facility = 'Kessuma District Hospital'
    const { review } = await opened(
        withStockOut(sample, { facility, months: ['202505'] }),
        'Kessuma'
    )
    const found = await review()
    expect(facilityPoints(found)[0].text).toMatch(
        /^Kessuma District Hospital may have run out of stock \(Penta1 and Penta3\)\. It reported 0 \(Penta1, May 2025\)/
    )
    const { columns, rows } = facilityTable(found)
    expect(rows[0].site.name).toBe(facility)
    expect(columns.at(-1).cell(rows[0])).toContain('Possible stock-out')
    expect(columns.map(({ title }) => title)).toContain('Planning target')
    expect(columns.map(({ title }) => title).join()).not.toContain('Coverage')
})

test.each([
    [1, 'iso8601', 1],
    [2, 'iso8601', 7],
    [3, 'ethiopian', 11],
    [4, 'nepali', 4],
])(
    'seed %i, %s from month %i: facilities add up to the district, and their changes to its change',
    async (seed, calendar, startMonth) => {
        const random = seededRandom(seed)
        const base = smallCountry({ seed, calendar })
        const district = base.units.at(-1).name
        const country = withFacilities(base, { district, count: 12 + seed })
        // Entries at the district and its wards, and facilities that have others below them.
        const { units, months } = country
        units.at(-1).parent = units.length - 2
        const { values } = country.elements.find(
            ({ id }) => id === serviceItem('penta3').id
        ).combos[0]
        for (let n = 0; n < 200; n++) {
            const from = (base.units.length - 1) * months.length
            values[Math.floor(random.between(from, values.length))] =
                Math.round(random.between(1, 300))
        }
        const { settings } = country
        const { review, results } = await opened(country, district, {
            ...settings,
            period: { ...settings.period, startMonth },
        })
        const periods = reviewPeriods(results.periods).filter(
            (period, n) =>
                period.year > settings.period.firstYear && n % 9 === 0
        )
        let atAreas = 0
        for (const period of periods) {
            const { facilities, count, lastYear, change, isOutOfStep } =
                await review({ period })
            const total = (key) => sum(facilities.map((one) => one[key] ?? 0))
            const start = 12 * (period.year - results.dataset.years[0])
            const reported = results.dataset.counts.penta3
                .slice(start + period.first)
                .slice(0, period.months)
            expect(total('count')).toBe(sum([...reported].map((n) => n || 0)))
            expect([count, lastYear]).toEqual([
                total('count'),
                total('lastYear'),
            ])
            expect(change.gained - change.lost + change.rest).toBe(
                count - lastYear
            )
            expect(isOutOfStep).toBe(false)
            atAreas += facilities.filter(({ site }) => site.isArea).length
        }
        expect(atAreas).toBeGreaterThan(0)
    }
)

test('400 facilities take few requests, and give a short list of points', async () => {
    const country = withFacilities(sample, {
        district: 'Kessuma',
        count: 400,
        scale: 20,
    })
    const { review, sent } = await opened(country, 'Kessuma')
    const found = await review()
    expect(found.facilities).toHaveLength(400)
    expect(sent('analytics').length).toBeLessThanOrEqual(10)
    const points = facilityPoints(found)
    expect(points.length).toBeLessThanOrEqual(10)
    expect(points.map(({ text }) => text).join()).toMatch(
        /Reports are missing from \d+ facilities \(.* more\)/
    )
})

test('a district without facilities says so, and asks analytics nothing', async () => {
    const country = smallCountry()
    const { name } = country.units.at(-1)
    const { review, sent } = await opened(country, name)
    expect(facilitiesSection(await review()).blocks).toEqual([
        { kind: 'empty', text: `${name} has no facilities below it in DHIS2.` },
    ])
    expect(sent('analytics')).toEqual([])
})
