import {
    reportingRate,
    type AnalysedIndicator,
    type Analysis,
} from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import type { SourceDenominator } from '../denominators/find-denominator'
import type { FlagId } from '../ids'
import { inYearIndex, yearIndexAt } from '../indexing'
import { TOLERANCE } from '../numbers'
import { isHeavilyAdjusted } from './as-reported'
import { coveragePercent } from './coverage'

/** An anchor's survey coverage must be above this, in percent, to be good. */
export const STRONG_ANCHOR = 90
export const SMALL_COUNT = 100

export const isOver100 = (percent: number | null): boolean =>
    percent !== null && percent > 100 + TOLERANCE

export const isWeakAnchor = (percent: number): boolean =>
    percent <= STRONG_ANCHOR + TOLERANCE

const isMoved = (
    counts: AnalysedIndicator | null | undefined,
    at: number
): boolean =>
    Boolean(counts && isHeavilyAdjusted(counts.reported[at], counts.used[at]))

/** The flags that follow from what goes into a figure, in the order of `FLAGS`. */
export const inputFlags = (
    analysis: Analysis,
    at: number,
    {
        onSource,
        indicator,
    }: {
        onSource: SourceDenominator | null
        indicator: AnalysedIndicator | null
    }
): FlagId[] => {
    const yearIndex = yearIndexAt(analysis, at)
    const sums = onSource?.sums.anchor
    const anchor = onSource?.anchorCounts
    const anchorAt = inYearIndex(
        analysis,
        at,
        sums?.referenceYearIndex ?? yearIndex
    )
    const lowest = analysis.assumptions.cleaning.minReportingRate - TOLERANCE
    const flags: FlagId[] = []
    if (
        sums &&
        isWeakAnchor(coveragePercent(sums.count[at], sums.cohort[at]))
    ) {
        flags.push('weak-anchor')
    }
    if (sums?.borrowed[at]) {
        flags.push('borrowed-survey')
    }
    if (
        ((indicator && reportingRate(indicator, at)) ?? 1) < lowest ||
        ((anchor && reportingRate(anchor, anchorAt)) ?? 1) < lowest
    ) {
        flags.push('low-reporting')
    }
    if (
        sums &&
        (sums.count[at] < SMALL_COUNT ||
            (anchor && anchor.reported[anchorAt] < SMALL_COUNT))
    ) {
        flags.push('small-count')
    }
    if (analysis.finishedMonths[yearIndex] < MONTHS_IN_YEAR) {
        flags.push('partial-year')
    }
    if (indicator?.levelBreak[at] || anchor?.levelBreak[anchorAt]) {
        flags.push('level-break')
    }
    if (isMoved(indicator, at) || isMoved(anchor, anchorAt)) {
        flags.push('heavily-adjusted')
    }
    if (anchor?.anchorShift?.[anchorAt]) {
        flags.push('anchor-shift')
    }
    if (analysis.approvedOnly) {
        flags.push('approved-only')
    }
    return flags
}
