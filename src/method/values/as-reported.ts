// What a figure would be on the counts as reported, to stand beside one that cleaning has moved.
import type { AnalysedIndicator, Analysis, Denominators } from '../analysis'
import type {
    ChosenDenominator,
    SourceDenominator,
} from '../denominators/find-denominator'
import { inYearIndex, unitAt, yearIndexAt } from '../indexing'
import { sum, TOLERANCE } from '../numbers'
import { sumUpward } from '../tree'

/**
 * A count is heavily adjusted when cleaning moved it by over 10% of what was reported.
 * @example 1,000 reported and 1,101 used are; 1,000 and 900 are not.
 */
export const isHeavilyAdjusted = (reported: number, used: number): boolean =>
    Math.abs(used - reported) > (0.1 + TOLERANCE) * reported

/** What the reported anchor would add to an analysis unit's entry stage. */
const entryChange = (
    analysis: Analysis,
    { anchor, entrySizes }: Denominators,
    { at, counts }: { at: number; counts: AnalysedIndicator | null }
): number => {
    if (!anchor || !counts) {
        return 0
    }
    const yearIndex = anchor.referenceYearIndex ?? yearIndexAt(analysis, at)
    const countAt = inYearIndex(analysis, at, yearIndex)
    return (
        entrySizes[at] *
            (counts.reported[countAt] / counts.used[countAt] - 1) || 0
    )
}

// Summed when a parent's figure is first read, and only for the sources that are read.
const summed = new WeakMap<Denominators, Float64Array>()

/** Yearly: a source's entry stage on the counts as reported. */
export const reportedEntrySizes = (
    analysis: Analysis,
    sums: Denominators
): Float64Array => {
    if (!sums.anchor || !analysis.assumptions.cleaning.enabled) {
        return sums.entrySizes
    }
    let sizes = summed.get(sums)
    if (!sizes) {
        const counts = analysis.indicators.get(sums.anchor.id) ?? null
        sizes = new Float64Array(sums.entrySizes.length)
        for (let at = 0; at < sizes.length; at++) {
            if (analysis.children[unitAt(analysis, at)].length === 0) {
                sizes[at] = entryChange(analysis, sums, { at, counts })
            }
        }
        sumUpward(analysis.units, sizes)
        for (let at = 0; at < sizes.length; at++) {
            sizes[at] += sums.entrySizes[at]
        }
        summed.set(sums, sizes)
    }
    return sizes
}

const changeOnSource = (
    analysis: Analysis,
    { sums, anchorCounts, unit, at, size, entrySize }: SourceDenominator
): number =>
    (size / entrySize) *
    (analysis.children[unit].length > 0
        ? reportedEntrySizes(analysis, sums)[at] - entrySize
        : entryChange(analysis, sums, { at, counts: anchorCounts }))

export const reportedDenominator = (
    analysis: Analysis,
    { onSource, size, mix }: ChosenDenominator
): number => {
    if (!analysis.assumptions.cleaning.enabled) {
        return size
    }
    return mix
        ? size + sum(mix.map((part) => changeOnSource(analysis, part.onSource)))
        : size + changeOnSource(analysis, onSource)
}
