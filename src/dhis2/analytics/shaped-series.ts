// Asks for reports in the way that costs DHIS2 least. It works out expected reports with a query for
// each period, level and metric, and passes over all completions for each level.
import { compact, type OrgUnit, type Values } from '../../method/dataset'
import { blanks, plus } from '../../method/numbers'
import type { Api } from '../api'
import type { Cache } from '../cache'
import { REQUESTS_AT_ONCE, type FetchOptions, type Series } from './analytics'
import type { Block } from './analytics-blocks'
import { cachedSeries } from './cached-series'

type Options = FetchOptions & { cache?: Cache }

const ACTUAL = /\.ACTUAL_REPORTS$/

const expectedIdOf = (actualId: string): string =>
    actualId.replace(ACTUAL, '.EXPECTED_REPORTS')

/** Further GETs wait their turn. */
const atMost = (api: Api, count: number): Api => {
    const waiting: (() => void)[] = []
    let free = count
    const get: Api['get'] = async (...request) => {
        if (free-- <= 0) {
            await new Promise<void>((resolve) => waiting.push(resolve))
        }
        try {
            return await api.get(...request)
        } finally {
            free++
            waiting.shift()?.()
        }
    }
    return { ...api, get }
}

/** The rows of all units, from those of the `lowest`. Only the parents' are new. */
const rowsWithParents = (
    values: Values,
    units: OrgUnit[],
    lowest: number[]
): Values[] => {
    const width = values.length / lowest.length
    const rows: Values[] = new Array(units.length)
    lowest.forEach((unit, row) => {
        rows[unit] = values.subarray(row * width, (row + 1) * width)
    })
    for (let unit = units.length - 1; unit >= 0; unit--) {
        const { parent } = units[unit]
        const sums = parent >= 0 && (rows[parent] ??= blanks(width))
        for (let at = 0; sums && at < width; at++) {
            sums[at] = plus(sums[at], rows[unit][at])
        }
    }
    return rows
}

/** End to end, in single precision where that loses nothing. */
const joined = (rows: Values[]): Values => {
    const width = rows[0].length
    const isNarrow = rows.every(
        (row) => row instanceof Float32Array || compact(row) !== row
    )
    const all = new (isNarrow ? Float32Array : Float64Array)(
        rows.length * width
    )
    rows.forEach((row, index) => all.set(row, index * width))
    return all
}

/** A series' values, and its denominators if it has them. */
const columnsOf = (values: Values, columns: number): Values[] =>
    Array.from({ length: columns }, (_, column) =>
        values.subarray(
            (column * values.length) / columns,
            ((column + 1) * values.length) / columns
        )
    )

/** Asks only for the units without children, and makes each parent their sum. */
const fetchLowest = async (
    api: Api,
    { dx, pe }: Block,
    { units, onCells, ...options }: Options & { units: OrgUnit[] }
): Promise<Series> => {
    const parents = new Set(units.map(({ parent }) => parent))
    const lowest = [...units.keys()].filter((unit) => !parents.has(unit))
    const columns = options.withDenominators ? 2 : 1
    const fetched = await cachedSeries(
        api,
        { dx, ou: lowest.map((unit) => units[unit].id), pe },
        {
            ...options,
            extension: {
                key: units.map(({ parent }) => parent).join(),
                rows: units.length,
                extend: (values) =>
                    joined(
                        columnsOf(values, columns).flatMap((column) =>
                            rowsWithParents(column, units, lowest)
                        )
                    ),
            },
            onCells: (count) =>
                onCells?.((columns * count * units.length) / lowest.length),
        }
    )
    const series: Series = new Map()
    for (const [id, values] of fetched) {
        const [first, second] = values ? columnsOf(values, columns) : []
        series.set(id, first ?? null)
        if (options.withDenominators) {
            series.set(expectedIdOf(id), second ?? null)
        }
    }
    return series
}

/**
 * As `cachedSeries`. The method reads reports only in units without children, so where a data set's actual
 * and expected reports are both asked for in all `units`, a parent's are the sum of its children's.
 */
export const shapedSeries = async (
    api: Api,
    block: Block,
    { sumsParents, ...options }: Options & { units: OrgUnit[] }
): Promise<Series> => {
    if (block.ou.length !== options.units.length) {
        return cachedSeries(api, block, options)
    }
    const actualIds = block.dx.filter(
        (id) => ACTUAL.test(id) && block.dx.includes(expectedIdOf(id))
    )
    const reportIds = [...actualIds, ...actualIds.map(expectedIdOf)]
    const dx = block.dx.filter((id) => !reportIds.includes(id))
    const shared = atMost(api, options.requestsAtOnce ?? REQUESTS_AT_ONCE)
    const fetchCounts = sumsParents ? fetchLowest : cachedSeries
    const [counts, reports] = await Promise.all([
        fetchCounts(shared, { ...block, dx }, options),
        // The denominator of actual reports is the number expected.
        fetchLowest(
            shared,
            { ...block, dx: actualIds },
            { ...options, withDenominators: true }
        ),
    ])
    return new Map([...counts, ...reports])
}
