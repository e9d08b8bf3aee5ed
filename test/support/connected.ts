import { loadDataset } from '../../src/dhis2/analytics/load-dataset'
import { loadUnits } from '../../src/dhis2/metadata/org-units'
import { loadServer } from '../../src/dhis2/server'
import { loadUser } from '../../src/dhis2/user'
import { loadCalendar } from '../../src/periods/calendar'
import { periodsOf } from '../../src/periods/periods'
import { connect } from '../../tools/connect'
import { sampleCountry } from '../../tools/sample-country/sample-country'
import { startStandIn } from '../../tools/stand-in/stand-in'

export const TODAY = '2025-08-20'

export const smallCountry = (options = {}) =>
    sampleCountry({ today: TODAY, districts: 6, ...options })

const started = []
afterEach(async () => {
    const standIns = started.splice(0)
    await Promise.all(standIns.map((standIn) => standIn.close()))
    expect(standIns.flatMap(({ problems }) => problems)).toEqual([])
})

/** A stand-in that lasts for one test, the app's `Api` on it, and a load as the app makes it. */
export const connected = async ({
    country = smallCountry(),
    ...options
} = {}) => {
    const standIn = await startStandIn({ country, today: TODAY, ...options })
    started.push(standIn)
    const api = await connect(standIn.url, { retryDelays: [0, 0, 0] })
    const load = async ({ settings = country.settings, ...request } = {}) => {
        const [server, user] = await Promise.all([
            loadServer(api),
            loadUser(api),
        ])
        const units = await loadUnits(api, {
            roots: user.viewRoots,
            level: settings.analysisLevel,
            cache: request.cache,
        })
        const periods = periodsOf(await loadCalendar(server), settings.period)
        return loadDataset(api, { settings, units, periods, ...request })
    }
    const sent = (resource) =>
        standIn.requests.filter((request) => request.resource === resource)
    return { standIn, api, country, load, sent }
}

/** Every number of one unit, so that datasets compare whatever the order and choice of their units. */
export const numbersOf = (dataset, unitId) => {
    const unit = dataset.units.findIndex(({ id }) => id === unitId)
    const row = (values) => {
        const width = values.length / dataset.units.length
        return values.subarray(unit * width, (unit + 1) * width).join()
    }
    const each = (record, read) =>
        Object.fromEntries(
            Object.entries(record).map(([id, value]) => [id, read(value)])
        )
    return {
        counts: each(dataset.counts, row),
        reports: each(dataset.reports, (reports) => each(reports, row)),
        population: each(dataset.population, row),
    }
}

export const allNumbers = (dataset) =>
    Object.fromEntries(
        dataset.units.map(({ id }) => [id, numbersOf(dataset, id)])
    )
