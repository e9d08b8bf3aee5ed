// A trial is a draft of the settings that applies to one user's view.
import * as v from 'valibot'
import { mergeSettings } from '../settings/merge-settings'
import { migrateParts, migrateWithin } from '../settings/migrate'
import { settingsSchema, type Settings } from '../settings/schema'
import { draftStore } from './drafts'

// Only the parts that the trial changes: the surveys of a large country would not fit.
const parts = v.partial(settingsSchema)
const changesSchema = v.object({ base: parts, trial: parts })

// Results are worked out from a trial, so the right shape is not enough.
const trials = draftStore({
    name: 'trial',
    read: (stored) =>
        v.parse(
            changesSchema,
            migrateWithin(stored, ['base', 'trial'], migrateParts)
        ),
})

/** The trial's changes, on top of whatever has been saved since. */
export const recallTrial = (
    userId: string,
    saved: Settings | null
): Settings | null => {
    const changes = trials.recall(userId)
    if (!changes) {
        return null
    }
    const { base, trial } = changes
    if (!saved) {
        const whole = v.safeParse(settingsSchema, trial)
        return whole.success ? whole.output : null
    }
    return mergeSettings({ ...saved, ...base }, { ...saved, ...trial }, saved)
        .merged
}

const changesOf = (trial: Settings, base: Settings | null) => {
    const changed = v
        .keyof(settingsSchema)
        .options.filter((part) => trial[part] !== base?.[part])
    const partsOf = (settings: Settings): Partial<Settings> =>
        Object.fromEntries(changed.map((part) => [part, settings[part]]))
    return { base: base ? partsOf(base) : {}, trial: partsOf(trial) }
}

export const keepTrial = (
    userId: string,
    trial: Settings | null,
    base: Settings | null
): void => trials.keep(userId, trial && changesOf(trial, base))
