// A sum's flags: those that its own totals show, and those that enough of its parts carry.
import type { AnalysedIndicator, Analysis, StageCell } from '../analysis'
import {
    stageSize,
    type ChosenDenominator,
} from '../denominators/find-denominator'
import { DOUBTS } from '../denominators/projection-doubts'
import type { FlagId } from '../ids'
import { yearIndexOf, yearlyAt, yearlyIndex, type Place } from '../indexing'
import { repeatsSurvey } from '../intervals/interval-parts'
import { sum, TOLERANCE } from '../numbers'
import { reportedEntrySizes } from '../values/as-reported'
import { FLAG, flagList, NO_FLAGS, type FlagSet } from '../values/flag-set'
import {
    flagsOfCounts,
    flagsOfDenominators,
    flagsOfYear,
    SMALL_COUNT,
} from '../values/flags'
import { partSources } from './part-sources'
import { remembered } from './remembered'
import { usualAt } from './usual'

/**
 * The share of a sum from which its parts' flag passes to it. A broken figure in a fifth can move the
 * whole by ten points. The sum's own totals already measure poor reporting and a weak anchor, so those take a third.
 */
export const PASSES_FROM: Partial<Record<FlagId, number>> = {
    'level-break': 1 / 5,
    'doubtful-projection': 1 / 5,
    'low-reporting': 1 / 3,
    'weak-anchor': 1 / 3,
}
/** A sum over several sources has no one anchor to judge, so the anchors' other flags pass to it too. */
const PASSES_TO_MIX_FROM = 1 / 3
const NEVER_PASS = FLAG['small-count'] | FLAG['borrowed-survey']

/** A sum is assumed when this share of it is. With less, the rest measures something. */
export const ASSUMED_FROM = 4 / 5

/** By parent, the weight of all its analysis units, and of those that carry each flag. */
type Weights = Map<number, { all: number; flagged: Map<FlagId, number> }>

/** Yearly arrays in which to read an analysis unit. */
interface Part {
    sizes: Float64Array
    flags: Uint32Array
}

/**
 * A unit weighs at least its usual size, so that a count that has collapsed still matters. Sizes are as
 * reported, so that cleaning takes no flag from a sum.
 */
const weigh = (
    analysis: Analysis,
    year: number,
    partAt: (unit: number, at: number) => Part | null
): Weights => {
    const { units, children } = analysis
    const weights: Weights = new Map()
    const yearIndex = yearIndexOf(analysis, year)
    for (let unit = 0; unit < units.length; unit++) {
        const at = yearlyAt(analysis, unit, yearIndex)
        const part = children[unit].length === 0 && partAt(unit, at)
        if (!part) {
            continue
        }
        const { sizes } = part
        const passing = part.flags[at] & ~NEVER_PASS
        const flags = passing === NO_FLAGS ? null : flagList(passing)
        const weight = Math.max(sizes[at], usualAt(analysis, sizes, at))
        for (let up = units[unit].parent; up >= 0; up = units[up].parent) {
            let above = weights.get(up)
            if (!above) {
                above = { all: 0, flagged: new Map() }
                weights.set(up, above)
            }
            above.all += weight
            if (flags) {
                addWeight(above.flagged, flags, weight)
            }
        }
    }
    return weights
}

const addWeight = (
    flagged: Map<FlagId, number>,
    flags: FlagId[],
    weight: number
): void => {
    for (const flag of flags) {
        flagged.set(flag, (flagged.get(flag) ?? 0) + weight)
    }
}

const weighed = remembered<Weights>()

const countWeights = (
    analysis: Analysis,
    year: number,
    indicator: AnalysedIndicator
): Weights =>
    weighed(analysis, ['count', year, indicator.id], () => {
        const flags = flagsOfCounts(analysis, indicator)
        const part = { sizes: indicator.reported, flags }
        return weigh(analysis, year, (_, at) =>
            indicator.used[at] >= 0 ? part : null
        )
    })

