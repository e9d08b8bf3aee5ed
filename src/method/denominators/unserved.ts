// What a choice of sources would leave without a denominator.
import type { Analysis } from '../analysis'
import type { SourceChoices } from '../assumptions'
import { groupOfStage, SOURCES, type Group, type SourceId } from '../ids'
import { yearlyIndex } from '../indexing'
import { decidedSources } from './decided-sources'
import { stageSize } from './find-denominator'

export interface Unserved {
    group: Group
    source: SourceId
    units: number[]
    years: number[]
}

/** For each source in use, the units and years that have counts of the group and no denominator from it. */
export const unserved = (
    analysis: Analysis,
    choices: SourceChoices,
    group: Group
): Unserved[] => {
    const chosen = decidedSources(analysis.units, choices, group).source
    const indicators = [...analysis.indicators.values()].filter(
        ({ stage }) => groupOfStage(stage) === group
    )
    return SOURCES.flatMap((source, code) => {
        const sums = analysis.denominators[source]
        const lacks = (unit: number, year: number): boolean => {
            const at = yearlyIndex(analysis, { unit, year })
            const counted = indicators.find(({ used }) => used[at] > 0)
            return (
                counted !== undefined &&
                !(sums && stageSize(sums, at, counted.stage) > 0)
            )
        }
        const units = [...chosen.keys()].filter(
            (unit) =>
                chosen[unit] === code &&
                analysis.years.some((year) => lacks(unit, year))
        )
        const years = analysis.years.filter((year) =>
            units.some((unit) => lacks(unit, year))
        )
        return units.length > 0 ? [{ group, source, units, years }] : []
    })
}
