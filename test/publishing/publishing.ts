// A stand-in with a recorded decision, and publishing as the screen does it.
import {
    decisionStore,
    settingsStore,
} from '../../src/dhis2/data-store/revisions'
import { QUIET_MINUTES } from '../../src/dhis2/publishing/history'
import { ELEMENTS } from '../../src/dhis2/publishing/ids'
import { loadServer } from '../../src/dhis2/server'
import { loadUser } from '../../src/dhis2/user'
import { analyse } from '../../src/method/analyse'
import { loadCalendar } from '../../src/periods/calendar'
import { periodsOf } from '../../src/periods/periods'
import { connect } from '../../tools/connect'
import { connected, smallCountry } from '../support/connected'
import { decisionOn } from './decision'
import { openTab } from './tab'

export const IMPORTERS = ['2.42', '2.43']

export const WRITER = ['F_FACILITY_DENOMINATORS_MANAGE', 'F_DATAVALUE_ADD']

export const isWrite = ({ method, resource, params }) =>
    method === 'POST' &&
    resource === 'dataValueSets' &&
    params.get('dryRun') !== 'true'

let usual

export const publishing = async ({
    country = (usual ??= smallCountry()),
    settings = {},
    ...options
} = {}) => {
    const { standIn, api, load } = await connected({ country, ...options })
    const server = await loadServer(api)
    const user = await loadUser(api)
    let decided

    /** Saves settings, records a decision on them, and analyses. */
    const decide = async (changes = {}, choices = {}) => {
        const settings = {
            ...(decided?.settings ?? country.settings),
            ...changes,
        }
        const after = decided?.decision.number ?? 0
        await settingsStore(api).save(settings, { after, user })
        const decision = await decisionStore(api).save(
            decisionOn(settings, choices),
            { after, user }
        )
        const { dataset, droppedItems } = await load({ settings })
        return (decided = {
            analysis: analyse(dataset, settings, { choices: decision.value }),
            settings,
            decision,
            droppedItems,
            periods: periodsOf(await loadCalendar(server), settings.period),
            roots: user.viewRoots,
            analyticsRun: server.analyticsRun,
        })
    }
    await decide(settings)

    const tabOf = (api, user) => openTab({ api, user, server }, () => decided)

    const units = (level = decided.settings.analysisLevel) =>
        decided.analysis.units
            .filter((unit) => unit.level === level)
            .map(({ id }) => id)
    return {
        standIn,
        api,
        ...tabOf(api, user),
        decide,
        decided: () => decided,
        units,
        newTab: () => tabOf(api, user),
        colleague: async (options) => {
            const { name, value } = standIn.cookieFor({
                name: 'Colleague',
                ...options,
            })
            const theirs = await connect(standIn.url, {
                retryDelays: [0],
                headers: { Cookie: `${name}=${value}` },
            })
            return tabOf(theirs, await loadUser(theirs))
        },
        keyAt: (unit, period = '2023', stage = 'births') => ({
            dataElement: ELEMENTS[stage].id,
            period,
            orgUnit: units()[unit],
        }),
        /** What DHIS2 holds, read past the Web API. */
        values: () =>
            standIn.dataValues
                .written()
                .map(({ dataElement, period, orgUnit, value, comment }) => ({
                    dataElement,
                    period,
                    orgUnit,
                    value,
                    comment,
                })),
        waitForQuiet: () => {
            const now = standIn.now.bind(standIn)
            standIn.now = () => new Date(+now() + QUIET_MINUTES * 60_000 + 2000)
        },
        /** Loses the connection at the nth write, once the server has applied it. */
        cutAtWrite: (nth) => {
            let seen = 0
            standIn.intercept = (request) => {
                if (seen >= nth) {
                    return { kind: 502 }
                }
                return isWrite(request) && ++seen === nth
                    ? { kind: 502, when: 'after' }
                    : undefined
            }
        },
        reconnect: () => (standIn.intercept = undefined),
    }
}

/** Rows of analytics as `dx/pe/ou` to a number, unrounded. */
export const analytics = async (api, { dx, pe, ou }) => {
    const dimension = Object.entries({ dx, pe, ou }).map(
        ([name, ids]) => `${name}:${ids.join(';')}`
    )
    const { rows } = await api.get('analytics', {
        params: { dimension, skipRounding: true, skipMeta: true },
    })
    return new Map(
        rows.map((row) => [row.slice(0, 3).join('/'), Number(row[3])])
    )
}
