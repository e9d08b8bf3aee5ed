// Months far from what a facility usually does. They are pointed out, and never changed.
import { median } from '../cleaning/median'
import { sum } from '../numbers'

export interface Suspect {
    kind: 'collapse' | 'spike'
    /** Consecutive. A spike has one. */
    months: number[]
    /** In those months together. */
    count: number
    /** In one month. */
    usual: number
}

const FEWEST_MONTHS = 6
const COLLAPSE_SHARE = 0.25
const SPIKE_TIMES = 3
const SPIKE_EXCESS = 15
// High, because a large district tests thousands of months at once.
const BEYOND_CHANCE = 5.5

/**
 * How many standard deviations of chance a count lies from what was expected, by the square root transform.
 * @example 0 doses where 16 were expected are 8 below.
 */
export const distanceFromUsual = (count: number, usual: number): number =>
    2 * (Math.sqrt(Math.max(count, 0)) - Math.sqrt(Math.max(usual, 0)))

const quantile = (values: number[], share: number): number =>
    [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))]

const runsOf = (months: number[]): number[][] => {
    const runs: number[][] = []
    for (const month of months) {
        if (runs.at(-1)?.at(-1) !== month - 1) {
            runs.push([])
        }
        runs.at(-1)?.push(month)
    }
    return runs
}

/** `counts` has NaN for each month that says nothing. A site whose counts often swing as far has no suspects. */
export const suspectMonths = (counts: number[]): Suspect[] => {
    const known = [...counts.keys()].filter((month) => counts[month] >= 0)
    const judge = (kind: Suspect['kind'], months: number[]) => {
        const others = known.flatMap((at) =>
            months.includes(at) ? [] : counts[at]
        )
        const usual = median(others)
        const count = sum(months.map((month) => counts[month]))
        const distance = distanceFromUsual(count, usual * months.length)
        const standsOut =
            kind === 'collapse'
                ? distance <= -BEYOND_CHANCE &&
                  quantile(others, 0.25) >= usual / 2
                : distance >= BEYOND_CHANCE &&
                  count - usual >= SPIKE_EXCESS &&
                  count >= 2 * quantile(others, 0.8)
        return others.length >= FEWEST_MONTHS && standsOut
            ? { kind, months, count, usual }
            : []
    }
    const middle = median(known.map((month) => counts[month]))
    const low = known.filter((at) => counts[at] <= COLLAPSE_SHARE * middle)
    const high = known.filter((at) => counts[at] >= SPIKE_TIMES * middle)
    return [
        ...runsOf(low).flatMap((months) => judge('collapse', months)),
        ...high.flatMap((month) => judge('spike', [month])),
    ]
}
