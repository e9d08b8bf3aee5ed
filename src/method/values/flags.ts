// The flags that follow from what goes into a figure: its year, its count and its denominator.
import {
    reportingRate,
    type AnalysedIndicator,
    type Analysis,
    type Denominators,
} from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import { inYearIndex, yearIndexAt, yearlyLength } from '../indexing'
import { TOLERANCE } from '../numbers'
import { isHeavilyAdjusted } from './as-reported'
import { coveragePercent } from './coverage'
import { FLAG, NO_FLAGS, type FlagSet } from './flag-set'

/** An anchor's survey coverage must be above this, in percent, to be good. */
export const STRONG_ANCHOR = 90
export const SMALL_COUNT = 100

export const isOver100 = (percent: number | null): boolean =>
    percent !== null && percent > 100 + TOLERANCE

export const isWeakAnchor = (percent: number): boolean =>
    percent <= STRONG_ANCHOR + TOLERANCE

/** Those of every figure in a year. */
export const flagsOfYear = (analysis: Analysis, at: number): FlagSet =>
    (analysis.finishedMonths[yearIndexAt(analysis, at)] < MONTHS_IN_YEAR
        ? FLAG['partial-year']
        : NO_FLAGS) | (analysis.approvedOnly ? FLAG['approved-only'] : NO_FLAGS)

const judgeCount = (
    { assumptions: { cleaning } }: Analysis,
    counts: AnalysedIndicator,
    at: number
): FlagSet => {
    let flags = NO_FLAGS
    if (
        (reportingRate(counts, at) ?? 1) <
        cleaning.minReportingRate - TOLERANCE
    ) {
        flags |= FLAG['low-reporting']
    }
    if (counts.levelBreak[at]) {
        flags |= FLAG['level-break']
    }
    if (isHeavilyAdjusted(counts.reported[at], counts.used[at])) {
        flags |= FLAG['heavily-adjusted']
    }
    return flags
}

const judgeDenominator = (
    analysis: Analysis,
    { anchor, doubts }: Denominators,
    at: number
): FlagSet => {
    let flags = doubts?.[at] ? FLAG['doubtful-projection'] : NO_FLAGS
    const counts = anchor && analysis.indicators.get(anchor.id)
    if (!anchor || !counts) {
        return flags
    }
    const countAt =
        anchor.referenceYearIndex === null
            ? at
            : inYearIndex(analysis, at, anchor.referenceYearIndex)
    if (isWeakAnchor(coveragePercent(anchor.count[at], anchor.cohort[at]))) {
        flags |= FLAG['weak-anchor']
    }
    if (anchor.borrowed[at]) {
        flags |= FLAG['borrowed-survey']
    }
    if (
        anchor.count[at] < SMALL_COUNT ||
        counts.reported[countAt] < SMALL_COUNT
    ) {
        flags |= FLAG['small-count']
    }
    if (counts.anchorShift?.[countAt]) {
        flags |= FLAG['anchor-shift']
    }
    return flags | flagsOfCounts(analysis, counts)[countAt]
}

/** Many figures share a count or a denominator, so each is judged once, in every unit and year. */
const judgedOnce = <Part extends object>(
    judge: (analysis: Analysis, part: Part, at: number) => FlagSet
): ((analysis: Analysis, part: Part) => Uint32Array) => {
    const known = new WeakMap<Part, Uint32Array>()
    return (analysis, part) => {
        let sets = known.get(part)
        if (!sets) {
            sets = new Uint32Array(yearlyLength(analysis))
            for (let at = 0; at < sets.length; at++) {
                sets[at] = judge(analysis, part, at)
            }
            known.set(part, sets)
        }
        return sets
    }
}

/** Yearly. */
export const flagsOfCounts = judgedOnce(judgeCount)
/** Yearly. They include those of the anchor's count. */
export const flagsOfDenominators = judgedOnce(judgeDenominator)
