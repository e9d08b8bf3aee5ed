// A trial is a draft of the settings that applies to one user's view.
import * as v from 'valibot'
import { differingParts, type Part } from '../settings/list-changes'
import { mergeSettings, type MergedSettings } from '../settings/merge-settings'
import { migrateParts, migrateWithin } from '../settings/migrate'
import { settingsSchema, type Settings } from '../settings/schema'
import { draftStore } from './drafts'

// Only the parts that the trial changes: the surveys of a large country would not fit.
const parts = v.partial(settingsSchema)
const changesSchema = v.object({
    base: parts,
    trial: parts,
    /** The parts in which the trial would undo what someone else saved after it began. */
    clashes: v.optional(v.array(v.keyof(settingsSchema))),
})

// Results are worked out from a trial, so the right shape is not enough.
const trials = draftStore({
    name: 'trial',
    read: (stored) =>
        v.parse(
            changesSchema,
            migrateWithin(stored, ['base', 'trial'], migrateParts)
        ),
})

const recall = (
    userId: string,
    saved: Settings | null
): MergedSettings | null => {
    const changes = trials.recall(userId)
    if (!changes) {
        return null
    }
    const { base, trial, clashes: earlier = [] } = changes
    if (!saved) {
        const whole = v.safeParse(settingsSchema, trial)
        return whole.success ? { merged: whole.output, clashes: [] } : null
    }
    const { merged, clashes } = mergeSettings(
        { ...saved, ...base },
        { ...saved, ...trial },
        saved
    )
    // A trial begun before anything was saved replaces all of the first save.
    const replaced =
        Object.keys(base).length === 0 ? differingParts(saved, merged) : []
    return { merged, clashes: [...earlier, ...clashes, ...replaced] }
}

/** The trial's changes, on top of whatever has been saved since. */
export const recallTrial = (
    userId: string,
    saved: Settings | null
): Settings | null => recall(userId, saved)?.merged ?? null

/** The parts in which the trial clashes with a save, whether that was found before the reload or only now. */
export const recallClashes = (userId: string, saved: Settings | null): Part[] =>
    recall(userId, saved)?.clashes ?? []

const changesOf = (trial: Settings, base: Settings | null) => {
    const changed = v
        .keyof(settingsSchema)
        .options.filter((part) => trial[part] !== base?.[part])
    const partsOf = (settings: Settings): Partial<Settings> =>
        Object.fromEntries(changed.map((part) => [part, settings[part]]))
    return { base: base ? partsOf(base) : {}, trial: partsOf(trial) }
}

/** Null forgets the trial. */
export const keepTrial = (
    userId: string,
    trial: Settings | null,
    base: Settings | null
): void => trials.keep(userId, trial && changesOf(trial, base))

/** Adds to the trial that was last kept. */
export const keepClashes = (userId: string, clashes: Part[]): void => {
    const changes = trials.recall(userId)
    if (changes && clashes.length > 0) {
        trials.keep(userId, { ...changes, clashes })
    }
}
