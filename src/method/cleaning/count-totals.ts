// Yearly counts, reported and adjusted: cleaned in each analysis unit, then summed upward.
import {
    reportsKey,
    type Assumptions,
    type Cleaning,
    type IndicatorSpec,
} from '../assumptions'
import type { Dataset, Reports } from '../dataset'
import { isAnchor } from '../ids'
import { partYearIndex, yearIndexAt, yearlyAt, yearlyLength } from '../indexing'
import { blanks } from '../numbers'
import { sumUpward, treeOf, type Tree } from '../tree'
import { markAnchorShifts } from './anchor-shift'
import { cleanUnit } from './clean-unit'
import { kOf } from './cleaning-settings'
import { markLevelBreaks } from './level-break'
import { emptyReporting } from './reporting-rate'
import { emptySeries, type Series } from './series'
import {
    totalAnalysisUnit,
    totalBeyondChildren,
    totalReports,
} from './year-totals'

/** Every array is yearly, and a parent's figure is the sum over all below it unless it says otherwise. */
export interface CountTotals {
    reported: Float64Array
    adjusted: Float64Array
    /** Whichever of the two the cleaning switch selects. */
    used: Float64Array
    /** For each unit, not yearly: `used` in the year before a part year, over the same months. Empty without such a year. */
    sameMonths: Float64Array
    /** At any k, the count would be `atZeroK + k × addedPerK`. The interval's reporting part rests on this. */
    atZeroK: Float64Array
    addedPerK: Float64Array
    /** What the filled and replaced months add to the variance of `used`. Null for the counts as reported. */
    estimatedVariance: Float32Array | null
    /** What a parent holds beyond its children. It is taken as reported. NaN for none. It ends with the last parent. */
    beyondChildren: Float64Array
    /** Months that are outliers, not counting those that a user has kept. */
    outliers: Uint32Array
    /** Months that were blank, or low for want of reports, and were filled. */
    filled: Uint32Array
    /** Months that were due and add nothing to `used`. */
    missing: Uint32Array
    /** 1 where the unit's year breaks its level. It is not a sum. */
    levelBreak: Uint8Array
    /** Likewise where an anchor's year has shifted. Null for an indicator that is no anchor. */
    anchorShift: Uint8Array | null
}

/** For both positions of the cleaning switch, so that it costs little to flip. The two share most arrays. */
export interface CleanedAndReported {
    cleaned: CountTotals
    asReported: CountTotals
}

export interface Totals {
    counts: Record<string, CleanedAndReported>
    /** Yearly, by data set id. No month counts more reports than it expected. */
    reports: Record<string, Reports>
}

const emptyTotals = (
    dataset: Dataset,
    { children }: Tree,
    indicator: string
): CleanedAndReported => {
    const size = yearlyLength(dataset)
    const lastParent = children.findLastIndex(({ length }) => length > 0)
    const reported = blanks(size)
    const adjusted = blanks(size)
    const outliers = new Uint32Array(size)
    const filled = new Uint32Array(size)
    const using = (used: Float64Array, atZeroK: Float64Array): CountTotals => ({
        reported,
        adjusted,
        outliers,
        filled,
        used,
        sameMonths: blanks(
            partYearIndex(dataset) > 0 ? dataset.units.length : 0
        ),
        atZeroK,
        addedPerK: new Float64Array(size),
        estimatedVariance: used === adjusted ? new Float32Array(size) : null,
        beyondChildren: blanks(yearlyAt(dataset, lastParent + 1, 0)),
        missing: new Uint32Array(size),
        levelBreak: new Uint8Array(size),
        anchorShift: isAnchor(indicator) ? new Uint8Array(size) : null,
    })
    return {
        cleaned: using(adjusted, new Float64Array(size)),
        asReported: using(reported, reported),
    }
}

const addUp = (
    { cleaned, asReported }: CleanedAndReported,
    dataset: Dataset
): void => {
    const { units } = dataset
    // `asReported` shares these arrays, or has `used` in their place, so they are summed only here.
    for (const yearly of [cleaned.atZeroK, cleaned.outliers, cleaned.filled]) {
        sumUpward(units, yearly)
    }
    // Kept in single precision to save memory, and summed in double.
    const variance = new Float64Array(cleaned.estimatedVariance ?? [])
    sumUpward(units, variance)
    cleaned.estimatedVariance?.set(variance)
    for (const { used, sameMonths, addedPerK, missing } of [
        cleaned,
        asReported,
    ]) {
        for (const yearly of [used, sameMonths, addedPerK, missing]) {
            sumUpward(units, yearly)
        }
    }
}

