import * as v from 'valibot'
import { listEntries, NAMESPACE } from '../../src/dhis2/data-store/revisions'
import {
    describeItems,
    listItemNames,
} from '../../src/dhis2/metadata/data-items'
import { loadGeometry } from '../../src/dhis2/metadata/geometry'
import {
    loadChildren,
    loadLevels,
    loadUnits,
} from '../../src/dhis2/metadata/org-units'
import { readReply } from '../../src/dhis2/reply'
import { VERSIONS } from '../stand-in/instance'
import {
    expectRefusal,
    expectSame,
    need,
    UNKNOWN_ID,
    type Checks,
    type Probe,
} from './probe'

const UNUSED = `dataStore/${NAMESPACE}-unused`

const sortedIds = (all: { id: string }[]): string[] =>
    all.map(({ id }) => id).sort()

const signedOut = ({ statusSignedOut }: Probe, headers = {}) =>
    need(statusSignedOut, 'no credentials were given')(headers)

export const metadataChecks: Checks = {
    'The version is one that the stand-in imitates': async ({ server }) => {
        readReply(v.picklist(VERSIONS), `2.${server.minorVersion}`)
    },
    'Timestamps carry no time zone': async ({ get }) => {
        const serverDate = v.pipe(v.string(), v.regex(/T[\d:.]+$/))
        readReply(v.object({ serverDate }), await get('system/info'))
    },
    'System settings are given by key': async ({ get }) => {
        const key = ['keyIncludeZeroValuesInAnalytics', 'keyAnalyticsMaxLimit']
        const value = v.union([v.string(), v.number(), v.boolean()])
        for (const one of key) {
            const reply = await get('systemSettings', { params: { key: one } })
            readReply(v.object({ [one]: value }), reply)
        }
    },
    "Signed out, the app's requests get 401": async (probe) => {
        const headers = { 'X-Requested-With': 'XMLHttpRequest' }
        expectSame(await signedOut(probe, headers), 401)
    },
    'Signed out, other requests are redirected': async (probe) => {
        expectSame(await signedOut(probe), 302)
    },
    'A list has 50 to a page, and a total': async ({ get }) => {
        const pager = v.object({ pageSize: v.literal(50), total: v.number() })
        const params = { fields: 'id' }
        readReply(
            v.object({ pager }),
            await get('organisationUnits', { params })
        )
    },
    'A missing object is 404': (probe) =>
        expectRefusal(probe, [`organisationUnits/${UNKNOWN_ID}`], {
            status: 404,
        }),
    'Filters on path and level give a unit and its children': async ({
        api,
        roots: [root],
    }) =>
        expectSame(
            sortedIds(
                await loadUnits(api, { roots: [root], level: root.level + 1 })
            ),
            sortedIds([root, ...(await loadChildren(api, root.id))])
        ),
    'The filled levels run from 1 without a gap': async ({ api }) => {
        const levels = (await loadLevels(api)).map(({ level }) => level)
        expectSame(
            levels,
            levels.map((_, index) => index + 1)
        )
    },
    'Boundaries come as JSON text, for the level asked': async ({
        api,
        roots: [{ id, level }],
    }) => {
        const found = await loadGeometry(api, { rootId: id, level: level + 1 })
        need(found.size > 0, 'the level below your org unit has no boundaries')
        const children = sortedIds(await loadChildren(api, id))
        expectSame(
            [...found.keys()].filter((key) => !children.includes(key)),
            []
        )
    },
    'An element is found by id, and in the list of all names': async ({
        api,
        count,
    }) => {
        const { id } = await count()
        expectSame(sortedIds(await describeItems(api, [id, UNKNOWN_ID])), [id])
        const found = await listItemNames(api)
        expectSame(sortedIds(found.filter((item) => item.id === id)), [id])
    },
    'A missing data store key is 404': (probe) =>
        expectRefusal(probe, [`${UNUSED}/key`], { status: 404 }),
    'A query of an unused namespace gives no entries': async ({ get }) => {
        const reply = await get(UNUSED, { params: { fields: '.' } })
        expectSame(
            readReply(v.object({ entries: v.unknown() }), reply).entries,
            []
        )
    },
    'Data store entries are filtered and ordered by key': async ({
        api,
        get,
    }) => {
        const saved = await listEntries(api, 'settings-', { pageSize: 2 })
        need(saved.length > 0, 'the app has no saved settings yet')
        const keys = readReply(
            v.array(v.string()),
            await get(`dataStore/${NAMESPACE}`)
        )
        expectSame(
            saved.map(({ key }) => key),
            keys
                .filter((key) => key.startsWith('settings-'))
                .sort()
                .reverse()
                .slice(0, 2)
        )
    },
}
