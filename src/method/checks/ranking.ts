// Sources in the order of their gap to the survey. Every source in a ranking is judged on the same indicators.
import { isGrowthSource, type SourceId } from '../ids'
import { Z95 } from '../intervals/width'
import { mean, standardDeviation } from '../numbers'
import { gapsOf, type Scorecard } from './scorecard'
import type { Comparison } from './survey-comparison'

// A source must not win by having values only where agreeing is easy.
const SHARE_OF_AREAS_NEEDED = 0.8

export interface Ranked {
    source: SourceId
    /** In points. */
    gap: number
    areas: number
    comparisons: Comparison[]
}

export interface Ranking {
    basis: 'areas' | 'national'
    indicators: string[]
    /** The best first. */
    sources: Ranked[]
}

/**
 * A source is ranked if it has values in at least 80% as many areas as the best-served one.
 * Example: against 47 areas, 38 are enough and 37 are not.
 */
export const hasEnoughAreas = (areas: number, mostAreas: number): boolean =>
    areas >= SHARE_OF_AREAS_NEEDED * mostAreas

/**
 * A lead is clear when its mean is above 1.96 × SD / √areas.
 * Example: leads of 1, 2 and 3 points in three areas are clear, because 2 is above 1.13.
 */
export const isClearLead = (leads: number[], areas: number): boolean =>
    mean(leads) > (Z95 * standardDeviation(leads)) / Math.sqrt(areas)

export const isCloseCall = (best: Ranked, second: Ranked): boolean => {
    const leads = best.comparisons.flatMap(({ areas }, indicator) => {
        const secondGaps = new Map(
            second.comparisons[indicator].areas.map(({ units, gap }) => [
                units[0],
                gap,
            ])
        )
        return areas
            .map(
                ({ units, gap }) =>
                    Math.abs(secondGaps.get(units[0]) ?? NaN) - Math.abs(gap)
            )
            .filter(Number.isFinite)
    })
    // An area's two indicators share a denominator, so only areas count as independent.
    return !isClearLead(leads, best.areas)
}

/** Ranks the sources that assume none of these indicators. */
export const rankOn = (
    { figures, scores }: Scorecard,
    indicators: string[]
): Ranking => {
    const candidates = scores
        // In the reference year a growth source equals its plain one, so the survey cannot tell them apart.
        .filter(({ source }) => !isGrowthSource(source))
        .filter(({ assumed }) => !assumed.some((id) => indicators.includes(id)))
        .map(({ source, comparisons: all }) => {
            const comparisons = all.filter((_, index) =>
                indicators.includes(figures[index].indicator)
            )
            return { source, comparisons, ...gapsOf(comparisons) }
        })
    const mostAreas = Math.max(0, ...candidates.map(({ areas }) => areas))
    const basis = mostAreas > 0 ? 'areas' : 'national'
    const sources = candidates
        .filter(({ areas }) => hasEnoughAreas(areas, mostAreas))
        .flatMap(({ source, comparisons, areas, meanGap, nationalGap }) => {
            const gap = basis === 'areas' ? meanGap : nationalGap
            return gap === null ? [] : [{ source, gap, areas, comparisons }]
        })
        .sort((a, b) => a.gap - b.gap)
    return { basis, indicators, sources }
}

/** For a source that assumes some of the indicators, every source ranked on the rest. */
export const rankWithout = (card: Scorecard, assumed: string[]): Ranking =>
    rankOn(
        card,
        card.figures
            .map(({ indicator }) => indicator)
            .filter((id) => !assumed.includes(id))
    )

/**
 * The ranking on all the group's indicators, unless a source that assumes some of them beats every
 * rival on the rest. It may not win on national values where its rivals were tested area by area,
 * nor with a weak anchor.
 */
export const rankSources = (card: Scorecard): Ranking => {
    const onAll = rankWithout(card, [])
    const [won] = card.scores
        .filter(({ assumed, isUnproven }) => assumed.length > 0 && !isUnproven)
        .flatMap(({ source, assumed }) => {
            const ranking = rankWithout(card, assumed)
            const isWeakerTest =
                onAll.basis === 'areas' && ranking.basis === 'national'
            return ranking.sources[0]?.source === source && !isWeakerTest
                ? [ranking]
                : []
        })
    return won ?? onAll
}
