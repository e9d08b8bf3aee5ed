// What one dashboard item shows. The Dashboard app stores nothing for a plugin, so the data store does.
import * as v from 'valibot'
import { readRecord } from './read'
import { idSchema } from './schema'

export const ITEM_FORMAT = 1

const choiceSchema = v.object({
    format: v.literal(ITEM_FORMAT),
    indicator: idSchema,
})

export type ItemChoice = v.InferOutput<typeof choiceSchema>

export const readItemChoice = (stored: unknown): ItemChoice =>
    readRecord(choiceSchema, ITEM_FORMAT, stored)
