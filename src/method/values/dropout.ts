// How many of those who start a series of visits or doses do not finish it. It needs no denominator.
import type { Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import { yearlyIndex, type Place } from '../indexing'
import { countLimits } from '../intervals/chance'
import { unitsUnpaired } from '../sums/unpaired'

export const DROPOUTS = [
    { first: 'anc1', last: 'anc4' },
    { first: 'penta1', last: 'penta3' },
    { first: 'penta1', last: 'measles1' },
] as const
export type DropoutPair = (typeof DROPOUTS)[number]

export interface Dropout {
    percent: number
    /** For chance in the counts alone. */
    interval: Limits
    started: number
    finished: number
}

/**
 * Dropout = 100 × (first − last) / first. Below 0, more finished than started.
 * @example 1,000 first doses and 880 third doses are a dropout of 12%.
 */
export const dropoutPercent = (started: number, finished: number): number =>
    (100 * (started - finished)) / started

/** The units below that have only one of the two counts, where they are enough to leave the sum no dropout. */
export const unitsBarringDropout = (
    analysis: Analysis,
    place: Place,
    { first, last }: DropoutPair
): number[] => unitsUnpaired(analysis, place, [first, last])

/** Null when either count is missing or not loaded, when nobody started, and for a sum that `unitsBarringDropout` finds incomplete. */
export const readDropout = (
    analysis: Analysis,
    place: Place,
    pair: DropoutPair
): Dropout | null => {
    const at = yearlyIndex(analysis, place)
    const [started, finished] = [pair.first, pair.last].map(
        (id) => analysis.indicators.get(id)?.used[at] ?? NaN
    )
    if (
        !(started > 0 && finished >= 0) ||
        unitsBarringDropout(analysis, place, pair).length > 0
    ) {
        return null
    }
    const { low, high } = countLimits(finished, started)
    return {
        percent: dropoutPercent(started, finished),
        interval: {
            low: dropoutPercent(started, high),
            high: dropoutPercent(started, low),
        },
        started,
        finished,
    }
}
