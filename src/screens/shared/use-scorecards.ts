import { useCallback } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { Analysis } from '../../method/analysis'
import {
    groupFigures,
    score,
    type Scorecard,
} from '../../method/checks/scorecard'
import type { Group } from '../../method/ids'
import { useResults } from '../../state/results'
import { useAsync } from '../../ui/use-async'

export type Scorecards = Record<Group, Scorecard>

const known = new WeakMap<Analysis, Scorecards>()

// A source at a time, because all at once would freeze the page in a large country.
const scoreInTurn = async (
    analysis: Analysis,
    group: Group,
    signal: AbortSignal
): Promise<Scorecard> => {
    await letBrowserPaint()
    const figures = groupFigures(analysis, group)
    const scores = []
    for (const source of figures.length > 0 ? analysis.sources : []) {
        await letBrowserPaint()
        signal.throwIfAborted()
        scores.push(score(analysis, figures, source))
    }
    return { group, figures, scores }
}

/** Undefined until they are worked out. */
export const useScorecards = (): Scorecards | undefined => {
    const { analysis } = useResults()
    const { error } = useAsync(
        useCallback(
            async (signal) => {
                known.set(
                    analysis,
                    known.get(analysis) ?? {
                        maternal: await scoreInTurn(
                            analysis,
                            'maternal',
                            signal
                        ),
                        child: await scoreInTurn(analysis, 'child', signal),
                    }
                )
            },
            [analysis]
        )
    )
    if (error !== undefined) {
        throw error
    }
    return known.get(analysis)
}
