// A note or action that is being written. It outlasts a stray click outside its dialog too.
import * as v from 'valibot'
import { itemSchema } from '../../settings/meeting-record'
import { draftStore, readShape } from '../../state/drafts'

const draftSchema = v.object({
    /** As it was when the editing began, or blank. */
    item: itemSchema,
    isNew: v.boolean(),
    edits: v.partial(itemSchema),
})
export type UnsavedItem = v.InferOutput<typeof draftSchema>

export const itemDrafts = draftStore({
    name: 'review-item',
    read: (stored) => readShape(draftSchema, stored),
})

/** A new item gets another id each time its dialog opens, so its kind and year stand for it. */
export const itemDraftId = (
    userId: string,
    unitId: string,
    { item, isNew }: UnsavedItem
): string =>
    [userId, unitId, ...(isNew ? [item.kind, item.year] : [item.id])].join('-')