const markUnusualYears = (
    { cleaned, asReported }: CleanedAndReported,
    { dataset, cleaning, isYearExcluded }: Series
): void => {
    const mark = (counts: Float64Array, into: CountTotals): void => {
        markLevelBreaks(counts, { dataset, cleaning }, into.levelBreak)
        if (into.anchorShift) {
            markAnchorShifts(counts, dataset, into.anchorShift)
        }
    }
    mark(asReported.used, asReported)
    // Cleaning removes no warning that the reported count had. Only a user does, by excluding a year.
    if (isYearExcluded.includes(true)) {
        mark(
            asReported.used.map((count, at) =>
                isYearExcluded[yearIndexAt(dataset, at)] ? NaN : count
            ),
            cleaned
        )
    } else {
        cleaned.levelBreak.set(asReported.levelBreak)
        cleaned.anchorShift?.set(asReported.anchorShift ?? [])
    }
    mark(cleaned.used, cleaned)
}

/** The indicators of one data set go together, so that its reporting rates are worked out once. */
const totalDataSet = (
    { dataset, tree }: { dataset: Dataset; tree: Tree },
    indicators: IndicatorSpec[],
    cleaning: Cleaning
): Totals['counts'] => {
    const reporting = emptyReporting(dataset, indicators[0], cleaning)
    const series = indicators.map((spec) =>
        emptySeries(dataset, spec, cleaning)
    )
    const totals = indicators.map(({ id }) => emptyTotals(dataset, tree, id))
    tree.children.forEach((children, unit) => {
        if (children.length > 0) {
            series.forEach((one, i) =>
                totalBeyondChildren(totals[i], one, { unit, children })
            )
        } else {
            cleanUnit(unit, reporting, series)
            series.forEach((one, i) =>
                totalAnalysisUnit(totals[i], one, reporting)
            )
        }
    })
    totals.forEach((one, i) => {
        addUp(one, dataset)
        markUnusualYears(one, series[i])
    })
    return Object.fromEntries(indicators.map(({ id }, i) => [id, totals[i]]))
}

/** All that an indicator's totals depend on, besides the data. While it stays the same, so do they. */
export const totalsKey = (cleaning: Cleaning, spec: IndicatorSpec): string => {
    const isForIndicator = ({
        indicator,
    }: {
        indicator: string | null
    }): boolean => (indicator ?? spec.id) === spec.id
    return JSON.stringify([
        reportsKey(spec),
        kOf(cleaning, spec),
        {
            ...cleaning,
            enabled: null,
            defaultK: null,
            kByDataSet: null,
            sharedRises: cleaning.sharedRises.filter(isForIndicator),
            keptOutliers: cleaning.keptOutliers.filter(isForIndicator),
            excludedYears: cleaning.excludedYears.filter(isForIndicator),
        },
    ])
}

/** The costly half of the analysis, for the indicators and data sets that `dataset` holds. */
export const totalCounts = (
    dataset: Dataset,
    assumptions: Pick<Assumptions, 'indicators' | 'cleaning'>
): Totals => {
    // A merged copy of the two would make the JavaScript engine compile the loops again on each call.
    const tree = treeOf(dataset.units)
    const indicators = assumptions.indicators.filter(({ id }) =>
        Object.hasOwn(dataset.counts, id)
    )
    const totals: Totals = { counts: {}, reports: {} }
    for (const id of new Set(indicators.map(reportsKey))) {
        const ofDataSet = indicators.filter((spec) => reportsKey(spec) === id)
        Object.assign(
            totals.counts,
            totalDataSet({ dataset, tree }, ofDataSet, assumptions.cleaning)
        )
    }
    for (const [id, monthly] of Object.entries(dataset.reports)) {
        const yearly = totalReports(monthly, dataset, tree)
        sumUpward(dataset.units, yearly.expected)
        sumUpward(dataset.units, yearly.received)
        totals.reports[id] = yearly
    }
    return totals
}
