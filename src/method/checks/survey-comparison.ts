// Facility coverage beside the survey's, in the survey's reference year.
import { indicatorOf, type AnalysedIndicator, type Analysis } from '../analysis'
import type { Limits, Survey } from '../assumptions'
import type { SourceId } from '../ids'
import { hasYear, isWholeYear } from '../indexing'
import { surveyEstimate } from '../surveys/survey-limits'
import { valuesFor } from '../surveys/survey-values'
import { countryOf } from '../tree'
import { readMeasured } from '../values/measured'

export interface Estimate extends Limits {
    percent: number
}

export interface SurveyedArea {
    name: string
    units: number[]
    survey: Estimate
}

export interface SurveyFigures {
    indicator: string
    survey: Survey
    national: SurveyedArea | null
    /** At the one level that has most of them, so that no place counts twice. */
    areas: SurveyedArea[]
}

export interface Pair extends SurveyedArea {
    facility: Estimate
    /** Facility minus survey, in points. */
    gap: number
}

export interface Comparison {
    national: Pair | null
    areas: Pair[]
}

/**
 * gap = facility coverage − survey coverage, in points.
 * Example: 62% in facilities and 67% in the survey give −5.
 */
export const gapToSurvey = (facility: number, survey: number): number =>
    facility - survey

/** One survey's values for an indicator, on the loaded units. */
export const figuresOf = (
    analysis: Analysis,
    survey: Survey,
    indicator: string
): SurveyFigures => {
    const byLevel = new Map<number, SurveyedArea[]>()
    for (const value of valuesFor(survey, indicator)) {
        const units =
            value.orgUnitIds.length > 0
                ? value.orgUnitIds.map((id) => analysis.indexById.get(id) ?? -1)
                : [countryOf(analysis)]
        if (!units.includes(-1)) {
            const { low, high } = surveyEstimate(
                value,
                analysis.assumptions.uncertainty.designEffect
            )
            const { level } = analysis.units[units[0]]
            const areas = byLevel.get(level) ?? []
            areas.push({
                name: value.areaName,
                units,
                survey: {
                    percent: value.percent,
                    low: 100 * low,
                    high: 100 * high,
                },
            })
            byLevel.set(level, areas)
        }
    }
    const subnational = [...byLevel]
        .filter(([level]) => level > 1)
        .sort((a, b) => b[1].length - a[1].length || b[0] - a[0])
    return {
        indicator,
        survey,
        national: byLevel.get(1)?.[0] ?? null,
        areas: subnational[0]?.[1] ?? [],
    }
}

/** From the latest survey that has the indicator and describes a whole year of the analysis. */
export const surveyFigures = (
    analysis: Analysis,
    indicator: string
): SurveyFigures | null => {
    const survey = [...analysis.assumptions.surveys]
        .sort((a, b) => b.referenceYear - a.referenceYear)
        .find(
            (candidate) =>
                hasYear(analysis, candidate.referenceYear) &&
                isWholeYear(analysis, candidate.referenceYear) &&
                valuesFor(candidate, indicator).length > 0
        )
    return survey && analysis.indicators.has(indicator)
        ? figuresOf(analysis, survey, indicator)
        : null
}

const pairOf = (
    analysis: Analysis,
    { name, units, survey }: SurveyedArea,
    {
        year,
        indicator,
        source,
    }: { year: number; indicator: AnalysedIndicator; source: SourceId }
): Pair | null => {
    // The units of one area share its survey value, so their limits are pooled like their estimates.
    let size = 0
    let percent = 0
    let low = 0
    let high = 0
    for (const unit of units) {
        const cell = { unit, year, source, stage: indicator.stage }
        const measured = readMeasured(analysis, cell, indicator)
        if (!measured) {
            return null
        }
        const { coverage, interval, denominator } = measured
        size += denominator
        percent += coverage * denominator
        low += interval.low * denominator
        high += interval.high * denominator
    }
    const facility = {
        percent: percent / size,
        low: low / size,
        high: high / size,
    }
    return {
        name,
        units,
        survey,
        facility,
        gap: gapToSurvey(facility.percent, survey.percent),
    }
}

/** Areas without a facility value are left out, and so are an anchor and its twins on its own denominator. */
export const compareWithSurvey = (
    analysis: Analysis,
    { indicator, survey, national, areas }: SurveyFigures,
    source: SourceId
): Comparison => {
    const of = {
        year: survey.referenceYear,
        indicator: indicatorOf(analysis, indicator),
        source,
    }
    return {
        national: national && pairOf(analysis, national, of),
        areas: areas
            .map((area) => pairOf(analysis, area, of))
            .filter((pair) => pair !== null),
    }
}
