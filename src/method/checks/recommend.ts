// The source with the smallest gap to the survey over areas, or nationally where there are no areas.
import type { Analysis } from '../analysis'
import { levelBreaks } from '../cleaning/count-quality'
import { anchorOf, isGrowthSource, type AnchorId, type SourceId } from '../ids'
import { Z95 } from '../intervals/width'
import { mean, standardDeviation } from '../numbers'
import { allAnalysisUnits } from '../tree'
import { isWeakAnchor } from '../values/flags'
import { anchorFitness } from './anchor-fitness'
import type { Score, Scorecard } from './scorecard'

// A source must not win by having values only where agreeing is easy.
const SHARE_OF_AREAS_NEEDED = 0.8

export interface Recommendation {
    basis: 'areas' | 'national'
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

const isCloseCall = (best: Score, second: Score): boolean => {
    const leads = best.comparisons.flatMap(({ areas }, indicator) => {
        const theirs = new Map(
            second.comparisons[indicator].areas.map(({ units, gap }) => [
                units[0],
                gap,
            ])
        )
        return areas
            .map(
                ({ units, gap }) =>
                    Math.abs(theirs.get(units[0]) ?? NaN) - Math.abs(gap)
            )
            .filter(Number.isFinite)
    })
    // An area's two indicators share a denominator, so only areas count as independent.
    return !(
        mean(leads) >
        (Z95 * standardDeviation(leads)) / Math.sqrt(best.areas)
    )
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
    { scores }: Scorecard
): Recommendation | null => {
    // In the reference year a growth source equals its plain one, so the survey cannot tell them apart.
    const plain = scores.filter(({ source }) => !isGrowthSource(source))
    const mostAreas = Math.max(0, ...plain.map(({ areas }) => areas))
    const basis = mostAreas > 0 ? 'areas' : 'national'
    const ranked = plain
        .filter(({ areas }) => areas >= SHARE_OF_AREAS_NEEDED * mostAreas)
        .flatMap((score) => {
            const gap = basis === 'areas' ? score.meanGap : score.nationalGap
            return gap === null ? [] : [{ score, gap }]
        })
        .sort((a, b) => a.gap - b.gap)
    const subnational = ranked.find(({ score }) => score.source !== 'un')?.score
        .source
    if (!subnational) {
        return null
    }
    return {
        basis,
        national: ranked[0].score.source,
        subnational,
        ranking: ranked.map(({ score, gap }) => ({
            source: score.source,
            gap,
        })),
        closeCall:
            basis === 'areas' &&
            ranked.length > 1 &&
            isCloseCall(ranked[0].score, ranked[1].score),
        weakAnchor: weaknessOf(analysis, subnational),
        brokenAnchor: breaksOf(analysis, subnational),
    }
}
