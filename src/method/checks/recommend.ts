// The source with the smallest gap to the survey over areas, or nationally where there are no areas.
import type { Analysis } from '../analysis'
import {
    anchorOf,
    defaultOrder,
    isGrowthSource,
    isNationalOnly,
    type AnchorId,
    type Group,
    type SourceId,
} from '../ids'
import { isWeakAnchor } from '../values/flags'
import { anchorFitness } from './anchor-fitness'
import { isCloseCall, rankSources, type Ranking } from './ranking'
import type { Scorecard } from './scorecard'
import { anchorBreaks, sourceFault, type SourceFault } from './source-faults'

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
    /** The sources that were not candidates, whatever their gap. */
    setAside: { source: SourceId; fault: SourceFault }[]
    /** True when the lead over the second is within what the scatter between areas could give. */
    closeCall: boolean
    /** The warning that must go with a weak anchor. */
    weakAnchor: {
        anchor: AnchorId
        nationalPercent: number | null
        weakAreas: number
        /** The lowest first. */
        weakest: { areaName: string; percent: number }[]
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
    const weakest = areas.filter(({ percent }) => isWeakAnchor(percent))
    const weakAreas = weakest.length
    return weakAreas > 0 || (national && isWeakAnchor(national.percent))
        ? {
              anchor,
              nationalPercent: national?.percent ?? null,
              weakAreas,
              weakest,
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
    const { faulty, units } = anchorBreaks(analysis, anchor)
    return faulty > 0 ? { anchor, broken: faulty, units } : null
}

const firstBelowCountry = ({ sources }: Ranking): SourceId | undefined =>
    sources.find(({ source }) => !isNationalOnly(source))?.source

/** Null when no source can be compared with a survey. A faulty source is recommended only where all are. */
export const recommend = (
    analysis: Analysis,
    card: Scorecard
): Recommendation | null => {
    const faults = card.scores.flatMap(({ source }) => {
        const fault = !isGrowthSource(source) && sourceFault(analysis, source)
        return fault ? { source, fault } : []
    })
    const ofSound = rankSources({
        ...card,
        scores: card.scores.filter(({ source }) =>
            faults.every((one) => one.source !== source)
        ),
    })
    const hasSound = firstBelowCountry(ofSound) !== undefined
    const chosen = hasSound ? ofSound : rankSources(card)
    const { basis, indicators, sources: ranked } = chosen
    const subnational = firstBelowCountry(chosen)
    if (!subnational) {
        return null
    }
    return {
        basis,
        indicators,
        national: ranked[0].source,
        subnational,
        ranking: ranked.map(({ source, gap }) => ({ source, gap })),
        setAside: hasSound ? faults : [],
        closeCall:
            basis === 'areas' &&
            ranked.length > 1 &&
            isCloseCall(ranked[0], ranked[1]),
        weakAnchor: weaknessOf(analysis, subnational),
        brokenAnchor: breaksOf(analysis, subnational),
    }
}

/** What the form starts from when nothing can be recommended: the default, unless it is faulty and another is not. */
export const soundDefault = (analysis: Analysis, group: Group): SourceId => {
    const { subnational } = analysis.choices.sources[group]
    return (
        [subnational, ...defaultOrder(group)].find(
            (source) =>
                analysis.sources.includes(source) &&
                !sourceFault(analysis, source)
        ) ?? subnational
    )
}
