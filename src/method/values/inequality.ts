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

// A referral hospital is no area. At several thousand percent, it would swamp the plain mean.
const hasNoPopulation = (flags: FlagId[]): boolean =>
    flags.includes('small-count') && flags.includes('over-100-certain')

/** Null with fewer than two measured units below, and for an anchor on its own denominator. */
export const inequality = (
    analysis: Analysis,
    cell: Cell
): Inequality | null => {
    const parent = readValue(analysis, cell)
    const centre = parent.coverage
    if (centre === null || parent.flags.includes('circular')) {
        return null
    }
    const gaps = analysisUnits(analysis, cell.unit).flatMap((unit) => {
        const { coverage, denominator, flags } = readValue(analysis, {
            ...cell,
            unit,
        })
        return coverage === null ||
            denominator === null ||
            flags.includes('circular') ||
            hasNoPopulation(flags)
            ? []
            : [{ gap: Math.abs(coverage - centre), weight: denominator }]
    })
    if (gaps.length < 2) {
        return null
    }
    return {
        plain: mean(gaps.map(({ gap }) => gap)),
        weighted:
            sum(gaps.map(({ gap, weight }) => gap * weight)) /
            sum(gaps.map(({ weight }) => weight)),
        units: gaps.length,
    }
}
