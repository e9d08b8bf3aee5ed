// Whether the decision's fit still describes the counts.
import type { Analysis } from '../analysis'
import { isSurveyed } from '../surveys/survey-values'
import { allAnalysisUnits } from '../tree'
import { readAligned } from './aligned'
import { wholeYearsAround } from './facility'

/** In points. A new fit that moves no estimate by this much is not worth a new decision. */
export const WORTH_REFITTING = 1

/** `missing`: only those who load the whole country have an estimate. `moved`: a new fit would give another. */
export type FitState = 'current' | 'missing' | 'moved'

/** Judged on the decided figures of the latest whole year. Part of a country has nothing to compare with. */
export const fitState = (analysis: Analysis, indicator: string): FitState => {
    const year = wholeYearsAround(analysis, Math.max(...analysis.years)).at(0)
    if (
        year === undefined ||
        !isSurveyed(analysis.assumptions.surveys, indicator)
    ) {
        return 'current'
    }
    const refitted = { ...analysis, alignment: undefined }
    for (const unit of allAnalysisUnits(analysis)) {
        const cell = { unit, year, indicator, source: 'decided' as const }
        const fresh = readAligned(refitted, cell)
        const stored = readAligned(analysis, cell)
        if (fresh && !stored?.isStored) {
            return 'missing'
        }
        if (
            fresh &&
            stored &&
            Math.abs(fresh.percent - stored.percent) >= WORTH_REFITTING
        ) {
            return 'moved'
        }
    }
    return 'current'
}
