// What each survey itself found for a unit, to show beside the facility figure and the estimate.
import type { Analysis, Cell } from '../analysis'
import type { Limits, Survey } from '../assumptions'
import { surveyedPercent } from '../checks/survey-beside'
import { hasYear, isWholeYear } from '../indexing'
import { surveyEstimate } from '../surveys/survey-limits'
import { readValue } from '../values/value'
import { wholeYearsAround } from './facility'
import { surveyedAreas, type SurveyedArea } from './survey-areas'

export interface SurveyPoint {
    survey: Survey
    /** The year that it describes, which may lie outside the analysis. */
    year: number
    percent: number
    /** The survey's 95% interval. Null for a pooled value. */
    interval: Limits | null
    /** The unit's own value, the mean of the areas inside it, or the value of a wider area that holds it. */
    of: 'unit' | 'pooled' | 'wider-area'
    areaName: string | null
    /** The unit's facility coverage in that year. Null if it has none for the whole year, and beside a wider area's value. */
    facility: number | null
}

const pointOf = (
    analysis: Analysis,
    cell: Omit<Cell, 'year'>,
    survey: Survey
): SurveyPoint | null => {
    const areas = surveyedAreas(analysis, survey, cell.indicator)
    const { id, level, ancestorIds } = analysis.units[cell.unit]
    const year = survey.referenceYear
    const facility = () =>
        hasYear(analysis, year) && isWholeYear(analysis, year)
            ? readValue(analysis, { ...cell, year }).coverage
            : null
    const valueOf = ({ value }: SurveyedArea) => {
        const { low, high } = surveyEstimate(
            value,
            analysis.assumptions.uncertainty.designEffect
        )
        const { percent, areaName } = value
        return {
            survey,
            year,
            percent,
            areaName,
            interval: { low: 100 * low, high: 100 * high },
        }
    }
    const country = areas.find(({ isCountry }) => isCountry)
    const single = areas.filter(({ value }) => value.orgUnitIds.length === 1)
    const own =
        level === 1
            ? country
            : single.find(({ value }) => value.orgUnitIds[0] === id)
    if (own) {
        return { ...valueOf(own), of: 'unit', facility: facility() }
    }
    const weighedIn = wholeYearsAround(analysis, year).at(0)
    const percent =
        weighedIn !== undefined && analysis.children[cell.unit].length > 0
            ? surveyedPercent(
                  analysis,
                  { ...cell, year: weighedIn },
                  new Map(
                      single.map(({ value }) => [
                          value.orgUnitIds[0],
                          value.percent,
                      ])
                  )
              )
            : undefined
    if (percent !== undefined) {
        return {
            survey,
            year,
            percent,
            interval: null,
            of: 'pooled',
            areaName: null,
            facility: facility(),
        }
    }
    const wider =
        [id, ...[...ancestorIds].reverse()]
            .map((one) =>
                areas.find(({ value }) => value.orgUnitIds.includes(one))
            )
            .find(Boolean) ?? country
    return wider
        ? { ...valueOf(wider), of: 'wider-area', facility: null }
        : null
}

/** The oldest first. They need no fit, so every user has them. */
export const surveyPoints = (
    analysis: Analysis,
    cell: Omit<Cell, 'year'>
): SurveyPoint[] =>
    analysis.assumptions.surveys
        .flatMap((survey) => pointOf(analysis, cell, survey) ?? [])
        .sort((a, b) => a.year - b.year)
