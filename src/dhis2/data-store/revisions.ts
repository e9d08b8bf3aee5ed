// The data store has no locking: only POST's 409 guards a key. So each save makes a new, numbered key.
import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { sameContent, type Decision } from '../../settings/decision'
import {
    NewerFormatError,
    readDecision,
    readSettings,
} from '../../settings/read'
import type { Revision } from '../../settings/revision'
import type { NamedItem, Settings } from '../../settings/schema'
import type { Api, Params } from '../api'
import { ApiError, describeError, isLoginExpired } from '../errors'
import { readReply } from '../reply'

export const NAMESPACE = 'facility-denominators'

export interface RevisionStore<T> {
    /** Null before the first save. Rejects with `UnreadableRevision`. */
    latest(): Promise<Revision<T> | null>
    /** The readable revisions, newest first. */
    history(): Promise<Revision<T>[]>
    /** `after` is the number of the revision that was edited, or 0. Rejects with `RevisionConflict`. */
    save(
        value: T,
        options: { after: number; user: NamedItem }
    ): Promise<Revision<T>>
}

export class RevisionConflict<T = unknown> extends UserError {
    override name = 'RevisionConflict'

    constructor(readonly theirs: Revision<T>) {
        super(
            i18n.t(
                '{{name}} saved changes while you were working, so yours are not saved yet. Look at theirs, then save again.',
                { name: theirs.savedBy.name }
            )
        )
    }
}

export class UnreadableRevision<T = unknown> extends UserError {
    override name = 'UnreadableRevision'
    /** A later version of the app wrote it. */
    readonly isNewer: boolean

    constructor(
        readonly number: number,
        readonly lastReadable: Revision<T> | null,
        cause: unknown
    ) {
        super(
            i18n.t(
                'Saved version {{number}} cannot be read, and has been left as it is. {{reason}}',
                { number, reason: describeError(cause) }
            ),
            { cause }
        )
        this.isNewer = cause instanceof NewerFormatError
    }
}

const entryList = v.array(
    v.object({ key: v.string(), value: v.optional(v.unknown()) })
)

// Without paging, DHIS2 sends the list bare.
const entriesSchema = v.union([
    entryList,
    v.pipe(
        v.object({ entries: entryList }),
        v.transform(({ entries }) => entries)
    ),
])

export interface Entry {
    key: string
    value?: unknown
}

/** The entries whose keys start so, last key first. Unlike asking for a key, this gives no 404 when there is none. */
export const listEntries = async (
    api: Api,
    prefix: string,
    paging: Params = { paging: false }
): Promise<Entry[]> => {
    const params = {
        fields: '.',
        filter: `_:$like:${prefix}`,
        order: '_:desc',
        ...paging,
    }
    const reply = await api.get(`dataStore/${NAMESPACE}`, { params })
    return readReply(entriesSchema, reply)
}

const storedSchema = v.object({
    savedAt: v.string(),
    savedBy: v.object({ id: v.string(), name: v.string() }),
    value: v.unknown(),
})

type Reading<T> = { number: number; revision?: Revision<T>; fault?: unknown }

/** Keys are `kind-000001` and so on. `read` validates a stored value, and throws if it is unreadable. */
export const revisionStore = <T>(
    api: Api,
    { kind, read }: { kind: string; read: (value: unknown) => T }
): RevisionStore<T> => {
    const prefix = `${kind}-`
    const keyOf = (number: number) => prefix + String(number).padStart(6, '0')

    const readEntry = ({ key, value: stored }: Entry): Reading<T>[] => {
        const number = Number(key.slice(prefix.length))
        if (!Number.isInteger(number) || key !== keyOf(number)) {
            return []
        }
        try {
            if (!v.is(storedSchema, stored)) {
                throw new UserError(
                    i18n.t('It was changed outside the app, or is damaged.')
                )
            }
            const { savedAt, savedBy } = stored
            const value = read(stored.value)
            return [{ number, revision: { number, savedAt, savedBy, value } }]
        } catch (fault) {
            return [{ number, fault }]
        }
    }
    const list = async (keyStart: string, paging?: Params) =>
        (await listEntries(api, keyStart, paging)).flatMap(readEntry)

    const latest = async (): Promise<Revision<T> | null> => {
        const top = await listEntries(api, prefix, { pageSize: 1 })
        const quick = top.flatMap(readEntry).at(0)?.revision
        if (quick || top.length === 0) {
            return quick ?? null
        }
        const [newest, ...older] = await list(prefix)
        if (newest && !newest.revision) {
            const readable = older.find(({ revision }) => revision)?.revision
            throw new UnreadableRevision(
                newest.number,
                readable ?? null,
                newest.fault
            )
        }
        return newest?.revision ?? null
    }

    return {
        latest,
        history: async () =>
            (await list(prefix)).flatMap(({ revision }) => revision ?? []),
        save: async (given, { after, user }) => {
            const number = after + 1
            const stored = {
                savedAt: new Date().toISOString(),
                savedBy: { id: user.id, name: user.name },
                value: read(given),
            }
            try {
                await api.post(
                    `dataStore/${NAMESPACE}/${keyOf(number)}`,
                    stored
                )
                return { number, ...stored }
            } catch (error) {
                if (!(error instanceof ApiError) || isLoginExpired(error)) {
                    throw error
                }
                // The reply to this save, or to an earlier try of it, may have been lost.
                const [found] = await list(keyOf(number))
                if (
                    found?.revision?.savedBy.id === user.id &&
                    sameContent(found.revision.value, stored.value)
                ) {
                    return found.revision
                }
                const theirs = found && (await latest())
                throw theirs ? new RevisionConflict(theirs) : error
            }
        },
    }
}

export const settingsStore = (api: Api): RevisionStore<Settings> =>
    revisionStore(api, { kind: 'settings', read: readSettings })

export const decisionStore = (api: Api): RevisionStore<Decision> =>
    revisionStore(api, { kind: 'decision', read: readDecision })
