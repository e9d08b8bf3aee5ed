// The counts, reports and catchment populations of everything inside one district.
import { reportsKey } from '../../method/assumptions'
import {
    MONTHS_IN_QUARTER,
    POPULATIONS,
    type OrgUnit,
    type Values,
} from '../../method/dataset'
import {
    ownValues,
    type DistrictSites,
    type Site,
} from '../../method/facilities/sites'
import { periodAt } from '../../method/indexing'
import { sum } from '../../method/numbers'
import type { Calendar } from '../../periods/calendar'
import type { Periods } from '../../periods/periods'
import { dataSetsOf } from '../../settings/data-item'
import {
    countReading,
    dropsZeros,
    isProblem,
} from '../../settings/item-reading'
import type { Indicator, NamedItem, Settings } from '../../settings/schema'
import {
    addSeries,
    finishedMonthIds,
    type Outcomes,
} from '../analytics/item-series'
import { fetchTopQuarters, readCounts } from '../analytics/load-counts'
import { sourceOf } from '../analytics/load-items'
import { loadPopulation } from '../analytics/load-population'
import { readForms, reportIds, reportsByKey } from '../analytics/load-reports'
import type { Api } from '../api'
import type { Cache } from '../cache'
import { loadFacts } from '../metadata/item-facts'
import { loadUnitsWithin, monthOfDate, type DatedUnit } from './units-within'

export interface SitesRequest {
    districtId: string
    indicators: Indicator[]
    population: Settings['population']
    /** The year under review, and the one before it. */
    periods: Periods
    calendar: Calendar
    cache?: Cache
    signal?: AbortSignal
}

const idsOf = (items: NamedItem[]): string[] => [
    ...new Set(items.map(({ id }) => id)),
]

/** Empty if any of the items cannot be read. */
const partsOf = <T extends object>(
    outcomes: Outcomes<T>,
    items: NamedItem[]
): T[] => {
    const read = idsOf(items).map((id) => outcomes.get(id))
    return read.every((one): one is T => !!one && !isProblem(one)) ? read : []
}

const readItems = async (
    api: Api,
    request: SitesRequest & { units: OrgUnit[] }
) => {
    const { units, indicators, periods } = request
    const countIds = idsOf(indicators.flatMap(({ items }) => items))
    const dataSetIds = idsOf(indicators.flatMap(dataSetsOf))
    const populationIds = idsOf(
        POPULATIONS.flatMap((id) => request.population[id])
    )
    // A facility may have others below it. So no unit is taken for the sum of its children: each is asked for.
    const apart = sourceOf(api, {
        ...request,
        units: units.map((unit) => ({ ...unit, parent: -1 })),
    })
    const source = { ...apart, units }
    const describeAndLoadRest = async () => {
        const itemIds = [...new Set([...countIds, ...populationIds])]
        const facts = await loadFacts(api, { itemIds, dataSetIds }, request)
        const readings = new Map(
            countIds.map((id) => [
                id,
                countReading(id, facts.described, periods),
            ])
        )
        const lastYear = periods.onlyYear(Math.max(...periods.years))
        const [topQuarters, populations] = await Promise.all([
            fetchTopQuarters(source, readings),
            loadPopulation(
                { ...source, periods: lastYear },
                populationIds,
                facts.described
            ),
        ])
        return { facts, readings, topQuarters, populations }
    }
    const [{ facts, readings, topQuarters, populations }, monthly] =
        await Promise.all([
            describeAndLoadRest(),
            source.fetchBlock(
                {
                    dx: [...countIds, ...dataSetIds.flatMap(reportIds)],
                    pe: finishedMonthIds(periods),
                },
                { requestsAtOnce: 3 }
            ),
        ])
    const [counts, forms] = await Promise.all([
        readCounts(source, readings, { monthly, topQuarters }),
        readForms(
            source,
            new Map(dataSetIds.map((id) => [id, facts.forms.get(id)])),
            monthly
        ),
    ])
    for (const form of forms.values()) {
        if (!isProblem(form)) {
            form.expected = ownValues(units, form.expected)
            form.received = ownValues(units, form.received)
        }
    }
    const reports = await reportsByKey(apart, forms, indicators)
    return { facts, counts, reports, populations }
}

const sitesOf = (units: DatedUnit[], request: SitesRequest): Site[] => {
    const parents = new Set(units.map(({ parent }) => parent))
    return units.map(({ id, name, openingDate, closedDate }, unit) => ({
        id,
        name,
        isArea: unit === 0 || parents.has(unit),
        opensIn: openingDate ? monthOfDate(openingDate, request) : -Infinity,
        closesIn: closedDate ? monthOfDate(closedDate, request) : Infinity,
        counts: {},
        reports: {},
        population: {},
    }))
}

/** An indicator that cannot be read is left out. With nothing below the district, all are, and analytics is not asked. */
export const loadSites = async (
    api: Api,
    request: SitesRequest
): Promise<DistrictSites> => {
    const { periods, indicators } = request
    const units = await loadUnitsWithin(api, request)
    const sites = sitesOf(units, request)
    const loaded: DistrictSites = {
        sites,
        totals: {},
        monthsIn: {},
        zerosDropped: [],
    }
    if (units.length === 1) {
        return loaded
    }
    const { facts, counts, reports, populations } = await readItems(api, {
        ...request,
        units,
    })
    const width = periods.monthIds.length
    const finished = sum(periods.finishedMonths)

    for (const indicator of indicators) {
        const { id, items } = indicator
        const parts = partsOf(counts, items)
        if (parts.length === 0) {
            continue
        }
        const known = parts.some(({ isQuarterly }) => isQuarterly)
            ? finished - (finished % MONTHS_IN_QUARTER)
            : finished
        const rowOf = (values: Values, unit: number) =>
            Array.from({ length: width }, (_, month) =>
                month < known ? values[periodAt(width, unit, month)] : NaN
            )
        const summed = addSeries(parts.map(({ values }) => values))
        const own = ownValues(units, summed)
        const form = reports[reportsKey(indicator)]
        loaded.monthsIn[id] = known
        loaded.totals[id] = rowOf(summed, 0)
        sites.forEach((site, unit) => {
            site.counts[id] = rowOf(own, unit)
            if (form) {
                const expected = rowOf(form.expected, unit)
                const received = rowOf(form.received, unit)
                site.reports[id] = { expected, received }
                site.isArea &&= unit === 0 || !expected.some((due) => due > 0)
            }
        })
        // A month that approval hides is blank too, and is no 0.
        if (
            !facts.approvedOnly &&
            items.some((item) =>
                dropsZeros(item.id, facts.described, facts.keepsZeros)
            )
        ) {
            loaded.zerosDropped.push(id)
        }
    }
    for (const id of POPULATIONS) {
        const parts = partsOf(populations, request.population[id])
        if (parts.length > 0) {
            const summed = addSeries(parts.map(({ values }) => values))
            ownValues(units, summed).forEach((size, unit) => {
                sites[unit].population[id] = size > 0 ? size : undefined
            })
        }
    }
    return { ...loaded, approvedOnly: facts.approvedOnly }
}
