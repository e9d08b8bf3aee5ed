import { countsHeldBy, type Analysis } from '../analysis'
import { cohortFromAnchor } from '../denominators/entry-size'
import type { SourceDenominator } from '../denominators/find-denominator'
import { yearIndexOf, yearlyAt } from '../indexing'
import { plus } from '../numbers'
import { subtree } from '../tree'
import type { AreaYear, SurveyArea } from './anchor-coverage'

export interface SurveyUse {
    area: SurveyArea
    value: AreaYear
    /** Its share of the unit's denominator. */
    share: number
    /** True when the area is an ancestor of the unit. */
    borrowed: boolean
}

/** The survey values behind a denominator, the weightiest first. None for a projected source. */
export const surveyUses = (
    analysis: Analysis,
    { unit, year, sums: { anchor, serves }, at }: SourceDenominator
): SurveyUse[] => {
    const counts = anchor && analysis.indicators.get(anchor.id)
    if (!anchor || !counts) {
        return []
    }
    const { areas, areaOfUnit } = analysis.anchors[anchor.id]
    const yearIndex = anchor.referenceYearIndex ?? yearIndexOf(analysis, year)
    const inside = subtree(analysis, unit)
    const countByArea = new Map<number, number>()
    for (const part of inside) {
        const held = countsHeldBy(analysis, counts, part)
        const count = held[yearlyAt(analysis, part, yearIndex)]
        if (count > 0 && serves?.[part] !== 0) {
            countByArea.set(
                areaOfUnit[part],
                plus(countByArea.get(areaOfUnit[part]) ?? NaN, count)
            )
        }
    }
    const { level, ancestorIds } = analysis.units[unit]
    return [...countByArea]
        .map(([index, count]) => {
            const area = areas[index]
            const value = area.byYear[yearIndex]
            const borrowed =
                area.orgUnitIds.length === 0
                    ? level > 1
                    : area.orgUnitIds.some((id) => ancestorIds.includes(id))
            return {
                area,
                value,
                share:
                    cohortFromAnchor(count, value.proportion) /
                    anchor.cohort[at],
                borrowed,
            }
        })
        .sort((a, b) => b.share - a.share)
}
