// What the months that cleaning filled or replaced add to an interval.
import type { CountTotals } from '../cleaning/count-totals'
import { Z95, type Width } from './width'

/** A count that is drawn from its anchor rises and falls with it from month to month. */
const NESTED_CORRELATION = 0.85

/** The SD of a year's count that comes from its estimated months, as a share of the count. */
export const estimatedSd = (
    { estimatedVariance, used }: CountTotals,
    at: number
): number =>
    estimatedVariance && used[at] > 0
        ? Math.sqrt(estimatedVariance[at]) / used[at]
        : 0

/**
 * The width of a ratio = log(1 + 1.96 × √(a² + b² − 2ρab)) each way, where a and b are the two's relative SDs.
 * @example SDs of 0.03 and 0.04 give 0.093 if they are unrelated, and 0.019 at ρ = 1.
 */
export const estimatedWidth = (a: number, b = 0, correlation = 0): Width => {
    const reach =
        Z95 * Math.sqrt(Math.max(0, a * a + b * b - 2 * correlation * a * b))
    const width = Math.log1p(reach)
    return { down: width, up: width }
}

/** The errors of a nested count and its anchor go together only in the months filled in both, for want of one report. */
export const nestedCorrelation = (
    count: CountTotals,
    anchor: CountTotals,
    at: number
): number =>
    (NESTED_CORRELATION * Math.min(count.filled[at], anchor.filled[at])) /
        Math.sqrt(
            (count.filled[at] + count.outliers[at]) *
                (anchor.filled[at] + anchor.outliers[at])
        ) || 0
