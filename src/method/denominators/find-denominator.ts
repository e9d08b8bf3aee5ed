// Finds the denominator that a figure stands on, or why there is none.
import type { Analysis, Denominators, StageCell } from '../analysis'
import type { Rates } from '../assumptions'
import {
    anchorOf,
    groupOfStage,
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
import { STAGE_INDEX } from './cascade'

/** One source's denominator for one unit, year and stage. */
export interface SourceDenominator extends Place {
    at: number
    stage: Stage
    source: SourceId
    sums: Denominators
    size: number
    /** The size of the stage at which the source enters. */
    entrySize: number
    rates: Rates
    rateWidth: Width
}

/** The denominator that a choice of source comes to, which for `decided` may be a sum over several. */
export interface ChosenDenominator {
    /** For a sum over several sources, the unit's figures on the one that gives most of it. */
    onSource: SourceDenominator
    size: number
    /** Null unless exceptions make the unit a sum over several sources. The largest share comes first. */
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
    source: SourceId
): SourceDenominator | Reason => {
    const { unit, year, stage } = cell
    const at = yearlyIndex(analysis, cell)
    const sums = analysis.denominators[source]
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

// Starts from the unit's total on its own source, and swaps in each part that the decision treats otherwise.
const addMix = (
    analysis: Analysis,
    cell: StageCell,
    sizes: Map<SourceId, number>
): Reason | null => {
    const { mixed } = analysis.decided[groupOfStage(cell.stage)]
    const source = sourceFor(analysis, cell)
    const add = (to: SourceId, size: number) =>
        sizes.set(to, (sizes.get(to) ?? 0) + size)
    const whole = denominatorOn(analysis, cell, source)
    if (typeof whole === 'string') {
        return whole
    }
    add(source, whole.size)
    for (const unit of mixed[cell.unit] ? analysis.children[cell.unit] : []) {
        const child = { ...cell, unit }
        if (mixed[unit] || sourceFor(analysis, child) !== source) {
            const replaced = denominatorOn(analysis, child, source)
            const reason = addMix(analysis, child, sizes)
            if (typeof replaced !== 'string') {
                add(source, -replaced.size)
                if (reason) {
                    return reason
                }
            }
        }
    }
    return null
}

export const findDenominator = (
    analysis: Analysis,
    cell: StageCell
): ChosenDenominator | Reason => {
    const onSource = denominatorOn(analysis, cell, sourceFor(analysis, cell))
    if (typeof onSource === 'string') {
        return onSource
    }
    if (
        cell.source !== 'decided' ||
        !analysis.decided[groupOfStage(cell.stage)].mixed[cell.unit]
    ) {
        return { onSource, size: onSource.size, mix: null }
    }
    const sizes = new Map<SourceId, number>()
    const reason = addMix(analysis, cell, sizes)
    if (reason) {
        return reason
    }
    const size = sum([...sizes.values()])
    const mix = [...sizes]
        .sort((a, b) => b[1] - a[1])
        .map(([source, part]) => {
            const whole = denominatorOn(analysis, cell, source)
            return {
                onSource: typeof whole === 'string' ? onSource : whole,
                share: part / size,
            }
        })
    return { onSource: mix[0].onSource, size, mix }
}
