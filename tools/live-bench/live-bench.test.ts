import { readSettings } from '../../src/settings/read'
import { smallCountry } from '../../test/support/connected'
import { toDataset } from '../country/to-dataset'
import { Refused } from '../live/client'
import { compareCsv } from './compare-csv'
import { fill, rowsIn } from './fill'
import { readOptions } from './options'
import { firstFormatSettings } from './settings'
import { spreadCountry } from './spread-country'

jest.mock('../live/run-analytics', () => ({ runAnalytics: async () => {} }))

const original = smallCountry()
const country = spreadCountry(original, { subDistricts: 2, facilities: 12 })

test("the facilities' counts and populations add up to their district's", () => {
    const settings = {
        ...original.settings,
        indicators: original.settings.indicators.filter(({ id }) =>
            ['anc1', 'penta3'].includes(id)
        ),
    }
    const [before, after] = [original, country].map((one) =>
        toDataset(one, settings)
    )
    expect(country.units.length - original.units.length).toBe(6 * 2 * 13)
    expect(after.population).toEqual(before.population)
    // A count is lost only where, by chance, none of the district's facilities reported.
    const pairs = [...after.counts.anc1].map((count, at) => [
        count,
        before.counts.anc1[at],
    ])
    const same = pairs.filter(([a, b]) => Object.is(a, b))
    expect(same.length / pairs.length).toBeGreaterThan(0.98)
})

test('the settings are in the first format, and open', () => {
    const settings = firstFormatSettings(country)
    expect(settings).toMatchObject({ format: 1, analysisLevel: 4 })
    expect(readSettings(settings).indicators.length).toBeGreaterThan(4)
})

/** Holds what the fill reads back, and counts the rest. */
const fakeServer = (organisationUnits = []) => {
    const server = { writes: 0, values: 0, completions: 0, failsAt: Infinity }
    let progress
    server.get = async (path) => {
        if (path.startsWith('dataStore') && !progress) {
            throw new Refused(404, 'Not found')
        }
        const categoryOptionCombos = [{ id: 'Default0000' }]
        return {
            ...progress,
            authorities: ['ALL'],
            organisationUnits,
            categoryOptionCombos,
        }
    }
    server.send = async (_, path, body) => {
        if (body.dataValues && server.values >= server.failsAt) {
            throw new Error('Stopped')
        }
        server.writes++
        progress = path.startsWith('dataStore') ? { ...body } : progress
        organisationUnits.push(...(body.organisationUnits ?? []))
        server.values += body.dataValues?.length ?? 0
        server.completions += body.completeDataSetRegistrations?.length ?? 0
        return { status: 'OK' }
    }
    return server
}

test('a fill carries on where it stopped, and is not repeated', async () => {
    const large = spreadCountry(original, { subDistricts: 2, facilities: 18 })
    const server = Object.assign(fakeServer(), { failsAt: 1 })
    await expect(fill(server, large, () => {})).rejects.toThrow('Stopped')
    server.failsAt = Infinity
    await fill(server, large, () => {})
    expect(server).toMatchObject(rowsIn(large))
    server.writes = 0
    await fill(server, large, () => {})
    await expect(fill(server, country, () => {})).rejects.toThrow(
        /another size/
    )
    expect(server.writes).toBe(0)
})

test("nothing is written to a server with somebody else's org units", async () => {
    const server = fakeServer([{ id: 'Foreign0000', name: 'Bo' }])
    await expect(fill(server, country, () => {})).rejects.toThrow(/"Bo"/)
    expect(server.writes).toBe(0)
})

test.each([
    ['year,b\n1,2\n3,4', 'the same, 2 rows'],
    ['year,b\n1,2\n3,5', 'DIFFERS: b in 1 of 2 rows'],
    ['year,c\n1,2\n3,4', 'DIFFERS: b is gone; new: c'],
    ['year,b\n1,2', 'DIFFERS: 1 of 2 rows are gone'],
    ['year,b,c\n1,2,0\n2,9,0\n3,4,0', 'the same, 2 rows; new: 1 rows, c'],
])('a CSV is compared by row and column (%#)', (csv, words) => {
    expect(compareCsv('year,b\n1,2\n3,4', csv)).toBe(words)
})

test.each([
    [['--facilities', '0'], /--facilities takes/],
    [['--zip', 'none.zip'], /no file .*none\.zip/],
])('%j is refused', (args, message) => {
    expect(() => readOptions(['--url', 'http://localhost', ...args])).toThrow(
        message
    )
})
