import { indicatorOf, type Analysis } from '../analysis'
import type { FlagId } from '../ids'
import type { Place } from '../indexing'
import { countFlags } from '../sums/figure-flags'
import type { Dropout, DropoutPair } from './dropout'
import { LOWEST_PLAUSIBLE } from './plausible'
import { doubtsAbout } from './trust'

/** Why a dropout may not be judged. It rests on its two counts, so doubts about a denominator do not touch it. */
export const dropoutDoubts = (
    analysis: Analysis,
    place: Place,
    { first, last, percent }: DropoutPair & Dropout
): FlagId[] => {
    const flags = [first, last].flatMap((id) =>
        countFlags(analysis, place, indicatorOf(analysis, id))
    )
    if (100 - percent < LOWEST_PLAUSIBLE) {
        flags.push('implausibly-low')
    }
    return doubtsAbout({ flags: [...new Set(flags)] })
}
