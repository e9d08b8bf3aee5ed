// Fetches items × org units × periods from analytics, a few requests at a time.
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { compact, type Values } from '../../method/dataset'
import { periodAt } from '../../method/indexing'
import { blanks } from '../../method/numbers'
import type { Api } from '../api'
import { ApiError, isOffline } from '../errors'
import { isTimeOut } from '../time-out'
import {
    cheapestCut,
    dimensionToSplit,
    halve,
    LEAST,
    lengthOf,
    LIMITS,
    paramsOf,
    rowsOf,
    type Block,
} from './analytics-blocks'
import {
    readDimensions,
    readRows,
    type AnalyticsValue,
} from './analytics-reply'

/** By item, indexed `unit * periods + period`. Null for an item that is deleted or that the user may not read. */
export type Series = Map<string, Values | null>

export interface FetchOptions {
    signal?: AbortSignal
    requestsAtOnce?: number
    /** When analytics last ran. No reply that was kept from an earlier run is used. */
    analyticsRun?: string | null
    /** Who is asking. Without it, no reply that the server has kept is used, and none is kept for others. */
    reader?: string
    /** Stands in for the aggregation type of each element. */
    aggregationType?: string
    /** Called with DHIS2's error code for an item that it will not give. */
    onRefusal?: (id: string, errorCode: string) => void
    /** Makes each series twice as long: its values, then their denominators. */
    withDenominators?: boolean
    /** For `shapedSeries`: makes a parent's count the sum of its children's, without asking. */
    sumsParents?: boolean
    /** Called with the number of cells that each reply settles. */
    onCells?: (count: number) => void
    /** Called as soon as an item is whole. */
    onItem?: (id: string, values: Values | null) => Promise<void>
}

export class UnitDroppedError extends UserError {
    override name = 'UnitDroppedError'

    constructor() {
        super(
            i18n.t(
                'DHIS2 left out some of the org units, so the totals would be wrong. They may have just been deleted or merged. Reload the page, then try again.'
            )
        )
    }
}

// Tomcat answers a long URL with a bare 400, and some proxies with 431.
const isTooLong = ({ status, errorCode }: ApiError): boolean =>
    status === 414 || status === 431 || (status === 400 && !errorCode)

// Not shared, cannot be added up, has no total. Each fails the whole query for the sake of one item.
const ITEM_FAULTS = ['E7121', 'E7115', 'E7134']

export const REQUESTS_AT_ONCE = 3

const COLUMNS = ['value', 'denominator'] as const

const indexOf = (ids: string[]): Map<string, number> =>
    new Map(ids.map((id, index) => [id, index]))

const hasAll = (known: string[], asked: string[]): boolean => {
    const set = new Set(known)
    return asked.every((id) => set.has(id))
}

/** The series as they fill up. */
const collector = (
    whole: Block,
    { onCells, onItem, withDenominators }: FetchOptions
) => {
    const columns = COLUMNS.slice(0, withDenominators ? 2 : 1)
    const size = whole.ou.length * whole.pe.length
    const [units, periods] = [indexOf(whole.ou), indexOf(whole.pe)]
    const series: Series = new Map()
    const settled = new Map<string, number>()

    const settle = async ({ dx, ou, pe }: Block) => {
        onCells?.(rowsOf({ dx, ou, pe }))
        for (const id of dx) {
            settled.set(id, (settled.get(id) ?? 0) + ou.length * pe.length)
            if (settled.get(id) === size) {
                const values = series.get(id)
                const finished = values ? compact(values) : null
                series.set(id, finished)
                await onItem?.(id, finished)
            }
        }
    }
    const drop = (block: Block) => {
        block.dx.forEach((id) => series.set(id, null))
        return settle(block)
    }
    const accept = (block: Block, reply: unknown) => {
        const known = readDimensions(reply)
        if (!hasAll(known.ou, block.ou)) {
            throw new UnitDroppedError()
        }
        if (!hasAll(known.pe, block.pe)) {
            throw new ApiError({ kind: 'bad-reply', message: 'periods differ' })
        }
        for (const id of block.dx) {
            if (!known.dx.includes(id)) {
                series.set(id, null)
            } else if (!series.has(id)) {
                series.set(id, blanks(size * columns.length))
            }
        }
        const store = ({ dx, ou, pe, value }: AnalyticsValue, from: number) => {
            const values = series.get(dx)
            const unit = units.get(ou)
            const period = periods.get(pe)
            if (unit === undefined || period === undefined) {
                const message = `row for ${ou} in ${pe}`
                throw new ApiError({ kind: 'bad-reply', message })
            }
            if (values) {
                values[from + periodAt(whole.pe.length, unit, period)] = value
            }
        }
        columns.forEach((column, n) =>
            readRows(reply, (cell) => store(cell, n * size), column)
        )
        return settle(block)
    }
    return { series, accept, drop }
}

