// The true account of a publication or an undo: the stored changes, set against what DHIS2 holds now.
import type { Api } from '../api'
import { isSame, keyOf, type Batch, type Change } from './changes'
import type { Publication } from './history'
import { loadBatch, type Journal } from './journal'
import type { Action, Tally } from './journal-format'
import { loadMetadata } from './load-metadata'
import { requireReadable } from './obstacles'
import { readBatch, type HeldValue } from './read-values'
import type { Reader } from './sight'

export interface Checked extends Change {
    now: HeldValue | null
    /** `changed` is by someone else, and is left alone. */
    state: keyof Tally
}

export interface Task {
    journal: Journal
    publication: string
    action: Action
}

export const targetOf = (change: Change, action: Action): Change['after'] =>
    action === 'publish' ? change.after : change.before

/** The positions that were still to do when the batch was last read back. Null if it never was. */
export const lastPending = (
    { journal, publication, action }: Task,
    index: number
): Set<number> | null =>
    journal.entries.reduce<Set<number> | null>(
        (found, { event, ...entry }) =>
            event.type === 'read-back' &&
            event.batch === index &&
            entry.publication === publication &&
            entry.action === action
                ? new Set(event.pending)
                : found,
        null
    )

export const checkBatch = async (
    api: Api,
    task: Task,
    { batch, index }: { batch: Batch; index: number }
): Promise<Checked[]> => {
    const { action } = task
    const held = await readBatch(api, batch)
    const pending = lastPending(task, index)
    return batch.map((change, position) => {
        const now = held.get(keyOf(change)) ?? null
        const start = action === 'publish' ? change.before : change.after
        // A value that was seen done and is back at its start was put back by someone, unless it is the app's own write arriving late.
        const wasPutBack =
            pending?.has(position) === false && (action === 'publish' || !now)
        const state = isSame(now, targetOf(change, action))
            ? 'done'
            : isSame(now, start) && !wasPutBack
              ? 'pending'
              : 'changed'
        return { ...change, now, state }
    })
}

export interface Account {
    tally: Tally
    /** Every value that is not done. */
    exceptions: Checked[]
}

export const accountOf = async (
    api: Api,
    task: Task,
    { batches, onBatch }: { batches: Batch[]; onBatch?: () => void }
): Promise<Account> => {
    const tally = { done: 0, pending: 0, changed: 0 }
    const exceptions: Checked[] = []
    for (const [index, batch] of batches.entries()) {
        for (const checked of await checkBatch(api, task, { batch, index })) {
            tally[checked.state]++
            if (checked.state !== 'done') {
                exceptions.push(checked)
            }
        }
        onBatch?.()
    }
    return { tally, exceptions }
}

export const loadBatches = async (
    api: Api,
    { id, outline }: Publication
): Promise<Batch[]> => {
    const batches: Batch[] = []
    for (let index = 0; index < outline.batches; index++) {
        batches.push(await loadBatch(api, id, index))
    }
    return batches
}

/** How far the last action on a publication has got. Writes nothing. */
export const loadAccount = async (
    { api, ...reader }: Reader & { api: Api },
    journal: Journal,
    publication: Publication
): Promise<Account> => {
    requireReadable(reader, await loadMetadata(api), publication.outline)
    const { id, last } = publication
    return accountOf(
        api,
        { journal, publication: id, action: last.action },
        { batches: await loadBatches(api, publication) }
    )
}
