import { useMemo, useState, type ReactNode } from 'react'
import {
    periodsOf,
    startMonthOptions,
    type Periods,
} from '../../periods/periods'
import type { Area } from '../../settings/edits'
import { mergeSettings } from '../../settings/merge-settings'
import type { FieldPath, ServerLimits } from '../../settings/problems'
import type { Settings } from '../../settings/schema'
import { requiredContext } from '../../state/required-context'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { keptEdits, type Edits } from './kept-edits'

type Parts = Partial<Settings>

/** The settings as they are being edited. They reach other screens only when tried or saved. */
interface Draft extends Edits {
    periods: Periods
    limits: ServerLimits
    change: (parts: Parts | ((latest: Settings) => Parts)) => void
    /** No text forgets what was typed in that field, or in that whole group of fields. */
    setInvalid: (at: FieldPath, text?: string) => void
    setAreas: (areas: Area[]) => void
    replace: (settings: Settings) => void
    /** Goes back to the settings in use. An edit made since this draft was read is kept. */
    discard: () => void
}

const [Provider, useDraft] = requiredContext<Draft>('draft')
export { useDraft }

export const isWithin = (path: FieldPath, group: FieldPath): boolean =>
    group.every((part, index) => part === path[index])

const fresh = (settings: Settings, base: Settings | null): Edits => ({
    base,
    settings,
    invalid: [],
    areas: [],
})

// The settings in use may have changed meanwhile, on another screen or by another person's save.
const onTopOf = (inUse: Settings | null, edits: Edits): Edits => {
    if (!inUse || !edits.base || inUse === edits.base) {
        return { ...edits, base: inUse }
    }
    const { merged, clashes } = mergeSettings(edits.base, edits.settings, inUse)
    return {
        ...edits,
        base: inUse,
        settings: merged,
        clashes: [...new Set([...(edits.clashes ?? []), ...clashes])],
    }
}

interface Props {
    /** What to start from when nothing has been typed. */
    start: Settings
    children: ReactNode
}

export const DraftProvider = ({ start, children }: Props) => {
    const { user, calendar, server, levels } = useSession()
    const inUse = useStored().settings
    const [kept, setKept] = useState(() => keptEdits.recall(user.id))
    const edits = useMemo(
        () => (kept ? onTopOf(inUse, kept) : fresh(start, inUse)),
        [kept, inUse, start]
    )
    const keep = (next: Edits | null) => {
        keptEdits.keep(user.id, next)
        setKept(next)
    }
    // One event may make several changes, so each starts from the last one kept.
    const update = (changes: (latest: Edits) => Partial<Edits>) => {
        const last = keptEdits.recall(user.id)
        const latest = last && last !== kept ? last : edits
        keep({ ...latest, ...changes(latest) })
    }

    const { period } = edits.settings
    const { periods, limits } = useMemo(() => {
        const startMonths = startMonthOptions(calendar, server).map(
            ({ startMonth }) => startMonth
        )
        const periods = periodsOf(
            calendar,
            startMonths.includes(period.startMonth)
                ? period
                : { ...period, startMonth: 1 }
        )
        const { currentYear } = periods
        return {
            periods,
            limits: { levels: levels.length, startMonths, currentYear },
        }
    }, [calendar, server, levels, period])

    return (
        <Provider
            value={{
                ...edits,
                periods,
                limits,
                change: (parts) =>
                    update(({ settings }) => ({
                        settings: {
                            ...settings,
                            ...(typeof parts === 'function'
                                ? parts(settings)
                                : parts),
                        },
                    })),
                setInvalid: (at, text) =>
                    update(({ invalid }) => ({
                        invalid: invalid
                            .filter((field) => !isWithin(field.at, at))
                            .concat(text === undefined ? [] : { at, text }),
                    })),
                setAreas: (areas) => update(() => ({ areas })),
                replace: (settings) => keep(fresh(settings, inUse)),
                discard: () => keptEdits.recall(user.id) === kept && keep(null),
            }}
        >
            {children}
        </Provider>
    )
}
