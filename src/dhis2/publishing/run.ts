// Carries a stored publication forwards or backwards. Publishing, resuming and undoing are all this one loop.
import type { Api } from '../api'
import { isUnreachable } from '../errors'
import {
    accountOf,
    checkBatch,
    lastPending,
    targetOf,
    type Account,
    type Checked,
    type Task,
} from './account'
import type { Batch, ValueKey } from './changes'
import { append, Overtaken } from './journal'
import {
    JOURNAL_FORMAT,
    type JournalEvent,
    type Outline,
} from './journal-format'
import { loadMetadata } from './load-metadata'
import { requireReadable } from './obstacles'
import type { Openings } from './opening-dates'
import type { Reader } from './sight'
import { UNIT_NOT_OPEN, writeValues, type Refusal } from './write-values'

export interface Publisher extends Reader {
    api: Api
    /** A random word for this view of the screen. */
    tab: string
    /** 0 to 1. */
    onProgress?: (share: number) => void
}

export interface Outcome extends Account {
    refusals: Refusal[]
}

export interface Work {
    outline: Outline
    batches: Batch[]
    /** Of the default option combo. */
    comboId: string
    isOpen: Openings['isOpen']
}

export const record = (
    { api, user, tab }: Publisher,
    { journal, publication, action }: Task,
    event: JournalEvent
): Promise<void> =>
    append(api, journal, {
        format: JOURNAL_FORMAT,
        publication,
        action,
        at: journal.now(),
        by: { id: user.id, name: user.name },
        tab,
        event,
    })

const pendingIn = (checked: Checked[]): number[] =>
    checked.flatMap(({ state }, position) =>
        state === 'pending' ? position : []
    )

/** DHIS2 would name these org units one to a request. */
const asNotOpen = (keys: ValueKey[]): Refusal[] => {
    const counts = new Map<string, number>()
    keys.forEach(({ orgUnit }) =>
        counts.set(orgUnit, (counts.get(orgUnit) ?? 0) + 1)
    )
    return [...counts].map(([orgUnit, values]) => ({
        code: UNIT_NOT_OPEN,
        message: '',
        orgUnit,
        values,
    }))
}

const runBatch = async (
    publisher: Publisher,
    task: Task,
    { comboId, isOpen, ...which }: Work & { batch: Batch; index: number }
): Promise<{ refusals: Refusal[]; isDone: boolean }> => {
    const { api } = publisher
    const writes = (await checkBatch(api, task, which))
        .filter(({ state }) => state === 'pending')
        .map((one) => ({
            ...one,
            from: one.now,
            to: targetOf(one, task.action),
        }))
    const recordReadBack = (pending: number[]) =>
        record(publisher, task, {
            type: 'read-back',
            batch: which.index,
            pending,
        })
    if (writes.length === 0) {
        if (lastPending(task, which.index)?.size !== 0) {
            await recordReadBack([])
        }
        return { refusals: [], isDone: true }
    }
    const refusals = asNotOpen(writes.filter((one) => !isOpen(one)))
    let lostReply: unknown
    try {
        if (writes.some(isOpen)) {
            const refused = await writeValues(api, writes.filter(isOpen), {
                dryRun: false,
                comboId,
                beforeSending: () =>
                    record(publisher, task, { type: 'working' }),
            })
            refusals.push(...refused)
        }
    } catch (error) {
        if (!isUnreachable(error)) {
            throw error
        }
        lostReply = error
    }
    const pending = pendingIn(await checkBatch(api, task, which))
    if (lostReply && pending.length > 0) {
        throw lostReply
    }
    await recordReadBack(pending)
    return { refusals, isDone: pending.length === 0 }
}

const runBatches = async (
    publisher: Publisher,
    task: Task,
    work: Work
): Promise<Outcome> => {
    const { batches, outline } = work
    let steps = 0
    // Writing a batch takes about four times as long as the last reading of it.
    const advance = (by: number) => {
        steps += by
        publisher.onProgress?.(steps / (5 * batches.length))
    }
    const deletes = (batch: Batch) => targetOf(batch[0], task.action) === null
    const deletionsFirst = batches
        .map((batch, index) => ({ batch, index }))
        .sort((a, b) => Number(deletes(b.batch)) - Number(deletes(a.batch)))
    const refusals: Refusal[] = []
    // Values added beside old ones at another level would be counted twice.
    const notCleared = new Set<string>()
    for (const which of deletionsFirst) {
        const [{ period }] = which.batch
        if (deletes(which.batch) || !notCleared.has(period)) {
            const result = await runBatch(publisher, task, {
                ...work,
                ...which,
            })
            refusals.push(...result.refusals)
            if (deletes(which.batch) && !result.isDone) {
                notCleared.add(period)
            }
        }
        advance(4)
    }
    const account = await accountOf(publisher.api, task, {
        batches,
        onBatch: () => advance(1),
    })
    // Sharing that was withdrawn meanwhile would have made values pass for deleted.
    requireReadable(publisher, await loadMetadata(publisher.api), outline)
    return { ...account, refusals }
}

/** The caller has just added an entry for `task` to the journal. */
export const run = async (
    publisher: Publisher,
    task: Task,
    work: Work
): Promise<Outcome> => {
    try {
        const outcome = await runBatches(publisher, task, work)
        await record(publisher, task, { type: 'end', tally: outcome.tally })
        return outcome
    } catch (error) {
        // With no answer from DHIS2 a write may still arrive, so others must go on waiting.
        if (!isUnreachable(error) && !(error instanceof Overtaken)) {
            await record(publisher, task, { type: 'end', tally: null }).catch(
                () => null
            )
        }
        throw error
    }
}
