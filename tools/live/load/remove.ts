// Takes out what earlier runs, and the app in them, left on the server.
import { uidOf } from '../../country/uid'
import {
    batchesOf,
    importMetadata,
    listAll,
    unlessMissing,
    type Client,
} from '../client'
import { orgUnitOf, OUR_CODE } from './metadata'

/** Each is removed before those that it refers to. */
const KINDS = ['dataSets', 'indicators', 'indicatorTypes', 'dataElements']

interface Listed {
    id: string
    code?: string
}

export const refuseOthersServer = async (client: Client): Promise<void> => {
    const units = await listAll<Listed & { name: string }>(
        client,
        'organisationUnits',
        'fields=name,code'
    )
    const others = units.filter(({ code }) => !code?.startsWith(OUR_CODE))
    if (others.length > 0) {
        throw new Error(
            `${client.url} holds org units that the live suite did not create, such as "${others[0].name}" (${others.length} in all). Nothing was written. Use an empty, disposable DHIS2.`
        )
    }
}

const removeItems = async (
    client: Client,
    isOurs: (item: Listed) => boolean
) => {
    for (const kind of KINDS) {
        const items = await listAll<Listed>(client, kind, 'fields=id,code')
        for (const { id } of items.filter(isOurs)) {
            if (kind === 'dataElements') {
                await client.send(
                    'POST',
                    `maintenance/dataPruning/dataElements/${id}`
                )
            }
            await client.send('DELETE', `${kind}/${id}`)
        }
    }
}

/** The app's settings, decisions and publications. */
export const removeAppWork = async (client: Client): Promise<void> => {
    await client
        .send('DELETE', 'dataStore/facility-denominators')
        .catch(unlessMissing)
    await removeItems(client, ({ id }) => id.startsWith('FDen'))
}

/** A country's data sets, elements and indicators, and with them its values and reports. */
export const removeData = (client: Client, itemIds: string[]): Promise<void> =>
    removeItems(
        client,
        ({ id, code }) => itemIds.includes(id) || code === OUR_CODE + id
    )

/**
 * Moves an earlier country's org units out of this one, whose units are `kept`.
 * Deleting thousands would take DHIS2 far longer than the whole suite.
 */
export const setAsideOtherUnits = async (
    client: Client,
    kept: { id: string }[]
): Promise<void> => {
    const ids = new Set(kept.map(({ id }) => id))
    const units = await listAll<{ id: string; parent?: { id: string } }>(
        client,
        'organisationUnits',
        'fields=id,parent[id]'
    )
    const strays = units.filter(
        ({ id, parent }) => !ids.has(id) && parent && ids.has(parent.id)
    )
    const aside = uidOf('set aside')
    const moved = strays.map(({ id }) => orgUnitOf(id, `Unused ${id}`, aside))
    for (const batch of batchesOf(moved, 500)) {
        await importMetadata(client, {
            organisationUnits: [orgUnitOf(aside, 'Unused'), ...batch],
        })
    }
    // A unit that has a new parent keeps its children's old paths.
    await client.send('POST', 'maintenance/ouPathsUpdate')
}

/** Periods are stored by their dates, so one calendar's would take the ids of another's. */
export const removePeriods = async (client: Client): Promise<void> => {
    // What is left belongs to the contract tests, which load it again once their record is gone.
    await client.send('DELETE', 'dataStore/contract-tests').catch(unlessMissing)
    const forms = await listAll<{ organisationUnits: { path: string }[] }>(
        client,
        'dataSets',
        'fields=organisationUnits[path]'
    )
    const ids = forms
        .flatMap(({ organisationUnits }) => organisationUnits)
        .flatMap(({ path }) => path.split('/').slice(1))
    for (const id of new Set(ids)) {
        await client.send(
            'POST',
            `maintenance/dataPruning/organisationUnits/${id}`
        )
    }
    await client.send('POST', 'maintenance/periodPruning')
}
