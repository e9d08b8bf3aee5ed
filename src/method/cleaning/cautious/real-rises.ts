// What makes a spike real: other units share it, it makes up a shortfall, it comes every year, or it ends a climb.
import { MONTHS_IN_YEAR } from '../../dataset'
import { monthInSeries, yearIndexOf } from '../../indexing'
import { medianInPlace } from '../median'
import { STATUS } from '../month-status'
import { REACH, type MonthlyReporting } from '../reporting-rate'
import type { Series } from '../series'
import { gatherNeighbours, isPoorRate, usualLevel } from './neighbours'

/** A month has risen when it is this many times its usual level. */
export const LEAST_RISE = 1.5

/** A month is low when it is under this share of the usual level. */
export const LOW = 0.75

/**
 * A rise that other units share explains a count of up to 2.5 × rise × usual level. An entry error can still
 * fall in the month of a campaign.
 *
 * Source: this project.
 *
 * @example fitsRise(4000, 1000, 3) // true
 * @example fitsRise(30000, 1000, 3) // false
 */
export const fitsRise = (count: number, level: number, rise: number): boolean =>
    count <= 2.5 * rise * level

/** The largest rise that the settings hold for this month, in any area around the unit. 0 for none. */
export const sharedRise = (
    { dataset, cleaning, indicator, unit }: Series,
    position: number
): number => {
    const { id, ancestorIds } = dataset.units[unit]
    const rises = cleaning.sharedRises.filter(
        (one) =>
            one.indicator === indicator &&
            monthInSeries(yearIndexOf(dataset, one.year), one.month) ===
                position &&
            (one.orgUnitId === id || ancestorIds.includes(one.orgUnitId))
    )
    return Math.max(0, ...rises.map(({ rise }) => rise))
}

/**
 * The same month's rise in another year explains a count of up to 1.5 × rise × usual level.
 *
 * Source: this project.
 *
 * @example repeatsSeason(3000, 1000, 2.5) // true
 * @example repeatsSeason(3000, 1000, 1.6) // false
 */
export const repeatsSeason = (
    count: number,
    level: number,
    rise: number
): boolean => count <= LEAST_RISE * rise * level

/**
 * The rise of the same month a year before, or 0 if it did not rise. Only a month with no count a year
 * before looks a year ahead, so that new months leave settled years alone.
 */
export const seasonalRise = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): number => {
    const { completed, firstWithValue } = series
    const before = month - MONTHS_IN_YEAR
    const other =
        before >= firstWithValue && completed[before] >= 0
            ? before
            : month + MONTHS_IN_YEAR
    const rise =
        other < completed.length
            ? completed[other] / usualLevel(series, reporting, other)
            : NaN
    return rise >= LEAST_RISE && rise < Infinity ? rise : 0
}

/**
 * A high month makes up a shortfall that is at least two thirds of its excess.
 *
 * Source: this project.
 *
 * @example makesUp(2700, 900, 1800) // true: two empty months, then the quarter's total
 * @example makesUp(9000, 900, 1800) // false
 */
export const makesUp = (
    count: number,
    level: number,
    shortfall: number
): boolean => shortfall >= (2 / 3) * (count - level)

/** The median of the neighbours that are not low, since a shortfall pulls the usual level down. */
const levelWithoutLows = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): number => {
    const { scratch } = series
    const length = gatherNeighbours(series, reporting, month)
    const level = medianInPlace(scratch, length)
    let kept = 0
    for (let i = 0; i < length; i++) {
        if (scratch[i] >= LOW * level) {
            scratch[kept++] = scratch[i]
        }
    }
    return medianInPlace(scratch, kept)
}

/** Whether the month makes up what the low months before it lacked, and no rise since then has made up. */
export const isCatchUp = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): boolean => {
    const { completed, adjusted, status } = series
    const { actualRate, threshold } = reporting
    const level = levelWithoutLows(series, reporting, month)
    let shortfall = 0
    let madeUp = 0
    let isUnbroken = true
    for (let other = month - 1; other >= Math.max(0, month - REACH); other--) {
        const isBlank = status[other] === STATUS.missing
        const count = isBlank ? 0 : completed[other]
        const isLow = count < LOW * level
        isUnbroken &&= isLow
        // A gap further back is filled, and so lacks nothing.
        const isGap = isBlank || isPoorRate(actualRate[other], threshold)
        if (isUnbroken || (count < level / 2 && !isGap)) {
            shortfall += Math.max(0, level - count - madeUp)
            madeUp = Math.max(0, madeUp - (level - count))
        } else if (adjusted[other] >= LEAST_RISE * level) {
            madeUp += adjusted[other] - level
        }
    }
    return makesUp(completed[month], level, shortfall)
}

/**
 * A count continues a climb when the three months that lead to it each rose by over a fifth, and it is
 * within 1.5 times where the larger of those steps would take it.
 *
 * Source: this project.
 *
 * @example continuesClimb(1000, [400, 150, 60]) // true: a new vaccine
 * @example continuesClimb(3000, [1020, 1000, 990]) // false
 */
export const continuesClimb = (
    count: number,
    [last, second, third]: number[]
): boolean => {
    const steps = [last / second, second / third]
    return (
        third > 0 &&
        Math.min(...steps) > 1.2 &&
        count <= LEAST_RISE * last * Math.max(...steps)
    )
}

/** The latest month has none after it to show that a climb goes on. */
export const continuesTrend = ({ completed }: Series, month: number): boolean =>
    !(completed[month + 1] >= 0) &&
    continuesClimb(
        completed[month],
        [1, 2, 3].map((back) => completed[month - back])
    )
