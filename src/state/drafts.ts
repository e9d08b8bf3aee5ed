// Unsaved work outlives a change of screen, and a reload such as the one that signing in again brings.
// It does not outlive its browser tab, since computers are shared.
import * as v from 'valibot'

export interface DraftStore<Value> {
    /** The same object each time, until another is kept. Null if there is none, or it cannot be read. */
    recall: (id: string) => Value | null
    /** Null forgets the draft. */
    keep: (id: string, value: Value | null) => void
}

interface Options<Value> {
    /** Part of the key in the browser, so it must never change. */
    name: string
    /** From parsed JSON to a draft. It returns null or throws if that is not one. */
    read: (stored: unknown) => Value | null
    /** For a large draft, where writing on each key press would slow typing down. */
    writeOnLeaving?: boolean
}

/** Half-made work, such as a range whose ends cross, need only have the right shape. */
export const readShape = <Schema extends v.GenericSchema>(
    schema: Schema,
    stored: unknown
): v.InferOutput<Schema> | null => {
    const result = v.safeParse(schema, stored)
    return result.typed ? result.output : null
}

/** One kind of draft. Each id starts with the user's, so that nobody is shown another's work. Never throws. */
export const draftStore = <Value>({
    name,
    read,
    writeOnLeaving,
}: Options<Value>): DraftStore<Value> => {
    const inMemory = new Map<string, Value | null>()
    const unwritten = new Set<string>()
    const keyOf = (id: string) => `facility-denominators-${name}-${id}`

    const readStored = (id: string): Value | null => {
        try {
            const text = sessionStorage.getItem(keyOf(id))
            return text === null ? null : read(JSON.parse(text))
        } catch {
            return null
        }
    }

    const write = () => {
        for (const id of unwritten) {
            const value = inMemory.get(id)
            try {
                // First, so that an older draft cannot come back when the newer does not fit.
                sessionStorage.removeItem(keyOf(id))
                if (value !== null) {
                    sessionStorage.setItem(keyOf(id), JSON.stringify(value))
                }
                unwritten.delete(id)
            } catch {
                // Storage is forbidden or full. The draft still holds until the page is reloaded.
            }
        }
    }

    return {
        recall: (id) => {
            if (!inMemory.has(id)) {
                inMemory.set(id, readStored(id))
            }
            return inMemory.get(id) ?? null
        },
        keep: (id, value) => {
            inMemory.set(id, value)
            unwritten.add(id)
            // Adding a listener again does nothing.
            window.addEventListener('pagehide', write)
            document.addEventListener('visibilitychange', write)
            if (!writeOnLeaving) {
                write()
            }
        },
    }
}
