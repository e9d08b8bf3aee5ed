// What each source puts into a sum over several.
import type { Analysis } from '../analysis'
import type { ChosenDenominator } from '../denominators/find-denominator'
import type { AnchorId, SourceId } from '../ids'
import { analysisUnits } from '../tree'
import { coveragePercent } from '../values/coverage'

export interface MixPart {
    source: SourceId
    share: number
    size: number
    /** Of the analysis units on this source. */
    unitNames: string[]
    /** Theirs alone. Null for a projected source. */
    anchor: { id: AnchorId; count: number; surveyPercent: number } | null
    /** The anchor's count over its survey coverage, or the projected live births. */
    start: number
    /** From `start` to `size`: any growth, and the steps of the cascade. */
    factor: number
}

export const explainMix = (
    analysis: Analysis,
    mix: NonNullable<ChosenDenominator['mix']>
): MixPart[] =>
    mix.map(({ share, onSource }) => {
        const { source, size, entrySize, unit, at } = onSource
        const { anchor, serves } = onSource.sums
        const start = anchor?.cohort[at] ?? entrySize
        return {
            source,
            share,
            size,
            unitNames: analysisUnits(analysis, unit)
                .filter((part) => serves?.[part])
                .map((part) => analysis.units[part].name),
            anchor: anchor && {
                id: anchor.id,
                count: anchor.count[at],
                surveyPercent: coveragePercent(anchor.count[at], start),
            },
            start,
            factor: size / start,
        }
    })
