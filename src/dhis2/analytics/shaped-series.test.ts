import {
    allNumbers,
    connected,
    numbersOf,
    smallCountry,
    TODAY,
} from '../../../test/support/connected'
import { connect } from '../../../tools/connect'
import { toDataset } from '../../../tools/country/to-dataset'
import { seededRandom } from '../../../tools/sample-country/random'
import { analyse } from '../../method/analyse'
import { openCache } from '../cache'
import { ApiError, describeError } from '../errors'
import { fetchSeries } from './analytics'
import { dimensionToSplit, halve, LIMITS, rowsOf } from './analytics-blocks'

// The plain load asks for every item in every unit and month.
let mockIsPlain = false
jest.mock('./shaped-series', () => ({
    shapedSeries: (...request) =>
        mockIsPlain
            ? jest.requireActual('./cached-series').cachedSeries(...request)
            : jest.requireActual('./shaped-series').shapedSeries(...request),
}))

const loadPlainly = async (load) => {
    mockIsPlain = true
    return (await load().finally(() => (mockIsPlain = false))).dataset
}

const blockOf = (dimensions) =>
    Object.fromEntries(
        String(dimensions)
            .split(',')
            .map((one) => [one.slice(0, 2), one.slice(3).split(';')])
    )
const blocksOf = (requests) =>
    requests.map(({ params }) => blockOf(params.get('dimension')))

/** Counts and reports are entered at every level, forms come and go, and one region has no districts. */
const untidyCountry = (seed) => {
    const country = smallCountry({ seed })
    const { units, months, settings } = country
    const { between } = seededRandom(seed)
    const whole = (low, high) => Math.floor(between(low, high))
    settings.period.firstYear = 2023
    settings.indicators = settings.indicators.filter(({ id }) =>
        ['anc1', 'penta1', 'penta3', 'bcg'].includes(id)
    )
    units.push({ id: 'Childless01', name: 'Capital', parent: 0 })
    const grown = (values) =>
        Float64Array.of(
            ...values,
            ...values.slice(-values.length / (units.length - 1))
        )
    const somewhere = () => whole(1, units.length * months.length)
    for (const { combos, periodType } of country.elements) {
        combos.forEach((combo) => (combo.values = grown(combo.values)))
        for (let n = 0; periodType === 'Monthly' && n < 60; n++) {
            combos[0].values[somewhere()] = [NaN, 0, -7, 300][whole(0, 4)]
        }
    }
    for (const { reports } of country.dataSets.filter((one) => one.reports)) {
        reports.expected = grown(reports.expected)
        reports.received = grown(reports.received)
        for (let n = 0; n < 12; n++) {
            const from = somewhere()
            const to = from + whole(1, 20)
            const expected = [NaN, 1, 40][whole(0, 3)]
            reports.expected.fill(expected, from, to)
            reports.received.fill(expected && whole(0, 45), from, to)
        }
    }
    return { ...country, keepsZeros: seed % 2 === 0 }
}

describe.each([1, 2, 3, 4])('in untidy country %i', (seed) => {
    const country = untidyCountry(seed)

    test('the analysis is that of the plain load', async () => {
        const { load } = await connected({ country, maxRows: 300 * seed })
        const shaped = (await load()).dataset
        const plain = await loadPlainly(load)
        expect(shaped.counts).toEqual(plain.counts)
        // Or else no parent sent reports of its own, and this would prove less.
        expect(shaped.reports).not.toEqual(plain.reports)
        expect(analyse(shaped, country.settings)).toEqual(
            analyse(plain, country.settings)
        )
    })

    test('a region has the same numbers when it is loaded alone', async () => {
        const nation = (await (await connected({ country })).load()).dataset
        const regions = nation.units.filter(({ level }) => level === 2)
        for (const { id } of [regions[0], regions.at(-1)]) {
            const user = { orgUnitIds: [id], authorities: [] }
            const { load } = await connected({ country, user })
            const { dataset } = await load()
            for (const unit of dataset.units) {
                expect(numbersOf(dataset, unit.id)).toEqual(
                    numbersOf(nation, unit.id)
                )
            }
        }
    })
})

test('sums that single precision cannot hold are exact, from DHIS2 and from the cache', async () => {
    const country = smallCountry()
    for (const { combos, periodType } of country.elements) {
        if (periodType === 'Monthly') {
            // Each fits single precision, and three of them do not.
            combos[0].values = combos[0].values.map(
                (count) => count * 0 + 2 ** 24 - 1
            )
        }
    }
    const { load, sent } = await connected({ country })
    const cache = openCache({ userId: 'user', analyticsRun: 'run' })
    const fetched = (await load({ cache })).dataset
    const asked = sent('analytics').length
    const cached = (await load({ cache })).dataset
    expect(sent('analytics')).toHaveLength(asked)
    expect(fetched.counts.anc1).toBeInstanceOf(Float64Array)
    for (const { counts } of [fetched, cached]) {
        expect([...counts.anc1]).toEqual([
            ...(await loadPlainly(load)).counts.anc1,
        ])
    }
    expect(allNumbers(cached)).toEqual(allNumbers(fetched))
})

