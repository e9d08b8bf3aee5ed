// What the survey found in one org unit, beside what its facilities recorded for the same year.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import { findDenominator } from '../denominators/find-denominator'
import { hasYear, isWholeYear } from '../indexing'
import { sum } from '../numbers'
import { valuesFor } from '../surveys/survey-values'
import { readValue } from '../values/value'

export interface SurveyBeside {
    /** The year that the survey describes. */
    year: number
    percent: number
    /** Facility coverage in that year. */
    facility: number
}

/**
 * The survey disputes a verdict when it lies on the other side of the target, and the facility
 * figure would too, if it were still as far from the truth as in the survey's year.
 * @example The survey found 80% where facilities recorded 50%. That disputes that 55% misses 70%, but not that 35% does.
 */
export const disputesVerdict = (
    { percent, facility }: Omit<SurveyBeside, 'year'>,
    coverage: number,
    target: number
): boolean =>
    [percent, coverage + percent - facility].every(
        (other) => other >= target !== coverage >= target
    )

// In points. Further apart than this, the facility figure alone gives the wrong size of a gap.
const FAR = 5

export const isFarFromSurvey = (beside: SurveyBeside | null): boolean =>
    beside !== null && Math.abs(beside.percent - beside.facility) > FAR

// Units without a survey value, such as a hospital, may hold this much of a pooled denominator.
const MOST_UNSURVEYED = 0.1

/**
 * The unit's own value, else the mean of those below it, weighted by denominator. An area that reaches
 * beyond the unit is not used, because its facility figure is not every user's to see.
 */
export const surveyedPercent = (
    analysis: Analysis,
    cell: Cell,
    percentById: Map<string | null, number>
): number | undefined => {
    const { id, level } = analysis.units[cell.unit]
    const own = percentById.get(level === 1 ? null : id)
    if (own !== undefined) {
        return own
    }
    const { stage } = indicatorOf(analysis, cell.indicator)
    const parts = analysis.children[cell.unit].map((unit) => {
        const chosen = findDenominator(analysis, { ...cell, unit, stage })
        return {
            size: typeof chosen === 'string' ? 0 : chosen.size,
            percent: surveyedPercent(analysis, { ...cell, unit }, percentById),
        }
    })
    const surveyed = sum(
        parts.map(({ size, percent }) => (percent === undefined ? 0 : size))
    )
    return surveyed > (1 - MOST_UNSURVEYED) * sum(parts.map(({ size }) => size))
        ? sum(parts.map(({ size, percent = 0 }) => size * percent)) / surveyed
        : undefined
}

/** From the latest survey that has a value for the unit, and describes a whole year with a facility figure. */
export const surveyBeside = (
    analysis: Analysis,
    cell: Omit<Cell, 'year'>
): SurveyBeside | null => {
    const surveys = analysis.assumptions.surveys
        .filter(
            ({ referenceYear: year }) =>
                hasYear(analysis, year) && isWholeYear(analysis, year)
        )
        .sort((a, b) => b.referenceYear - a.referenceYear)
    for (const survey of surveys) {
        const then = { ...cell, year: survey.referenceYear }
        const percentById = new Map(
            valuesFor(survey, cell.indicator)
                .filter(({ orgUnitIds }) => orgUnitIds.length <= 1)
                .map(({ orgUnitIds, percent }) => [
                    orgUnitIds.at(0) ?? null,
                    percent,
                ])
        )
        const percent =
            percentById.size > 0
                ? surveyedPercent(analysis, then, percentById)
                : undefined
        const facility = readValue(analysis, then).coverage
        if (percent !== undefined && facility !== null) {
            return { year: then.year, percent, facility }
        }
    }
    return null
}
