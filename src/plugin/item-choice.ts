// What one dashboard item shows. The Dashboard app stores nothing for a plugin, so the data store does.
import * as v from 'valibot'
import type { Api } from '../dhis2/api'
import {
    revisionStore,
    type RevisionStore,
} from '../dhis2/data-store/revisions'
import { readRecord } from '../settings/read'
import { idSchema } from '../settings/schema'

export const ITEM_FORMAT = 1

const choiceSchema = v.object({
    format: v.literal(ITEM_FORMAT),
    indicator: idSchema,
})

export type ItemChoice = v.InferOutput<typeof choiceSchema>

export const readItemChoice = (stored: unknown): ItemChoice =>
    readRecord(choiceSchema, ITEM_FORMAT, stored)

export const itemChoiceStore = (
    api: Api,
    itemId: string
): RevisionStore<ItemChoice> =>
    revisionStore(api, { kind: `dashboard-${itemId}`, read: readItemChoice })
