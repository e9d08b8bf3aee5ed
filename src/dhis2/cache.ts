// What was fetched since analytics last ran. The platform empties CacheStorage when another user signs in.
import { isOffline } from './errors'
import type { Server } from './server'

export interface Cache {
    readonly analyticsRun: string | null
    /** Differs between users, and changes when one gains or loses the sight of unapproved data. */
    readonly reader: string
    read(key: string): Promise<ArrayBuffer | undefined>
    write(key: string, bytes: ArrayBuffer): Promise<void>
    /** Call once a load has succeeded. Until then, `usableServer` needs the older run. */
    evictOlderRuns(): Promise<void>
    /** Forgets this run, for when it is found to be out of date. */
    clear(): Promise<void>
}

/**
 * Any DHIS2 app's service worker, on starting, deletes each cache without this word in its name.
 * A change of user clears those with it too, as long as they do not start with it.
 */
export const LASTING = 'workbox'

const PREFIX = `facility-denominators-data-1-${LASTING}`
const MEMORY_BYTES = 120e6

/** 64 bits from two FNV-style hashes. `crypto.subtle` is missing on servers without HTTPS. */
export const digest = (text: string): string => {
    let [a, b] = [0x811c9dc5, 0x9e3779b9]
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index)
        a = Math.imul(a ^ code, 0x01000193)
        b = Math.imul(b ^ code, 0x85ebca6b)
        b ^= b >>> 13
    }
    return [text.length, a >>> 0, b >>> 0].join('-')
}

// CacheStorage may be missing, forbidden or full, and none of these may fail a load.
const attempt = async <T>(action: () => Promise<T>): Promise<T | undefined> => {
    try {
        return await action()
    } catch {
        return undefined
    }
}

// Instances of DHIS2 that share a host also share its CacheStorage, and may share user ids.
const namePrefix = (userId: string): string =>
    [
        PREFIX,
        globalThis.location?.pathname.split(/\/(api|apps)\//)[0],
        userId,
        '',
    ].join(' ')

const storedNames = async (userId: string): Promise<string[]> =>
    ((await attempt(() => caches.keys())) ?? []).filter((name) =>
        name.startsWith(namePrefix(userId))
    )

/**
 * Without a connection, the server as of the last analytics run that was loaded, which may be older than
 * the last that the browser heard of. Take the calendar, the cache and the data date from the result.
 */
export const usableServer = async (
    server: Server,
    userId: string
): Promise<Server> => {
    // A load that succeeds evicts the runs before it, so the oldest one left is the last to have succeeded.
    const oldest = isOffline() && (await storedNames(userId)).sort().at(0)
    return oldest
        ? { ...server, analyticsRun: oldest.slice(namePrefix(userId).length) }
        : server
}

export const openCache = ({
    userId,
    analyticsRun,
    seesUnapproved = false,
}: {
    userId: string
    analyticsRun: string | null
    seesUnapproved?: boolean
}): Cache => {
    const name = namePrefix(userId) + analyticsRun
    const url = (key: string) => `/${PREFIX}/${digest(key)}`
    // Memory holds only what CacheStorage did not take, so that nothing is held twice.
    const memory = new Map<string, ArrayBuffer>()
    // What a screen still holds is shared with the next, which would otherwise read a second copy.
    const inUse = new Map<string, WeakRef<ArrayBuffer>>()
    const remember = (key: string, bytes: ArrayBuffer) => {
        memory.set(key, bytes)
        let held = 0
        for (const [other, { byteLength }] of [...memory].reverse()) {
            held += byteLength
            if (held > MEMORY_BYTES) {
                memory.delete(other)
            }
        }
    }

    return {
        analyticsRun,
        reader: `${userId} ${seesUnapproved ? 'all' : 'approved'}`,
        read: async (key) => {
            const bytes =
                memory.get(key) ??
                inUse.get(key)?.deref() ??
                (await attempt(async () =>
                    (
                        await caches.match(url(key), { cacheName: name })
                    )?.arrayBuffer()
                ))
            if (bytes) {
                inUse.set(key, new WeakRef(bytes))
            }
            return bytes
        },
        write: async (key, bytes) => {
            remember(key, bytes)
            inUse.set(key, new WeakRef(bytes))
            // Without a date of the run, nothing would tell a later visit that the copy is stale.
            if (analyticsRun !== null) {
                await attempt(async () => {
                    const stored = await caches.open(name)
                    await stored.put(url(key), new Response(bytes))
                    memory.delete(key)
                })
            }
        },
        evictOlderRuns: async () => {
            for (const other of await storedNames(userId)) {
                if (analyticsRun !== null && other < name) {
                    await attempt(() => caches.delete(other))
                }
            }
        },
        clear: async () => {
            memory.clear()
            inUse.clear()
            await attempt(() => caches.delete(name))
        },
    }
}

/** The cached value, else what `fetchValue` gives, which must survive JSON. */
export const cachedJson = async <T>(
    cache: Cache | undefined,
    key: string,
    fetchValue: () => Promise<T>
): Promise<T> => {
    const bytes = await cache?.read(key)
    if (bytes) {
        return JSON.parse(new TextDecoder().decode(bytes))
    }
    const value = await fetchValue()
    await cache?.write(
        key,
        new TextEncoder().encode(JSON.stringify(value)).buffer
    )
    return value
}
