// Flags as the bits of one number, so that a sum can look at thousands of units' flags without making a list for each.
import { FLAGS, type FlagId } from '../ids'

/** `a | b` joins two sets, and `a & b` is what they share. */
export type FlagSet = number

export const NO_FLAGS: FlagSet = 0

/** Each flag by itself. */
export const FLAG = Object.fromEntries(
    FLAGS.map((id, position) => [id, 1 << position])
) as Record<FlagId, FlagSet>

const lists = new Map<FlagSet, FlagId[]>()

/** A new list, in the order of `FLAGS`. */
export const flagList = (set: FlagSet): FlagId[] => {
    let list = lists.get(set)
    if (!list) {
        list = FLAGS.filter((id) => set & FLAG[id])
        lists.set(set, list)
    }
    return list.slice()
}
