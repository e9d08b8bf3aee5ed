import { useEffect, useMemo, useState, type ReactNode } from 'react'
import {
    decisionStore,
    RevisionConflict,
    settingsStore,
    type UnreadableRevision,
} from '../dhis2/data-store/revisions'
import { canManage } from '../dhis2/user'
import { nameAnalysisLevel } from '../language/analysis-level'
import { chooseDoseName } from '../language/dose-name'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import {
    changedParts,
    sameContent,
    type Decision,
    type SettingsPart,
} from '../settings/decision'
import { differingParts, type Part } from '../settings/list-changes'
import type { Revision } from '../settings/revision'
import type { Settings } from '../settings/schema'
import { Declined } from '../ui/use-action'
import { requiredContext } from './required-context'
import { SaveDialog, type SaveQuestion } from './save-dialog'
import { useSession } from './session'
import {
    lastNumber,
    saveSettings,
    SettingsClash,
    type Latest,
} from './stored-records'
import { keepClashes, keepTrial, recallClashes, recallTrial } from './trial'

export interface Stored {
    /** What this user sees: their trial, else what is saved. Null on a first run. */
    settings: Settings | null
    saved: Revision<Settings> | null
    isTrial: boolean
    /** The parts in which saving the trial would undo what someone else saved after it began. */
    clashes: Part[]
    decision: Revision<Decision> | null
    /** The parts of `settings` that differ from those behind the decision. */
    changedSinceDecision: SettingsPart[]
    /** Stored settings or decisions that cannot be read. */
    unreadable: UnreadableRevision[]
    /** Applies valid settings to this user's view alone. Null goes back to what is saved. */
    tryOut: (settings: Settings | null) => void
    /**
     * Lists what would change, and rejects with `Declined` unless the user agrees. Then saves for everyone,
     * merged with what others saved meanwhile. On failure they stay as a trial.
     */
    save: (settings: Settings) => Promise<Revision<Settings>>
    /** Rejects if someone has just recorded another, which is then `decision`. */
    recordDecision: (decision: Decision) => Promise<void>
}

const [Provider, useStored] = requiredContext<Stored>('stored settings')
export { useStored }

interface Props {
    initial: { settings: Latest<Settings>; decision: Latest<Decision> }
    /** For a dashboard, which shows what is saved whatever its viewer is trying in the app. */
    withoutTrial?: boolean
    children: ReactNode
}

export const StoredProvider = ({ initial, withoutTrial, children }: Props) => {
    const { api, user, levels } = useSession()
    const [saved, setSaved] = useState(initial.settings)
    const [decided, setDecided] = useState(initial.decision)
    const savedSettings = saved.revision?.value ?? null
    const [tried, tryOut] = useState(() =>
        withoutTrial ? null : recallTrial(user.id, savedSettings)
    )
    const trial = tried && !sameContent(tried, savedSettings) ? tried : null
    const settings = trial ?? savedSettings
    // Not in an effect, which would run after the screens below have been worded.
    chooseDoseName(settings?.doseName)
    nameAnalysisLevel(
        levels.find(({ level }) => level === settings?.analysisLevel)?.name
    )
    const [clashed, setClashed] = useState(() =>
        recallClashes(user.id, savedSettings)
    )
    const clashes = useMemo(
        () =>
            trial && savedSettings
                ? differingParts(savedSettings, trial).filter((part) =>
                      clashed.includes(part)
                  )
                : [],
        [trial, savedSettings, clashed]
    )
    // A clash ends with its trial.
    if (!trial && clashed.length > 0) {
        setClashed([])
    }
    const [question, ask] = useState<SaveQuestion | null>(null)

    useEffect(() => {
        if (!withoutTrial) {
            keepTrial(user.id, trial, savedSettings)
            keepClashes(user.id, clashes)
        }
    }, [withoutTrial, user.id, trial, savedSettings, clashes])

    const requireAuthority = () => {
        if (!canManage(user)) {
            throw new UserError(
                i18n.t(
                    'Saving for everyone needs the authority to manage Facility Denominators. Ask an administrator for it.'
                )
            )
        }
    }

    const requireConsent = async (before: Settings, after: Settings) => {
        const isAgreed = await new Promise<boolean>((answer) =>
            ask({ before, after, answer })
        )
        ask(null)
        if (!isAgreed) {
            throw new Declined()
        }
    }

    const save = async (mine: Settings) => {
        // The first save replaces nothing.
        if (savedSettings && canManage(user)) {
            await requireConsent(savedSettings, mine)
        }
        try {
            requireAuthority()
            const revision = await saveSettings(settingsStore(api), mine, {
                base: saved,
                user,
            })
            setSaved({ revision, unreadable: null })
            setClashed([])
            // A trial begun while the save was under way is not part of it.
            tryOut((current) => (current === tried ? null : current))
            return revision
        } catch (error) {
            if (error instanceof SettingsClash) {
                setSaved({ revision: error.theirs, unreadable: null })
                setClashed([...clashes, ...error.parts])
            }
            tryOut(error instanceof SettingsClash ? error.merged : mine)
            throw error
        }
    }

    const recordDecision = async (decision: Decision) => {
        requireAuthority()
        try {
            const revision = await decisionStore(api).save(decision, {
                after: lastNumber(decided),
                user,
            })
            setDecided({ revision, unreadable: null })
        } catch (error) {
            if (error instanceof RevisionConflict) {
                setDecided({ revision: error.theirs, unreadable: null })
            }
            throw error
        }
    }

    const decision = decided.revision
    return (
        <Provider
            value={{
                settings,
                saved: saved.revision,
                isTrial: trial !== null,
                clashes,
                decision,
                changedSinceDecision:
                    decision && settings
                        ? changedParts(decision.value.settings, settings)
                        : [],
                unreadable: [saved, decided].flatMap(
                    ({ unreadable }) => unreadable ?? []
                ),
                tryOut,
                save,
                recordDecision,
            }}
        >
            {children}
            {question && <SaveDialog {...question} clashes={clashes} />}
        </Provider>
    )
}
