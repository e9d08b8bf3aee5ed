// What `analyse` hands back: plain sums that cross from a worker cheaply. `readValue` and its
// kin finish any one figure from them in constant time, so millions of intervals are never stored.
import type { Alignment } from './aligned/fit-record'
import type {
    Assumptions,
    Calibration,
    Rates,
    SourceChoices,
} from './assumptions'
import type { CountTotals } from './cleaning/count-totals'
import type { Dataset, Reports } from './dataset'
import type { AnchorId, Group, SourceChoice, SourceId, Stage } from './ids'
import type { Place } from './indexing'
import type { Width } from './intervals/width'
import type { AnchorCoverage } from './surveys/anchor-coverage'
import type { Tree } from './tree'

/** The yearly arrays behind a derived source. */
export interface AnchorSums {
    id: AnchorId
    /** For a growth source, the index in `years` of the reference year, which the next two describe. Else null. */
    referenceYearIndex: number | null
    count: Float64Array
    /** The count over its survey coverage. */
    cohort: Float64Array
    /** At any k, the entry stage would be `atZeroK + k × addedPerK`. */
    atZeroK: Float64Array
    addedPerK: Float64Array
    /** The survey's and the borrowed value's parts of the denominator's interval, as widths. */
    surveyDown: Float64Array
    surveyUp: Float64Array
    borrowedDown: Float64Array
    borrowedUp: Float64Array
    /** 1 where some of it rests on an ancestor's survey value. */
    borrowed: Uint8Array
}

export interface RateSet {
    rates: Rates
    /** For each stage, its size over that of the entry stage. */
    factors: number[]
    /** For each stage, what the rates' ranges do to its denominator. */
    widths: Width[]
}

export interface Cascaded {
    /** Yearly: the size of the stage at which the source enters. */
    entrySizes: Float64Array
    rateSets: RateSet[]
    /** Yearly: an index in `rateSets`. */
    rateSetOf: Uint32Array
}

/** Every source gives all of these, in one order and without a spread: figures are read faster from objects of one shape. */
export interface Denominators extends Cascaded {
    /** Where there is no value, an index in `REASONS`. */
    reasons: Uint8Array
    anchor: AnchorSums | null
    /** Yearly: what is wrong with the projection behind it, as bits of `DOUBTS`. Null where it rests on none. */
    doubts: Uint8Array | null
    /** For each unit, 1 where what it holds itself is in these sums. Without it, all are. */
    serves?: Uint8Array
    /** Yearly: 1 where a parent's projection stands for units that it serves and for others, and cannot be divided. */
    undivided?: Uint8Array
}

export interface AnalysedIndicator extends CountTotals {
    id: string
    stage: Stage
    /** The anchors whose denominators cannot measure it, and those that it is drawn from. */
    repeats: AnchorId[]
    drawnFrom: AnchorId[]
    /** Yearly reports of its data set. */
    reports: Reports | null
}

export interface DecidedSources {
    /** For each unit, an index in `SOURCES`. */
    source: Uint8Array
    /** 1 where the unit is a sum of units on different sources. */
    mixed: Uint8Array
}

/** `indexing.ts` gives the position of a unit and year in a yearly array. */
export interface Analysis
    extends
        Tree,
        Pick<
            Dataset,
            'years' | 'finishedMonths' | 'population' | 'approvedOnly'
        > {
    assumptions: Assumptions
    /** The loaded indicators by id, in the order of the settings. */
    indicators: Map<string, AnalysedIndicator>
    anchors: Record<AnchorId, AnchorCoverage>
    /** The sources that these settings and data can give, in the order of `SOURCES`. */
    sources: SourceId[]
    denominators: Partial<Record<SourceId, Denominators>>
    /** The decision's, or the defaults where there is none. */
    choices: SourceChoices
    decided: Record<Group, DecidedSources>
    /** From the decision, for when only part of the country is loaded. The engine's pass has no use for it, so it is added afterwards. */
    calibrations?: Calibration[]
    /** From the decision, and added likewise. */
    alignment?: Alignment
}

/** What a source is worked out from. `rates` is yearly. */
export type SourceInputs = Omit<
    Analysis,
    'sources' | 'denominators' | 'choices' | 'decided'
> & { rates: Rates[] } & Pick<Denominators, 'serves'>

export interface Cell extends Place {
    indicator: string
    source: SourceChoice
}

export interface StageCell extends Place {
    stage: Stage
    source: SourceChoice
}

export const indicatorOf = (
    { indicators }: Pick<Analysis, 'indicators'>,
    id: string
): AnalysedIndicator => {
    const indicator = indicators.get(id)
    if (!indicator) {
        throw new RangeError(`Indicator ${id} is outside the analysis`)
    }
    return indicator
}

/** The yearly array in which to read what a unit holds itself: for a parent, what lies beyond its children. */
export const countsHeldBy = (
    { children }: Tree,
    { used, beyondChildren }: CountTotals,
    unit: number
): Float64Array => (children[unit].length > 0 ? beyondChildren : used)

/** 0 to 1, or null where no report was expected or the indicator has no data set. */
export const reportingRate = (
    { reports }: AnalysedIndicator,
    at: number
): number | null =>
    reports && reports.expected[at] > 0
        ? reports.received[at] / reports.expected[at]
        : null
