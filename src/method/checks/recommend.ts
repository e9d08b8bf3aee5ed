// The source with the smallest gap to the survey over areas, or nationally where there are no areas.
import type { Analysis } from '../analysis'
import { levelBreaks } from '../cleaning/count-quality'
import { anchorOf, isNationalOnly, type AnchorId, type SourceId } from '../ids'
import { allAnalysisUnits } from '../tree'
import { isWeakAnchor } from '../values/flags'
import { anchorFitness } from './anchor-fitness'
import { isCloseCall, rankSources } from './ranking'
import type { Scorecard } from './scorecard'

export interface Recommendation {
    basis: 'areas' | 'national'
    /** What the ranking rests on: all the scorecard's indicators, or those that the winner does not assume. */
    indicators: string[]
    /** For national use. */
    national: SourceId
    /** For use below the country. It differs from `national` only where that is the UN's figure. */
    subnational: SourceId
    /** The candidates on their gap in points, the best first. */
    ranking: { source: SourceId; gap: number }[]
    /** True when the lead over the second is within what the scatter between areas could give. */
    closeCall: boolean
    /** The warning that must go with a weak anchor. */
    weakAnchor: {
        anchor: AnchorId
        nationalPercent: number | null
        weakAreas: number
        areas: number
    } | null
    /** The survey tests one year. These analysis units have a level break in the anchor, in any year. */
    brokenAnchor: { anchor: AnchorId; broken: number; units: number } | null
}

const weaknessOf = (
    { assumptions }: Analysis,
    source: SourceId
): Recommendation['weakAnchor'] => {
    const anchor = anchorOf(source)
    if (!anchor) {
        return null
    }
    const { national, areas } = anchorFitness(assumptions, anchor)
    const weakAreas = areas.filter(({ percent }) =>
        isWeakAnchor(percent)
    ).length
    return weakAreas > 0 || (national && isWeakAnchor(national.percent))
        ? {
              anchor,
              nationalPercent: national?.percent ?? null,
              weakAreas,
              areas: areas.length,
          }
        : null
}

const breaksOf = (
    analysis: Analysis,
    source: SourceId
): Recommendation['brokenAnchor'] => {
    const anchor = anchorOf(source)
    if (!anchor) {
        return null
    }
    const units = allAnalysisUnits(analysis)
    const broken = units.filter(
        (unit) => levelBreaks(analysis, { unit, indicator: anchor }).length > 0
    ).length
    return broken > 0 ? { anchor, broken, units: units.length } : null
}

/** Null when no source can be compared with a survey. */
export const recommend = (
    analysis: Analysis,
    card: Scorecard
): Recommendation | null => {
    const { basis, indicators, sources: ranked } = rankSources(card)
    const subnational = ranked.find(
        ({ source }) => !isNationalOnly(source)
    )?.source
    if (!subnational) {
        return null
    }
    return {
        basis,
        indicators,
        national: ranked[0].source,
        subnational,
        ranking: ranked.map(({ source, gap }) => ({ source, gap })),
        closeCall:
            basis === 'areas' &&
            ranked.length > 1 &&
            isCloseCall(ranked[0], ranked[1]),
        weakAnchor: weaknessOf(analysis, subnational),
        brokenAnchor: breaksOf(analysis, subnational),
    }
}
