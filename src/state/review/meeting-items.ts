// A unit's notes and actions: from DHIS2, from the copy without a connection, and those still unsent.
import { loadItems } from '../../dhis2/data-store/review-notes'
import {
    openOutbox,
    withWaiting,
    type Outbox,
} from '../../dhis2/data-store/review-outbox'
import { keepCopy, orCopy, type Copy } from '../../dhis2/offline-copies'
import {
    MEETING_FORMAT,
    readMeetingRecord,
    type Item,
} from '../../settings/meeting-record'
import type { Session } from '../session'

const copyName = (unitId: string): string => `review-${unitId}`

export const keepItems = (unitId: string, items: Item[]): Promise<void> =>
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

export const outboxOf = ({ api, user }: Session): Outbox =>
    openOutbox({
        api,
        user,
        // The part before the app's own path, which differs inside DHIS2's global shell.
        instance: window.location.pathname.replace(/(api\/)?apps\/.*/, ''),
    })

export const itemsWithUnsent = async (
    session: Session,
    unitId: string
): Promise<Item[]> =>
    withWaiting(
        (await itemsOrCopy(session, unitId)).value,
        outboxOf(session)
            .waiting()
            .filter((one) => one.unitId === unitId)
    )

/** As `2026-03-25`. Without a connection, the server's date is that of the last visit. */
export const todayOf = ({ server, keptAt }: Session): string =>
    keptAt ? new Date().toISOString().slice(0, 10) : server.today
