// The totals by which Setup and the proposal judge items, read as the analysis reads them.
import { MONTHS_IN_YEAR, type OrgUnit, type Values } from '../../method/dataset'
import { plus } from '../../method/numbers'
import type { Periods } from '../../periods/periods'
import type { YearTotals } from '../../settings/data-item'
import {
    isProblem,
    populationReading,
    type Problem,
} from '../../settings/item-reading'
import type { Months } from '../../settings/propose/evidence'
import { latestWholeYear } from '../../settings/propose/propose-scope'
import type { Api } from '../api'
import { describeInDepth } from '../metadata/data-items'
import {
    loadUnits,
    TooManyUnitsError,
    type Root,
    type UnitSelection,
} from '../metadata/org-units'
import { loadItems } from './load-items'
import { mayBeShort } from './load-population'

export interface Totals {
    byYear: YearTotals
    months: Map<string, Months>
    problems: Map<string, Problem>
    approvedOnly: boolean
}

export const asTopUnits = (roots: Root[]): OrgUnit[] =>
    roots.map(({ id, name, level }) => ({
        id,
        name,
        level,
        parent: -1,
        ancestorIds: [],
    }))

/** The sum of the top units' rows. */
const overTops = (values: Values, units: OrgUnit[]): number[] => {
    const width = values.length / units.length
    const tops = [...units.keys()].filter((unit) => units[unit].parent < 0)
    return Array.from({ length: width }, (_, column) =>
        tops.reduce((a, unit) => plus(a, values[unit * width + column]), NaN)
    )
}

export const loadTotals = async (
    api: Api,
    request: {
        countIds?: string[]
        populationIds?: string[]
        units: OrgUnit[]
        periods: Periods
        signal?: AbortSignal
    }
): Promise<Totals> => {
    const { units, periods } = request
    const { counts, populations, facts } = await loadItems(api, {
        ...request,
        countIds: [...new Set(request.countIds)],
        populationIds: [...new Set(request.populationIds)],
        dataSetIds: [],
    })
    const totals: Totals = {
        byYear: new Map(),
        months: new Map(),
        problems: new Map(),
        approvedOnly: facts.approvedOnly,
    }
    for (const [id, outcome] of [...counts, ...populations]) {
        if (isProblem(outcome)) {
            totals.problems.set(id, outcome)
            continue
        }
        const row = overTops(outcome.values, units)
        const perYear = row.length / periods.years.length
        const byYear = new Map<number, number>()
        row.forEach((value, column) => {
            const year = periods.years[Math.floor(column / perYear)]
            if (!Number.isNaN(value)) {
                byYear.set(year, (byYear.get(year) ?? 0) + value)
            }
        })
        totals.byYear.set(id, byYear)
        const spread = MONTHS_IN_YEAR / perYear
        totals.months.set(
            id,
            row.flatMap((value) => Array<number>(spread).fill(value / spread))
        )
    }
    return totals
}

export interface LatestTotals extends Omit<Totals, 'months'> {
    /** The latest whole year in which any item has data, else the year in progress. Null if none has any. */
    year: number | null
}

interface LatestRequest extends UnitSelection {
    itemIds: string[]
    isPopulation: boolean
    periods: Periods
}

/** The roots alone, unless a population needs the units below them. */
const unitsFor = async (api: Api, request: LatestRequest) => {
    const { itemIds, isPopulation, roots, periods, signal } = request
    const ids = isPopulation ? itemIds : []
    const described = await describeInDepth(api, ids, signal)
    const needsAll = ids
        .map((id) => populationReading(id, described, periods))
        .some((reading) => !isProblem(reading) && mayBeShort(reading))
    const all =
        needsAll &&
        (await loadUnits(api, request).catch((error: unknown) => {
            if (!(error instanceof TooManyUnitsError)) {
                throw error
            }
        }))
    return all || asTopUnits(roots)
}

/** Asks for the latest whole year, and for the others only if that is empty. */
export const loadLatestTotals = async (
    api: Api,
    request: LatestRequest
): Promise<LatestTotals> => {
    const { itemIds, isPopulation, periods, signal } = request
    const units = await unitsFor(api, request)
    const latest = latestWholeYear(periods)
    const search = async (some: Periods): Promise<LatestTotals> => {
        const totals = await loadTotals(api, {
            [isPopulation ? 'populationIds' : 'countIds']: itemIds,
            units,
            periods: some,
            signal,
        })
        const held = some.years.filter((year) =>
            [...totals.byYear.values()].some((byYear) => byYear.has(year))
        )
        const year = held.findLast((one) => one <= latest) ?? held.at(0)
        return { ...totals, year: year ?? null }
    }
    const found = await search(periods.onlyYear(latest))
    return found.year === null && found.byYear.size > 0
        ? search(periods)
        : found
}
