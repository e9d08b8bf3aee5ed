// The larger areas that a unit is compared with: those that the user has loaded, else those whose figures were shared.
import type { Cell } from '../../method/analysis'
import type { Limits } from '../../method/assumptions'
import type { Difference } from '../../method/intervals/difference'
import { countryOf, widerArea } from '../../method/tree'
import { mayServeFor } from '../../method/values/trust'
import type { Value } from '../../method/values/value'
import type { SharedArea } from '../../settings/shared-figures'
import type { Other, Reading } from './reading'

export interface Area {
    name: string
    level: number
    /** The date of the data behind a shared area's figures. Null for a loaded area. */
    sharedAsOf: string | null
    beside: (cell: Cell, value: Value) => Other | null
}

export interface Areas {
    parent: Area | null
    /** Null where the country is the parent. */
    country: Area | null
}

/** A running period holds more months as time passes, so its figures are for this many alone. */
export const periodKey = (id: string, months: number): string =>
    `${id}/${months}`

/**
 * The errors that the two figures share are not known here, so none cancels, and fewer differences are called real.
 * @example 70% (66 to 74) against 80% (77 to 83) differ by −15 to −5 points.
 */
export const unsharedDifference = (
    own: { coverage: number } & Limits,
    other: { coverage: number } & Limits
): Difference => {
    const points = own.coverage - other.coverage
    const limits = {
        low:
            points -
            Math.hypot(own.coverage - own.low, other.high - other.coverage),
        high:
            points +
            Math.hypot(own.high - own.coverage, other.coverage - other.low),
    }
    return { points, limits, real: limits.low > 0 || limits.high < 0 }
}

const sharedArea = (area: SharedArea, key: string): Area => ({
    name: area.name,
    level: area.level,
    sharedAsOf: area.asOf,
    beside: ({ indicator }, value) => {
        const figure = area.figures[key]?.[indicator]
        if (!figure) {
            return null
        }
        const [coverage, low, high, source] = figure
        return {
            value: { source, flags: [] },
            coverage,
            difference:
                source === value.source &&
                value.coverage !== null &&
                value.interval &&
                mayServeFor('comparing', value)
                    ? unsharedDifference(
                          { coverage: value.coverage, ...value.interval },
                          { coverage, low, high }
                      )
                    : null,
        }
    },
})

/** `shared` are areas above what is loaded, and `key` is the period's among their figures. */
export const areasAbove = (
    reading: Reading,
    unit: number,
    { shared, key }: { shared: SharedArea[]; key: string }
): Areas => {
    const { analysis } = reading
    const loaded = (index: number): Area | null =>
        index < 0 || index === unit
            ? null
            : {
                  name: analysis.units[index].name,
                  level: analysis.units[index].level,
                  sharedAsOf: null,
                  beside: (cell) => reading.otherUnit(cell, index),
              }
    const nearestFirst = shared
        .filter(({ id }) => analysis.units[unit].ancestorIds.includes(id))
        .sort((a, b) => b.level - a.level)
    const fromShared = (area: SharedArea | undefined): Area | null =>
        area && key in area.figures ? sharedArea(area, key) : null
    const top =
        loaded(countryOf(analysis)) ??
        fromShared(nearestFirst.find(({ level }) => level === 1))
    const parent =
        loaded(widerArea(analysis, unit)) ??
        fromShared(nearestFirst[0]) ??
        (countryOf(analysis) < 0 ? top : null)
    return { parent, country: parent && parent.level > 1 ? top : null }
}
