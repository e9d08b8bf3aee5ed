// The figure that a verdict on a target, and the number not reached, rest on.
import type { Analysis, Cell } from '../analysis'
import type { Limits } from '../assumptions'
import type { FlagId } from '../ids'
import { widthOfLimits, Z95 } from '../intervals/width'
import { notReached, type NotReached } from '../values/not-reached'
import { alignedFlags } from '../values/trust'
import { readValue, type Value } from '../values/value'
import { readAligned, type Aligned } from './aligned'
import { inverseLogit, logit, logitMove } from './formulas'
import { rangeAround } from './range'

export interface JudgedFigure {
    /** Null where this is the facility figure. */
    aligned: Aligned | null
    coverage: number | null
    /** The aligned estimate's range, or the facility figure's interval. */
    interval: Limits | null
    /** For `trust.ts`. */
    flags: FlagId[]
    notReached: NotReached | null
}

/**
 * Not reached = denominator × (100 − aligned estimate) / 100.
 * @example At 92% of 10,000 infants, 800 are not reached.
 */
export const notReachedAligned = (
    denominator: number,
    percent: number
): number => (denominator * (100 - percent)) / 100

const logVariance = ({ coverage, interval }: Value): number =>
    coverage && interval ? (widthOfLimits(coverage, interval).up / Z95) ** 2 : 0

const xOf = ({ numerator, denominator }: Value): number =>
    Math.log(Math.max(numerator ?? NaN, 0.5) / (denominator ?? NaN))

/** Some months of a year move from the year's estimate as another year would, and bring their greater chance with them. */
const forMonths = (
    { percent, error, slope }: Aligned,
    months: Value,
    year: Value
): Pick<Aligned, 'percent' | 'range'> => {
    const from = logit(percent / 100)
    const moved =
        100 *
        inverseLogit(from + logitMove(from, slope, xOf(months) - xOf(year)))
    const chance = Math.max(0, logVariance(months) - logVariance(year))
    return {
        percent: moved,
        range: rangeAround(moved, Math.sqrt(error ** 2 + slope ** 2 * chance)),
    }
}

const asRecorded = (value: Value): JudgedFigure => ({
    aligned: null,
    coverage: value.coverage,
    interval: value.interval,
    flags: value.flags,
    notReached: notReached(value),
})

export const alignsVerdicts = ({ alignment }: Analysis): boolean =>
    alignment?.forVerdicts ?? true

/**
 * The aligned estimate where there is one and the decision has not switched it off, else the facility figure.
 * `value` is the cell's facility figure, or that of some months of its year.
 */
export const judgedFigure = (
    analysis: Analysis,
    cell: Cell,
    value: Value = readValue(analysis, cell)
): JudgedFigure => {
    const { coverage, denominator } = value
    if (
        coverage === null ||
        denominator === null ||
        !alignsVerdicts(analysis)
    ) {
        return asRecorded(value)
    }
    const aligned = readAligned(analysis, cell)
    if (!aligned) {
        return asRecorded(value)
    }
    const year = readValue(analysis, cell)
    const { percent, range } =
        year.denominator === denominator && year.coverage === coverage
            ? aligned
            : forMonths(aligned, value, year)
    return {
        aligned,
        coverage: percent,
        interval: range,
        flags: alignedFlags(value),
        notReached: {
            people: notReachedAligned(denominator, percent),
            interval: {
                low: notReachedAligned(denominator, range.high),
                high: notReachedAligned(denominator, range.low),
            },
        },
    }
}
