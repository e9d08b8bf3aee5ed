// One indicator against its target, the survey, last year and the areas above.
import { judgedFigure, type JudgedFigure } from '../../method/aligned/judged'
import { surveyPoints } from '../../method/aligned/survey-points'
import type { Cell } from '../../method/analysis'
import {
    disputesVerdict,
    surveyBeside,
    type SurveyBeside,
} from '../../method/checks/survey-beside'
import type { FlagId } from '../../method/ids'
import { mainDoubt, mayServeFor } from '../../method/values/trust'
import type { Value } from '../../method/values/value'
import type { Area, Areas } from './areas'
import type { Other, Reading } from './reading'

/** `unclear` is a target that lies within the interval. `disputed` is a verdict that the survey contradicts. */
export type Standing = 'met' | 'missed' | 'unclear' | 'disputed'

export interface Comparison extends Other {
    /** 1 where the value is higher by a difference that is real and matters, -1 where lower, else 0. */
    direction: number
}

export interface IndicatorReview {
    cell: Cell
    name: string
    /** The facility figure, which is what is compared. */
    value: Value
    /** What is set against the target: the survey-aligned estimate where there is one. */
    judged: JudgedFigure
    target: number | null
    /** Null without a target, or for a figure that may not be judged. */
    standing: Standing | null
    /** Null where no survey has a value for the unit, and beside an assumed value, which repeats it. */
    survey: SurveyBeside | null
    /** The latest survey's value to show: the unit's own, or that of the named wider area. */
    surveyPoint: { year: number; percent: number; area: string | null } | null
    /** Null in the first year of the analysis. */
    lastYear: Comparison | null
    /** Null where there is no larger area, or the user may not see it. */
    parent: Comparison | null
    /** Null too where the country is the parent. */
    country: Comparison | null
}

/** The flag that keeps a value from being judged, if any. */
export const obstacleTo = (
    value: Pick<Value, 'flags' | 'coverage'>
): FlagId | undefined =>
    value.coverage === null
        ? 'no-denominator'
        : value.flags.includes('circular')
          ? 'circular'
          : mainDoubt(value)

const standingOf = (
    judged: JudgedFigure,
    target: number | null,
    survey: SurveyBeside | null
): Standing | null => {
    const { coverage, interval, aligned } = judged
    if (
        target === null ||
        coverage === null ||
        !interval ||
        !mayServeFor('judging', judged)
    ) {
        return null
    }
    if (interval.low < target && interval.high >= target) {
        return 'unclear'
    }
    // An aligned estimate has heard the survey already.
    if (!aligned && survey && disputesVerdict(survey, coverage, target)) {
        return 'disputed'
    }
    return coverage >= target ? 'met' : 'missed'
}

const latestSurveyPoint = (
    { analysis }: Reading,
    cell: Cell
): IndicatorReview['surveyPoint'] => {
    const point = surveyPoints(analysis, cell).at(-1)
    return point
        ? {
              year: point.year,
              percent: point.percent,
              area: point.of === 'wider-area' ? point.areaName : null,
          }
        : null
}

interface Context extends Areas {
    reading: Reading
    /** In points. A smaller difference does not matter, however real. */
    smallestChange: number
}

export const reviewIndicator = (
    given: Pick<IndicatorReview, 'cell' | 'name' | 'target'>,
    { reading, smallestChange, parent, country }: Context
): IndicatorReview => {
    const { cell, target } = given
    const value = reading.value(cell)
    const judged = judgedFigure(reading.analysis, cell, value)
    const survey = value.flags.includes('circular')
        ? null
        : surveyBeside(reading.analysis, cell)

    const directed = (other: Other | null): Comparison | null => {
        const found = other?.difference
        const matters = found?.real && Math.abs(found.points) >= smallestChange
        return (
            other && {
                ...other,
                direction: matters ? Math.sign(found.points) : 0,
            }
        )
    }
    const beside = (area: Area | null) =>
        directed(area && area.beside(cell, value))
    return {
        ...given,
        value,
        judged,
        survey,
        surveyPoint: latestSurveyPoint(reading, cell),
        standing: standingOf(judged, target, survey),
        lastYear: directed(reading.lastYear(cell)),
        parent: beside(parent),
        country: beside(country),
    }
}
