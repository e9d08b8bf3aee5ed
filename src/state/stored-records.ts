// Reading and saving the settings and the decision, when others may be doing the same.
import {
    RevisionConflict,
    UnreadableRevision,
    type RevisionStore,
} from '../dhis2/data-store/revisions'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { differingParts, type Part } from '../settings/list-changes'
import { mergeSettings } from '../settings/merge-settings'
import type { Revision } from '../settings/revision'
import type { NamedItem, Settings } from '../settings/schema'

export interface Latest<T> {
    /** The latest that can be read. */
    revision: Revision<T> | null
    /** Set when a later one cannot. */
    unreadable: UnreadableRevision | null
}

export const readLatest = async <T>(
    store: RevisionStore<T>
): Promise<Latest<T>> => {
    try {
        return { revision: await store.latest(), unreadable: null }
    } catch (error) {
        if (error instanceof UnreadableRevision) {
            return { revision: error.lastReadable, unreadable: error }
        }
        throw error
    }
}

/** The number that a save follows. A damaged revision is stepped over; a newer app's must not be hidden. */
export const lastNumber = <T>({ revision, unreadable }: Latest<T>): number => {
    if (unreadable?.isNewer) {
        throw new UserError(
            i18n.t(
                'A newer version of this app has saved here, so this one cannot. Ask an administrator to update the app.'
            )
        )
    }
    return unreadable?.number ?? revision?.number ?? 0
}

/** Someone else changed the same settings. `merged` holds both people's changes, and ours where they clash. */
export class SettingsClash extends UserError {
    constructor(
        readonly theirs: Revision<Settings>,
        readonly merged: Settings,
        readonly parts: Part[]
    ) {
        super(
            i18n.t(
                '{{name}} has just saved other values for the same settings. Yours are kept as a trial, and theirs are in the history in Setup. Save again to make yours the latest.',
                { name: theirs.savedBy.name }
            )
        )
    }
}

/** Saves on top of what others have saved meanwhile, unless they changed the same thing. */
export const saveSettings = async (
    store: RevisionStore<Settings>,
    settings: Settings,
    { base, user }: { base: Latest<Settings>; user: NamedItem }
): Promise<Revision<Settings>> => {
    try {
        return await store.save(settings, { after: lastNumber(base), user })
    } catch (error) {
        if (!(error instanceof RevisionConflict)) {
            throw error
        }
        const theirs: Revision<Settings> = error.theirs
        if (!base.revision) {
            throw new SettingsClash(
                theirs,
                settings,
                differingParts(theirs.value, settings)
            )
        }
        const { merged, clashes } = mergeSettings(
            base.revision.value,
            settings,
            theirs.value
        )
        if (clashes.length > 0) {
            throw new SettingsClash(theirs, merged, clashes)
        }
        return saveSettings(store, merged, {
            base: { revision: theirs, unreadable: null },
            user,
        })
    }
}
