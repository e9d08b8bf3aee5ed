import { useCallback, useEffect, useMemo, useState } from 'react'
import {
    ItemClash,
    saveChange,
    type Change,
} from '../../../dhis2/data-store/review-notes'
import { withWaiting } from '../../../dhis2/data-store/review-outbox'
import { ApiError, isOffline } from '../../../dhis2/errors'
import type { Item } from '../../../settings/meeting-record'
import {
    itemsOrCopy,
    keepItems,
    outboxOf,
} from '../../../state/review/meeting-items'
import { useSession } from '../../../state/session'
import { useAsync } from '../../../ui/use-async'

export interface Meeting {
    unitId: string
    /** With the changes that are still unsent. Undefined while loading, and after a failure. */
    items?: Item[]
    /** Set when DHIS2 could not be reached, and these are the items as of then. */
    keptAt: string | null
    error: unknown
    retry: () => void
    /** Without a connection, the change is kept and sent later. */
    save: (change: Change) => Promise<void>
    /** Null when nothing waits, for this unit or any other. */
    unsent: { error: unknown; send: () => void } | null
}

// A phone on a weak signal believes that it is online throughout, so no event tells when to try again.
const TRY_AGAIN_MS = 60_000

const isNoConnection = (error: unknown): boolean =>
    error instanceof ApiError && error.kind === 'network'

export const useMeeting = (unitId: string): Meeting => {
    const session = useSession()
    const outbox = useMemo(() => outboxOf(session), [session])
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
    const [waiting, setWaiting] = useState(outbox.waiting)
    const [sendError, setSendError] = useState<unknown>()
    const isFound = found && loaded && found.after === loaded
    const stored = isFound ? found.items : loaded?.value

    const show = useCallback(
        async (savedFor: string, items: Item[]) => {
            await keepItems(savedFor, items)
            if (savedFor === unitId) {
                setFound({ after: loaded, items })
            }
            setWaiting(outbox.waiting())
        },
        [outbox, unitId, loaded]
    )
    const send = useCallback(() => {
        outbox.send(show).then(
            () => {
                setSendError(undefined)
                // Another tab may have sent them.
                if (outbox.waiting().length === 0) {
                    setWaiting([])
                }
            },
            (error: unknown) =>
                setSendError(isNoConnection(error) ? undefined : error)
        )
    }, [outbox, show])

    const hasUnsent = waiting.length > 0
    useEffect(() => {
        if (!hasUnsent || !loaded) {
            return
        }
        const sendIfOnline = () => isOffline() || send()
        sendIfOnline()
        const timer = setInterval(sendIfOnline, TRY_AGAIN_MS)
        window.addEventListener('online', send)
        return () => {
            clearInterval(timer)
            window.removeEventListener('online', send)
        }
    }, [hasUnsent, loaded, send])

    const keepForLater = (change: Change): boolean => {
        const isKept = outbox.add(unitId, change)
        setWaiting(outbox.waiting())
        return isKept
    }
    const save = async (change: Change) => {
        // A change must not overtake those that it builds on.
        if ((hasUnsent || isOffline()) && keepForLater(change)) {
            return void (isOffline() || send())
        }
        try {
            const { api, user } = session
            await show(unitId, await saveChange(api, change, { unitId, user }))
        } catch (error) {
            if (error instanceof ItemClash) {
                await show(unitId, error.items)
            }
            if (!isNoConnection(error) || !keepForLater(change)) {
                throw error
            }
        }
    }
    return {
        unitId,
        items: useMemo(
            () =>
                stored &&
                withWaiting(
                    stored,
                    waiting.filter((one) => one.unitId === unitId)
                ),
            [stored, waiting, unitId]
        ),
        keptAt: isFound ? null : (loaded?.keptAt ?? null),
        error,
        retry,
        save,
        unsent: hasUnsent ? { error: sendError, send } : null,
    }
}
