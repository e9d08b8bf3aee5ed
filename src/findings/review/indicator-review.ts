// One indicator against its target, last year and the parent.
import type { Analysis, Cell } from '../../method/analysis'
import type { FlagId } from '../../method/ids'
import { hasYear, type Place } from '../../method/indexing'
import { difference, type Difference } from '../../method/intervals/difference'
import { mayServeFor, obstaclesTo } from '../../method/values/trust'
import { readValue, type Value } from '../../method/values/value'

/** `unclear` is a target that lies within the interval. */
export type Standing = 'met' | 'missed' | 'unclear'

export interface Comparison {
    cell: Cell
    value: Value
    /** Null unless both values can be taken at their word, and rest on the same source. */
    difference: Difference | null
}

export interface IndicatorReview {
    cell: Cell
    name: string
    value: Value
    target: number | null
    /** Null without a target, or for a value that cannot be taken at its word. */
    standing: Standing | null
    /** Null in the first year of the analysis. */
    lastYear: Comparison | null
    /** Null for the country, and where the user may not see the parent. */
    parent: Comparison | null
}

/** The flag that keeps a value from being judged, if any. */
export const obstacleTo = (value: Value): FlagId | undefined =>
    value.reason ? 'no-denominator' : obstaclesTo('judging', value)[0]

export const isSound = (value: Value): boolean => mayServeFor('judging', value)

export const standingOf = (
    value: Value,
    target: number | null
): Standing | null => {
    if (target === null || !value.interval || !isSound(value)) {
        return null
    }
    if (value.interval.low >= target) {
        return 'met'
    }
    return value.interval.high < target ? 'missed' : 'unclear'
}

/** The cell minus the same indicator in another unit or year. */
export const compare = (
    analysis: Analysis,
    own: Cell,
    other: Partial<Place>
): Comparison => {
    const cell = { ...own, ...other }
    const [ownValue, value] = [own, cell].map((one) => readValue(analysis, one))
    const isFair =
        isSound(ownValue) && isSound(value) && ownValue.source === value.source
    return {
        cell,
        value,
        difference: isFair ? difference(analysis, own, cell) : null,
    }
}

/** 1 where the value is really higher than the other, -1 where really lower, else 0. */
export const direction = (comparison: Comparison | null): number =>
    comparison?.difference?.real ? Math.sign(comparison.difference.points) : 0

export const reviewIndicator = (
    analysis: Analysis,
    given: Pick<IndicatorReview, 'cell' | 'name' | 'target'>
): IndicatorReview => {
    const { cell, target } = given
    const value = readValue(analysis, cell)
    const { parent } = analysis.units[cell.unit]
    return {
        ...given,
        value,
        standing: standingOf(value, target),
        lastYear: hasYear(analysis, cell.year - 1)
            ? compare(analysis, cell, { year: cell.year - 1 })
            : null,
        parent: parent < 0 ? null : compare(analysis, cell, { unit: parent }),
    }
}
