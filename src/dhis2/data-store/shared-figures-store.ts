// Shared figures are worked out anew each time, so they keep no history: withdrawing them must leave nothing.
import { readSharedArea, type SharedArea } from '../../settings/shared-figures'
import type { Api } from '../api'
import { ApiError } from '../errors'
import { listEntries, NAMESPACE } from './revisions'

const PREFIX = 'comparison-'
const pathOf = (key: string): string => `dataStore/${NAMESPACE}/${key}`

/** One key for each area, so that a district loads only its own region and the country. */
export const loadSharedAreas = async (
    api: Api,
    unitIds: string[]
): Promise<SharedArea[]> => {
    const found = await Promise.all(
        unitIds.map((id) => listEntries(api, PREFIX + id))
    )
    return found.flat().map(({ value }) => readSharedArea(value))
}

const sharedKeys = async (api: Api): Promise<string[]> =>
    (await listEntries(api, PREFIX, { paging: false, fields: 'id' })).map(
        ({ key }) => key
    )

const remove = async (api: Api, keys: string[]): Promise<void> => {
    for (const key of keys) {
        await api.delete(pathOf(key)).catch((error: unknown) => {
            if (!(error instanceof ApiError && error.kind === 'not-found')) {
                throw error
            }
        })
    }
}

export const withdrawSharedAreas = async (api: Api): Promise<void> =>
    remove(api, await sharedKeys(api))

/** Replaces all that was shared. Each area is worked out only when its turn comes. */
export const shareAreas = async (
    api: Api,
    areas: Iterable<SharedArea>
): Promise<void> => {
    const earlier = new Set(await sharedKeys(api))
    for (const area of areas) {
        const key = PREFIX + area.id
        const write = earlier.delete(key) ? 'put' : 'post'
        await api[write](pathOf(key), readSharedArea(area))
    }
    await remove(api, [...earlier])
}
