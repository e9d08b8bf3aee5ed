// What a user can start: a dry run, a publication, and resuming or undoing one.
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { loadBatches, type Task } from './account'
import type { Change } from './changes'
import { actionsFor, publicationsOf, waitingFor } from './history'
import {
    discardBatches,
    loadJournal,
    Overtaken,
    storeBatch,
    type Journal,
} from './journal'
import type { Action, Outline } from './journal-format'
import { requireLatestDecision } from './latest-decision'
import { loadMetadata } from './load-metadata'
import { randomWord } from './never-cached'
import { requireWritable, waitMessage } from './obstacles'
import { loadOpenings } from './opening-dates'
import type { Plan } from './plan'
import { record, run, type Outcome, type Publisher } from './run'
import { writeValues, type Refusal, type Write } from './write-values'

export const asWrite = ({ before, after, ...key }: Change): Write => ({
    ...key,
    from: before,
    to: after,
})

export const dryRun = async (
    { api, onProgress }: Publisher,
    { batches }: Plan
): Promise<Refusal[]> => {
    const options = {
        dryRun: true,
        comboId: (await loadMetadata(api)).defaultCombo.id,
    }
    const refusals: Refusal[] = []
    for (const [index, batch] of batches.entries()) {
        refusals.push(...(await writeValues(api, batch.map(asWrite), options)))
        onProgress?.((index + 1) / batches.length)
    }
    return refusals
}

const requireTurn = ({ tab }: Publisher, task: Task) => {
    const active = waitingFor(task.journal, { ...task, tab })
    if (active) {
        throw new UserError(waitMessage(active))
    }
}

/** Rejects if the user cannot both write the values and read them back. */
const prepare = async (publisher: Publisher, outline: Outline) => {
    const metadata = await loadMetadata(publisher.api)
    requireWritable(publisher, metadata, outline)
    const { isOpen } = await loadOpenings(publisher, outline.level)
    return { outline, comboId: metadata.defaultCombo.id, isOpen }
}

const STORING_SHARE = 0.15

/** `seen` is the journal as it was read before the values that `plan` rests on. */
export const publish = async (
    publisher: Publisher,
    { outline, batches, counts }: Plan,
    seen: Journal
): Promise<Outcome> => {
    const { api, onProgress } = publisher
    const journal = await loadJournal(api)
    const since = journal.entries.at(seen.entries.length)
    if (since) {
        throw new Overtaken(since.by.name)
    }
    const publication = randomWord()
    const task: Task = { journal, publication, action: 'publish' }
    requireTurn(publisher, task)
    const work = await prepare(publisher, outline)
    if (counts.unseen > 0) {
        throw new UserError(
            i18n.t(
                'The preview could not read what DHIS2 holds, so this could not be undone. Reload the page.'
            )
        )
    }
    await requireLatestDecision(api, outline.decision)
    // The publication exists only from its first entry, so it never exists without all its previous values.
    for (const [index, batch] of batches.entries()) {
        await storeBatch(api, { publication, index }, batch)
        onProgress?.((STORING_SHARE * (index + 1)) / batches.length)
    }
    try {
        await record(publisher, task, { type: 'begin', outline })
    } catch (error) {
        if (error instanceof Overtaken) {
            await discardBatches(api, publication, batches.length)
        }
        throw error
    }
    const rest = (share: number) =>
        onProgress?.(STORING_SHARE + (1 - STORING_SHARE) * share)
    return run({ ...publisher, onProgress: rest }, task, { ...work, batches })
}

/** Resumes a publication, or undoes it, from the journal alone. */
export const carryOn = async (
    publisher: Publisher,
    id: string,
    action: Action
): Promise<Outcome> => {
    const { api, user } = publisher
    const journal = await loadJournal(api)
    const publication = publicationsOf(journal).find((one) => one.id === id)
    if (!publication || !actionsFor(journal, publication).includes(action)) {
        throw new Overtaken(journal.entries.at(-1)?.by.name ?? user.name)
    }
    const task = { journal, publication: id, action }
    requireTurn(publisher, task)
    const work = await prepare(publisher, publication.outline)
    const batches = await loadBatches(api, publication)
    await record(publisher, task, { type: 'working' })
    return run(publisher, task, { ...work, batches })
}
