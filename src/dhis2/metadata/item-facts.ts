// What metadata says about how to read an item's rows.
import * as v from 'valibot'
import type { Api } from '../api'
import { cachedJson, type Cache } from '../cache'
import { readReply } from '../reply'
import { describeItems } from './data-items'

export interface ItemFacts {
    /** The period type that its values are stored by, or null if that is unknown. */
    periodType: string | null
    /** A reported 0 gives no row. */
    dropsZeros: boolean
}

const ZEROS_SETTING = 'keyIncludeZeroValuesInAnalytics'

export const serverKeepsZeros = async (
    api: Api,
    signal?: AbortSignal
): Promise<boolean> => {
    const settings = readReply(
        v.object({ [ZEROS_SETTING]: v.optional(v.unknown()) }),
        await api.get('systemSettings', {
            params: { key: ZEROS_SETTING },
            signal,
        })
    )
    return String(settings[ZEROS_SETTING]) === 'true'
}

const fetchFacts = async (
    api: Api,
    ids: string[],
    signal?: AbortSignal
): Promise<[string, ItemFacts][]> => {
    const [items, keepsZeros] = await Promise.all([
        describeItems(api, ids, signal),
        serverKeepsZeros(api, signal),
    ])
    const behindIndicators = items
        .filter(({ kind }) => keepsZeros && kind === 'indicator')
        .flatMap(({ elementIds }) => elementIds)
    const withZeros = new Set(
        [...items, ...(await describeItems(api, behindIndicators, signal))]
            .filter(
                ({ kind, aggregationType, zeroIsSignificant }) =>
                    kind !== 'indicator' &&
                    (/^AVERAGE(_SUM_ORG_UNIT)?$/.test(aggregationType ?? '') ||
                        (keepsZeros && zeroIsSignificant))
            )
            .flatMap(({ elementIds }) => elementIds)
    )
    return items.map(({ id, kind, periodType, elementIds }) => [
        id,
        {
            // An element in no data set is taken to be stored by calendar year.
            periodType: periodType ?? (kind === 'indicator' ? null : 'Yearly'),
            dropsZeros: elementIds.some((element) => !withZeros.has(element)),
        },
    ])
}

export const loadItemFacts = async (
    api: Api,
    ids: string[],
    { cache, signal }: { cache?: Cache; signal?: AbortSignal }
): Promise<Map<string, ItemFacts>> => {
    const sorted = [...new Set(ids)].sort()
    return new Map(
        await cachedJson(cache, `facts ${sorted.join()}`, () =>
            fetchFacts(api, sorted, signal)
        )
    )
}
