// Takes out what earlier runs, and the app in them, left on the server.
import {
    batchesOf,
    importMetadata,
    listAll,
    unlessMissing,
    type Client,
} from '../client'
import { OUR_CODE } from './metadata'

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

export const removeCountry = async (
    client: Client,
    { rootId, itemIds }: { rootId: string; itemIds: string[] }
): Promise<void> => {
    await removeItems(
        client,
        ({ id, code = '' }) => itemIds.includes(id) || code === OUR_CODE + id
    )
    const units = await listAll<{ id: string; level: number }>(
        client,
        'organisationUnits',
        `fields=id,level&filter=path:like:${rootId}`
    )
    const levels = [...new Set(units.map(({ level }) => level))]
    for (const level of levels.sort((a, b) => b - a)) {
        const here = units.filter((unit) => unit.level === level)
        for (const batch of batchesOf(here, 50)) {
            const organisationUnits = batch.map(({ id }) => ({ id }))
            await importMetadata(client, { organisationUnits }, 'DELETE')
        }
    }
}

/** Periods are stored by their dates, so one calendar's would take the ids of another's. */
export const removePeriods = async (client: Client): Promise<void> => {
    // What is left belongs to the contract tests, which load it again once their record is gone.
    await client.send('DELETE', 'dataStore/contract-tests').catch(unlessMissing)
    const units = await listAll<Listed>(
        client,
        'organisationUnits',
        'fields=id'
    )
    for (const { id } of units) {
        await client.send(
            'POST',
            `maintenance/dataPruning/organisationUnits/${id}`
        )
    }
    await client.send('POST', 'maintenance/periodPruning')
}