const denominatorWeights = (analysis: Analysis, cell: StageCell): Weights => {
    const { year, stage } = cell
    const sources = partSources(analysis, cell)
    return weighed(analysis, [sources.key, year], () =>
        weigh(analysis, year, (unit, at) => {
            const sums = analysis.denominators[sources.of(unit)]
            return sums && stageSize(sums, at, stage) > 0
                ? {
                      sizes: reportedEntrySizes(analysis, sums),
                      flags: flagsOfDenominators(analysis, sums),
                  }
                : null
        })
    )
}

/** `total` is the sum's own figure, which may hold more than its analysis units do. */
const passed = (
    weights: Weights,
    unit: number,
    { total, otherwise }: { total: number; otherwise: number }
): FlagSet => {
    const ofUnit = weights.get(unit)
    let flags = NO_FLAGS
    ofUnit?.flagged.forEach((weight, flag) => {
        if (
            weight / Math.max(ofUnit.all, total) >=
            (PASSES_FROM[flag] ?? otherwise) - TOLERANCE
        ) {
            flags |= FLAG[flag]
        }
    })
    return flags
}

const mixFlags = (
    { denominators }: Analysis,
    mix: NonNullable<ChosenDenominator['mix']>
): FlagSet => {
    const { at } = mix[0].onSource
    const anchors = mix.map(({ onSource }) => onSource.sums.anchor)
    const count = sum(anchors.map((anchor) => anchor?.count[at] ?? Infinity))
    const hasExcess = mix.some(
        ({ onSource: { source, sums } }) =>
            (sums.doubts?.[at] ?? 0) &
            (denominators[source]?.doubts?.[at] ?? 0) &
            DOUBTS.excess
    )
    return (
        (anchors.some((anchor) => anchor?.borrowed[at])
            ? FLAG['borrowed-survey']
            : NO_FLAGS) |
        (count < SMALL_COUNT ? FLAG['small-count'] : NO_FLAGS) |
        (hasExcess ? FLAG['doubtful-projection'] : NO_FLAGS)
    )
}

/** The flags of a count by itself, its parts' included. */
export const countFlagSet = (
    analysis: Analysis,
    indicator: AnalysedIndicator,
    { unit, year, at }: Place & { at: number }
): FlagSet => {
    const own = flagsOfCounts(analysis, indicator)[at]
    return analysis.children[unit].length === 0
        ? own
        : own |
              passed(countWeights(analysis, year, indicator), unit, {
                  total: indicator.reported[at],
                  otherwise: Infinity,
              })
}

/** The same as a list, with those of its year. */
export const countFlags = (
    analysis: Analysis,
    { unit, year }: Place,
    indicator: AnalysedIndicator
): FlagId[] => {
    const at = yearlyIndex(analysis, { unit, year })
    return flagList(
        flagsOfYear(analysis, at) |
            countFlagSet(analysis, indicator, { unit, year, at })
    )
}

/** The flags of a denominator, with those of its year and its parts. */
export const denominatorFlagSet = (
    analysis: Analysis,
    cell: StageCell,
    { onSource: { sums, at }, mix }: ChosenDenominator
): FlagSet => {
    const own =
        flagsOfYear(analysis, at) |
        (mix
            ? mixFlags(analysis, mix)
            : flagsOfDenominators(analysis, sums)[at])
    if (analysis.children[cell.unit].length === 0) {
        return own
    }
    const total = mix
        ? sum(
              mix.map(
                  (part) => reportedEntrySizes(analysis, part.onSource.sums)[at]
              )
          )
        : reportedEntrySizes(analysis, sums)[at]
    return (
        own |
        passed(denominatorWeights(analysis, cell), cell.unit, {
            total,
            otherwise: mix ? PASSES_TO_MIX_FROM : Infinity,
        })
    )
}

/** True when the figure only repeats the survey, or nearly all of it does. */
export const isAssumed = (
    analysis: Analysis,
    { onSource, mix }: ChosenDenominator,
    indicator: AnalysedIndicator
): boolean =>
    mix
        ? sum(
              mix.map((part) =>
                  repeatsSurvey(analysis, part.onSource, indicator)
                      ? part.share
                      : 0
              )
          ) >= ASSUMED_FROM
        : repeatsSurvey(analysis, onSource, indicator)
