// Each org unit has its own run of revisions, so districts never meet. Within one, a change is
// applied again on top of whatever a colleague saved first.
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { sameContent } from '../../settings/decision'
import {
    MEETING_FORMAT,
    readMeetingRecord,
    type Item,
    type MeetingRecord,
} from '../../settings/meeting-record'
import type { NamedItem } from '../../settings/schema'
import type { Api } from '../api'
import {
    RevisionConflict,
    revisionStore,
    type RevisionStore,
} from './revisions'

/** An item as it was seen and as it should be. Null before adds it, and null after removes it. */
export type Change =
    { before: Item | null; after: Item } | { before: Item; after: null }

/** A colleague changed or removed the same item. `items` is what is stored now. */
export class ItemClash extends UserError {
    constructor(readonly items: Item[]) {
        super(
            i18n.t(
                'Someone has just changed this same entry, so your change is not saved. Look at theirs, then save again.'
            )
        )
    }
}

const storeOf = (api: Api, unitId: string): RevisionStore<MeetingRecord> =>
    revisionStore(api, { kind: `review-${unitId}`, read: readMeetingRecord })

export const loadItems = async (api: Api, unitId: string): Promise<Item[]> =>
    (await storeOf(api, unitId).latest())?.value.items ?? []

const EDITABLE = ['text', 'date', 'who', 'due', 'done'] as const

/** Field by field, so that one person can reword an action while another marks it done. */
export const applied = (items: Item[], { before, after }: Change): Item[] => {
    const stored = items.find(({ id }) => id === (after ?? before).id)
    if (!stored) {
        if (before && after) {
            throw new ItemClash(items)
        }
        return after ? [...items, after] : items
    }
    if (!after) {
        if (!sameContent(stored, before)) {
            throw new ItemClash(items)
        }
        return items.filter((item) => item !== stored)
    }
    // A new item that is there already is our own, from a save whose reply was lost.
    const seen = before ?? stored
    const changed = EDITABLE.filter((field) => after[field] !== seen[field])
    if (
        changed.some(
            (field) => ![seen[field], after[field]].includes(stored[field])
        )
    ) {
        throw new ItemClash(items)
    }
    const merged = {
        ...stored,
        ...Object.fromEntries(changed.map((field) => [field, after[field]])),
        ...(changed.includes('done') && { doneIn: after.doneIn }),
    }
    return items.map((item) => (item === stored ? merged : item))
}

/** Resolves to all that is stored for the unit afterwards. */
export const saveChange = async (
    api: Api,
    change: Change,
    { unitId, user }: { unitId: string; user: NamedItem }
): Promise<Item[]> => {
    const store = storeOf(api, unitId)
    let latest = await store.latest()
    for (;;) {
        const items = applied(latest?.value.items ?? [], change)
        const after = latest?.number ?? 0
        try {
            await store.save({ format: MEETING_FORMAT, items }, { after, user })
            return items
        } catch (error) {
            if (
                !(error instanceof RevisionConflict) ||
                error.theirs.number <= after
            ) {
                throw error
            }
            latest = error.theirs
        }
    }
}
