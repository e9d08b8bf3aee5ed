// How a growth source moves the reference year's figure to other years.
import type { SourceInputs } from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import type { AnchorId } from '../ids'
import { blanks } from '../numbers'

const PREFERRED = ['under1', 'liveBirths', 'total'] as const

/** The index of the latest whole year that a survey of this anchor describes, or -1. */
export const growthReferenceYearIndex = (
    { years, finishedMonths, assumptions }: SourceInputs,
    anchor: AnchorId
): number =>
    years.findLastIndex(
        (year, y) =>
            finishedMonths[y] === MONTHS_IN_YEAR &&
            assumptions.surveys.some(
                ({ referenceYear, values }) =>
                    referenceYear === year &&
                    values.some(({ indicator }) => indicator === anchor)
            )
    )

export interface Growth {
    /** Yearly, and scaled for part years. */
    factor: Float64Array
    /** Yearly: the level of the unit whose projection gave the factor, or 0 for none. */
    fromLevel: Uint8Array
}

/**
 * A unit with no projection, such as a referral hospital, takes its parent's growth so that it stays
 * in the parent's total. `fromLevel` lets the caller withhold the unit's own figure, which would
 * otherwise depend on whether the user may see the parent.
 */
export const growthSince = (
    { units, years, finishedMonths, population }: SourceInputs,
    reference: number
): Growth => {
    const factor = blanks(units.length * years.length)
    const fromLevel = new Uint8Array(factor.length)
    const projections = PREFERRED.flatMap((id) => population[id] ?? [])
    units.forEach(({ parent, level }, unit) => {
        years.forEach((_, y) => {
            const [at, base] = [
                unit * years.length + y,
                unit * years.length + reference,
            ]
            const projected = projections.find(
                (values) => values[at] > 0 && values[base] > 0
            )
            if (projected || y === reference) {
                factor[at] =
                    ((projected ? projected[at] / projected[base] : 1) *
                        finishedMonths[y]) /
                    MONTHS_IN_YEAR
                fromLevel[at] = level
            } else if (parent >= 0) {
                factor[at] = factor[parent * years.length + y]
                fromLevel[at] = fromLevel[parent * years.length + y]
            }
        })
    })
    return { factor, fromLevel }
}
