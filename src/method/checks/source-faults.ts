// What speaks against a source, however well it fits the survey's one year.
import type { Analysis } from '../analysis'
import { anchorOf, type AnchorId, type SourceId } from '../ids'
import { yearlyAt } from '../indexing'
import { allAnalysisUnits } from '../tree'
import { allAnchorFitness } from './anchor-areas'
import type { AnchorGrade } from './anchor-fitness'

/** How many of the analysis units that a source serves have a fault in it, in any year. */
export interface Tally {
    faulty: number
    units: number
}

export type SourceFault =
    | ({ kind: 'level-breaks'; anchor: AnchorId } & Tally)
    | ({ kind: 'doubtful-projection' } & Tally)
    | { kind: 'poor-anchor'; anchor: AnchorId; percent: number }

const tally = (
    analysis: Analysis,
    sizes: Float64Array,
    faults: Uint8Array
): Tally => {
    const inAnyYear = (yearly: Float64Array | Uint8Array, unit: number) =>
        analysis.years.some((_, y) => yearly[yearlyAt(analysis, unit, y)] > 0)
    const units = allAnalysisUnits(analysis).filter((unit) =>
        inAnyYear(sizes, unit)
    )
    return {
        faulty: units.filter((unit) => inAnyYear(faults, unit)).length,
        units: units.length,
    }
}

export const anchorBreaks = (analysis: Analysis, anchor: AnchorId): Tally => {
    const counts = analysis.indicators.get(anchor)
    return counts
        ? tally(analysis, counts.used, counts.levelBreak)
        : { faulty: 0, units: 0 }
}

export const projectionFaults = (
    analysis: Analysis,
    source: SourceId
): Tally => {
    const sums = analysis.denominators[source]
    return sums?.doubts
        ? tally(analysis, sums.entrySizes, sums.doubts)
        : { faulty: 0, units: 0 }
}

const isMost = ({ faulty, units }: Tally): boolean => faulty > units / 2

/** Nationally, or where the survey has only areas, in the middle one. */
const standing = (
    { assumptions }: Analysis,
    anchor: AnchorId
): { grade: AnchorGrade; percent: number } | undefined => {
    const fitness = allAnchorFitness(assumptions).find(
        (one) => one.anchor === anchor
    )
    return (
        fitness?.national ??
        fitness?.areas[Math.floor(fitness.areas.length / 2)]
    )
}

const hasGoodAnchor = (analysis: Analysis): boolean =>
    analysis.sources
        .flatMap((source) => anchorOf(source) ?? [])
        .some(
            (anchor) =>
                standing(analysis, anchor)?.grade === 'good' &&
                !isMost(anchorBreaks(analysis, anchor))
        )

/** Why a source is neither recommended nor preselected while another is free of faults. Null if nothing speaks against it. */
export const sourceFault = (
    analysis: Analysis,
    source: SourceId
): SourceFault | null => {
    const anchor = anchorOf(source)
    const doubts = projectionFaults(analysis, source)
    if (isMost(doubts)) {
        return { kind: 'doubtful-projection', ...doubts }
    }
    if (!anchor) {
        return null
    }
    const breaks = anchorBreaks(analysis, anchor)
    if (isMost(breaks)) {
        return { kind: 'level-breaks', anchor, ...breaks }
    }
    const surveyed = standing(analysis, anchor)
    return surveyed?.grade === 'great-caution' && hasGoodAnchor(analysis)
        ? { kind: 'poor-anchor', anchor, percent: surveyed.percent }
        : null
}
