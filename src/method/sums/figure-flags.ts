// A sum's flags: those that its own totals show, and those that enough of its parts carry.
import type { AnalysedIndicator, Analysis, StageCell } from '../analysis'
import {
    findDenominator,
    type ChosenDenominator,
    type SourceDenominator,
} from '../denominators/find-denominator'
import { DOUBTS } from '../denominators/projection-doubts'
import { FLAGS, type FlagId } from '../ids'
import { yearIndexOf, yearlyAt, yearlyIndex, type Place } from '../indexing'
import { repeatsSurvey } from '../intervals/interval-parts'
import { sum, TOLERANCE } from '../numbers'
import { reportedEntrySizes } from '../values/as-reported'
import { inputFlags, SMALL_COUNT } from '../values/flags'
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
const NEVER_PASS: FlagId[] = ['small-count', 'borrowed-survey', 'partial-year']
const mayPass = (flag: FlagId): boolean => !NEVER_PASS.includes(flag)

/** A sum is assumed when this share of it is. With less, the rest measures something. */
export const ASSUMED_FROM = 4 / 5

/** By parent, the weight of all its analysis units, and of those that carry each flag. */
type Weights = Map<number, { all: number; flagged: Map<FlagId, number> }>

/**
 * A unit weighs at least its usual size, so that a count that has collapsed still matters. Sizes are as
 * reported, so that cleaning takes no flag from a sum.
 */
const weigh = (
    analysis: Analysis,
    year: number,
    partAt: (
        unit: number,
        at: number
    ) => { sizes: Float64Array; flags: FlagId[] } | null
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
        const flags =
            part.flags.length > 0 ? part.flags.filter(mayPass) : part.flags
        const weight = Math.max(sizes[at], usualAt(analysis, sizes, at))
        for (let up = units[unit].parent; up >= 0; up = units[up].parent) {
            let above = weights.get(up)
            if (!above) {
                above = { all: 0, flagged: new Map() }
                weights.set(up, above)
            }
            above.all += weight
            for (const flag of flags) {
                above.flagged.set(flag, (above.flagged.get(flag) ?? 0) + weight)
            }
        }
    }
    return weights
}

const flagsOn = (
    analysis: Analysis,
    onSource: SourceDenominator,
    indicator: AnalysedIndicator | null
): FlagId[] => {
    const flags = inputFlags(analysis, onSource.at, { onSource, indicator })
    if (onSource.sums.doubts?.[onSource.at]) {
        flags.push('doubtful-projection')
    }
    return flags
}

const weighed = remembered<Weights>()

const countWeights = (
    analysis: Analysis,
    year: number,
    indicator: AnalysedIndicator
): Weights =>
    weighed(analysis, ['count', year, indicator.id], () =>
        weigh(analysis, year, (_, at) =>
            indicator.used[at] >= 0
                ? {
                      sizes: indicator.reported,
                      flags: inputFlags(analysis, at, {
                          onSource: null,
                          indicator,
                      }),
                  }
                : null
        )
    )

const denominatorWeights = (analysis: Analysis, cell: StageCell): Weights => {
    const { year, stage } = cell
    const sources = partSources(analysis, cell)
    return weighed(analysis, [sources.key, year], () =>
        weigh(analysis, year, (unit) => {
            const source = sources.of(unit)
            const part = findDenominator(analysis, {
                unit,
                year,
                stage,
                source,
            })
            return typeof part === 'string'
                ? null
                : {
                      sizes: reportedEntrySizes(analysis, part.onSource.sums),
                      flags: flagsOn(analysis, part.onSource, null),
                  }
        })
    )
}

/** `total` is the sum's own figure, which may hold more than its analysis units do. */
const passed = (
    weights: Weights,
    unit: number,
    { total, otherwise }: { total: number; otherwise: number }
): FlagId[] => {
    const ofUnit = weights.get(unit)
    const flags: FlagId[] = []
    ofUnit?.flagged.forEach((weight, flag) => {
        if (
            weight / Math.max(ofUnit.all, total) >=
            (PASSES_FROM[flag] ?? otherwise) - TOLERANCE
        ) {
            flags.push(flag)
        }
    })
    return flags
}

const mixFlags = (
    { denominators }: Analysis,
    mix: NonNullable<ChosenDenominator['mix']>
): FlagId[] => {
    const { at } = mix[0].onSource
    const anchors = mix.map(({ onSource }) => onSource.sums.anchor)
    const flags: (FlagId | false)[] = [
        anchors.some((anchor) => anchor?.borrowed[at]) && 'borrowed-survey',
        sum(anchors.map((anchor) => anchor?.count[at] ?? Infinity)) <
            SMALL_COUNT && 'small-count',
        mix.some(
            ({ onSource: { source, sums } }) =>
                (sums.doubts?.[at] ?? 0) &
                (denominators[source]?.doubts?.[at] ?? 0) &
                DOUBTS.excess
        ) && 'doubtful-projection',
    ]
    return flags.filter((flag) => flag !== false)
}

const passedByCounts = (
    analysis: Analysis,
    place: Place,
    indicator: AnalysedIndicator
): FlagId[] =>
    passed(countWeights(analysis, place.year, indicator), place.unit, {
        total: indicator.reported[yearlyIndex(analysis, place)],
        otherwise: Infinity,
    })

/** The flags that follow from what goes into a figure. A denominator alone has no indicator. */
export const figureFlags = (
    analysis: Analysis,
    cell: StageCell,
    {
        chosen: { onSource, mix },
        indicator,
    }: { chosen: ChosenDenominator; indicator: AnalysedIndicator | null }
): FlagId[] => {
    const { unit } = cell
    const { at } = onSource
    const flags = mix
        ? inputFlags(analysis, at, { onSource: null, indicator })
        : flagsOn(analysis, onSource, indicator)
    if (analysis.children[unit].length === 0) {
        return flags
    }
    const fromParts = passed(denominatorWeights(analysis, cell), unit, {
        total: mix
            ? sum(
                  mix.map(
                      (part) =>
                          reportedEntrySizes(analysis, part.onSource.sums)[at]
                  )
              )
            : reportedEntrySizes(analysis, onSource.sums)[at],
        otherwise: mix ? PASSES_TO_MIX_FROM : Infinity,
    })
    if (mix) {
        fromParts.push(...mixFlags(analysis, mix))
    }
    if (indicator) {
        fromParts.push(...passedByCounts(analysis, cell, indicator))
    }
    return fromParts.length === 0
        ? flags
        : FLAGS.filter((id) => flags.includes(id) || fromParts.includes(id))
}

/** The flags of a count by itself, its parts' included. */
export const countFlags = (
    analysis: Analysis,
    place: Place,
    indicator: AnalysedIndicator
): FlagId[] => {
    const at = yearlyIndex(analysis, place)
    return [
        ...inputFlags(analysis, at, { onSource: null, indicator }),
        ...passedByCounts(analysis, place, indicator),
    ]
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
