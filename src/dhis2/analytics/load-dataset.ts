import { letBrowserPaint } from '../../browser/let-browser-paint'
import {
    compact,
    POPULATIONS,
    type Dataset,
    type OrgUnit,
    type Values,
} from '../../method/dataset'
import { MAIN_ANCHORS } from '../../method/ids'
import type { Periods } from '../../periods/periods'
import type { NamedItem, Settings } from '../../settings/schema'
import type { Api } from '../api'
import type { Cache } from '../cache'
import { loadItemFacts } from '../metadata/item-facts'
import { UnitDroppedError, type Series } from './analytics'
import type { Block } from './analytics-blocks'
import { loadPopulation } from './load-population'
import { shapedSeries } from './shaped-series'

export interface DroppedItem extends NamedItem {
    /** An indicator's id; `total`, `under1` or `liveBirths` for a population; `reporting` for a data set. */
    usedFor: string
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

const reportIds = (dataSetId: string): string[] => [
    `${dataSetId}.EXPECTED_REPORTS`,
    `${dataSetId}.ACTUAL_REPORTS`,
]

/** Adds series into rows of `width`, which may be longer than theirs. NaN stays only where none has a value. */
const sum = (
    parts: Values[],
    { rows, width }: { rows: number; width: number }
): Values => {
    if (parts.length === 1 && parts[0].length === rows * width) {
        return parts[0]
    }
    const total = new Float64Array(rows * width).fill(NaN)
    for (const part of parts) {
        const partWidth = part.length / rows
        for (let row = 0; row < rows; row++) {
            for (let column = 0; column < partWidth; column++) {
                const value = part[row * partWidth + column]
                const at = row * width + column
                if (!Number.isNaN(value)) {
                    total[at] = (total[at] || 0) + value
                }
            }
        }
    }
    return compact(total)
}

const fetchAll = async (
    api: Api,
    { settings, units, periods, cache, signal, onProgress }: LoadRequest,
    monthlyIds: string[]
) => {
    const unitIds = units.map(({ id }) => id)
    const populationIds = idsOf(
        POPULATIONS.flatMap((id) => settings.population[id])
    )
    const total = (monthlyIds.length + populationIds.length) * units.length
    let done = 0
    onProgress?.(done, total)
    const fetchBlock = (block: Block, requestsAtOnce: number) =>
        shapedSeries(api, block, {
            units,
            cache,
            signal,
            requestsAtOnce,
            onCells: (count) => {
                done += count / block.pe.length
                if (!signal?.aborted) {
                    onProgress?.(Math.round(done), total)
                }
            },
        })

    // All of the mapping is described at once, so that asking for more indicators needs no metadata.
    const mappedIds = idsOf(settings.indicators.flatMap(({ items }) => items))
    const describing = loadItemFacts(api, [...mappedIds, ...populationIds], {
        cache,
        signal,
    })
    const finished = periods.finishedMonths.reduce((a, b) => a + b, 0)
    const pe = periods.monthIds.slice(0, finished)
    const [facts, monthly, yearly] = await Promise.all([
        describing,
        fetchBlock({ dx: monthlyIds, ou: unitIds, pe }, 3),
        describing.then((facts) =>
            loadPopulation((block) => fetchBlock(block, 1), {
                itemIds: populationIds,
                unitIds,
                periods,
                facts,
            })
        ),
    ])
    onProgress?.(total, total)
    return { facts, monthly, yearly }
}

const load = async (api: Api, request: LoadRequest): Promise<LoadedDataset> => {
    const { settings, units, periods, indicatorIds } = request
    const wanted = indicatorIds && [...MAIN_ANCHORS, ...indicatorIds]
    const indicators = settings.indicators.filter(
        ({ id }) => wanted?.includes(id) ?? true
    )
    const dataSets = new Map(
        indicators.flatMap(({ dataSet }) =>
            dataSet ? [[dataSet.id, dataSet]] : []
        )
    )
    const { facts, monthly, yearly } = await fetchAll(api, request, [
        ...idsOf(indicators.flatMap(({ items }) => items)),
        ...[...dataSets.keys()].flatMap(reportIds),
    ])

    const droppedItems: DroppedItem[] = []
    const total = async (series: Series, ids: string[]) => {
        await letBrowserPaint()
        const parts = ids.flatMap((id) => series.get(id) ?? [])
        const { length } = series === yearly ? periods.years : periods.monthIds
        return parts.length > 0 && parts.length === ids.length
            ? sum(parts, { rows: units.length, width: length })
            : null
    }
    const totalOf = (series: Series, items: NamedItem[], usedFor: string) => {
        for (const { id, name } of items.filter(({ id }) => !series.get(id))) {
            droppedItems.push({ id, name, usedFor })
        }
        return total(series, idsOf(items))
    }

    const dataset: Dataset = {
        units,
        years: periods.years,
        finishedMonths: periods.finishedMonths,
        counts: {},
        reports: {},
        zerosDropped: [],
        population: {},
    }
    for (const { id, items } of indicators) {
        const counts = await totalOf(monthly, items, id)
        if (counts) {
            dataset.counts[id] = counts
            if (items.some((item) => facts.get(item.id)?.dropsZeros ?? true)) {
                dataset.zerosDropped.push(id)
            }
        }
    }
    for (const { id, name } of dataSets.values()) {
        const [expectedId, receivedId] = reportIds(id)
        const expected = await total(monthly, [expectedId])
        const received = await total(monthly, [receivedId])
        if (expected && received) {
            dataset.reports[id] = { expected, received }
        } else {
            droppedItems.push({ id, name, usedFor: 'reporting' })
        }
    }
    for (const id of POPULATIONS) {
        const population = await totalOf(yearly, settings.population[id], id)
        if (population) {
            dataset.population[id] = population
        }
    }
    return { dataset, droppedItems }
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
