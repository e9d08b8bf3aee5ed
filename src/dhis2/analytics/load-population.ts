// Populations are asked for by the periods that they are stored in, and made into years here. DHIS2 would take
// a month without a value for 0, and it hands out the weights of a financial year in hash order.
import { MONTHS_IN_YEAR, type Values } from '../../method/dataset'
import { monthsIn } from '../../periods/period-ids'
import type { Described } from '../../settings/data-item'
import {
    isProblem,
    populationReading,
    type PopulationReading,
    type Problem,
} from '../../settings/item-reading'
import type { Series } from './analytics'
import { hasRows, type Outcomes, type Source } from './item-series'
import { fromOwnEntries, fromWholeYears, type Stored } from './population-years'

export interface Population {
    values: Values
}

const isShort = (type: string | null): type is string =>
    type !== null && monthsIn(type) < MONTHS_IN_YEAR

/** One that may be entered within the year needs the units below a parent to be read rightly. */
export const mayBeShort = ({ periodTypes }: PopulationReading): boolean =>
    periodTypes.some(isShort)

const readGroup = async (
    source: Source,
    { periodTypes, barredTypes, aggregationType }: PopulationReading,
    { dx, described }: { dx: string[]; described: Described }
): Promise<Outcomes<Population>> => {
    const { years, yearParts, periodType } = source.periods
    const isMixed = periodTypes.length > 1
    // A year of another kind reaches into those on either side, and what was entered there bears on it.
    const margin = isMixed && periodTypes.at(-1) !== periodType
    const wide = [years[0] - 1, ...years, years[0] + years.length]
    const fetchType = async (
        type: string | null,
        ids = dx,
        as = aggregationType
    ) => {
        const asked = margin && isShort(type) ? wide : years
        const parts = asked.flatMap((year) => yearParts(year, type))
        const pe = [...new Set(parts.map(({ id }) => id))]
        const block = { dx: ids, pe }
        return {
            type,
            pe,
            series: await source.fetchBlock(block, { aggregationType: as }),
        }
    }
    const fetched: { type: string | null; pe: string[]; series: Series }[] = []
    for (const type of [...periodTypes, ...barredTypes]) {
        fetched.push(await fetchType(type))
    }

    const read = async (id: string): Promise<Population | Problem> => {
        const all = fetched.flatMap(({ series, ...rest }): Stored[] => {
            const values = series.get(id)
            return values ? [{ ...rest, values }] : []
        })
        if (all.length < fetched.length) {
            return source.whyDropped(id)
        }
        if (all.slice(periodTypes.length).some((one) => hasRows(one.values))) {
            return { cause: 'adds-up' }
        }
        const held = all.filter(({ values }) => hasRows(values))
        const item = described.get(id)
        const isLikely = (type: string | null) =>
            type === periodTypes[0] ||
            item?.dataSets.some((form) => form.periodType === type)
        const silent = all
            .slice(0, held.length > 0 ? all.indexOf(held[0]) : undefined)
            .flatMap(({ type }) => (type && isLikely(type) ? type : []))
        const problem = await source.whyEmpty(silent)
        if (problem) {
            return problem
        }
        const short = held.find(({ type }) => isShort(type))
        if (!short) {
            return { values: fromWholeYears(source, held.at(0) ?? all[0]) }
        }
        // An indicator's formula would be applied to these, and make nonsense of them.
        const aid = async (type: string | null, as: string) =>
            (await fetchType(type, item?.formula ? [] : [id], as)).series.get(
                id
            )
        short.entries = await aid(short.type, 'COUNT')
        const latest = await aid(periodType, 'LAST_IN_PERIOD')
        return { values: fromOwnEntries(source, held, latest) }
    }
    const outcomes: Outcomes<Population> = new Map()
    for (const id of dx) {
        outcomes.set(id, await read(id))
    }
    return outcomes
}

/** Each item's figure for each unit and analysis year. */
export const loadPopulation = async (
    source: Source,
    itemIds: string[],
    described: Described
): Promise<Outcomes<Population>> => {
    const outcomes: Outcomes<Population> = new Map()
    const groups = new Map<string, [PopulationReading, string[]]>()
    for (const id of itemIds) {
        const reading = populationReading(id, described, source.periods)
        const key = JSON.stringify(reading)
        if (isProblem(reading)) {
            outcomes.set(id, reading)
        } else {
            groups.set(key, [reading, [...(groups.get(key)?.[1] ?? []), id]])
        }
    }
    for (const [reading, dx] of groups.values()) {
        const read = await readGroup(source, reading, { dx, described })
        read.forEach((outcome, id) => outcomes.set(id, outcome))
    }
    return outcomes
}
