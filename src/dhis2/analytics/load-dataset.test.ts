import {
    allNumbers,
    connected,
    numbersOf,
    smallCountry,
    TODAY,
} from '../../../test/support/connected'
import { populationItem, serviceItem } from '../../../tools/country/catalogue'
import { toDataset } from '../../../tools/country/to-dataset'
import { sampleCountry } from '../../../tools/sample-country/sample-country'
import { VERSIONS } from '../../../tools/stand-in/instance'
import { loadCalendar } from '../../periods/calendar'
import { periodsOf } from '../../periods/periods'
import { describeError } from '../errors'
import { UnitDroppedError } from './analytics'
import { loadDataset } from './load-dataset'

const withItems = (settings, id, items) => ({
    ...settings,
    indicators: settings.indicators.map((indicator) =>
        indicator.id === id ? { ...indicator, items } : indicator
    ),
})

const askedFor = (requests, dimension) =>
    requests.flatMap(({ params }) =>
        new RegExp(`${dimension}:([^,]*)`)
            .exec(params.get('dimension'))[1]
            .split(';')
    )

test.each(VERSIONS)(
    'gives what the country holds, from DHIS2 %s',
    async (version) => {
        const { load, country } = await connected({ version })
        const { dataset, droppedItems } = await load()
        const expected = toDataset(country)
        expect(allNumbers(dataset)).toEqual(allNumbers(expected))
        expect(dataset.years).toEqual(expected.years)
        expect(dataset.finishedMonths).toEqual([12, 12, 12, 12, 7])
        expect(dataset.zerosDropped).toEqual(expected.zerosDropped)
        expect(droppedItems).toEqual([])
    }
)

test.each(['ethiopian', 'nepali'])(
    'loads on the %s calendar',
    async (calendar) => {
        const { load, country } = await connected({
            country: smallCountry({ calendar }),
        })
        const { dataset } = await load()
        expect(dataset.finishedMonths).toEqual(
            toDataset(country).finishedMonths
        )
        expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
    }
)

test('a user who sees one district gets the numbers that a national user gets for it', async () => {
    const country = sampleCountry({ today: TODAY })
    const whole = toDataset(country)
    const district = whole.units.find(({ level }) => level === 3)
    const { load } = await connected({
        country,
        user: { orgUnitIds: [district.id], authorities: [] },
    })
    const { dataset } = await load()
    expect(dataset.units).toEqual([{ ...district, parent: -1 }])
    expect(numbersOf(dataset, district.id)).toEqual(
        numbersOf(whole, district.id)
    )
})

test('asks only for the chosen indicators, the anchors, their data sets and finished months', async () => {
    const { load, sent } = await connected()
    const { dataset } = await load({ indicatorIds: ['penta3'] })
    expect(Object.keys(dataset.counts)).toEqual([
        'anc1',
        'bcg',
        'penta1',
        'penta3',
    ])
    expect(Object.keys(dataset.reports)).toHaveLength(2)
    expect(new Set(askedFor(sent('analytics'), 'dx')).size).toBe(4 + 2 + 3)
    expect(askedFor(sent('analytics'), 'pe')).toContain('202507')
    expect(askedFor(sent('analytics'), 'pe')).not.toContain('202508')
})

describe('field case: an indicator made of several items', () => {
    test('ANC1 split by age adds up to ANC1', async () => {
        const { load, country } = await connected()
        const element = country.elements.find(({ code }) => code === 'ANC1')
        const operands = element.combos.map(({ id, name }) => ({
            id: `${element.id}.${id}`,
            name,
        }))
        const { dataset } = await load({
            settings: withItems(country.settings, 'anc1', operands),
        })
        expect(operands).toHaveLength(2)
        expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
    })

    test('an element replaced in mid-series gives one series, empty only where both are', async () => {
        const country = smallCountry()
        const [old, replacement] = ['EPI_PENTA1', 'EPI_PENTA2'].map((code) =>
            country.elements.find((element) => element.code === code)
        )
        const month = (at) => at % country.months.length
        const last = (at) =>
            at >= old.combos[0].values.length - country.months.length
        old.combos[0].values = old.combos[0].values.map((_, at) =>
            last(at) && month(at) < 2 ? 10 : NaN
        )
        replacement.combos[0].values = old.combos[0].values.map((_, at) =>
            last(at) && [1, 2].includes(month(at)) ? 5 : NaN
        )
        const { load } = await connected({ country })
        const { dataset } = await load({
            settings: withItems(country.settings, 'penta1', [old, replacement]),
        })
        expect([...dataset.counts.penta1.slice(0, 4)]).toEqual([10, 15, 5, NaN])
    })
})

describe('field case: long URLs and the row limit', () => {
    test('800 districts, 60 months and over 20 items arrive whole, in requests that DHIS2 takes', async () => {
        const today = '2025-01-15'
        const country = sampleCountry({ today, districts: 800 })
        country.settings.period.lastYear = 2024
        const { load, sent } = await connected({ country, today })
        const { dataset } = await load()
        expect(dataset.finishedMonths).toEqual([12, 12, 12, 12, 12])
        expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
        expect(sent('analytics').length).toBeGreaterThan(20)
        expect(
            sent('analytics').filter(({ status }) => status !== 200)
        ).toEqual([])
    })

    test.each([
        [{ maxRows: 500 }, 409],
        [{ maxUrlLength: 700 }, 414],
    ])('a server with %j gets smaller requests', async (limits, status) => {
        const { load, sent, country } = await connected(limits)
        const { dataset } = await load()
        expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
        expect(sent('analytics').map((request) => request.status)).toContain(
            status
        )
    })

    test('a limit that nothing fits is an error, after few requests', async () => {
        const { load, sent } = await connected({ maxRows: 1 })
        expect(await load().catch(describeError)).toMatch(/raise the maximum/)
        expect(sent('analytics').length).toBeLessThan(60)
    })
})

