import type { Assumptions, Survey, SurveyValue } from '../assumptions'

/** Surveys ask one question about the place of birth, whichever of these the HMIS counts. */
export const INSTITUTIONAL_BIRTHS = [
    'instlivebirths',
    'instdeliveries',
    'instbirths',
]

/** The first of those that is set up. */
export const facilityBirthsId = ({
    indicators,
}: Pick<Assumptions, 'indicators'>): string | undefined =>
    INSTITUTIONAL_BIRTHS.find((id) => indicators.some((one) => one.id === id))

/** The id under which a survey holds its values for an indicator, if it has any. */
export const surveyedAs = (
    { values }: Survey,
    indicator: string
): string | undefined =>
    [
        indicator,
        ...(INSTITUTIONAL_BIRTHS.includes(indicator)
            ? INSTITUTIONAL_BIRTHS
            : []),
    ].find((id) => values.some((value) => value.indicator === id))

export const valuesFor = (survey: Survey, indicator: string): SurveyValue[] => {
    const id = surveyedAs(survey, indicator)
    return survey.values.filter((value) => value.indicator === id)
}

export const isSurveyed = (surveys: Survey[], indicator: string): boolean =>
    surveys.some((survey) => surveyedAs(survey, indicator) !== undefined)
