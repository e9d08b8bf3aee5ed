// Checks of chosen items and org units against the metadata.
import * as v from 'valibot'
import type { Level } from '../../settings/levels'
import {
    countedLevels,
    type CountedLevel,
} from '../../settings/propose/propose-scope'
import type { Api } from '../api'
import { readReply } from '../reply'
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
        signal,
    }: {
        resource: string
        fields: string
        schema: Schema
        signal?: AbortSignal
    }
): Promise<v.InferOutput<Schema>[]> => {
    const waiting = [...new Set(ids)].filter((id) => /^\w+$/.test(id))
    const found: v.InferOutput<Schema>[] = []
    while (waiting.length > 0) {
        const filter = `id:in:[${waiting.splice(0, IDS_IN_A_REQUEST).join()}]`
        const reply = await api.get(resource, {
            params: { fields, filter, paging: false },
            signal,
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

export interface Form {
    id: string
    periodType: string
    /** Its reports are split by an attribute, such as the partner. */
    hasAttributes: boolean
}

/** A data set that is deleted, or that the user may not read, is left out. */
export const loadForms = (
    api: Api,
    ids: string[],
    signal?: AbortSignal
): Promise<Form[]> =>
    byIds(api, ids, {
        resource: 'dataSets',
        fields: 'id,periodType,categoryCombo[isDefault]',
        signal,
        schema: v.pipe(
            v.object({
                id: v.string(),
                periodType: v.string(),
                categoryCombo: v.optional(
                    v.object({ isDefault: v.optional(v.boolean()) })
                ),
            }),
            v.transform(({ categoryCombo, ...form }) => ({
                ...form,
                hasAttributes: categoryCombo?.isDefault === false,
            }))
        ),
    })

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
