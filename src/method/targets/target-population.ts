// How many to plan for in a whole year. A finished year has its decided denominator, and a later one
// a forecast, made in each analysis unit and added upward.
import type { Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import type { ChosenDenominator } from '../denominators/find-denominator'
import { FLAGS, groupOfStage, type FlagId } from '../ids'
import { hasYear, isWholeYear } from '../indexing'
import { denominatorParts, totalWidth } from '../intervals/interval-parts'
import {
    combineTwo,
    limitsAround,
    NO_WIDTH,
    type Width,
} from '../intervals/width'
import { sum, TOLERANCE } from '../numbers'
import { remembered } from '../sums/remembered'
import { readDenominator } from '../values/value'
import {
    decidedYear,
    decidedYears,
    historyOf,
    type DecidedYear,
    type UnitStage,
} from './history'
import {
    fitTrend,
    forecastSize,
    forecastWidth,
    type Trend,
    type YearSize,
} from './trend'

export interface TargetCell extends UnitStage {
    /** It may lie after the years of the analysis. */
    year: number
}

/** `decided` is also a running year on a projection or a growth source. `months-so-far` stands in until a year is finished. */
export type TargetBasis = 'decided' | 'forecast' | 'months-so-far'

export interface TargetPopulation {
    size: number
    /** The denominator's own errors and the forecast's, built for 95%. */
    range: Limits
    basis: TargetBasis
    /** Those of the denominators that set it. */
    flags: FlagId[]
    /** The unit's own trend. A parent's size is the sum of its parts', and only its range comes from this. */
    trend: Trend | null
    forecastWidth: Width
    /** The denominator whose source and errors it has. */
    restsOn: ChosenDenominator
}

/** No trend is carried further than this many years. */
export const FURTHEST_AHEAD = 5

const sizeFrom = (
    history: YearSize[],
    year: number,
    isDerived: boolean
): number =>
    history.find((one) => one.year === year)?.size ??
    forecastSize(fitTrend(history, isDerived), year)

/** A country with a national source of its own is no sum of its regions. */
const partsOf = (analysis: Analysis, { unit, stage }: UnitStage): number[] => {
    const { national, subnational } =
        analysis.choices.sources[groupOfStage(stage)]
    return analysis.units[unit].level === 1 && national !== subnational
        ? []
        : analysis.children[unit]
}

const sizeIn = (analysis: Analysis, cell: TargetCell): number =>
    decidedYear(analysis, cell, cell.year)?.size ?? 0

/** What a parent holds beyond its parts, if it did in its latest year. That stands for the parts that had nothing then. */
const sizeBeyondParts = (
    analysis: Analysis,
    cell: TargetCell,
    history: DecidedYear[]
): number => {
    const { stage } = cell
    const parts = partsOf(analysis, cell).map((unit) => ({
        unit,
        stage,
        year: cell.year,
    }))
    const latest = history[history.length - 1]
    const held = history.flatMap(({ year, size }) => {
        const beyond =
            size -
            sum(
                parts.map(
                    (part) => decidedYear(analysis, part, year)?.size ?? 0
                )
            )
        return beyond > size * TOLERANCE ? { year, size: beyond } : []
    })
    if (held.at(-1)?.year !== latest.year) {
        return 0
    }
    const stoodFor = parts
        .filter((part) => !decidedYear(analysis, part, latest.year))
        .map((part) => summedSize(analysis, part))
    return Math.max(
        0,
        sizeFrom(held, cell.year, latest.isDerived) - sum(stoodFor)
    )
}

const isWithinReach = (history: YearSize[], year: number): boolean => {
    const latest = history.at(-1)
    return (
        latest !== undefined &&
        year >= latest.year &&
        year - latest.year <= FURTHEST_AHEAD
    )
}

const workOutSize = (analysis: Analysis, cell: TargetCell): number => {
    const history = historyOf(analysis, cell)
    if (!isWithinReach(history, cell.year)) {
        return 0
    }
    const parts = partsOf(analysis, cell)
    return parts.length === 0
        ? sizeFrom(history, cell.year, history[0].isDerived)
        : sum(parts.map((unit) => summedSize(analysis, { ...cell, unit }))) +
              sizeBeyondParts(analysis, cell, history)
}

const ofParents = remembered<number>()

/** For a year that is not finished. 0 for none. An analysis unit's is quick to work out again. */
const summedSize = (analysis: Analysis, cell: TargetCell): number =>
    analysis.children[cell.unit].length === 0
        ? workOutSize(analysis, cell)
        : ofParents(analysis, [cell.stage, cell.year, cell.unit], () =>
              workOutSize(analysis, cell)
          )

/** The flags that at least half of these years' denominators have. */
const flagsOf = (
    analysis: Analysis,
    { unit, stage }: UnitStage,
    years: number[]
): FlagId[] => {
    const found = years.flatMap(
        (year) =>
            readDenominator(analysis, { unit, stage, year, source: 'decided' })
                .flags
    )
    return FLAGS.filter(
        (flag) =>
            flag !== 'partial-year' &&
            2 * found.filter((one) => one === flag).length >= years.length
    )
}

const described = (
    analysis: Analysis,
    cell: TargetCell,
    { size, history }: { size: number; history: DecidedYear[] }
): TargetPopulation => {
    const { year } = cell
    const own = history.find((one) => one.year === year && one.isKnown)
    const trend = own ? null : fitTrend(history, history[0].isDerived)
    const { chosen, isKnown } =
        own ?? history.find((one) => one.year === trend?.year) ?? history[0]
    const width = trend ? forecastWidth(trend, year) : NO_WIDTH
    return {
        size,
        range: limitsAround(
            size,
            combineTwo(totalWidth(denominatorParts(analysis, chosen)), width)
        ),
        basis: own ? 'decided' : isKnown ? 'forecast' : 'months-so-far',
        flags: [
            ...flagsOf(analysis, cell, trend?.levelYears ?? [year]),
            ...(isKnown ? [] : (['partial-year'] as const)),
        ],
        trend,
        forecastWidth: width,
        restsOn: chosen,
    }
}

/** Null without a decided denominator: in that year if it is finished, else in the years just before. */
export const targetPopulation = (
    analysis: Analysis,
    cell: TargetCell
): TargetPopulation | null => {
    const isFinished =
        hasYear(analysis, cell.year) && isWholeYear(analysis, cell.year)
    const size = (isFinished ? sizeIn : summedSize)(analysis, cell)
    const history = (isFinished ? decidedYears : historyOf)(analysis, cell)
    return size > 0 ? described(analysis, cell, { size, history }) : null
}
