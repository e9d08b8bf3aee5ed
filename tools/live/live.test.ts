import { connected, smallCountry, TODAY } from '../../test/support/connected'
import { sampleCountry } from '../sample-country/sample-country'
import { openClient } from './client'
import {
    affordableReports,
    completionsOf,
    planReporters,
    withWholeReports,
} from './load/facilities'
import { loadCountry } from './load/load-country'
import { orgUnitsOf } from './load/metadata'
import { readOptions } from './options'
import { isPass, summaryOf } from './run-tests'

const oneDistrict = (expected, received, calendar = 'iso8601') => ({
    calendar,
    units: [{ id: 'District001', name: 'District', parent: -1 }],
    months: expected.map((_, month) => `20160${month + 1}`),
    dataSets: [
        {
            id: 'form',
            reports: {
                expected: Float64Array.from(expected),
                received: Float64Array.from(received),
            },
        },
    ],
})

test('facilities give the reports expected and received, even beyond 100%', () => {
    const expected = [3, 5, 0, 2, 4, 4]
    const received = [2, 5, 1, 9, 0, 3]
    const country = oneDistrict(expected, received)
    const reporters = planReporters(country)
    const completions = [...completionsOf(country, reporters)]
    const owing = (month) =>
        reporters[0].filter(
            ({ first, last, dataSetIds }) =>
                first <= month && month <= last && dataSetIds.includes('form')
        )
    const senders = (id) =>
        new Set(
            completions
                .filter(({ period }) => period === id)
                .map(({ organisationUnit }) => organisationUnit)
        )
    expect(country.months.map((_, at) => owing(at).length)).toEqual(expected)
    expect(country.months.map((id) => senders(id).size)).toEqual(received)
})

test.each([
    ['iso8601', '2016-02-01', '2016-02-29'],
    ['ethiopian', '2023-10-12', '2023-11-10'],
])('a facility is open for whole %s months', (calendar, opened, closed) => {
    const country = oneDistrict([0, 1, 0], [0, 1, 0], calendar)
    expect(orgUnitsOf(country, planReporters(country))[1]).toMatchObject({
        openingDate: opened,
        closedDate: closed,
    })
})

test('a country that has its facilities gets no more', () => {
    const country = sampleCountry({ today: TODAY })
    expect(orgUnitsOf(country, planReporters(country))).toHaveLength(
        country.units.length
    )
})

test('reports are rounded, and scaled down only above the limit', () => {
    const country = oneDistrict([8, 100, 10], [7.4, 81, 40])
    const { expected, received } = withWholeReports(country, 20).dataSets[0]
        .reports
    expect([[...expected], [...received]]).toEqual([
        [8, 20, 5],
        [7, 16, 20],
    ])
})

test('reports are limited only beyond two million', () => {
    const limitFor = (reports) =>
        affordableReports(oneDistrict(reports, reports))
    expect(limitFor([1e6, 1e6])).toBe(Infinity)
    expect(limitFor([3e6, 1e6, NaN])).toBe(1e6)
})

test('a server with other org units is refused before any write', async () => {
    const { standIn } = await connected()
    await expect(
        loadCountry(openClient(standIn.url), smallCountry())
    ).rejects.toThrow(/did not create.*Nothing was written/)
    expect(standIn.requests.filter(({ method }) => method !== 'GET')).toEqual(
        []
    )
})

test.each([
    [[], /--url/],
    [['--url', 'http://a:b@127.0.0.1'], /credentials out of the address/],
    [['--url', 'http://127.0.0.1', '--calendar', 'lunar'], /ethiopian/],
    [['--url', 'http://127.0.0.1', '--most-reports', '0'], /above 0/],
])('%j is refused', (args, message) => {
    expect(() => readOptions(args)).toThrow(message)
})

test('the suite fails on a failure, a broken runner, or a part that ran nothing', () => {
    const good = {
        name: 'A',
        passed: 3,
        failed: 0,
        skipped: 0,
        endedWell: true,
    }
    expect(isPass([good, good])).toBe(true)
    for (const fault of [{ failed: 1 }, { passed: 0 }, { endedWell: false }]) {
        const parts = [good, { ...good, ...fault }]
        expect(isPass(parts)).toBe(false)
        expect(summaryOf(parts)).toContain('FAILED')
    }
})
