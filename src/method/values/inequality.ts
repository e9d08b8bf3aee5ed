// The mean absolute difference of the analysis units from their parent's coverage, in points.
import type { Analysis, Cell } from '../analysis'
import type { FlagId } from '../ids'
import { mean, sum } from '../numbers'
import { analysisUnits } from '../tree'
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

// A referral hospital is no area. At several thousand percent, it would swamp the plain mean.
const hasNoPopulation = (flags: FlagId[]): boolean =>
    flags.includes('small-count') && flags.includes('over-100-certain')

/** Null with fewer than two measured units below, and for an anchor on its own denominator. */
export const inequality = (
    analysis: Analysis,
    cell: Cell
): Inequality | null => {
    const parent = readValue(analysis, cell)
    if (parent.coverage === null || parent.flags.includes('circular')) {
        return null
    }
    const measured = analysisUnits(analysis, cell.unit).flatMap((unit) => {
        const { coverage, denominator, flags } = readValue(analysis, {
            ...cell,
            unit,
        })
        return coverage === null ||
            denominator === null ||
            flags.includes('circular') ||
            hasNoPopulation(flags)
            ? []
            : [{ coverage, denominator }]
    })
    return measured.length < 2
        ? null
        : meanAbsoluteDifference(measured, parent.coverage)
}