describe('what DHIS2 leaves out', () => {
    test('a deleted item takes its whole indicator with it, and is named', async () => {
        const { load, standIn } = await connected()
        standIn.metadata.dataElements.delete(serviceItem('stillbirths').id)
        const { dataset, droppedItems } = await load()
        expect(droppedItems).toEqual([
            { ...serviceItem('stillbirths'), usedFor: 'instbirths' },
        ])
        expect(dataset.counts.instbirths).toBeUndefined()
        expect(dataset.counts.instlivebirths).toBeDefined()
    })

    test('populations that are all deleted cost nothing else', async () => {
        const { load, standIn } = await connected()
        const ids = ['total', 'under1', 'liveBirths']
        ids.forEach((id) =>
            standIn.metadata.dataElements.delete(populationItem(id).id)
        )
        const { dataset, droppedItems } = await load()
        expect(droppedItems.map(({ usedFor }) => usedFor)).toEqual(ids)
        expect(dataset.population).toEqual({})
        expect(dataset.counts.anc1).toBeDefined()
    })

    test('an unreadable data set costs only its reporting rates', async () => {
        const { load, standIn, country } = await connected({
            user: { authorities: [] },
        })
        const { dataSet } = country.settings.indicators[0]
        standIn.metadata.dataSets.get(dataSet.id).sharing = {
            public: 'r-------',
        }
        const { dataset, droppedItems } = await load()
        const expected = toDataset(country)
        delete expected.reports[dataSet.id]
        expect(droppedItems).toEqual([{ ...dataSet, usedFor: 'reporting' }])
        expect(allNumbers(dataset)).toEqual(allNumbers(expected))
    })

    test.each([0, 1])(
        'an unknown org unit beside %i known is an error',
        async (known) => {
            const { api, country } = await connected()
            const { settings } = country
            const calendar = await loadCalendar({
                calendar: 'iso8601',
                today: TODAY,
                analyticsRun: TODAY,
            })
            const units = [
                ...toDataset(country).units.slice(0, known),
                { id: 'Merged00001' },
            ]
            await expect(
                loadDataset(api, {
                    settings,
                    units,
                    periods: periodsOf(calendar, settings.period),
                })
            ).rejects.toThrow(UnitDroppedError)
        }
    )

    test('no analytics tables is explained', async () => {
        const { load } = await connected({ analyticsRun: false })
        expect(await load().catch(describeError)).toMatch(/run analytics/)
    })

    test('zeros count as kept only with both the setting and the element', async () => {
        const { load, standIn } = await connected({
            country: { ...smallCountry(), keepsZeros: true },
        })
        for (const element of standIn.metadata.dataElements.values()) {
            element.zeroIsSignificant = element.code !== 'MAT_STILLBIRTHS'
        }
        expect((await load()).dataset.zerosDropped).toEqual(['instbirths'])
    })
})

test('field case: an Ethiopian financial year holds months 11 to 10, and populations by their share of it', async () => {
    const country = smallCountry({ calendar: 'ethiopian' })
    const { load } = await connected({ country })
    const period = { firstYear: 2017, lastYear: 2017, startMonth: 11 }
    const { dataset } = await load({
        settings: { ...country.settings, period },
    })
    const byCalendar = toDataset(country)
    const year = byCalendar.years.indexOf(2016)
    expect(dataset.finishedMonths).toEqual([12])
    expect([...dataset.counts.anc1.slice(0, 12)]).toEqual([
        ...byCalendar.counts.anc1.slice(year * 12 + 10, year * 12 + 22),
    ])
    const [first, second] = byCalendar.population.total.slice(year)
    expect(dataset.population.total[0]).toBeCloseTo(
        (2 * first + 10 * second) / 12,
        5
    )
})

test('progress rises to a fixed total, with a few requests at once', async () => {
    const { load, standIn } = await connected({ maxRows: 1000 })
    let most = 0
    standIn.intercept = async () => {
        const open = standIn.requests.filter(
            ({ resource, status }) => resource === 'analytics' && !status
        )
        most = Math.max(most, open.length)
        await new Promise((resolve) => setTimeout(resolve, 5))
    }
    const steps = []
    await load({ onProgress: (done, total) => steps.push(done / total) })
    expect(steps).toEqual([...steps].sort((a, b) => a - b))
    expect([steps[0], ...steps.slice(-2)]).toEqual([0, 1, 1])
    expect(new Set(steps).size).toBeGreaterThan(5)
    expect(most).toBeGreaterThan(1)
    expect(most).toBeLessThanOrEqual(4)
})

test('cancelling rejects with the reason while the server is still silent', async () => {
    const { load, standIn, sent } = await connected()
    const controller = new AbortController()
    standIn.intercept = ({ resource }) => {
        if (resource === 'analytics') {
            controller.abort('stopped')
            return { kind: 'hang' }
        }
    }
    await expect(load({ signal: controller.signal })).rejects.toBe('stopped')
    expect(sent('analytics').length).toBeLessThanOrEqual(2)
})
