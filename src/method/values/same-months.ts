// Coverage in the first months of last year, which is what a part year can fairly be set against.
import {
    indicatorOf,
    type Analysis,
    type Cell,
    type StageCell,
} from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import { findDenominator } from '../denominators/find-denominator'
import { sameYearAnchor } from '../ids'
import { finishedMonthsIn, yearlyIndex, type Place } from '../indexing'
import { sum } from '../numbers'
import { coveragePercent } from './coverage'

export interface SameMonths {
    coverage: number
    /** Of the year's months. */
    share: number
}

const shareOfCount = (
    analysis: Analysis,
    place: Place,
    indicator: string
): number => {
    const { used, sameMonths } = indicatorOf(analysis, indicator)
    return sameMonths[place.unit] / used[yearlyIndex(analysis, place)] || 0
}

/** A derived denominator follows its anchor's months in each unit. Any other is spread evenly. */
const sizes = (
    analysis: Analysis,
    cell: StageCell,
    evenShare: number
): { whole: number; part: number } => {
    const chosen = findDenominator(analysis, cell)
    if (typeof chosen === 'string') {
        return { whole: 0, part: 0 }
    }
    const { source } = chosen.onSource
    const anchor = sameYearAnchor(source)
    const share = anchor ? shareOfCount(analysis, cell, anchor) : evenShare
    const below = (
        anchor || chosen.mix ? analysis.children[cell.unit] : []
    ).map((unit) =>
        sizes(
            analysis,
            { ...cell, unit, source: chosen.mix ? cell.source : source },
            evenShare
        )
    )
    const beyondChildren = chosen.size - sum(below.map(({ whole }) => whole))
    return {
        whole: chosen.size,
        part: sum(below.map(({ part }) => part)) + beyondChildren * share,
    }
}

/**
 * For a cell in a part year: last year's count over its denominator, both in the months that this year has finished.
 * @example 270 of last year's doses and 300 of its infants fell in January to March, which is 90%.
 */
export const sameMonthsLastYear = (
    analysis: Analysis,
    cell: Cell
): SameMonths | null => {
    const { stage, sameMonths } = indicatorOf(analysis, cell.indicator)
    const share = finishedMonthsIn(analysis, cell.year) / MONTHS_IN_YEAR
    const { part } = sizes(
        analysis,
        { ...cell, stage, year: cell.year - 1 },
        share
    )
    const count = sameMonths[cell.unit]
    return count >= 0 && part > 0
        ? { coverage: coveragePercent(count, part), share }
        : null
}
