// The level and the survey values pooled for it change together, so that neither is saved without the other.
import { useEffect, useRef, useState } from 'react'
import { loadDataset } from '../../dhis2/analytics/load-dataset'
import { loadUnitsById } from '../../dhis2/metadata/look-ups'
import { loadUnits } from '../../dhis2/metadata/org-units'
import { levelChangeSentences } from '../../findings/level-change'
import { changeLevel } from '../../method/checks/level-change'
import { extraAnchorsInUse } from '../../method/denominators/offered-sources'
import { withoutPooled } from '../../method/surveys/pool-upward'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { useDraft } from './draft'

/** Beside the anchors, these show what the change does. */
const COMPARED = ['anc4', 'penta3']

interface Outcome {
    /** The level that is being worked out. */
    pending?: number
    sentences?: string[]
    /** The level has changed, and the survey's values could not be pooled. */
    error?: unknown
}

export const useLevelChange = (): Outcome & {
    choose: (level: number) => Promise<void>
} => {
    const { api, user, cache } = useSession()
    const choices = useStored().decision?.value
    const { settings, periods, change } = useDraft()
    const [outcome, setOutcome] = useState<Outcome>({})
    const running = useRef<AbortController>()
    useEffect(() => () => running.current?.abort(), [])

    const workOut = async (
        level: number,
        ids: string[],
        signal: AbortSignal
    ) => {
        const areas = await loadUnitsById(api, ids)
        const deepest = Math.max(0, ...areas.map((area) => area.level))
        if (deepest <= level) {
            return null
        }
        const units = await loadUnits(api, {
            roots: user.viewRoots,
            level: deepest,
            cache,
            signal,
        })
        const { dataset } = await loadDataset(api, {
            settings,
            units,
            periods,
            indicatorIds: [
                ...COMPARED,
                ...extraAnchorsInUse(settings, choices),
            ],
            cache,
            signal,
        })
        return changeLevel(dataset, settings, { level, choices })
    }

    const choose = async (analysisLevel: number) => {
        running.current?.abort()
        const { signal } = (running.current = new AbortController())
        const finish = (
            next: Outcome,
            surveys = withoutPooled(settings.surveys)
        ) => {
            if (!signal.aborted) {
                change({ analysisLevel, surveys })
                setOutcome(next)
            }
        }
        const ids = new Set(
            withoutPooled(settings.surveys).flatMap(({ values }) =>
                values.flatMap(({ orgUnitIds }) => orgUnitIds)
            )
        )
        if (ids.size === 0) {
            return finish({})
        }
        setOutcome({ pending: analysisLevel })
        try {
            const result = await workOut(analysisLevel, [...ids], signal)
            finish(
                result
                    ? {
                          sentences: levelChangeSentences(
                              result,
                              periods.yearLabel
                          ),
                      }
                    : {},
                result?.surveys
            )
        } catch (error) {
            finish({ error })
        }
    }
    return { ...outcome, choose }
}
