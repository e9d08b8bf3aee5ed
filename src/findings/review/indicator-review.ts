// One indicator against its target, the survey, last year and the area above.
import type { Analysis, Cell } from '../../method/analysis'
import {
    disputesVerdict,
    surveyBeside,
    type SurveyBeside,
} from '../../method/checks/survey-beside'
import type { FlagId } from '../../method/ids'
import { hasYear, isWholeYear } from '../../method/indexing'
import { difference, type Difference } from '../../method/intervals/difference'
import { widerArea } from '../../method/tree'
import {
    sameMonthsLastYear,
    type SameMonths,
} from '../../method/values/same-months'
import { mainDoubt, mayServeFor } from '../../method/values/trust'
import { readValue, type Value } from '../../method/values/value'

/** `unclear` is a target that lies within the interval. `disputed` is a verdict that the survey contradicts. */
export type Standing = 'met' | 'missed' | 'unclear' | 'disputed'

export interface Comparison {
    cell: Cell
    value: Value
    /** The figure that is compared: for a part year, last year's in the same months. */
    coverage: number | null
    /** Null unless both values may be compared, and rest on the same source. */
    difference: Difference | null
    /** 1 where the value is higher by a difference that is real and matters, -1 where lower, else 0. */
    direction: number
}

export interface IndicatorReview {
    cell: Cell
    name: string
    value: Value
    target: number | null
    /** Null without a target, or for a value that may not be judged. */
    standing: Standing | null
    /** Null where no survey has a value for the unit, and beside an assumed value, which repeats it. */
    survey: SurveyBeside | null
    /** Null in the first year of the analysis. */
    lastYear: Comparison | null
    /** Null where there is no larger area, or the user may not see it. */
    parent: Comparison | null
}

/** The flag that keeps a value from being judged, if any. */
export const obstacleTo = (value: Value): FlagId | undefined =>
    value.reason
        ? 'no-denominator'
        : value.flags.includes('circular')
          ? 'circular'
          : mainDoubt(value)

const standingOf = (
    value: Value,
    target: number | null,
    survey: SurveyBeside | null
): Standing | null => {
    const { coverage, interval } = value
    if (
        target === null ||
        coverage === null ||
        !interval ||
        !mayServeFor('judging', value)
    ) {
        return null
    }
    if (interval.low < target && interval.high >= target) {
        return 'unclear'
    }
    if (survey && disputesVerdict(survey, coverage, target)) {
        return 'disputed'
    }
    return coverage >= target ? 'met' : 'missed'
}

export const reviewIndicator = (
    analysis: Analysis,
    given: Pick<IndicatorReview, 'cell' | 'name' | 'target'>,
    /** In points. A smaller difference does not matter, however real. */
    smallestChange: number
): IndicatorReview => {
    const { cell, target } = given
    const value = readValue(analysis, cell)
    const survey = value.flags.includes('circular')
        ? null
        : surveyBeside(analysis, cell)

    /** `part` is null where the other cell has no figure for the months that are needed. */
    const compare = (other: Cell, part?: SameMonths | null): Comparison => {
        const otherValue = readValue(analysis, other)
        // A sum over several sources is the same sum each year, whichever of them gives most.
        const isSameSource =
            value.source === otherValue.source ||
            (value.mixed && otherValue.mixed && other.unit === cell.unit)
        const isFair =
            part !== null &&
            isSameSource &&
            [value, otherValue].every((one) => mayServeFor('comparing', one))
        const found = isFair
            ? difference(analysis, cell, { ...other, part })
            : null
        return {
            cell: other,
            value: otherValue,
            coverage:
                part === undefined
                    ? otherValue.coverage
                    : (part?.coverage ?? null),
            difference: found,
            direction:
                found?.real && Math.abs(found.points) >= smallestChange
                    ? Math.sign(found.points)
                    : 0,
        }
    }
    const above = widerArea(analysis, cell.unit)
    return {
        ...given,
        value,
        survey,
        standing: standingOf(value, target, survey),
        lastYear: hasYear(analysis, cell.year - 1)
            ? compare(
                  { ...cell, year: cell.year - 1 },
                  isWholeYear(analysis, cell.year)
                      ? undefined
                      : sameMonthsLastYear(analysis, cell)
              )
            : null,
        parent: above < 0 ? null : compare({ ...cell, unit: above }),
    }
}
