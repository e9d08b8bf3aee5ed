// Each level costs DHIS2 a pass over all the facilities' values. So a parent's count starts as the sum of
// its children's, and is asked for only in the months where that may be wrong.
import { compact, MONTHS_IN_QUARTER, type Values } from '../../method/dataset'
import { periodAt } from '../../method/indexing'
import { plus } from '../../method/numbers'
import type { Series } from './analytics'
import { finishedMonthIds, type Source } from './item-series'

// DHIS2 rounds to ten decimals, and its sums of fractions vary with their order.
const ROUNDING = 1e-6

interface Evidence {
    /** DHIS2's quarters of the top units, for the items that add up. */
    topQuarters: Series
    keepsZeros: (id: string) => boolean
}

/** Whatever is entered at a parent is in its top unit's quarter, and not in the sum of the lowest units. */
const isAccountedFor = (
    months: Values,
    quarters: Values,
    { tops, width, month }: { tops: number[]; width: number; month: number }
): boolean => {
    const quarter = Math.floor(month / MONTHS_IN_QUARTER)
    const quarterCount = quarters.length / tops.length
    return (
        quarter < quarterCount &&
        tops.every((unit, row) => {
            const first = periodAt(width, unit, quarter * MONTHS_IN_QUARTER)
            const sum = [
                ...months.subarray(first, first + MONTHS_IN_QUARTER),
            ].reduce(plus, NaN)
            const total = quarters[periodAt(quarterCount, row, quarter)]
            return Object.is(sum, total) || Math.abs(sum - total) < ROUNDING
        })
    )
}

/** `summed` has the finished months of all units. Gives it with DHIS2's own counts wherever they can differ. */
export const withParentsOwn = async (
    source: Source,
    summed: Series,
    { countIds, topQuarters, keepsZeros }: Evidence & { countIds: string[] }
): Promise<Series> => {
    const { units, periods } = source
    const monthIds = finishedMonthIds(periods)
    const width = monthIds.length
    const parents = [...new Set(units.map(({ parent }) => parent))].filter(
        (unit) => unit >= 0
    )
    const tops = [...units.keys()].filter((unit) => units[unit].parent < 0)
    const isInDoubt = (id: string, month: number) => {
        const [values, quarters] = [summed.get(id), topQuarters.get(id)]
        if (!values || parents.length === 0) {
            return false
        }
        // A 0 that is entered above blank children shows in no total.
        const isBlank = (unit: number) =>
            Number.isNaN(values[periodAt(width, unit, month)])
        return (
            !quarters ||
            !isAccountedFor(values, quarters, { tops, width, month }) ||
            (parents.some(isBlank) && keepsZeros(id))
        )
    }
    const months = [...monthIds.keys()].filter((month) =>
        countIds.some((id) => isInDoubt(id, month))
    )
    const own = await source.fetchBlock(
        {
            dx: countIds.filter((id) =>
                months.some((month) => isInDoubt(id, month))
            ),
            ou: parents.map((unit) => units[unit].id),
            pe: months.map((month) => monthIds[month]),
        },
        { requestsAtOnce: 3 }
    )
    const series = new Map(summed)
    for (const [id, rows] of own) {
        const values = Float64Array.from(summed.get(id) ?? [])
        rows?.forEach((value, at) => {
            const unit = parents[Math.floor(at / months.length)]
            values[periodAt(width, unit, months[at % months.length])] = value
        })
        series.set(id, rows && compact(values))
    }
    return series
}