/** Resolves with the whole block or not at all. */
export const fetchSeries = async (
    api: Api,
    whole: Block,
    options: FetchOptions = {}
): Promise<Series> => {
    if (rowsOf(whole) === 0) {
        return new Map(whole.dx.map((id) => [id, new Float64Array()]))
    }
    const {
        signal,
        requestsAtOnce = REQUESTS_AT_ONCE,
        analyticsRun,
        aggregationType,
        withDenominators,
    } = options
    const { reader = String(Math.random()), onRefusal } = options
    const { series, accept, drop } = collector(whole, options)
    // A refusal lowers these, so that the other blocks are cut before they are sent.
    const limits = { ...LIMITS }
    const waiting = [whole]
    let mostAnswered = 0

    const recover = async (block: Block, error: ApiError) => {
        const { errorCode = '' } = error
        const cut = cheapestCut(block)
        if (errorCode === 'E7128' && rowsOf(block) > LEAST.rows) {
            limits.rows = Math.min(limits.rows, rowsOf(block) - 1)
            waiting.push(block)
        } else if (isTooLong(error) && lengthOf(block) > LEAST.length) {
            limits.length = Math.min(limits.length, lengthOf(block) * 0.75)
            waiting.push(block)
        } else if (isTimeOut(error) && cut && !isOffline()) {
            // A size that has been answered stays, so that a passing fault does not shred the whole load.
            const rows = Math.max(rowsOf(block) / 4, mostAnswered, LEAST.rows)
            limits.rows = Math.min(limits.rows, rows)
            waiting.push(...halve(block, cut))
        } else if (ITEM_FAULTS.includes(errorCode) && block.dx.length > 1) {
            // One unreadable item fails them all, so look for it by halves.
            waiting.push(...halve(block, 'dx'))
        } else if (ITEM_FAULTS.includes(errorCode) || errorCode === 'E7124') {
            block.dx.forEach((id) => onRefusal?.(id, errorCode))
            await drop(block)
        } else {
            throw errorCode === 'E7143' ? new UnitDroppedError() : error
        }
    }

    const take = async (block: Block) => {
        if (block.dx.every((id) => series.get(id) === null)) {
            return drop(block)
        }
        const params = {
            ...paramsOf(block, `${reader} ${analyticsRun}`),
            ...(aggregationType && { aggregationType }),
            ...(withDenominators && { includeNumDen: true }),
        }
        try {
            const reply = await api.get('analytics', {
                params,
                signal,
                repeatsTimeOut: !cheapestCut(block),
            })
            mostAnswered = Math.max(mostAnswered, rowsOf(block))
            await letBrowserPaint()
            await accept(block, reply)
        } catch (error) {
            if (!(error instanceof ApiError)) {
                throw error
            }
            await recover(block, error)
        }
    }

    const running = new Set<Promise<unknown>>()
    while (waiting.length > 0 || running.size > 0) {
        const block = running.size < requestsAtOnce && waiting.pop()
        const tooBig = block && dimensionToSplit(block, limits)
        if (!block) {
            await Promise.race(running)
        } else if (tooBig) {
            waiting.push(...halve(block, tooBig))
        } else {
            const task: Promise<unknown> = take(block).then(() =>
                running.delete(task)
            )
            running.add(task)
        }
    }
    return series
}
