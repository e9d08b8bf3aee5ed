// A coverage figure and its interval alone, for work that reads thousands and shows none.
import type { AnalysedIndicator, Analysis, StageCell } from '../analysis'
import type { Limits } from '../assumptions'
import {
    findDenominator,
    type ChosenDenominator,
} from '../denominators/find-denominator'
import {
    coverageParts,
    highestForZero,
    totalWidth,
} from '../intervals/interval-parts'
import { limitsAround, type Width } from '../intervals/width'
import { isAssumed } from '../sums/figure-flags'
import { coveragePercent } from './coverage'

/** A count of 0 reaches from 0 to what chance might have given. */
export const centreOf = (
    { onSource, size }: ChosenDenominator,
    count: number
): number => coveragePercent(count > 0 ? count : highestForZero(onSource), size)

export const coverageWidth = (
    analysis: Analysis,
    chosen: ChosenDenominator,
    indicator: AnalysedIndicator
): Width => {
    const width = totalWidth(coverageParts(analysis, chosen, indicator))
    return indicator.used[chosen.onSource.at] > 0
        ? width
        : { down: Infinity, up: width.up }
}

/** As `readValue` without the flags. Null for no figure, or one that only repeats the survey. */
export const readMeasured = (
    analysis: Analysis,
    cell: StageCell,
    indicator: AnalysedIndicator
): { coverage: number; interval: Limits; denominator: number } | null => {
    const chosen = findDenominator(analysis, cell)
    if (typeof chosen === 'string' || isAssumed(analysis, chosen, indicator)) {
        return null
    }
    const count = indicator.used[chosen.onSource.at]
    return count >= 0
        ? {
              coverage: coveragePercent(count, chosen.size),
              interval: limitsAround(
                  centreOf(chosen, count),
                  coverageWidth(analysis, chosen, indicator)
              ),
              denominator: chosen.size,
          }
        : null
}
