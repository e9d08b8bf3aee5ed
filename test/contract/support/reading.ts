// Drives the app's own loader and method against a server under test.
import { loadDataset } from '../../../src/dhis2/analytics/load-dataset'
import { openCache } from '../../../src/dhis2/cache'
import { loadUnits } from '../../../src/dhis2/metadata/org-units'
import { loadServer } from '../../../src/dhis2/server'
import { loadUser } from '../../../src/dhis2/user'
import { analyse } from '../../../src/method/analyse'
import { loadCalendar } from '../../../src/periods/calendar'
import { periodsOf } from '../../../src/periods/periods'
import {
    defaultSettings,
    standardIndicator,
} from '../../../src/settings/defaults'
import { connect } from '../../../tools/connect'
import { basicAuthorization } from '../../../tools/server-access'
import { contract } from './contract'
import { RUN_PERIOD_TYPES } from './fixture'
import { PASSWORD, usernameOf } from './objects'

/** As `contract`, with analytics tables and with their period types on, as a server in use has them. */
export const readingContract = (title, body) =>
    contract(
        title,
        (server) => {
            let release, restored
            beforeAll(
                () =>
                    new Promise((resolve, reject) => {
                        restored = server.withPeriodTypes(
                            RUN_PERIOD_TYPES,
                            () => {
                                resolve()
                                return new Promise((done) => (release = done))
                            }
                        )
                        restored.catch(reject)
                    })
            )
            // The stand-in is closed by then, and needs nothing put back.
            afterAll(() =>
                server.standIn ? undefined : (release?.(), restored)
            )
            body(server)
        },
        { analytics: true }
    )

export const named = (id) => ({ id, name: `Contract ${id}` })

export const sessionOf = async (server, name = 'admin') => {
    const api = await connect(server.url, {
        headers: {
            Authorization: basicAuthorization(usernameOf(name), PASSWORD),
        },
    })
    const [info, user] = await Promise.all([loadServer(api), loadUser(api)])
    return { api, user, server: info, calendar: await loadCalendar(info) }
}

/** `counts` gives each indicator its item, then its data sets. The years are 2022 and 2023, unless `period` differs. */
export const read = async (server, wanted) => {
    const { counts = {}, total, level = 2, today, cleaning, as } = wanted
    const { api, user, calendar, server: info } = await sessionOf(server, as)
    const period = {
        firstYear: 2022,
        lastYear: 2023,
        startMonth: 1,
        ...wanted.period,
    }
    const settings = defaultSettings({ analysisLevel: level, period })
    Object.assign(settings.cleaning, cleaning)
    settings.population.total = total ? [named(total)] : []
    settings.indicators = Object.entries(counts).map(([id, given]) => {
        const [item, dataSet = null, ...others] = [given].flat().map(named)
        return {
            ...standardIndicator(id, [item], dataSet),
            ...(others.length > 0 && { otherDataSets: others }),
        }
    })
    const units = await loadUnits(api, { roots: user.viewRoots, level })
    const periods = periodsOf({ ...calendar, ...(today && { today }) }, period)
    const cache = openCache({
        userId: user.id,
        analyticsRun: info.analyticsRun,
    })
    const loaded = await loadDataset(api, { settings, units, periods, cache })
    const analysis = analyse(loaded.dataset, settings)
    /** A unit's part of a monthly or yearly array. */
    const row = (values, unitId) => {
        const width = values.length / units.length
        const unit = analysis.indexById.get(unitId)
        return [...values.slice(unit * width, (unit + 1) * width)]
    }
    return {
        ...loaded,
        settings,
        analysis,
        row,
        yearly: (id, part, unitId) =>
            row(analysis.indicators.get(id)[part], unitId),
        population: (unitId) => row(loaded.dataset.population.total, unitId),
    }
}

export const near = (values) =>
    values.map((value) =>
        Number.isNaN(value) ? NaN : expect.closeTo(value, 6)
    )
