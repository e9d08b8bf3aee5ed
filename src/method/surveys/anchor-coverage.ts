// Which survey value each unit uses for an anchor: its own, else its nearest ancestor's, year by year.
import {
    areaSpreadOf,
    type Assumptions,
    type Limits,
    type Survey,
} from '../assumptions'
import type { AnchorId } from '../ids'
import { standardDeviation } from '../numbers'
import { nearest, type Tree } from '../tree'
import { interpolate, weightsAt } from './interpolate'
import {
    areaLimits,
    surveyEstimate,
    type SurveyEstimate,
} from './survey-limits'
import { valuesFor } from './survey-values'

const AREAS_TO_MEASURE_SPREAD = 5

export interface AreaYear extends SurveyEstimate {
    /** The surveys that it rests on, with weights that add up to 1. */
    surveys: { id: string; weight: number }[]
    /** Where one unit inside the area may lie. Null when no unit borrows the value. */
    spread: Limits | null
}

export interface SurveyArea {
    name: string
    /** None means the whole country. */
    orgUnitIds: string[]
    byYear: AreaYear[]
}

export interface AnchorCoverage {
    areas: SurveyArea[]
    /** For each unit, an index in `areas`, or -1. */
    areaOfUnit: Int32Array
    /** The SD between areas, in points. */
    spread: { sd: number; measured: boolean }
}

// From the settings alone, so that it is the same for a district's user and the ministry's.
const spreadBetweenAreas = (
    { surveys, uncertainty }: Assumptions,
    anchor: AnchorId
): AnchorCoverage['spread'] => {
    const bySurvey = [...surveys]
        .sort((a, b) => b.referenceYear - a.referenceYear)
        .map((survey) =>
            valuesFor(survey, anchor)
                .filter(
                    ({ orgUnitIds, pooled }) => orgUnitIds.length > 0 && !pooled
                )
                .map(({ percent }) => percent)
        )
    const enough = bySurvey.find(
        (percents) => percents.length >= AREAS_TO_MEASURE_SPREAD
    )
    if (enough) {
        return { sd: standardDeviation(enough), measured: true }
    }
    // A handful of areas can show that the assumption is too small, but not that it is too large.
    const few = standardDeviation(
        bySurvey.find((percents) => percents.length > 1) ?? []
    )
    const assumed = areaSpreadOf(uncertainty, anchor)
    return few > assumed
        ? { sd: few, measured: true }
        : { sd: assumed, measured: false }
}

type Measurement = Pick<Survey, 'id' | 'referenceYear'> & {
    estimate: SurveyEstimate
}

const yearOf = (measurements: Measurement[], year: number): AreaYear => {
    const weights = weightsAt(measurements, year)
    const blend = (key: 'proportion' | 'low' | 'high'): number =>
        interpolate(weights, (item) => item.estimate[key])
    return {
        proportion: blend('proportion'),
        low: blend('low'),
        high: blend('high'),
        sizeAssumed: weights.some(({ item }) => item.estimate.sizeAssumed),
        surveys: weights.map(({ item, weight }) => ({ id: item.id, weight })),
        spread: null,
    }
}

const areasOf = (
    { surveys, uncertainty }: Assumptions,
    anchor: AnchorId,
    years: number[]
): SurveyArea[] => {
    const found = new Map<
        string,
        { name: string; orgUnitIds: string[]; measurements: Measurement[] }
    >()
    // Oldest first: where areas overlap, a unit ends up with the one first surveyed most recently.
    for (const survey of [...surveys].sort(
        (a, b) => a.referenceYear - b.referenceYear
    )) {
        const { id, referenceYear } = survey
        for (const value of valuesFor(survey, anchor)) {
            const key = [...value.orgUnitIds].sort().join()
            const area = found.get(key) ?? {
                name: value.areaName,
                orgUnitIds: value.orgUnitIds,
                measurements: [],
            }
            const estimate = surveyEstimate(value, uncertainty.designEffect)
            area.measurements.push({ id, referenceYear, estimate })
            found.set(key, area)
        }
    }
    return [...found.values()].map(({ name, orgUnitIds, measurements }) => {
        // An area surveyed once has the same value in every year, which is then held only once.
        const only =
            measurements.length === 1 ? yearOf(measurements, years[0]) : null
        return {
            name,
            orgUnitIds,
            byYear: years.map((year) => only ?? yearOf(measurements, year)),
        }
    })
}

/** No count can be divided by a coverage of 0, and another area's value would be far too high. */
const isUsable = ({ byYear }: SurveyArea): boolean =>
    byYear.every(({ proportion }) => proportion > 0)

export const anchorCoverage = (
    { units, years }: Tree & { years: number[] },
    assumptions: Assumptions,
    anchor: AnchorId
): AnchorCoverage => {
    const areas = areasOf(assumptions, anchor, years)
    const spread = spreadBetweenAreas(assumptions, anchor)
    const national = areas.findIndex(
        ({ orgUnitIds }) => orgUnitIds.length === 0
    )
    const areaByUnitId = new Map<string, number>()
    areas.forEach(({ orgUnitIds }, area) =>
        orgUnitIds.forEach((id) => areaByUnitId.set(id, area))
    )
    const areaOfUnit = Int32Array.from(units, (unit) => {
        const area = nearest(unit, areaByUnitId) ?? national
        return area >= 0 && isUsable(areas[area]) ? area : -1
    })

    const borrowedFrom = new Set(
        areaOfUnit.filter(
            (area, unit) =>
                area >= 0 && areas[area].orgUnitIds.join() !== units[unit].id
        )
    )
    for (const year of [...borrowedFrom].flatMap(
        (area) => areas[area].byYear
    )) {
        year.spread ??= areaLimits(year.proportion, spread.sd / 100)
    }
    return { areas, areaOfUnit, spread }
}
