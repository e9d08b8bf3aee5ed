// Two summed counts can be set against each other only if the same units are in both.
import type { Analysis } from '../analysis'
import { yearlyIndex, type Place } from '../indexing'
import { sum } from '../numbers'
import { analysisUnits } from '../tree'
import { INCOMPLETE_SHARE } from './incomplete-sum'

/** The units below that have one of two counts without the other, the largest first. None where they hold too little to matter. */
export const unitsUnpaired = (
    analysis: Analysis,
    place: Place,
    ids: readonly [string, string]
): number[] => {
    const [first, second] = ids.map((id) => analysis.indicators.get(id)?.used)
    if (!first || !second || analysis.children[place.unit].length === 0) {
        return []
    }
    const top = yearlyIndex(analysis, place)
    const alone = analysisUnits(analysis, place.unit)
        .flatMap((unit) => {
            const at = yearlyIndex(analysis, { unit, year: place.year })
            const [one, other] =
                first[at] > 0 ? [first, second] : [second, first]
            return one[at] > 0 && !(other[at] > 0) && other[top] > 0
                ? { unit, share: one[at] / one[top] }
                : []
        })
        .sort((a, b) => b.share - a.share)
    return sum(alone.map(({ share }) => share)) >= INCOMPLETE_SHARE
        ? alone.map(({ unit }) => unit)
        : []
}
