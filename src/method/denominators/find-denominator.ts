// Finds the denominator that a figure stands on, or why there is none.
import type {
    AnalysedIndicator,
    Analysis,
    Denominators,
    StageCell,
} from '../analysis'
import type { Rates } from '../assumptions'
import {
    anchorOf,
    groupOfStage,
    isGrowthSource,
    isNationalOnly,
    REASONS,
    SOURCES,
    type Reason,
    type SourceId,
    type Stage,
} from '../ids'
import { finishedMonthsIn, yearlyIndex, type Place } from '../indexing'
import type { Width } from '../intervals/width'
import { sum } from '../numbers'
import { decidedParts, type SourcePart } from '../sums/decided-parts'
import { INCOMPLETE_SHARE } from '../sums/incomplete-sum'
import { STAGE_INDEX } from './cascade'

/** One source's denominator for one unit, year and stage. */
export interface SourceDenominator extends Place {
    at: number
    stage: Stage
    source: SourceId
    sums: Denominators
    /** The counts of the source's anchor, if it has one. */
    anchorCounts: AnalysedIndicator | null
    size: number
    /** The size of the stage at which the source enters. */
    entrySize: number
    rates: Rates
    rateWidth: Width
}

/** The denominator that a choice of source comes to, which for `decided` may be a sum over several. */
export interface ChosenDenominator {
    /** For a sum over several sources, the part that gives most of it. */
    onSource: SourceDenominator
    size: number
    /** Null unless exceptions make the unit a sum over several sources. Each part sums only the units on its source, and the largest comes first. */
    mix: { onSource: SourceDenominator; share: number }[] | null
}

export const stageSize = (
    { entrySizes, rateSets, rateSetOf }: Denominators,
    at: number,
    stage: Stage
): number =>
    entrySizes[at] * rateSets[rateSetOf[at]].factors[STAGE_INDEX[stage]]

const whyUnavailable = (
    { indicators, anchors, population }: Analysis,
    source: SourceId
): Reason => {
    const anchor = anchorOf(source)
    if (!anchor) {
        return isNationalOnly(source) ? 'no-un-estimate' : 'no-projection'
    }
    if (!indicators.has(anchor)) {
        return 'no-anchor-count'
    }
    if (anchors[anchor].areas.length === 0) {
        return 'no-survey-value'
    }
    return Object.keys(population).length === 0
        ? 'no-projection'
        : 'no-reference-year'
}

const denominatorOn = (
    analysis: Analysis,
    cell: Place & { stage: Stage },
    { source, sums }: Pick<SourcePart, 'source' | 'sums'>
): SourceDenominator | Reason => {
    const { unit, year, stage } = cell
    const at = yearlyIndex(analysis, cell)
    if (finishedMonthsIn(analysis, year) === 0) {
        return 'no-finished-month'
    }
    if (!sums) {
        return whyUnavailable(analysis, source)
    }
    const stageIndex = STAGE_INDEX[stage]
    const entrySize = sums.entrySizes[at]
    const { rates, factors, widths } = sums.rateSets[sums.rateSetOf[at]]
    const size = entrySize * factors[stageIndex]
    if (!(size > 0)) {
        return REASONS[sums.reasons[at]]
    }
    return {
        unit,
        year,
        at,
        stage,
        source,
        sums,
        anchorCounts:
            (sums.anchor && analysis.indicators.get(sums.anchor.id)) ?? null,
        size,
        entrySize,
        rates,
        rateWidth: widths[stageIndex],
    }
}

/** The source that a choice comes to for one unit and stage. */
export const sourceFor = (
    { decided }: Analysis,
    { unit, stage, source }: Omit<StageCell, 'year'>
): SourceId =>
    source === 'decided'
        ? SOURCES[decided[groupOfStage(stage)].source[unit]]
        : source

/** Reasons that a sum would be too small, as against there being nothing to add. */
const withholds = (
    { source, sums, reaches }: SourcePart,
    unit: number,
    reason: Reason
): boolean =>
    sums
        ? reason === 'no-survey-value' ||
          (reason === 'no-projection' && isGrowthSource(source))
        : reaches[unit] === 1

const whyEmpty = (source: SourceId): Reason =>
    anchorOf(source) ? 'no-anchor-count' : 'no-projection'

const sumOfParts = (
    analysis: Analysis,
    cell: StageCell
): ChosenDenominator | Reason => {
    const at = yearlyIndex(analysis, cell)
    const found: SourceDenominator[] = []
    const reached: { reason: Reason; lost: number }[] = []
    for (const part of decidedParts(analysis, groupOfStage(cell.stage))) {
        const onSource = denominatorOn(analysis, cell, part)
        const isEmpty = typeof onSource === 'string'
        if (part.sums?.undivided?.[at]) {
            return 'no-projection'
        }
        if (!isEmpty) {
            found.push(onSource)
        } else if (withholds(part, cell.unit, onSource)) {
            return onSource
        }
        if (part.reaches[cell.unit]) {
            const reason = isEmpty ? onSource : whyEmpty(part.source)
            reached.push({ reason, lost: part.lost[at] })
        }
    }
    const size = sum(found.map((part) => part.size))
    // An exception that takes a unit's denominator away must not leave a partial total.
    const lost = sum(reached.map((part) => part.lost))
    if (lost >= INCOMPLETE_SHARE * (size + lost)) {
        return reached.sort((a, b) => b.lost - a.lost)[0].reason
    }
    const mix = found
        .sort((a, b) => b.size - a.size)
        .map((onSource) => ({ onSource, share: onSource.size / size }))
    return { onSource: mix[0].onSource, size, mix }
}

export const findDenominator = (
    analysis: Analysis,
    cell: StageCell
): ChosenDenominator | Reason => {
    if (
        cell.source === 'decided' &&
        analysis.decided[groupOfStage(cell.stage)].mixed[cell.unit]
    ) {
        return sumOfParts(analysis, cell)
    }
    const source = sourceFor(analysis, cell)
    const onSource = denominatorOn(analysis, cell, {
        source,
        sums: analysis.denominators[source] ?? null,
    })
    return typeof onSource === 'string'
        ? onSource
        : { onSource, size: onSource.size, mix: null }
}
