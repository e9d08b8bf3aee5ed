// What the readers of counts, reports and populations share. A series has a row of periods for each unit.
import {
    compact,
    MONTHS_IN_QUARTER,
    type OrgUnit,
    type Values,
} from '../../method/dataset'
import { periodAt } from '../../method/indexing'
import { blanks, plus, sum } from '../../method/numbers'
import type { Periods } from '../../periods/periods'
import type { Problem } from '../../settings/item-reading'
import type { FetchOptions, Series } from './analytics'
import type { Block } from './analytics-blocks'

export interface Source {
    units: OrgUnit[]
    periods: Periods
    /** For all the units, unless the block names some. */
    fetchBlock(
        block: Omit<Block, 'ou'> & Partial<Block>,
        options?: Pick<FetchOptions, 'aggregationType' | 'requestsAtOnce'>
    ): Promise<Series>
    /** Why DHIS2 left an item out. */
    whyDropped(id: string): Problem
    /** Asks whether a period type that gave no rows is switched off. */
    whyEmpty(periodTypes: string[]): Promise<Problem | null>
}

/** By id: what was read, or why nothing could be. */
export type Outcomes<T> = Map<string, T | Problem>

export const MISSING: Problem = { cause: 'missing' }

export const hasRows = (values?: Values | null): boolean =>
    values?.some((value) => !Number.isNaN(value)) ?? false

export const finishedMonthIds = (periods: Periods): string[] =>
    periods.monthIds.slice(0, sum(periods.finishedMonths))

export const finishedQuarterIds = (periods: Periods): string[] => {
    const { years, quarterType, finishedMonths, yearParts } = periods
    return years
        .flatMap((year) => (quarterType ? yearParts(year, quarterType) : []))
        .map(({ id }) => id)
        .slice(0, Math.floor(sum(finishedMonths) / MONTHS_IN_QUARTER))
}

/** Rows of the finished months, made as long as all the years. */
export const widened = (values: Values, { units, periods }: Source): Values => {
    const [from, to] = [values.length / units.length, periods.monthIds.length]
    if (from === to) {
        return values
    }
    const wide = blanks(units.length * to)
    units.forEach((_, unit) => {
        const start = periodAt(from, unit, 0)
        wide.set(values.subarray(start, start + from), periodAt(to, unit, 0))
    })
    return compact(wide)
}

/** NaN stays only where none has a value. */
export const addSeries = ([first, ...others]: Values[]): Values => {
    if (others.length === 0) {
        return first
    }
    const totals = new Float64Array(first)
    for (const part of others) {
        for (let at = 0; at < totals.length; at++) {
            totals[at] = plus(totals[at], part[at])
        }
    }
    return compact(totals)
}
