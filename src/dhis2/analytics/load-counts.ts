// Monthly counts, with what was entered by quarter shared equally among the quarter's months.
import {
    compact,
    MONTHS_IN_QUARTER,
    MONTHS_IN_YEAR,
    type Dataset,
    type Values,
} from '../../method/dataset'
import { isMainAnchor } from '../../method/ids'
import { periodAt, seriesLength } from '../../method/indexing'
import { plus } from '../../method/numbers'
import {
    isProblem,
    type CountReading,
    type Problem,
} from '../../settings/item-reading'
import type { Series } from './analytics'
import {
    finishedQuarterIds,
    hasRows,
    MISSING,
    widened,
    type Outcomes,
    type Source,
} from './item-series'

export interface Counts {
    values: Values
    /** It is still entered by quarter, so the months of an unfinished quarter are not in yet. */
    isQuarterly: boolean
}

// DHIS2 rounds to ten decimals, and its sums of fractions vary with their order.
const ROUNDING = 1e-6

const topsOf = ({ units }: Source): number[] =>
    [...units.keys()].filter((unit) => units[unit].parent < 0)

/**
 * The top units' quarters. Metadata does not tell that an item was quarterly in earlier years, but a
 * quarter that holds more than its months does.
 */
export const fetchTopQuarters = (
    source: Source,
    readings: Outcomes<CountReading>
): Promise<Series> =>
    source.fetchBlock({
        dx: [...readings].flatMap(([id, reading]) =>
            !isProblem(reading) && reading.addsUp ? id : []
        ),
        ou: topsOf(source).map((unit) => source.units[unit].id),
        pe: finishedQuarterIds(source.periods),
    })

/** What a quarter holds beyond the three months from `first`. NaN where they are the same. */
const beyondMonths = (quarter: number, months: Values, first: number) => {
    const ofMonths = [0, 1, 2].reduce((a, n) => plus(a, months[first + n]), NaN)
    const beyond = (quarter || 0) - ofMonths
    if (Number.isNaN(ofMonths)) {
        return quarter
    }
    return Math.abs(beyond) > ROUNDING ? beyond : NaN
}

/** Calls `visit` for each quarter of `units` that differs from its months. `quarters` has a row for each. */
const compare = (
    { periods }: Source,
    rows: { units: number[]; months: Values; quarters: Values },
    visit: (beyond: number, firstMonth: number, isLatest: boolean) => void
): void => {
    const { units, months, quarters } = rows
    const width = quarters.length / units.length
    units.forEach((unit, row) => {
        for (let quarter = 0; quarter < width; quarter++) {
            const month = quarter * MONTHS_IN_QUARTER
            const first = periodAt(periods.monthIds.length, unit, month)
            const total = quarters[periodAt(width, row, quarter)]
            const beyond = beyondMonths(total, months, first)
            if (!Number.isNaN(beyond)) {
                visit(beyond, first, quarter === width - 1)
            }
        }
    })
}

/** Adds each unit's quarterly entries to `months`. Three equal parts look like neither a spike nor a gap. */
export const withQuarters = (
    source: Source,
    months: Values,
    quarters: Values
): Values => {
    const spread = Float64Array.from(months)
    const units = [...source.units.keys()]
    compare(source, { units, months, quarters }, (beyond, first) => {
        for (let month = first; month < first + MONTHS_IN_QUARTER; month++) {
            spread[month] = plus(months[month], beyond / MONTHS_IN_QUARTER)
        }
    })
    return compact(spread)
}

interface Found {
    reading: CountReading
    months: Values
    topQuarters?: Values | null
}

const inspect = (source: Source, { months, topQuarters }: Found) => {
    const seen = { isOver: false, isUnder: false, isLatestOver: false }
    if (topQuarters) {
        const rows = { units: topsOf(source), months, quarters: topQuarters }
        compare(source, rows, (beyond, _, isLatest) => {
            seen.isOver ||= beyond >= 0
            seen.isUnder ||= beyond < 0
            seen.isLatestOver ||= beyond >= 0 && isLatest
        })
    }
    // A quarter below its months shows that DHIS2 puts months in other quarters, or gives no quarters.
    const hasQuarters = seen.isOver && !seen.isUnder
    return { hasQuarters, isLatest: hasQuarters && seen.isLatestOver }
}

const whyShort = async (
    source: Source,
    { reading, months, topQuarters }: Found
): Promise<Problem | null> => {
    const { quarterType } = source.periods
    const [byMonth, byQuarter] = [months, topQuarters].map(hasRows)
    const silent = [
        !byMonth && reading.quarterly !== 'only' && 'Monthly',
        !byQuarter && reading.quarterly !== 'no' && quarterType,
    ].flatMap((type) => type || [])
    return (
        (await source.whyEmpty(silent)) ??
        (byMonth || byQuarter ? null : (reading.ifEmpty ?? null))
    )
}

export const readCounts = async (
    source: Source,
    readings: Outcomes<CountReading>,
    fetched: { monthly: Series; topQuarters: Series }
): Promise<Outcomes<Counts>> => {
    const counts: Outcomes<Counts> = new Map()
    const byQuarter = new Map<string, Counts>()
    for (const [id, reading] of readings) {
        const rows = fetched.monthly.get(id)
        if (isProblem(reading) || !rows) {
            counts.set(id, isProblem(reading) ? reading : source.whyDropped(id))
            continue
        }
        const months = widened(rows, source)
        const found = {
            reading,
            months,
            topQuarters: fetched.topQuarters.get(id),
        }
        const { hasQuarters, isLatest } = inspect(source, found)
        const { quarterly } = reading
        const read = {
            values: months,
            isQuarterly:
                quarterly === 'only' || (quarterly === 'also' && isLatest),
        }
        const problem = await whyShort(source, found)
        counts.set(id, problem ?? read)
        if (!problem && (hasQuarters || quarterly === 'only')) {
            byQuarter.set(id, read)
        }
    }
    const pe = finishedQuarterIds(source.periods)
    const series = await source.fetchBlock({ dx: [...byQuarter.keys()], pe })
    for (const [id, read] of byQuarter) {
        const quarters = series.get(id)
        const values = quarters && withQuarters(source, read.values, quarters)
        counts.set(id, values ? { ...read, values } : MISSING)
    }
    return counts
}

/**
 * Six months of doses must not be set against eight months of births. Every denominator rests on the main
 * anchors, so a quarterly one ends the year in progress with the last finished quarter. Any other quarterly
 * indicator costs only itself that year, until the months end with a quarter.
 */
export const withWholeQuarters = (
    dataset: Dataset,
    quarterly: string[]
): Dataset => {
    const { finishedMonths } = dataset
    const yearIndex = finishedMonths.findIndex((n) => n % MONTHS_IN_QUARTER > 0)
    if (yearIndex < 0 || quarterly.length === 0) {
        return dataset
    }
    if (quarterly.some(isMainAnchor)) {
        const whole = finishedMonths.map((n) => n - (n % MONTHS_IN_QUARTER))
        return { ...dataset, finishedMonths: whole }
    }
    const counts = { ...dataset.counts }
    for (const id of quarterly) {
        counts[id] = counts[id].map((count, at) =>
            at % seriesLength(dataset) < yearIndex * MONTHS_IN_YEAR
                ? count
                : NaN
        )
    }
    return { ...dataset, counts, awaitingQuarter: quarterly }
}
