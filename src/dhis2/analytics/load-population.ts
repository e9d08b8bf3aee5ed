import type { Values } from '../../method/dataset'
import { periodAt, unitAt, yearIndexAt } from '../../method/indexing'
import type { Periods, YearPart } from '../../periods/periods'
import type { ItemFacts } from '../metadata/item-facts'
import type { Series } from './analytics'
import type { Block } from './analytics-blocks'

// Where only one of a year's parts has a figure, that figure serves alone, as it does in DHIS2.
const blend = (parts: YearPart[], valueOf: (id: string) => number): number => {
    const known = parts.filter(({ id }) => !Number.isNaN(valueOf(id)))
    const shares = known.reduce((sum, { share }) => sum + share, 0)
    return known.length === 0
        ? NaN
        : known.reduce(
              (sum, { id, share }) => sum + valueOf(id) * (share / shares),
              0
          )
}

/**
 * Each item's figure for each unit and analysis year. Items are asked for by the periods that they are
 * stored in and weighted here, because DHIS2 hands out the weights of a financial year in hash order.
 */
export const loadPopulation = async (
    fetchBlock: (block: Block) => Promise<Series>,
    {
        itemIds,
        unitIds,
        periods,
        facts,
    }: {
        itemIds: string[]
        unitIds: string[]
        periods: Periods
        facts: Map<string, ItemFacts>
    }
): Promise<Series> => {
    const { years } = periods
    const partsOf = (id: string) =>
        years.map((year) =>
            periods.yearParts(year, facts.get(id)?.periodType ?? null)
        )
    const groups = new Map<string, string[]>()
    for (const id of itemIds) {
        const key = JSON.stringify(partsOf(id))
        groups.set(key, [...(groups.get(key) ?? []), id])
    }

    const yearly: Series = new Map()
    for (const dx of groups.values()) {
        const parts = partsOf(dx[0])
        const pe = [...new Set(parts.flat().map(({ id }) => id))]
        const byYear = (values: Values) =>
            new Float64Array(unitIds.length * years.length).map((_, at) => {
                const unit = unitAt({ years }, at)
                return blend(
                    parts[yearIndexAt({ years }, at)],
                    (id) => values[periodAt(pe.length, unit, pe.indexOf(id))]
                )
            })
        for (const [id, values] of await fetchBlock({ dx, ou: unitIds, pe })) {
            yearly.set(id, values && byYear(values))
        }
    }
    return yearly
}