test.each([
    [300, false],
    [0, true],
])(
    'a lone %i in a region is found, by asking for few months',
    async (count, keepsZeros) => {
        const country = { ...smallCountry(), keepsZeros }
        const { units, months, elements } = country
        const { values } = elements.find(({ code }) => code === 'EPI_PENTA3')
            .combos[0]
        const region = units.at(-1).parent
        units.forEach(({ parent }, unit) => {
            if (parent === region) {
                values[unit * months.length + 13] = NaN
            }
        })
        values[region * months.length + 13] = count
        const { load, sent } = await connected({ country })
        const { dataset } = await load({ indicatorIds: ['penta3'] })
        const { penta3 } = numbersOf(dataset, units[region].id).counts
        expect(penta3.split(',')[13]).toBe(String(count))
        expect(allNumbers(toDataset(country))).toMatchObject(
            allNumbers(dataset)
        )
        const asked = blocksOf(sent('analytics'))
            .filter(({ ou }) => ou.includes(units[region].id))
            .flatMap(({ pe }) => pe.filter((id) => months.includes(id)))
        expect(asked).toContain(months[13])
        expect(asked.length).toBeLessThan(12)
    }
)

test('reports are asked for once, and only in the districts', async () => {
    const { load, sent } = await connected()
    const { dataset } = await load({ indicatorIds: ['penta3'] })
    const [reports, ...others] = blocksOf(sent('analytics')).filter(({ dx }) =>
        dx.some((id) => id.includes('REPORTS'))
    )
    expect(others).toEqual([])
    expect(reports.dx).toEqual(
        Array(2).fill(expect.stringMatching(/ACTUAL_REPORTS$/))
    )
    expect(reports.ou.sort()).toEqual(
        dataset.units
            .filter(({ level }) => level === 3)
            .map(({ id }) => id)
            .sort()
    )
})

const ids = (count, length) =>
    Array.from({ length: count }, (_, n) => String(n).padStart(length, 'a'))
const monthsFrom = (first, count) =>
    Array.from({ length: count }, (_, n) => first + n).map((month) =>
        String((2020 + Math.floor(month / 12)) * 100 + (month % 12) + 1)
    )

test('the first screen of 338 units is cut between years, and nowhere else', () => {
    const parts = (block) => {
        const dimension = dimensionToSplit(block, LIMITS)
        return dimension ? halve(block, dimension).flatMap(parts) : [block]
    }
    const whole = { dx: ids(4, 11), ou: ids(338, 11), pe: monthsFrom(6, 54) }
    expect(parts(whole).reverse()).toEqual(
        ['2020', '2021', '2022', '2023', '2024'].map((year) => ({
            ...whole,
            pe: whole.pe.filter((id) => id.startsWith(year)),
        }))
    )
})

describe('a request that times out', () => {
    const country = smallCountry()
    country.settings.period.firstYear = 2024
    const isOver = (rows, { resource, params }) =>
        resource === 'analytics' &&
        rowsOf(blockOf(params.get('dimension'))) > rows

    test('is cut until it is answered, and never sent again', async () => {
        const { load, standIn, sent } = await connected({ country })
        standIn.intercept = (request) =>
            isOver(150, request) ? { kind: 504 } : undefined
        const { dataset } = await load()
        expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
        const urls = sent('analytics').map(({ url }) => url)
        expect(new Set(urls).size).toBe(urls.length)
        // What the first failures teach is applied to the rest.
        const failed = sent('analytics').filter(({ status }) => status === 504)
        expect(failed.length).toBeGreaterThan(0)
        expect(failed.length).toBeLessThan(urls.length / 3)
    })

    test.each([
        ['silence', { kind: 'timeout' }],
        ['E7131', { kind: 'unavailable', errorCode: 'E7131' }],
    ])('is cut after %s too', async (_, fault) => {
        const { standIn } = await connected({ country, today: TODAY })
        const api = await connect(standIn.url)
        const get = async (resource, options) => {
            if (rowsOf(blockOf(options.params.dimension)) > 30) {
                throw new ApiError(fault)
            }
            return api.get(resource, options)
        }
        const block = {
            dx: [country.elements[0].id],
            ou: country.units.map(({ id }) => id),
            pe: country.months.slice(0, 24),
        }
        expect(await fetchSeries({ get }, block)).toEqual(
            await fetchSeries(api, block)
        )
    })

    test('once does not shred the rest of the load', async () => {
        const { load, standIn, sent } = await connected({ maxRows: 1000 })
        await load()
        const usual = sent('analytics').length
        standIn.intercept = ({ resource }) =>
            resource === 'analytics' &&
            sent('analytics').length === 2 * usual - 5
                ? { kind: 504 }
                : undefined
        await load()
        expect(sent('analytics').map(({ status }) => status)).toContain(504)
        expect(sent('analytics').length).toBeLessThan(2 * usual + 10)
    })

    test('however small it is made, is an error after few requests', async () => {
        const { load, standIn, sent } = await connected({ country })
        standIn.intercept = (request) =>
            isOver(0, request) ? { kind: 504 } : undefined
        expect(await load().catch(describeError)).toMatch(/took too long/)
        const sizes = blocksOf(sent('analytics')).map(rowsOf)
        expect(Math.min(...sizes)).toBeLessThanOrEqual(12)
        expect(sizes.length).toBeLessThan(60)
    })
})
