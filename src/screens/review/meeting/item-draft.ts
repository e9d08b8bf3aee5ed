// A note or action that is being written. It outlasts a stray click outside its dialog too.
import * as v from 'valibot'
import { digest } from '../../../dhis2/cache'
import { itemSchema, migrateItem } from '../../../settings/meeting-record'
import { migrateWithin } from '../../../settings/migrate'
import { draftStore, readShape } from '../../../state/drafts'

const draftSchema = v.object({
    /** As it was when the editing began, or blank, or with the words of a point. */
    item: itemSchema,
    isNew: v.boolean(),
    edits: v.partial(itemSchema),
})
export type UnsavedItem = v.InferOutput<typeof draftSchema>

export const itemDrafts = draftStore({
    name: 'review-item',
    read: (stored) =>
        readShape(draftSchema, migrateWithin(stored, ['item'], migrateItem)),
})

/** A new item gets another id each time its dialog opens, so its kind, its period and the point that it came from stand for it. */
export const itemDraftId = (
    userId: string,
    unitId: string,
    { item, isNew }: UnsavedItem
): string =>
    [
        userId,
        unitId,
        ...(isNew
            ? [
                  item.kind,
                  item.period ?? item.year,
                  item.text && digest(item.text),
              ]
            : [item.id]),
    ]
        .filter(Boolean)
        .join('-')
