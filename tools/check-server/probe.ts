// What each check is given, and the ways in which it can end.
import type { Api, Params } from '../../src/dhis2/api'
import { ApiError } from '../../src/dhis2/errors'
import {
    loadYearTotals,
    searchItems,
} from '../../src/dhis2/metadata/data-items'
import type { Root } from '../../src/dhis2/metadata/org-units'
import { loadServer, type Server } from '../../src/dhis2/server'
import { loadUser } from '../../src/dhis2/user'
import { loadCalendar, type Calendar } from '../../src/periods/calendar'
import { periodsOf, type Periods } from '../../src/periods/periods'
import type { DataItem } from '../../src/settings/data-item'
import { sameContent } from '../../src/settings/decision'

export interface Connection {
    /** Only `get` is here, so that no check can write. */
    get: Api['get']
    /** The status of `/api/me` without credentials; absent if none were given. */
    statusSignedOut?: (headers: Record<string, string>) => Promise<number>
}

export interface Probe extends Connection {
    /** For the app's own functions. It refuses to write. */
    api: Api
    server: Server
    calendar: Calendar
    roots: Root[]
    /** The last whole calendar year. */
    periods: Periods
    /** A monthly element that adds up, with data in that year. */
    count(): Promise<DataItem>
    /** A yearly element that is aggregated as populations are, with data in that year. */
    population(): Promise<DataItem>
}

/** By the assumption that each tests. A check throws if its assumption does not hold. */
export type Checks = Record<string, (probe: Probe) => Promise<void>>

export class CannotCheck extends Error {}

export const UNKNOWN_ID = 'Zz0NoSuchId'

export const need = <T>(value: T | undefined | false, reason: string): T => {
    if (value === undefined || value === false) {
        throw new CannotCheck(reason)
    }
    return value
}

export const expectSame = (found: unknown, expected: unknown): void => {
    if (!sameContent(found, expected)) {
        const show = (value: unknown) => JSON.stringify(value)?.slice(0, 300)
        throw new Error(`expected ${show(expected)}, found ${show(found)}`)
    }
}

export const expectRefusal = async (
    { get }: Probe,
    [resource, params]: [string, Params?],
    expected: { status: number; errorCode?: string }
): Promise<void> => {
    const found = await get(resource, { params }).then(
        () => ({ status: 200 }),
        (error: unknown) => {
            if (
                !(error instanceof ApiError) ||
                error.kind === 'forbidden' ||
                !error.status ||
                error.status > 500
            ) {
                throw error
            }
            const errorCode = expected.errorCode && error.errorCode
            return { status: error.status, errorCode }
        }
    )
    expectSame(found, expected)
}

const refuse = () => Promise.reject(new Error('This command never writes.'))

const WORDS = ['anc', 'cpn', 'penta', 'bcg', 'pop']

export const openProbe = async (connection: Connection): Promise<Probe> => {
    const api = {
        get: connection.get,
        post: refuse,
        put: refuse,
        delete: refuse,
    }
    const server = await loadServer(api)
    const calendar = await loadCalendar(server)
    const { viewRoots: roots } = await loadUser(api)
    const year = calendar.monthOf(server.today).year - 1
    const periods = periodsOf(calendar, {
        firstYear: year,
        lastYear: year,
        startMonth: 1,
    })

    const finder = (periodType: string, aggregationType: string) => {
        const find = async () => {
            need(server.analyticsRun !== null, 'analytics has never run')
            const items = (await searchItems(api, WORDS))
                .filter(
                    (item) =>
                        item.periodType === periodType &&
                        item.aggregationType === aggregationType
                )
                .slice(0, 20)
            const totals = await loadYearTotals(api, {
                itemIds: items.map(({ id }) => id),
                rootIds: [roots[0].id],
                periods,
            })
            return need(
                items.find(({ id }) => totals.get(id)?.get(year)),
                `found no ${periodType} ${aggregationType} element with data in ${year}`
            )
        }
        let found: Promise<DataItem> | undefined
        return () => (found ??= find())
    }
    return {
        ...connection,
        api,
        server,
        calendar,
        roots,
        periods,
        count: finder('Monthly', 'SUM'),
        population: finder('Yearly', 'AVERAGE_SUM_ORG_UNIT'),
    }
}
