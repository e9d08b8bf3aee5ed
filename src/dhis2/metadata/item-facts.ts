// What metadata and the server's settings say about how to read analytics.
import * as v from 'valibot'
import type { DataItem, Described } from '../../settings/data-item'
import { partsOf } from '../../settings/item-formula'
import type { Api } from '../api'
import { cachedJson, type Cache } from '../cache'
import { isUnreachable } from '../errors'
import { readReply } from '../reply'
import { loadServer } from '../server'
import { seesUnapproved } from '../user'
import { describeInDepth } from './data-items'
import { loadForms, type Form } from './look-ups'

export interface Facts {
    described: Described
    /** Data sets, by id. */
    forms: Map<string, Form>
    keepsZeros: boolean
    /** Analytics may hide from this user whatever is not yet approved. */
    approvedOnly: boolean
}

interface Options {
    cache?: Cache
    signal?: AbortSignal
}

const ZEROS = 'keyIncludeZeroValuesInAnalytics'
const APPROVAL = 'keyIgnoreAnalyticsApprovalYearThreshold'

const loadSettings = async (api: Api, signal?: AbortSignal) => {
    const settings = readReply(
        v.record(v.string(), v.unknown()),
        await api.get('systemSettings', {
            params: { key: [ZEROS, APPROVAL] },
            signal,
        })
    )
    return {
        keepsZeros: String(settings[ZEROS]) === 'true',
        hidesUnapproved: Number(settings[APPROVAL] ?? -1) >= 0,
    }
}

export const serverKeepsZeros = async (api: Api): Promise<boolean> =>
    (await loadSettings(api)).keepsZeros

const loadRules = async (api: Api, signal?: AbortSignal) => {
    const { keepsZeros, hidesUnapproved } = await loadSettings(api, signal)
    const loadMe = async () =>
        readReply(
            v.object({ authorities: v.optional(v.array(v.string()), []) }),
            await api.get('me', { params: { fields: 'authorities' }, signal })
        )
    return {
        keepsZeros,
        approvedOnly: hidesUnapproved && !seesUnapproved(await loadMe()),
    }
}

/**
 * Each id's facts are kept for as long as its series, so that the two agree. What DHIS2 left out is asked
 * for again, because sharing it takes no analytics run.
 */
const cachedEach = async <T>(
    ids: string[],
    cache: Cache | undefined,
    fetchAll: (ids: string[]) => Promise<(id: string) => T[]>
): Promise<T[]> => {
    const key = (id: string) => `facts of ${id}`
    const kept = await Promise.all(
        ids.map(async (id): Promise<T[] | undefined> => {
            const bytes = await cache?.read(key(id))
            return bytes && JSON.parse(new TextDecoder().decode(bytes))
        })
    )
    const lacking = ids.filter((_, index) => !kept[index]?.length)
    const factsOf = await fetchAll(lacking).catch((error: unknown) => {
        if (isUnreachable(error) && kept.every(Boolean)) {
            return () => []
        }
        throw error
    })
    await Promise.all(
        lacking.map((id) =>
            cache?.write(
                key(id),
                new TextEncoder().encode(JSON.stringify(factsOf(id))).buffer
            )
        )
    )
    return [...kept.flatMap((one) => one ?? []), ...lacking.flatMap(factsOf)]
}

const byId = <T extends { id: string }>(all: T[]): Map<string, T> =>
    new Map(all.map((one) => [one.id, one]))

export const loadFacts = async (
    api: Api,
    { itemIds, dataSetIds }: { itemIds: string[]; dataSetIds: string[] },
    { cache, signal }: Options
): Promise<Facts> => {
    const [items, forms, rules] = await Promise.all([
        cachedEach<DataItem>(itemIds, cache, async (ids) => {
            const described = await describeInDepth(api, ids, signal)
            return (id) => partsOf(id, described)
        }),
        cachedEach<Form>(dataSetIds, cache, async (ids) => {
            const found = await loadForms(api, ids, signal)
            return (id) => found.filter((form) => form.id === id)
        }),
        cachedJson(cache, `rules ${cache?.reader}`, () =>
            loadRules(api, signal)
        ),
    ])
    return { described: byId(items), forms: byId(forms), ...rules }
}

/** The period types that analytics answers for. Null before 2.43, where none can be switched off. */
export const loadPeriodTypesOn = (
    api: Api,
    { cache, signal }: Options = {}
): Promise<string[] | null> =>
    cachedJson(cache, 'period types', async () =>
        (await loadServer(api)).minorVersion < 43
            ? null
            : readReply(
                  v.array(v.object({ name: v.string() })),
                  await api.get('configuration/dataOutputPeriodTypes', {
                      signal,
                  })
              ).map(({ name }) => name)
    )
