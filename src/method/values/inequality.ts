// The mean absolute difference of the analysis units from their parent's coverage, in points.
import type { Analysis, Cell } from '../analysis'
import { mean, sum } from '../numbers'
import { analysisUnits } from '../tree'
import { mayServeFor } from './trust'
import { readValue } from './value'

export interface Inequality {
    plain: number
    /** Weighted by denominator. */
    weighted: number
    units: number
}

interface Measured {
    coverage: number
    denominator: number
}

/**
 * Plain = Σ |coverage − parent's| / units. Weighted = Σ denominator × |coverage − parent's| / Σ denominator.
 * @example 60% of 1,000 and 80% of 3,000, around their 75%, give 10 points plain and 7.5 weighted.
 */
export const meanAbsoluteDifference = (
    units: Measured[],
    parentCoverage: number
): Inequality => {
    const gap = ({ coverage }: Measured): number =>
        Math.abs(coverage - parentCoverage)
    return {
        plain: mean(units.map(gap)),
        weighted:
            sum(units.map((unit) => gap(unit) * unit.denominator)) /
            sum(units.map(({ denominator }) => denominator)),
        units: units.length,
    }
}

/** Null unless the parent and at least two units below may be compared. */
export const inequality = (
    analysis: Analysis,
    cell: Cell
): Inequality | null => {
    const parent = readValue(analysis, cell)
    if (parent.coverage === null || !mayServeFor('comparing', parent)) {
        return null
    }
    const measured = analysisUnits(analysis, cell.unit).flatMap((unit) => {
        const { coverage, denominator, flags } = readValue(analysis, {
            ...cell,
            unit,
        })
        return coverage === null ||
            denominator === null ||
            !mayServeFor('comparing', { flags })
            ? []
            : [{ coverage, denominator }]
    })
    return measured.length < 2
        ? null
        : meanAbsoluteDifference(measured, parent.coverage)
}
