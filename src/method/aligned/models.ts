// A fit made ready to read: the decision's where it has one, so that all users agree, or else one made now.
import type { Survey } from '../assumptions'
import { remembered } from '../sums/remembered'
import { nearest } from '../tree'
import { baselinesFor, type Baseline, type Subject } from './facility'
import { fitSurveys } from './fit'
import type { AreaFit, Fit } from './fit-record'
import { isOneUnit, surveyedAreas, type SurveyedArea } from './survey-areas'

export interface ModelArea {
    area: SurveyedArea
    /** Null where the area is one analysis unit. */
    fit: AreaFit | null
}

export interface Model extends Fit {
    survey: Survey
    referenceYear: number
    isStored: boolean
    baselineOf: (unit: number) => Baseline | null
    /** The nearest surveyed area that holds the unit. */
    areaOf: (unit: number) => ModelArea | undefined
}

const areaFinder = (
    { analysis }: Subject,
    fit: Fit,
    survey: Survey
): Model['areaOf'] => {
    const fits = new Map(fit.areas.map((area) => [area.position, area]))
    const areas = surveyedAreas(analysis, survey, fit.indicator)
        .map((area) => ({ area, fit: fits.get(area.position) ?? null }))
        .filter(({ area, fit }) => fit || isOneUnit(analysis, area))
    const country = areas.find(({ area }) => area.isCountry)
    // The smallest last, so that a unit's own value wins over that of a group that holds it.
    const byUnitId = new Map(
        areas
            .sort(
                (a, b) =>
                    b.area.value.orgUnitIds.length -
                    a.area.value.orgUnitIds.length
            )
            .flatMap((one) =>
                one.area.value.orgUnitIds.map((id) => [id, one] as const)
            )
    )
    return (unit) => nearest(analysis.units[unit], byUnitId) ?? country
}

const known = remembered<Model[]>()

export const modelsOf = (subject: Subject): Model[] => {
    const { analysis, indicator, source } = subject
    return known(analysis, [indicator.id, source], () => {
        const stored = (analysis.alignment?.fits ?? []).filter(
            (fit) => fit.indicator === indicator.id && fit.source === source
        )
        const isStored = stored.length > 0
        return (isStored ? stored : fitSurveys(subject)).flatMap((fit) => {
            const survey = analysis.assumptions.surveys.find(
                ({ id }) => id === fit.surveyId
            )
            return survey
                ? {
                      ...fit,
                      survey,
                      referenceYear: survey.referenceYear,
                      isStored,
                      baselineOf: baselinesFor(subject, fit.year),
                      areaOf: areaFinder(subject, fit, survey),
                  }
                : []
        })
    })
}
