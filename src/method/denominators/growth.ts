// How a growth source moves the reference year's figure to other years.
import type { SourceInputs } from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import type { AnchorId } from '../ids'
import { yearlyAt, yearlyLength } from '../indexing'
import { blanks } from '../numbers'
import { surveyedAs } from '../surveys/survey-values'
import { forPartYear, growthFactor } from './entry-size'
import { growthDoubts } from './projection-doubts'

const PREFERRED = ['under1', 'liveBirths', 'total'] as const

/** The index of the latest whole year that a survey of this anchor describes. Null if there is none. */
export const growthReferenceYearIndex = (
    { years, finishedMonths, assumptions }: SourceInputs,
    anchor: AnchorId
): number | null => {
    const found = years.findLastIndex(
        (year, yearIndex) =>
            finishedMonths[yearIndex] === MONTHS_IN_YEAR &&
            assumptions.surveys.some(
                (survey) =>
                    survey.referenceYear === year &&
                    surveyedAs(survey, anchor) !== undefined
            )
    )
    return found < 0 ? null : found
}

export interface Growth {
    /** Yearly, and scaled for part years. */
    factor: Float64Array
    /** Yearly: the level of the unit whose projection gave the factor, or 0 for none. */
    fromLevel: Uint8Array
    /** Yearly, as bits of `DOUBTS`. */
    doubts: Uint8Array
}

/**
 * A unit with no projection, such as a referral hospital, takes its parent's growth so that it stays
 * in the parent's total. `fromLevel` lets the caller withhold the unit's own figure, which would
 * otherwise depend on whether the user may see the parent.
 */
export const growthSince = (
    inputs: SourceInputs,
    referenceYearIndex: number
): Growth => {
    const { units, years, finishedMonths, population } = inputs
    const factor = blanks(yearlyLength(inputs))
    const fromLevel = new Uint8Array(factor.length)
    const doubts = new Uint8Array(factor.length)
    const doubtsOf = growthDoubts(inputs)
    const projections = PREFERRED.flatMap((id) => population[id] ?? [])
    units.forEach(({ parent, level }, unit) => {
        const referenceAt = yearlyAt(inputs, unit, referenceYearIndex)
        for (let yearIndex = 0; yearIndex < years.length; yearIndex++) {
            const at = yearlyAt(inputs, unit, yearIndex)
            const projected = projections.find(
                (one) => one[at] > 0 && one[referenceAt] > 0
            )
            if (at === referenceAt) {
                factor[at] = forPartYear(1, finishedMonths[yearIndex])
                fromLevel[at] = level
            } else if (projected) {
                factor[at] = forPartYear(
                    growthFactor(projected[at], projected[referenceAt]),
                    finishedMonths[yearIndex]
                )
                fromLevel[at] = level
                doubts[at] = doubtsOf(projected, at, referenceAt)
            } else if (parent >= 0) {
                const above = yearlyAt(inputs, parent, yearIndex)
                factor[at] = factor[above]
                fromLevel[at] = fromLevel[above]
                doubts[at] = doubts[above]
            }
        }
    })
    return { factor, fromLevel, doubts }
}
