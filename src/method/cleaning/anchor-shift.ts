// Years in which an anchor moved more than a population does. A denominator derived from it moves too, and hides the change.
import { MONTHS_IN_YEAR, type Dataset } from '../dataset'
import { yearlyAt } from '../indexing'
import { scaledToWholeYear, usualYear } from './level-break'
import { medianInPlace } from './median'

const YEARS_COMPARED = 5
const SLOWEST_GROWTH = 0.98
const FASTEST_GROWTH = 1.04

/**
 * The trend = the median growth from year to year, held between −2% and +4%, as a population's is.
 *
 * Source: this project.
 *
 * @example plausibleGrowth(1.25) // 1.04
 */
export const plausibleGrowth = (medianGrowth: number): number =>
    Math.min(FASTEST_GROWTH, Math.max(SLOWEST_GROWTH, medianGrowth))

/**
 * An anchor has shifted when its count is over 10% from the expected one, and over 3 × √expected,
 * which chance might give. A part year has its season too, so the 10% grows by √(12 / months).
 *
 * Source: this project.
 *
 * @example isAnchorShift(9000, 12000, 12) // true
 * @example isAnchorShift(2500, 3000, 3) // false: within 20%
 */
export const isAnchorShift = (
    count: number,
    expected: number,
    finishedMonths: number
): boolean =>
    Math.abs(count - expected) >
    Math.max(
        0.1 * Math.sqrt(MONTHS_IN_YEAR / finishedMonths) * expected,
        3 * Math.sqrt(expected)
    )

/** For each year, the indexes of the five nearest that have at least as many months, itself among them. */
const peersOf = (finishedMonths: number[]): number[][] =>
    finishedMonths.map((months, y) =>
        [...finishedMonths.keys()]
            .filter((other) => finishedMonths[other] >= months)
            .sort((a, b) => Math.abs(a - y) - Math.abs(b - y))
            .slice(0, YEARS_COMPARED)
            .sort((a, b) => a - b)
    )

const scratch = new Float64Array(YEARS_COMPARED)

const trendOf = (wholeYears: Float64Array, peers: number[]): number => {
    let steps = 0
    for (let i = 1; i < peers.length; i++) {
        const growth = wholeYears[peers[i]] / wholeYears[peers[i - 1]]
        if (growth > 0 && growth < Infinity) {
            scratch[steps++] = growth
        }
    }
    return steps > 0 ? plausibleGrowth(medianInPlace(scratch, steps)) : 1
}

/** The usual year among the peers, each moved along the trend to this one. */
const expectedYear = (
    wholeYears: Float64Array,
    peers: number[],
    y: number
): number => {
    const trend = trendOf(wholeYears, peers)
    let length = 0
    for (const other of peers) {
        if (!Number.isNaN(wholeYears[other])) {
            scratch[length++] = wholeYears[other] * trend ** (y - other)
        }
    }
    return usualYear(wholeYears[y], medianInPlace(scratch, length), length)
}

/** Sets `shifts` to 1 where `isAnchorShift` holds. Both arrays are yearly. */
export const markAnchorShifts = (
    totals: Float64Array,
    dataset: Dataset,
    shifts: Uint8Array
): void => {
    const { units, finishedMonths } = dataset
    const peers = peersOf(finishedMonths)
    const wholeYears = new Float64Array(finishedMonths.length)
    for (let unit = 0; unit < units.length; unit++) {
        for (let y = 0; y < wholeYears.length; y++) {
            const count = totals[yearlyAt(dataset, unit, y)]
            wholeYears[y] = scaledToWholeYear(count, finishedMonths[y])
        }
        for (let y = 0; y < wholeYears.length; y++) {
            const at = yearlyAt(dataset, unit, y)
            const months = finishedMonths[y]
            const expected =
                (expectedYear(wholeYears, peers[y], y) * months) /
                MONTHS_IN_YEAR
            if (isAnchorShift(totals[at], expected, months)) {
                shifts[at] = 1
            }
        }
    }
}
