// Notes and actions that were written without a connection. They wait in the browser, under their
// writer's name, until DHIS2 has them. Unlike a draft they outlive the tab, since their writer pressed Save.
import * as v from 'valibot'
import {
    itemSchema,
    MEETING_FORMAT,
    type Item,
} from '../../settings/meeting-record'
import type { NamedItem } from '../../settings/schema'
import type { Api } from '../api'
import { applied, ItemClash, saveChange, type Change } from './review-notes'

const entrySchema = v.object({
    format: v.literal(MEETING_FORMAT),
    unitId: v.string(),
    change: v.union([
        v.object({ before: v.nullable(itemSchema), after: itemSchema }),
        v.object({ before: itemSchema, after: v.null() }),
    ]),
})

export interface Waiting {
    key: string
    unitId: string
    change: Change
}

export interface Outbox {
    /** The oldest first. */
    waiting: () => Waiting[]
    /** False where the browser's storage is forbidden or full. */
    add: (unitId: string, change: Change) => boolean
    /** Stops at the first failure, and keeps what is unsent. `onSaved` gets all that a unit then has. */
    send: (
        onSaved: (unitId: string, items: Item[]) => Promise<void>
    ) => Promise<void>
}

/** Nobody is there to settle a clash, so both versions are kept. A deletion gives way to a colleague's edit. */
const besideTheirs = ({ key, change: { after } }: Waiting): Change | null =>
    after && {
        before: null,
        after: { ...after, id: `${after.id}-${key.split('-').at(-1)}` },
    }

/** The items as they will be once the changes are saved. */
export const withWaiting = (items: Item[], waiting: Waiting[]): Item[] =>
    waiting.reduce((sofar, one) => {
        try {
            return applied(sofar, one.change)
        } catch {
            const change = besideTheirs(one)
            return change ? applied(sofar, change) : sofar
        }
    }, items)

interface Owner {
    api: Api
    user: NamedItem
    /** Instances of DHIS2 on one host share the browser's storage, and often their users' ids. */
    instance: string
}

// One sending at a time, so that changes arrive in the order in which they were made.
let sending: Promise<unknown> = Promise.resolve()

export const openOutbox = (
    { api, user, instance }: Owner,
    storage: () => Storage = () => localStorage
): Outbox => {
    const prefix = `facility-denominators-unsent-${user.id}-${instance}-`
    const numberOf = (key: string): number => Number(key.slice(prefix.length))

    const read = (key: string): Waiting[] => {
        try {
            const stored: unknown = JSON.parse(storage().getItem(key) ?? '')
            return [{ key, ...v.parse(entrySchema, stored) }]
        } catch {
            return []
        }
    }
    const keys = (): string[] => {
        try {
            return Array.from(
                { length: storage().length },
                (_, index) => storage().key(index) ?? ''
            )
                .filter((key) => key.startsWith(prefix) && numberOf(key) > 0)
                .sort((a, b) => numberOf(a) - numberOf(b))
        } catch {
            return []
        }
    }
    const waiting = () => keys().flatMap(read)

    const save = async (one: Waiting): Promise<Item[]> => {
        const to = { unitId: one.unitId, user }
        try {
            return await saveChange(api, one.change, to)
        } catch (error) {
            if (!(error instanceof ItemClash)) {
                throw error
            }
            const change = besideTheirs(one)
            return change ? saveChange(api, change, to) : error.items
        }
    }
    const sendAll: Outbox['send'] = async (onSaved) => {
        for (let [one] = waiting(); one; [one] = waiting()) {
            const items = await save(one)
            storage().removeItem(one.key)
            await onSaved(one.unitId, items)
        }
    }
    return {
        waiting,
        add: (unitId, change) => {
            const last = numberOf(keys().at(-1) ?? prefix)
            try {
                storage().setItem(
                    prefix + Math.max(Date.now(), last + 1),
                    JSON.stringify({ format: MEETING_FORMAT, unitId, change })
                )
                return true
            } catch {
                return false
            }
        },
        send: (onSaved) => {
            const mine = sending.then(() => sendAll(onSaved))
            sending = mine.catch(() => undefined)
            return mine
        },
    }
}
