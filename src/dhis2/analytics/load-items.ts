// Reads counts, reports and populations, each as its metadata calls for. The analysis and Setup both read here.
import type { OrgUnit } from '../../method/dataset'
import type { Periods } from '../../periods/periods'
import {
    countReading,
    dropsZeros,
    type Cause,
} from '../../settings/item-reading'
import type { Api } from '../api'
import type { Cache } from '../cache'
import {
    loadFacts,
    loadPeriodTypesOn,
    type Facts,
} from '../metadata/item-facts'
import type { FetchOptions } from './analytics'
import { finishedMonthIds, type Outcomes, type Source } from './item-series'
import { fetchTopQuarters, readCounts, type Counts } from './load-counts'
import { loadPopulation, type Population } from './load-population'
import { readForms, reportIds, type FormReports } from './load-reports'
import { withParentsOwn } from './parent-counts'
import { shapedSeries } from './shaped-series'

export interface ItemsRequest {
    countIds: string[]
    populationIds: string[]
    dataSetIds: string[]
    /** Others that are described at the same time, so that asking for them later needs no metadata. */
    mapped?: { itemIds: string[]; dataSetIds: string[] }
    units: OrgUnit[]
    periods: Periods
    cache?: Cache
    signal?: AbortSignal
    /** Counts series, one for each item and unit. `total` stays the same throughout. */
    onProgress?: (done: number, total: number) => void
}

export interface LoadedItems {
    facts: Facts
    source: Source
    counts: Outcomes<Counts>
    forms: Outcomes<FormReports>
    populations: Outcomes<Population>
}

const REFUSALS: Record<string, Cause | undefined> = {
    E7115: 'not-a-count',
    E7134: 'skip-total',
}

export const sourceOf = (
    api: Api,
    request: Pick<ItemsRequest, 'units' | 'periods' | 'cache' | 'signal'>
) => {
    const { units, periods, cache, signal } = request
    const causes = new Map<string, Cause | undefined>()
    let typesOn: Promise<string[] | null> | undefined
    const source = {
        units,
        periods,
        fetchBlock: (block, options?: FetchOptions) =>
            shapedSeries(
                api,
                { ou: units.map(({ id }) => id), ...block },
                {
                    units,
                    cache,
                    signal,
                    requestsAtOnce: 1,
                    onRefusal: (id, code) => causes.set(id, REFUSALS[code]),
                    ...options,
                }
            ),
        whyDropped: (id) => ({ cause: causes.get(id) ?? 'missing' }),
        whyEmpty: async (types) => {
            if (types.length === 0) {
                return null
            }
            const on = await (typesOn ??= loadPeriodTypesOn(api, request))
            const detail = types.find((type) => on && !on.includes(type))
            return detail ? { cause: 'period-type-off', detail } : null
        },
    } satisfies Source
    return source
}

export const loadItems = async (
    api: Api,
    request: ItemsRequest
): Promise<LoadedItems> => {
    const { countIds, populationIds, dataSetIds, mapped } = request
    const { units, periods, signal, onProgress } = request
    const source = sourceOf(api, request)
    const dx = [...countIds, ...dataSetIds.flatMap(reportIds)]
    const pe = finishedMonthIds(periods)
    const total = (dx.length + populationIds.length) * units.length
    let done = 0
    const advance = (series: number) => {
        done += series
        if (!signal?.aborted) {
            onProgress?.(Math.round(done), total)
        }
    }
    advance(0)

    const describeAndLoadRest = async () => {
        const itemIds = [...(mapped?.itemIds ?? countIds), ...populationIds]
        const facts = await loadFacts(
            api,
            {
                itemIds: [...new Set(itemIds)],
                dataSetIds: mapped?.dataSetIds ?? dataSetIds,
            },
            request
        )
        const { described } = facts
        const readings = new Map(
            countIds.map((id) => [id, countReading(id, described, periods)])
        )
        const topQuarters = await fetchTopQuarters(source, readings)
        const populations = await loadPopulation(
            source,
            populationIds,
            described
        )
        advance(populationIds.length * units.length)
        return { facts, readings, topQuarters, populations }
    }
    // The months take longest and nearly every item has them, so they do not wait for the metadata.
    const [{ facts, readings, topQuarters, populations }, summed] =
        await Promise.all([
            describeAndLoadRest(),
            source.fetchBlock(
                { dx, pe },
                {
                    requestsAtOnce: 3,
                    sumsParents: true,
                    onCells: (count) => advance(count / pe.length),
                }
            ),
        ])
    const monthly = await withParentsOwn(source, summed, {
        countIds,
        topQuarters,
        keepsZeros: (id) => !dropsZeros(id, facts.described, facts.keepsZeros),
    })
    const [counts, forms] = await Promise.all([
        readCounts(source, readings, { monthly, topQuarters }),
        readForms(
            source,
            new Map(dataSetIds.map((id) => [id, facts.forms.get(id)])),
            monthly
        ),
    ])
    onProgress?.(total, total)
    return { facts, source, counts, forms, populations }
}
