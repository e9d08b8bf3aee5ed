// A survey's areas as the model sees them. They follow from the settings alone, and so are the same for every user.
import type { Analysis } from '../analysis'
import type { Survey, SurveyValue } from '../assumptions'
import { remembered } from '../sums/remembered'
import { sizeOrAssumed } from '../surveys/survey-limits'
import { valuesFor } from '../surveys/survey-values'
import { countryOf } from '../tree'
import { shrink, surveyLogit, type Normal } from './formulas'
import { lineAt, type Line } from './regression'

export interface SurveyedArea {
    /** Among the survey's values for the indicator. */
    position: number
    value: SurveyValue
    survey: Normal
    isCountry: boolean
    /** Its org units. Null unless all are loaded. */
    tops: number[] | null
}

const known = remembered<SurveyedArea[]>()

export const surveyedAreas = (
    analysis: Analysis,
    survey: Survey,
    indicator: string
): SurveyedArea[] =>
    known(analysis, [survey.id, indicator], () => {
        const { units, indexById, assumptions } = analysis
        const countryId = units[0].ancestorIds[0] ?? units[0].id
        return valuesFor(survey, indicator).map((value, position) => {
            const isCountry = value.orgUnitIds.every((id) => id === countryId)
            const tops = isCountry
                ? [countryOf(analysis)]
                : value.orgUnitIds.map((id) => indexById.get(id) ?? -1)
            const size = sizeOrAssumed(
                value,
                assumptions.uncertainty.designEffect
            )
            return {
                position,
                value,
                survey: surveyLogit(value.percent / 100, size),
                isCountry,
                tops: tops.includes(-1) ? null : tops,
            }
        })
    })

export const isOneUnit = (
    { children }: Analysis,
    { tops, isCountry }: SurveyedArea
): boolean => !isCountry && tops?.length === 1 && children[tops[0]].length === 0

/** An area's level, as a logit. The country is not one area among others, so it keeps the survey's value. */
export const areaLevel = (
    { survey, isCountry }: SurveyedArea,
    line: Line,
    x: number
): ReturnType<typeof shrink> =>
    isCountry
        ? { ...survey, onSurvey: 1 }
        : shrink(survey, lineAt(line, x), line.scatter)
