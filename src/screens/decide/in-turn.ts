// Work on the whole country's estimates, an indicator at a time, because all at once would freeze a large country's page.
import { useCallback } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { fitsOf } from '../../method/aligned/fit'
import type { Fit } from '../../method/aligned/fit-record'
import { leftOutInTurn, type LeftOut } from '../../method/aligned/left-out'
import { fitState, type FitState } from '../../method/aligned/stale'
import type { AnalysedIndicator, Analysis } from '../../method/analysis'
import { groupOfStage, type Group, type SourceId } from '../../method/ids'
import {
    facilityBirthsId,
    INSTITUTIONAL_BIRTHS,
    isSurveyed,
} from '../../method/surveys/survey-values'
import { useResults } from '../../state/results'
import { useAsync } from '../../ui/use-async'

const eachSurveyed = async <T>(
    { indicators, assumptions }: Analysis,
    workOut: (indicator: AnalysedIndicator) => T[],
    signal?: AbortSignal
): Promise<T[]> => {
    const found: T[] = []
    for (const indicator of indicators.values()) {
        if (isSurveyed(assumptions.surveys, indicator.id)) {
            await letBrowserPaint()
            signal?.throwIfAborted()
            found.push(...workOut(indicator))
        }
    }
    return found
}

/** Undefined until it is worked out. */
const useWorkedOut = <T>(
    workOut: (signal: AbortSignal) => Promise<T>
): T | undefined => {
    const { value, error } = useAsync(workOut)
    if (error !== undefined) {
        throw error
    }
    return value
}

/** As `allFits`. */
export const fitsInTurn = (analysis: Analysis): Promise<Fit[]> =>
    eachSurveyed(analysis, (indicator) => fitsOf(analysis, indicator))

/** For each group that is given a source. The counts of facility births share one survey value, so one stands for them all. */
export const useLeftOut = ({
    maternal,
    child,
}: Partial<Record<Group, SourceId>>): LeftOut[] | undefined => {
    const { analysis } = useResults()
    return useWorkedOut(
        useCallback(
            (signal) =>
                eachSurveyed(
                    analysis,
                    ({ id, stage }) => {
                        const source = { maternal, child }[groupOfStage(stage)]
                        const isRepeat =
                            INSTITUTIONAL_BIRTHS.includes(id) &&
                            id !== facilityBirthsId(analysis.assumptions)
                        const row =
                            source &&
                            !isRepeat &&
                            leftOutInTurn(analysis, { indicator: id, source })
                        return row ? [row] : []
                    },
                    signal
                ),
            [analysis, maternal, child]
        )
    )
}

export const useFitStates = (): FitState[] | undefined => {
    const { analysis } = useResults()
    return useWorkedOut(
        useCallback(
            (signal) =>
                eachSurveyed(
                    analysis,
                    ({ id }) => [fitState(analysis, id)],
                    signal
                ),
            [analysis]
        )
    )
}
