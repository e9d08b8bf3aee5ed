// One analysis unit's estimate in one year, from each survey that speaks for that year.
import type { Place } from '../indexing'
import { weightsAt } from '../surveys/interpolate'
import { facilityFigure, type Baseline, type Subject } from './facility'
import { inverseLogit, logitMove } from './formulas'
import type { Model, ModelArea } from './models'
import { AREAS_TO_FIT, lineAt } from './regression'
import { areaLevel } from './survey-areas'

export interface Part {
    model: Model
    /** Undefined where the survey has no value for any area that holds the unit. */
    within: ModelArea | undefined
    /** The survey's weight in this year. A unit's shares add up to 1. */
    share: number
    /** The unit's denominator × `share`. */
    weight: number
    /** Proportions after each step: the area's level, the unit in the survey's year, and the unit in this year. */
    ofArea: number
    atSurvey: number
    estimate: number
    /** The variance of the area's level, apart from the line's. */
    areaVariance: number
    /** How far the logit moves with a, and with b. */
    onLevel: number
    onSlope: number
    /** xⱼ − xᵢ, by which it moves with b too, unless the area's other units are there to cancel it. */
    fromArea: number
    baseline: Baseline
}

/** Steps 1 and 2, as logits. Without a survey value, the area is an average one and the unit is on the line. */
const inSurveyYear = (
    { line }: Model,
    within: ModelArea | undefined,
    x: number
) => {
    if (!within) {
        return {
            ofArea: line.level,
            atSurvey: lineAt(line, x),
            areaVariance: line.scatter,
            onLevel: 1,
            onSlope: x - line.centre,
            fromArea: 0,
        }
    }
    const { area, fit } = within
    const areaX = fit?.x ?? x
    const { mean, variance, onSurvey } = areaLevel(area, line, areaX)
    return {
        ofArea: mean,
        atSurvey: (fit?.offset ?? mean) + line.slope * (x - areaX),
        areaVariance: variance,
        onLevel: 1 - onSurvey,
        onSlope: (1 - onSurvey) * (areaX - line.centre),
        fromArea: x - areaX,
    }
}

/** Between two surveys there are two parts, weighted as an anchor's coverage is. None without a facility figure. */
export const unitParts = (
    subject: Subject,
    models: Model[],
    { unit, year }: Place
): Part[] => {
    const now = facilityFigure(subject, { unit, year })
    if (!now) {
        return []
    }
    // A survey of a few areas says nothing of the others.
    const speaking = models.filter(
        (model) => model.line.areas >= AREAS_TO_FIT || model.areaOf(unit)
    )
    return weightsAt(speaking, year).flatMap(
        ({ item: model, weight: share }) => {
            const baseline = model.baselineOf(unit)
            if (!baseline) {
                return []
            }
            const within = model.areaOf(unit)
            const then = inSurveyYear(model, within, baseline.x)
            const { slope } = model.line
            const change = now.x - baseline.x
            const move = logitMove(then.atSurvey, slope, change)
            return {
                model,
                within,
                share,
                weight: share * now.denominator,
                ofArea: inverseLogit(then.ofArea),
                atSurvey: inverseLogit(then.atSurvey),
                estimate: inverseLogit(then.atSurvey + move),
                areaVariance: then.areaVariance,
                onLevel: then.onLevel,
                onSlope: then.onSlope + (slope > 0 ? move / slope : change),
                fromArea: then.fromArea,
                baseline,
            }
        }
    )
}
