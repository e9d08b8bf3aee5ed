import { useCallback, useState } from 'react'
import {
    ItemClash,
    loadItems,
    saveChange,
    type Change,
} from '../../dhis2/data-store/review-notes'
import { keepCopy, orCopy, type Copy } from '../../dhis2/offline-copies'
import {
    MEETING_FORMAT,
    readMeetingRecord,
    type Item,
} from '../../settings/meeting-record'
import { useSession, type Session } from '../../state/session'
import { useAsync } from '../../ui/use-async'

export interface Meeting {
    unitId: string
    /** Undefined while loading, and after a failure. */
    items?: Item[]
    /** Set when DHIS2 could not be reached, and these are the items as of then. */
    keptAt: string | null
    error: unknown
    retry: () => void
    save: (change: Change) => Promise<void>
}

const copyName = (unitId: string): string => `review-${unitId}`

const keepItems = (unitId: string, items: Item[]): Promise<void> =>
    keepCopy(copyName(unitId), { format: MEETING_FORMAT, items })

export const itemsOrCopy = (
    { api }: Session,
    unitId: string
): Promise<Copy<Item[]>> =>
    orCopy(copyName(unitId), {
        load: async () => {
            const items = await loadItems(api, unitId)
            await keepItems(unitId, items)
            return items
        },
        read: (copy) => readMeetingRecord(copy).items,
    })

export const useMeeting = (unitId: string): Meeting => {
    const session = useSession()
    const {
        value: loaded,
        error,
        retry,
    } = useAsync(
        useCallback(() => itemsOrCopy(session, unitId), [session, unitId])
    )
    // What a save found stands in for the load that came before it.
    const [found, setFound] = useState<{
        after: typeof loaded
        items: Item[]
    }>()
    const latest =
        found && loaded && found.after === loaded
            ? { value: found.items, keptAt: null }
            : loaded

    const show = async (items: Item[]) => {
        await keepItems(unitId, items)
        setFound({ after: loaded, items })
    }
    const save = async (change: Change) => {
        try {
            await show(
                await saveChange(session.api, change, {
                    unitId,
                    user: session.user,
                })
            )
        } catch (error) {
            if (error instanceof ItemClash) {
                await show(error.items)
            }
            throw error
        }
    }
    return {
        unitId,
        items: latest?.value,
        keptAt: latest?.keptAt ?? null,
        error,
        retry,
        save,
    }
}
