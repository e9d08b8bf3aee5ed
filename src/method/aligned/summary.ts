// One estimate, with its range and its steps, from the parts of one or more analysis units.
import type { Analysis, Cell } from '../analysis'
import type { Limits, Survey } from '../assumptions'
import { sum } from '../numbers'
import { logit } from './formulas'
import { logitError, rangeAround, weightingVariance } from './range'
import { AREAS_TO_FIT } from './regression'
import { surveyedAreas } from './survey-areas'
import type { Part } from './unit-estimate'

export interface Aligned {
    /** Within 0 to 100. */
    percent: number
    range: Limits
    /** The SD of its logit. */
    error: number
    /** b: how far its logit moves with ln(facility coverage). */
    slope: number
    /** In percent and points, adding up to `percent`: the survey area's level, this unit's difference from it, and the change since. */
    steps: { level: number; difference: number; change: number }
    /** Where the level comes from: the unit's own survey value, an area that holds it, several areas, or the other areas' line. */
    levelFrom: 'own' | 'wider-area' | 'areas' | 'no-area'
    /** For `own` and `wider-area`, as the survey names it. */
    areaName: string | null
    /** The weightiest first: two between surveys. The fields below are the first one's. */
    surveys: Survey[]
    /** Years since the survey's reference year. Negative before it. */
    surveyAge: number
    /** The year of the facility figure that is set beside the survey: its reference year, unless that has no sound one. */
    baselineYear: number
    /** 0 to 1: the share of a facility difference that is taken as real. */
    realShare: number
    /** The areas on which that was measured, or null where it is assumed. */
    measuredOn: number | null
    /** True when the fit is the decision's. Otherwise only those who load the whole country have this estimate. */
    isStored: boolean
}

const weightedMean = (parts: Part[], of: (part: Part) => number): number => {
    let [total, weights] = [0, 0]
    for (const part of parts) {
        total += part.weight * of(part)
        weights += part.weight
    }
    return total / weights
}

const heaviestFirst = <T>(parts: Part[], keyOf: (part: Part) => T): T[] => {
    const weights = new Map<T, number>()
    for (const part of parts) {
        const key = keyOf(part)
        weights.set(key, (weights.get(key) ?? 0) + part.weight)
    }
    return [...weights].sort((a, b) => b[1] - a[1]).map(([key]) => key)
}

const levelFrom = (parts: Part[]): Pick<Aligned, 'levelFrom' | 'areaName'> => {
    const { within } = parts[0]
    if (parts.some((part) => part.within?.area !== within?.area)) {
        return { levelFrom: 'areas', areaName: null }
    }
    if (!within) {
        return { levelFrom: 'no-area', areaName: null }
    }
    return {
        levelFrom:
            parts.length < (within.fit?.units ?? 1) ? 'wider-area' : 'own',
        areaName: within.area.value.areaName,
    }
}

/** For a parent that has a survey value of its own, although its units take theirs from smaller areas. */
const weightingError = (
    analysis: Analysis,
    { unit, indicator }: Cell,
    parts: Part[]
): number => {
    if (analysis.children[unit].length === 0) {
        return 0
    }
    const total = sum(parts.map(({ weight }) => weight))
    return sum(
        heaviestFirst(parts, ({ model }) => model.survey).map((survey) => {
            const own = surveyedAreas(analysis, survey, indicator).find(
                ({ tops }) => tops?.length === 1 && tops[0] === unit
            )
            const its = parts.filter(({ model }) => model.survey === survey)
            if (!own || its.every(({ within }) => within?.area === own)) {
                return 0
            }
            const estimate = logit(
                weightedMean(its, ({ atSurvey }) => atSurvey)
            )
            return (
                (Math.sqrt(weightingVariance(estimate, own.survey)) *
                    sum(its.map(({ weight }) => weight))) /
                total
            )
        })
    )
}

export const summarise = (
    analysis: Analysis,
    cell: Cell,
    parts: Part[]
): Aligned => {
    const { year } = cell
    const percent = 100 * weightedMean(parts, ({ estimate }) => estimate)
    const level = 100 * weightedMean(parts, ({ ofArea }) => ofArea)
    const atSurvey = 100 * weightedMean(parts, (part) => part.atSurvey)
    const error = Math.hypot(
        logitError(parts, year),
        weightingError(analysis, cell, parts)
    )
    const models = heaviestFirst(parts, ({ model }) => model)
    const { survey, line } = models[0]
    const onSurvey = parts.filter(({ model }) => model.survey === survey)
    return {
        percent,
        range: rangeAround(percent, error),
        error,
        slope: weightedMean(parts, ({ model }) => model.line.slope),
        steps: {
            level,
            difference: atSurvey - level,
            change: percent - atSurvey,
        },
        ...levelFrom(onSurvey),
        surveys: [...new Set(models.map((model) => model.survey))],
        surveyAge: year - survey.referenceYear,
        baselineYear: heaviestFirst(
            onSurvey,
            ({ baseline }) => baseline.year
        )[0],
        realShare: Math.min(1, line.realShare),
        measuredOn: line.areas >= AREAS_TO_FIT ? line.areas : null,
        isStored: models.every(({ isStored }) => isStored),
    }
}
