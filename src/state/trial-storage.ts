// A trial outlives a reload, such as the one that signing in again brings, but not its browser tab.
import * as v from 'valibot'
import { mergeSettings } from '../settings/merge-settings'
import { settingsSchema, type Settings } from '../settings/schema'

const keyOf = (userId: string): string =>
    `facility-denominators-trial-${userId}`

// Only the parts that the trial changes: the surveys of a large country would not fit.
const parts = v.partial(settingsSchema)
const keptSchema = v.object({ base: parts, trial: parts })

/** The trial's changes, on top of whatever has been saved since. */
export const recallTrial = (
    userId: string,
    saved: Settings | null
): Settings | null => {
    try {
        const { base, trial } = v.parse(
            keptSchema,
            JSON.parse(sessionStorage.getItem(keyOf(userId)) ?? '')
        )
        return saved
            ? mergeSettings(
                  { ...saved, ...base },
                  { ...saved, ...trial },
                  saved
              ).merged
            : v.parse(settingsSchema, trial)
    } catch {
        return null
    }
}

export const keepTrial = (
    userId: string,
    trial: Settings | null,
    base: Settings | null
): void => {
    try {
        sessionStorage.removeItem(keyOf(userId))
        if (trial) {
            const changed = v
                .keyof(settingsSchema)
                .options.filter((part) => trial[part] !== base?.[part])
            const changedOf = (settings: Settings | null) =>
                Object.fromEntries(
                    changed.map((part) => [part, settings?.[part]])
                )
            sessionStorage.setItem(
                keyOf(userId),
                JSON.stringify({
                    base: changedOf(base),
                    trial: changedOf(trial),
                })
            )
        }
    } catch {
        // Storage is forbidden or full. The trial still holds until the page is reloaded.
    }
}
