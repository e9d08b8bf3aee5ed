// What an item's own figures say: when it was reported, and how large it is beside another.
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { plus, sum } from '../../method/numbers'

/** A total for each month of the years searched, NaN for none. A population has a twelfth in each. */
export type Months = number[]

/** Positions in `Months`, both included. */
export interface Stretch {
    first: number
    last: number
}

/** Undefined if the months of any are not known. */
export const sumOf = (
    ids: string[],
    known: Map<string, Months>
): Months | undefined => {
    const all = ids.flatMap((id) =>
        known.has(id) ? [known.get(id) ?? []] : []
    )
    return all.length > 0 && all.length === ids.length
        ? all[0].map((_, at) =>
              all.reduce((a, months) => plus(a, months[at]), NaN)
          )
        : undefined
}

/** A month at the item's full level: high, but not one mistyped figure. */
export const fullMonth = (months: Months): number => {
    const held = months.filter((value) => value > 0).sort((a, b) => b - a)
    return held[Math.min(2, Math.floor(held.length / 4))] ?? NaN
}

// A few facilities start a form early, and a few go on using it long after.
const TRICKLE = 0.2

/** From the first to the last month in real use. Null for an item with no data. */
export const stretchOf = (months: Months): Stretch | null => {
    const least = TRICKLE * fullMonth(months)
    const first = months.findIndex((value) => value >= least)
    return first < 0
        ? null
        : { first, last: months.findLastIndex((value) => value >= least) }
}

export const totalOver = (months: Months, { first, last }: Stretch): number =>
    sum(months.slice(first, last + 1).map((value) => value || 0))

/** Over the last twelve months in which both were in use. Null if there are none. */
export const ratioOf = (months: Months, other: Months): number | null => {
    const [a, b] = [stretchOf(months), stretchOf(other)]
    if (!a || !b) {
        return null
    }
    const last = Math.min(a.last, b.last)
    const shared = {
        first: Math.max(a.first, b.first, last - MONTHS_IN_YEAR + 1),
        last,
    }
    const below = totalOver(other, shared)
    return shared.first <= last && below > 0
        ? totalOver(months, shared) / below
        : null
}

/** Reports come in late, so an item has stopped only if it lags by more months than this. */
export const LONGEST_LAG = 5

// Districts change forms over some months.
const LONGEST_CHANGE = 6

/** `newer` starts about where `older` ends, at about its level, and the two together never count people twice. */
export const takesOver = (newer: Months, older: Months): boolean => {
    const [before, after] = [stretchOf(older), stretchOf(newer)]
    if (
        !before ||
        !after ||
        after.first <= before.first ||
        after.last <= before.last
    ) {
        return false
    }
    const levels = [fullMonth(older), fullMonth(newer)]
    const [low, high] = [Math.min(...levels), Math.max(...levels)]
    return (
        Math.abs(after.first - before.last - 1) <= LONGEST_CHANGE &&
        low >= high / 2 &&
        older.every((value, at) => !(value + newer[at] > 1.4 * high))
    )
}
