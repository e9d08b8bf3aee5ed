// Checks of chosen items and org units against the metadata.
import * as v from 'valibot'
import type { ItemKnowledge } from '../../settings/item-warnings'
import type { Level } from '../../settings/levels'
import {
    countedLevels,
    type CountedLevel,
} from '../../settings/propose/propose-scope'
import type { Api } from '../api'
import { readReply } from '../reply'
import { describeItems } from './data-items'
import {
    countUnits,
    loadHierarchyRoots,
    UNIT_FIELDS,
    unitSchema,
    type Root,
} from './org-units'

const IDS_IN_A_REQUEST = 200

const byIds = async <Schema extends v.GenericSchema>(
    api: Api,
    ids: string[],
    {
        resource,
        fields,
        schema,
    }: { resource: string; fields: string; schema: Schema }
): Promise<v.InferOutput<Schema>[]> => {
    const waiting = [...new Set(ids)].filter((id) => /^\w+$/.test(id))
    const found: v.InferOutput<Schema>[] = []
    while (waiting.length > 0) {
        const filter = `id:in:[${waiting.splice(0, IDS_IN_A_REQUEST).join()}]`
        const reply = await api.get(resource, {
            params: { fields, filter, paging: false },
        })
        const list = v.object({ [resource]: v.array(schema) })
        found.push(...readReply(list, reply)[resource])
    }
    return found
}

/** A deleted unit is left out. */
export const loadUnitsById = (api: Api, ids: string[]): Promise<Root[]> =>
    byIds(api, ids, {
        resource: 'organisationUnits',
        fields: UNIT_FIELDS,
        schema: unitSchema,
    })

/** Of these items, the elements that hold percentages or text, and the indicators that divide by data. */
export const loadNotCounts = async (
    api: Api,
    itemIds: string[]
): Promise<Set<string>> => {
    const ids = itemIds.map((id) => id.split('.')[0])
    const [elements, indicators] = await Promise.all([
        byIds(api, ids, {
            resource: 'dataElements',
            fields: 'id,valueType',
            schema: v.object({ id: v.string(), valueType: v.string() }),
        }),
        byIds(api, ids, {
            resource: 'indicators',
            fields: 'id,denominator',
            schema: v.object({
                id: v.string(),
                denominator: v.optional(v.string(), ''),
            }),
        }),
    ])
    return new Set(
        [
            ...elements.filter(
                ({ valueType }) =>
                    !/^(NUMBER|INTEGER|BOOLEAN|TRUE_ONLY)/.test(valueType)
            ),
            ...indicators.filter(({ denominator }) =>
                /[^C]\{/.test(denominator)
            ),
        ].map(({ id }) => id)
    )
}

export const loadItemKnowledge = async (
    api: Api,
    ids: string[]
): Promise<ItemKnowledge> => {
    const [items, notCounts] = await Promise.all([
        describeItems(api, ids),
        loadNotCounts(api, ids),
    ])
    const behind = await describeItems(
        api,
        items.flatMap(({ kind, elementIds }) =>
            kind === 'indicator' ? elementIds : []
        )
    )
    const described = new Map([...behind, ...items].map((one) => [one.id, one]))
    return { described, notCounts }
}

/** For the whole country, whatever the user may see, because the level is everyone's. */
export const loadCountedLevels = async ({
    api,
    levels,
}: {
    api: Api
    levels: Level[]
}): Promise<CountedLevel[]> => {
    const roots = await loadHierarchyRoots(api)
    return countedLevels(
        levels,
        await Promise.all(
            levels.map(({ level }) => countUnits(api, { roots, level }))
        )
    )
}
