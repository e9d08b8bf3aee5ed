// How well each source agrees with the survey, for the maternal and the child group.
import { indicatorOf, type Analysis } from '../analysis'
import { median } from '../cleaning/median'
import { findDenominator } from '../denominators/find-denominator'
import {
    anchorOf,
    repeatsAnchor,
    type Group,
    type SourceId,
    type Stage,
} from '../ids'
import { isWholeYear } from '../indexing'
import { mean, orNull } from '../numbers'
import { INSTITUTIONAL_BIRTHS } from '../surveys/survey-values'
import { allAnalysisUnits } from '../tree'
import { readValue } from '../values/value'
import { anchorFitness } from './anchor-fitness'
import {
    compareWithSurvey,
    surveyFigures,
    type Comparison,
    type SurveyFigures,
} from './survey-comparison'

export interface Score {
    source: SourceId
    /** One for each of the scorecard's `figures`. */
    comparisons: Comparison[]
    /** The compared indicators that only repeat the survey on this source. */
    assumed: string[]
    /** True when it assumes one and its anchor is not good nationally: the rest is then too slight a test. */
    isUnproven: boolean
    /** Gaps are absolute, in points, over all the group's indicators. So a source that assumes one has none. */
    nationalGap: number | null
    meanGap: number | null
    medianGap: number | null
    /** The most areas compared on any one indicator. */
    areas: number
    /** Of the analysis units' values in the reference year, 0 to 1. */
    shareOver100: number | null
    /** The median change of an analysis unit's denominator from one whole year to the next, in percent. */
    yearlyChange: number | null
}

export interface Scorecard {
    group: Group
    /** The group's indicators that have both counts and a survey value. */
    figures: SurveyFigures[]
    /** None without such indicators. */
    scores: Score[]
}

export const comparedIndicators = (
    { indicators }: { indicators: Pick<Set<string>, 'has'> },
    group: Group
): string[] =>
    group === 'child'
        ? ['penta3', 'measles1']
        : [
              'anc4',
              INSTITUTIONAL_BIRTHS.find((id) => indicators.has(id)) ??
                  INSTITUTIONAL_BIRTHS[0],
          ]

/**
 * change = 100 × |this year / last year − 1|, in percent.
 * Example: from 1,000 to 950 is a change of 5.
 */
export const yearlyChange = (before: number, after: number): number =>
    100 * Math.abs(after / before - 1)

/**
 * The mean of the gaps to the survey, whichever side they lie.
 * Example: gaps of −4 and 2 points give 3.
 */
export const meanAbsoluteGap = (gaps: number[]): number | null =>
    orNull(mean(gaps.map(Math.abs)))

export const gapsOf = (
    comparisons: Comparison[]
): Pick<Score, 'nationalGap' | 'meanGap' | 'medianGap' | 'areas'> => {
    const gaps = comparisons.flatMap(({ areas }) => areas.map(({ gap }) => gap))
    return {
        nationalGap: meanAbsoluteGap(
            comparisons.flatMap(({ national }) => national?.gap ?? [])
        ),
        meanGap: meanAbsoluteGap(gaps),
        medianGap: orNull(median(gaps.map(Math.abs))),
        areas: Math.max(0, ...comparisons.map(({ areas }) => areas.length)),
    }
}

const yearlyChanges = (
    analysis: Analysis,
    units: number[],
    of: { source: SourceId; stage: Stage }
): number[] => {
    const wholeYears = analysis.years.filter((year) =>
        isWholeYear(analysis, year)
    )
    return units.flatMap((unit) => {
        const sizes = wholeYears.map((year) => {
            const chosen = findDenominator(analysis, {
                unit,
                year,
                source: of.source,
                stage: of.stage,
            })
            return typeof chosen === 'string' ? NaN : chosen.size
        })
        return sizes
            .map((size, y) => yearlyChange(sizes[y - 1], size))
            .filter(Number.isFinite)
    })
}

/** `figures` must not be empty. */
export const score = (
    analysis: Analysis,
    figures: SurveyFigures[],
    source: SourceId
): Score => {
    const comparisons = figures.map((entry) =>
        compareWithSurvey(analysis, entry, source)
    )
    const anchor = anchorOf(source)
    const assumed = figures
        .map(({ indicator }) => indicator)
        .filter((id) => anchor && repeatsAnchor(id, anchor))
    // Figures from fewer indicators would invite a comparison that is not like for like.
    const isComplete = assumed.length === 0
    const units = allAnalysisUnits(analysis)
    const over100 = figures.flatMap(({ indicator, survey }) =>
        units.flatMap((unit) => {
            const { coverage, flags } = readValue(analysis, {
                unit,
                year: survey.referenceYear,
                indicator,
                source,
            })
            return coverage === null ? [] : [Number(flags.includes('over-100'))]
        })
    )
    const { stage } = indicatorOf(analysis, figures[0].indicator)
    return {
        source,
        comparisons,
        assumed,
        isUnproven:
            !isComplete &&
            anchor !== null &&
            anchorFitness(analysis.assumptions, anchor).national?.grade !==
                'good',
        ...gapsOf(isComplete ? comparisons : []),
        shareOver100: isComplete ? orNull(mean(over100)) : null,
        yearlyChange: orNull(
            median(yearlyChanges(analysis, units, { source, stage }))
        ),
    }
}

export const groupFigures = (
    analysis: Analysis,
    group: Group
): SurveyFigures[] =>
    comparedIndicators(analysis, group).flatMap(
        (indicator) => surveyFigures(analysis, indicator) ?? []
    )

export const scorecard = (analysis: Analysis, group: Group): Scorecard => {
    const figures = groupFigures(analysis, group)
    return {
        group,
        figures,
        scores:
            figures.length > 0
                ? analysis.sources.map((source) =>
                      score(analysis, figures, source)
                  )
                : [],
    }
}
