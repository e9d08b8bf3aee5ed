// How well each candidate predicts a survey area that it has not seen, on the country's own data.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import type { Survey } from '../assumptions'
import type { SourceId } from '../ids'
import { Z95 } from '../intervals/width'
import { mean, sum } from '../numbers'
import { countryOf } from '../tree'
import { observe, type ObservedArea } from './fit'
import { inverseLogit, type Normal } from './formulas'
import { AREAS_TO_FIT, lineAt, linesWithoutEach } from './regression'

export const CANDIDATES = ['facility', 'aligned', 'national'] as const
export type Candidate = (typeof CANDIDATES)[number]

export interface LeftOut {
    indicator: string
    source: SourceId
    survey: Survey
    areas: number
    /** Mean absolute gap to the survey, in points. `national` is the other areas' mean, weighted by denominator. */
    gaps: Record<Candidate, number>
    /** The areas whose survey value the aligned range holds. */
    held: number
}

/**
 * A range holds a survey value if their logits differ by at most 1.96 × √(the sum of their variances).
 * @example Variances of 0.09 and 0.16 allow a difference of 0.98.
 */
export const holdsSurvey = (estimate: Normal, survey: Normal): boolean =>
    Math.abs(estimate.mean - survey.mean) <=
    Z95 * Math.sqrt(estimate.variance + survey.variance)

const score = (
    areas: ObservedArea[]
): Pick<LeftOut, 'areas' | 'gaps' | 'held'> => {
    const predicted = linesWithoutEach(areas).map((line, i): Normal => {
        const { x } = areas[i]
        return {
            mean: lineAt(line, x),
            variance:
                line.scatter +
                line.levelVariance +
                (x - line.centre) ** 2 * line.slopeVariance,
        }
    })
    const size = sum(areas.map(({ denominator }) => denominator))
    const reached = sum(
        areas.map(({ denominator, value }) => denominator * value.percent)
    )
    const gapOf = (
        percentOf: (area: ObservedArea, i: number) => number
    ): number =>
        mean(
            areas.map((area, i) =>
                Math.abs(percentOf(area, i) - area.value.percent)
            )
        )
    return {
        areas: areas.length,
        gaps: {
            facility: gapOf(({ x }) => 100 * Math.exp(x)),
            aligned: gapOf((_, i) => 100 * inverseLogit(predicted[i].mean)),
            national: gapOf(
                ({ denominator, value }) =>
                    (reached - denominator * value.percent) /
                    (size - denominator)
            ),
        },
        held: areas.filter(({ survey }, i) => holdsSurvey(predicted[i], survey))
            .length,
    }
}

/** On the latest survey with enough areas. Null without one, and for part of a country. */
export const leftOutInTurn = (
    analysis: Analysis,
    { indicator, source }: Pick<Cell, 'indicator'> & { source: SourceId }
): LeftOut | null => {
    if (countryOf(analysis) < 0) {
        return null
    }
    const subject = {
        analysis,
        indicator: indicatorOf(analysis, indicator),
        source,
    }
    const latestFirst = [...analysis.assumptions.surveys].sort(
        (a, b) => b.referenceYear - a.referenceYear
    )
    for (const survey of latestFirst) {
        const areas = observe(subject, survey)?.fitted ?? []
        if (areas.length >= AREAS_TO_FIT) {
            return { indicator, source, survey, ...score(areas) }
        }
    }
    return null
}
