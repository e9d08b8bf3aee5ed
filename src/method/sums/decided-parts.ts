// Where a decision has exceptions, each source is summed again over only the units that it serves.
// A parent is then those sums added up, and nothing of a source that a unit does not use reaches it.
import type { Analysis, Denominators } from '../analysis'
import { denominatorsOf } from '../denominators/source-denominators'
import { unitRates } from '../denominators/unit-rates'
import { SOURCES, type Group, type SourceId } from '../ids'
import { yearlyAt, yearlyLength } from '../indexing'
import { sizeInSum } from './lacking'
import { remembered } from './remembered'

export interface SourcePart {
    source: SourceId
    /** Null when the settings and data cannot give the source. */
    sums: Denominators | null
    /** For each unit, 1 where the source serves it or a unit below it. */
    reaches: Uint8Array
    /** Yearly: the size that exceptions to this source have lost, as it would have been on their parent's source. */
    lost: Float64Array
}

const partOn = (
    analysis: Analysis,
    group: Group,
    source: SourceId
): SourcePart => {
    const { units, years, children, denominators } = analysis
    const { source: codes, mixed } = analysis.decided[group]
    const code = SOURCES.indexOf(source)
    const serves = codes.map((one) => Number(one === code))
    const reaches = new Uint8Array(units.length)
    const lost = new Float64Array(yearlyLength(analysis))
    for (let unit = units.length - 1; unit >= 0; unit--) {
        const { parent } = units[unit]
        reaches[unit] |= children[unit].length === 0 ? serves[unit] : 0
        if (parent < 0) {
            continue
        }
        reaches[parent] |= reaches[unit]
        const isException =
            serves[unit] && !mixed[unit] && codes[parent] !== code
        for (let yearIndex = 0; yearIndex < years.length; yearIndex++) {
            const at = yearlyAt(analysis, unit, yearIndex)
            if (isException && !sizeInSum(denominators[source], at)) {
                lost[at] = sizeInSum(denominators[SOURCES[codes[parent]]], at)
            }
            lost[yearlyAt(analysis, parent, yearIndex)] += lost[at]
        }
    }
    const rates = unitRates(analysis, analysis.assumptions)
    const sums = denominatorsOf({ ...analysis, rates, serves }, source)
    return { source, sums, reaches, lost }
}

const parts = remembered<SourcePart[]>()

/** One for each source that the decision gives some unit. */
export const decidedParts = (analysis: Analysis, group: Group): SourcePart[] =>
    parts(analysis, [group], () =>
        [...new Set(analysis.decided[group].source)]
            .sort((a, b) => a - b)
            .map((code) => partOn(analysis, group, SOURCES[code]))
    )
