import { letBrowserPaint } from '../../browser/let-browser-paint'
import { POPULATIONS, type Dataset, type OrgUnit } from '../../method/dataset'
import { MAIN_ANCHORS } from '../../method/ids'
import type { Periods } from '../../periods/periods'
import { dataSetsOf } from '../../settings/data-item'
import {
    dropsZeros,
    isProblem,
    type Problem,
} from '../../settings/item-reading'
import type { Indicator, NamedItem, Settings } from '../../settings/schema'
import type { Api } from '../api'
import type { Cache } from '../cache'
import { UnitDroppedError } from './analytics'
import { addSeries, MISSING, type Outcomes } from './item-series'
import { withWholeQuarters } from './load-counts'
import { loadItems } from './load-items'
import { reportsByKey } from './load-reports'

export interface DroppedItem extends NamedItem {
    /** An indicator's id; `total`, `under1` or `liveBirths` for a population; `reporting` for a data set. */
    usedFor: string
    /** Absent where it was deleted, or is not shared. */
    problem?: Problem
}

export interface LoadRequest {
    settings: Pick<Settings, 'indicators' | 'population'>
    units: OrgUnit[]
    periods: Periods
    /** Load only these, besides the anchors and populations. */
    indicatorIds?: readonly string[]
    cache?: Cache
    signal?: AbortSignal
    /** Counts series, one for each item and unit. `total` stays the same throughout. */
    onProgress?: (done: number, total: number) => void
}

export interface LoadedDataset {
    dataset: Dataset
    droppedItems: DroppedItem[]
}

const idsOf = (items: { id: string }[]): string[] => [
    ...new Set(items.map(({ id }) => id)),
]

const load = async (api: Api, request: LoadRequest): Promise<LoadedDataset> => {
    const { settings, units, periods, indicatorIds } = request
    const wanted = indicatorIds && [...MAIN_ANCHORS, ...indicatorIds]
    const indicators = settings.indicators.filter(
        ({ id }) => wanted?.includes(id) ?? true
    )
    const itemsOf = (some: Indicator[]) => some.flatMap(({ items }) => items)
    const dataSets = new Map(
        indicators.flatMap(dataSetsOf).map((one) => [one.id, one])
    )
    const { facts, source, counts, forms, populations } = await loadItems(api, {
        ...request,
        countIds: idsOf(itemsOf(indicators)),
        populationIds: idsOf(
            POPULATIONS.flatMap((id) => settings.population[id])
        ),
        dataSetIds: [...dataSets.keys()],
        mapped: {
            itemIds: idsOf(itemsOf(settings.indicators)),
            dataSetIds: idsOf(settings.indicators.flatMap(dataSetsOf)),
        },
    })

    const droppedItems: DroppedItem[] = []
    /** What each item holds, or null if any of them cannot be read. */
    const allOf = <T extends object>(
        outcomes: Outcomes<T>,
        items: NamedItem[],
        usedFor: string
    ): T[] | null => {
        const read = [
            ...new Map(items.map((item) => [item.id, item])).values(),
        ].flatMap(({ id, name }) => {
            const outcome = outcomes.get(id) ?? MISSING
            if (!isProblem(outcome)) {
                return [outcome]
            }
            const problem = outcome.cause === 'missing' ? undefined : outcome
            droppedItems.push({ id, name, usedFor, problem })
            return []
        })
        return read.length > 0 && read.length === idsOf(items).length
            ? read
            : null
    }

    const dataset: Dataset = {
        units,
        years: periods.years,
        finishedMonths: periods.finishedMonths,
        counts: {},
        reports: {},
        zerosDropped: [],
        population: {},
        ...(facts.approvedOnly && { approvedOnly: true }),
    }
    const quarterly: string[] = []
    const losesZeros = ({ id }: NamedItem) =>
        dropsZeros(id, facts.described, facts.keepsZeros)
    for (const { id, items } of indicators) {
        await letBrowserPaint()
        const parts = allOf(counts, items, id)
        if (parts) {
            dataset.counts[id] = addSeries(parts.map(({ values }) => values))
            if (parts.some(({ isQuarterly }) => isQuarterly)) {
                quarterly.push(id)
            }
            // A month that approval hides is blank too, and is no 0.
            if (!facts.approvedOnly && items.some(losesZeros)) {
                dataset.zerosDropped.push(id)
            }
        }
    }
    dataSets.forEach((dataSet) => allOf(forms, [dataSet], 'reporting'))
    dataset.reports = await reportsByKey(source, forms, indicators)
    for (const id of POPULATIONS) {
        const parts = allOf(populations, settings.population[id], id)
        if (parts) {
            dataset.population[id] = addSeries(
                parts.map(({ values }) => values)
            )
        }
    }
    return { dataset: withWholeQuarters(dataset, quarterly), droppedItems }
}

/**
 * The counts, reports and populations of all `units`, whole or not at all. An indicator or population
 * with a dropped item is left out. The cache may share the arrays, so leave them unchanged.
 */
export const loadDataset = async (
    api: Api,
    request: LoadRequest
): Promise<LoadedDataset> => {
    const { cache, signal } = request
    signal?.throwIfAborted()
    // The first failure cancels the requests that are still out.
    const loading = new AbortController()
    const cancel = () => loading.abort(signal?.reason)
    signal?.addEventListener('abort', cancel)
    try {
        const loaded = await load(api, { ...request, signal: loading.signal })
        signal?.throwIfAborted()
        await cache?.evictOlderRuns()
        return loaded
    } catch (error) {
        loading.abort()
        if (error instanceof UnitDroppedError) {
            await cache?.clear()
        }
        throw error
    } finally {
        signal?.removeEventListener('abort', cancel)
    }
}
