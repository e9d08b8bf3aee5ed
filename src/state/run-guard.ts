// Analytics may run while the app is open, and no reply says which run it came from. So what is fetched
// is held apart from the cache until DHIS2 confirms, afterwards, that the run is still the same.
import type { Cache } from '../dhis2/cache'
import { reloadServer, type Server } from '../dhis2/server'
import type { Session } from './session'

// A long load is confirmed in parts, so that closing the tab loses little of it.
const CONFIRM_EVERY_MS = 15_000

export interface GuardedLoad {
    /** Stands in for the session's cache. */
    cache: Cache
    /** Call after the load. Gives the server if analytics has run again, else null. Asks nothing if all was cached. */
    newerServer(): Promise<Server | null>
}

/** Guards the cache of one session, and so of one analytics run. */
export class RunGuard {
    private readonly unconfirmed = new Map<string, ArrayBuffer>()

    constructor(readonly session: Session) {}

    /** Gives the server if analytics has run again, and otherwise files what was held. */
    private async confirm(): Promise<Server | null> {
        const { api, cache } = this.session
        const held = [...this.unconfirmed]
        const server = await reloadServer(api)
        if (server.analyticsRun !== cache.analyticsRun) {
            return server
        }
        for (const [key, bytes] of held) {
            await cache.write(key, bytes)
            if (this.unconfirmed.get(key) === bytes) {
                this.unconfirmed.delete(key)
            }
        }
        return null
    }

    /** Files what is held, if DHIS2 can be asked and confirms it. */
    keepFinished(): void {
        if (this.unconfirmed.size > 0) {
            this.confirm().catch(() => undefined)
        }
    }

    startLoad(): GuardedLoad {
        const { cache } = this.session
        let isInDoubt = false
        let confirmedAt = Date.now()
        return {
            cache: {
                ...cache,
                read: async (key) => {
                    isInDoubt ||= this.unconfirmed.has(key)
                    return this.unconfirmed.get(key) ?? cache.read(key)
                },
                write: async (key, bytes) => {
                    isInDoubt = true
                    this.unconfirmed.set(key, bytes)
                    if (Date.now() - confirmedAt > CONFIRM_EVERY_MS) {
                        confirmedAt = Date.now()
                        this.keepFinished()
                    }
                },
                // Not before this run's counts are filed, or a laptop could be left with neither.
                evictOlderRuns: async () => undefined,
                clear: () => {
                    this.unconfirmed.clear()
                    return cache.clear()
                },
            },
            newerServer: async () => {
                const newer = isInDoubt ? await this.confirm() : null
                if (!newer) {
                    await cache.evictOlderRuns()
                }
                return newer
            },
        }
    }
}
