// The journal is a numbered list that only grows. Adding to it takes the next number, which DHIS2 grants
// to one request alone: that is the lock, and it is taken again before every write.
import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { sameContent } from '../../settings/decision'
import type { Api } from '../api'
import { listEntries, NAMESPACE, type Entry } from '../data-store/revisions'
import { ApiError, isLoginExpired } from '../errors'
import { readReply } from '../reply'
import type { Batch } from './changes'
import {
    damaged,
    packBatch,
    readEntry,
    unpackBatch,
    type JournalEntry,
} from './journal-format'
import { randomWord } from './never-cached'

export interface Journal {
    /** Entry 1 comes first. */
    entries: JournalEntry[]
    /** The server's clock, as in an entry's `at`. Users' own clocks cannot be compared. */
    now: () => string
}

export class Overtaken extends UserError {
    override name = 'Overtaken'

    constructor(name: string) {
        super(
            i18n.t(
                '{{name}} has published or undone something meanwhile, so the app has stopped. Look at the history before you go on.',
                { name }
            )
        )
    }
}

// The service worker never answers from its cache for an address that holds "publication".
const LOG = 'publication-log-'
const numbered = (prefix: string, index: number) =>
    prefix + String(index + 1).padStart(6, '0')
const batchKey = (publication: string, index: number) =>
    numbered(`publication-values-${publication}-`, index)
const pathOf = (key: string) => `dataStore/${NAMESPACE}/${key}`

export const listFresh = (api: Api, prefix: string): Promise<Entry[]> =>
    listEntries(api, prefix, {
        paging: false,
        filter: [`_:$like:${prefix}`, `_:!$like:${randomWord()}`],
    })

export const timeOf = (at: string): number => Date.parse(`${at.slice(0, 19)}Z`)

export const loadJournal = async (api: Api): Promise<Journal> => {
    const { serverDate } = readReply(
        v.object({ serverDate: v.string() }),
        // The platform's service worker keeps this resource, and would answer a dropped request with an old time.
        await api.get('system/info', {
            params: { fields: `serverDate,${randomWord()}` },
        })
    )
    const offset = timeOf(serverDate) - Date.now()
    const stored = new Map(
        (await listFresh(api, LOG)).map(({ key, value }) => [key, value])
    )
    return {
        // A gap leaves some number with no value, which reads as damage.
        entries: Array.from({ length: stored.size }, (_, index) =>
            readEntry(numbered(LOG, index), stored.get(numbered(LOG, index)))
        ),
        now: () => new Date(Date.now() + offset).toISOString().slice(0, 19),
    }
}

/** Creates a key. Gives what it holds instead, if someone else created it first. */
const create = async (api: Api, key: string, value: unknown) => {
    try {
        await api.post(pathOf(key), value)
        return null
    } catch (error) {
        if (!(error instanceof ApiError) || isLoginExpired(error)) {
            throw error
        }
        // Only the reply may have been lost.
        const [found] = await listFresh(api, key)
        if (!found) {
            throw error
        }
        return sameContent(found.value, value) ? null : found
    }
}

/** Adds to `journal` too. Rejects with `Overtaken` if anyone has added an entry since it was read. */
export const append = async (
    api: Api,
    { entries }: Journal,
    entry: JournalEntry
): Promise<void> => {
    const key = numbered(LOG, entries.length)
    const theirs = await create(api, key, readEntry(key, entry))
    if (theirs) {
        throw new Overtaken(readEntry(key, theirs.value).by.name)
    }
    entries.push(entry)
}

export const storeBatch = async (
    api: Api,
    { publication, index }: { publication: string; index: number },
    batch: Batch
): Promise<void> => {
    const key = batchKey(publication, index)
    const packed = packBatch(batch)
    // What could not be read again could not be undone.
    unpackBatch(key, packed)
    if (await create(api, key, packed)) {
        throw damaged(key)
    }
}

/** For the batches of a publication that never began. One that stays behind does no harm. */
export const discardBatches = async (
    api: Api,
    publication: string,
    count: number
): Promise<void> => {
    for (let index = 0; index < count; index++) {
        await api.delete(pathOf(batchKey(publication, index))).catch(() => null)
    }
}

export const loadBatch = async (
    api: Api,
    publication: string,
    index: number
): Promise<Batch> => {
    const key = batchKey(publication, index)
    const [found] = await listFresh(api, key)
    return unpackBatch(key, found?.value)
}
