// How well each source agrees with the survey, for the maternal and the child group.
import { indicatorOf, type Analysis } from '../analysis'
import { median } from '../cleaning/median'
import { MONTHS_IN_YEAR } from '../dataset'
import { findDenominator } from '../denominators/find-denominator'
import type { Group, SourceId, Stage } from '../ids'
import { mean, orNull } from '../numbers'
import { allAnalysisUnits } from '../tree'
import { readValue } from '../values/value'
import {
    compareWithSurvey,
    INSTITUTIONAL_BIRTHS,
    surveyFigures,
    type Comparison,
    type SurveyFigures,
} from './survey-comparison'

export interface Score {
    source: SourceId
    /** One for each of the scorecard's `figures`. */
    comparisons: Comparison[]
    /** Gaps are absolute, in points, over the group's indicators. */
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

const comparedIndicators = (
    { indicators }: Analysis,
    group: Group
): string[] =>
    group === 'child'
        ? ['penta3', 'measles1']
        : [
              'anc4',
              INSTITUTIONAL_BIRTHS.find((id) => indicators.has(id)) ??
                  INSTITUTIONAL_BIRTHS[0],
          ]

const yearlyChanges = (
    analysis: Analysis,
    units: number[],
    of: { source: SourceId; stage: Stage }
): number[] => {
    const wholeYears = analysis.years.filter(
        (_, y) => analysis.finishedMonths[y] === MONTHS_IN_YEAR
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
            .map((size, y) => 100 * Math.abs(size / sizes[y - 1] - 1))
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
    const gaps = comparisons.flatMap(({ areas }) =>
        areas.map(({ gap }) => Math.abs(gap))
    )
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
        nationalGap: orNull(
            mean(
                comparisons.flatMap(({ national }) =>
                    national ? [Math.abs(national.gap)] : []
                )
            )
        ),
        meanGap: orNull(mean(gaps)),
        medianGap: orNull(median(gaps)),
        areas: Math.max(...comparisons.map(({ areas }) => areas.length)),
        shareOver100: orNull(mean(over100)),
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
