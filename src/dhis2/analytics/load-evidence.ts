// The figures by which items are proposed and checked. They are asked for at the top of the hierarchy only,
// except for one year in a few hundred areas.
import type { Periods } from '../../periods/periods'
import type { Months } from '../../settings/propose/evidence'
import type { Api } from '../api'
import { ApiError, isUnreachable } from '../errors'
import { loadUnits, type Root } from '../metadata/org-units'
import { fetchSeries } from './analytics'
import { asTopUnits, loadTotals } from './load-totals'

export interface WantedItem {
    id: string
    isPopulation: boolean
    /** A formula can fail in ways that its metadata does not show. */
    isIndicator?: boolean
}

interface Request {
    items: WantedItem[]
    roots: Root[]
    signal?: AbortSignal
}

/** Asks for all at once. If DHIS2 refuses, it asks again without the indicators, and then goes without. */
const despiteRefusal = async <Value>(
    items: WantedItem[],
    load: (some: WantedItem[]) => Promise<Map<string, Value>>
): Promise<Map<string, Value>> => {
    try {
        return items.length > 0 ? await load(items) : new Map()
    } catch (error) {
        if (!(error instanceof ApiError) || isUnreachable(error)) {
            throw error
        }
        const elements = items.filter(({ isIndicator }) => !isIndicator)
        return despiteRefusal(
            elements.length < items.length ? elements : [],
            load
        )
    }
}

/** By item, its months over the roots. An item that cannot be read is left out. */
export const loadMonths = (
    api: Api,
    { items, roots, ...request }: Request & { periods: Periods }
): Promise<Map<string, Months>> =>
    despiteRefusal(items, async (some) => {
        const idsOf = (wanted: boolean) =>
            some
                .filter(({ isPopulation }) => isPopulation === wanted)
                .map(({ id }) => id)
        const totals = await loadTotals(api, {
            ...request,
            countIds: idsOf(false),
            populationIds: idsOf(true),
            units: asTopUnits(roots),
        })
        return totals.months
    })

export interface Reporters {
    /** How many areas were asked about. */
    areas: number
    /** By item, those with a value above 0. */
    byItem: Map<string, string[]>
}

/** Which areas of a level have a value for each item in one period. */
export const loadReporters = async (
    api: Api,
    {
        items,
        roots,
        level,
        periodId,
        signal,
    }: Request & { level: number; periodId: string }
): Promise<Reporters> => {
    const units = await loadUnits(api, { roots, level, signal })
    const ou = units.filter((unit) => unit.level === level).map(({ id }) => id)
    const byItem = await despiteRefusal(
        ou.length > 1 ? items : [],
        async (some) => {
            const dx = [...new Set(some.map(({ id }) => id))]
            const series = await fetchSeries(
                api,
                { dx, ou, pe: [periodId] },
                { signal, requestsAtOnce: 1 }
            )
            return new Map(
                [...series].flatMap(([id, values]) =>
                    values
                        ? [[id, ou.filter((_, at) => values[at] > 0)] as const]
                        : []
                )
            )
        }
    )
    return { areas: ou.length, byItem }
}
