// What each check is given, and the ways in which it can end.
import * as v from 'valibot'
import type { Api, Params } from '../../src/dhis2/api'
import { ApiError } from '../../src/dhis2/errors'
import {
    describeItems,
    listItemNames,
    loadYearTotals,
} from '../../src/dhis2/metadata/data-items'
import type { Root } from '../../src/dhis2/metadata/org-units'
import { ELEMENT_IDS } from '../../src/dhis2/publishing/ids'
import { readReply } from '../../src/dhis2/reply'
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
    /** A monthly element that adds up. */
    count(): Promise<WithData>
    /** A yearly element that is aggregated as populations are. */
    population(): Promise<WithData>
}

export interface WithData extends DataItem {
    /** The latest calendar year in which it has data: a finished one, if there is any. */
    periods: Periods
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
const YEARS_SEARCHED = 10

/** From 2.43, analytics gives no rows for a period type that is switched off. */
const offPeriodTypes = async (api: Api, { minorVersion }: Server) => {
    if (minorVersion < 43) {
        return ''
    }
    const on = readReply(
        v.array(v.object({ name: v.string() })),
        await api.get('configuration/dataOutputPeriodTypes')
    )
    const off = ['Monthly', 'Yearly'].filter(
        (type) => !on.some(({ name }) => name === type)
    )
    return off.length > 0
        ? `, and these period types are switched off: ${off.join(', ')}`
        : ''
}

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
    const thisYear = calendar.monthOf(server.today).year
    const between = (firstYear: number, lastYear: number) =>
        periodsOf(calendar, { firstYear, lastYear, startMonth: 1 })
    const searched = between(thisYear - YEARS_SEARCHED, thisYear)
    const latestFirst = [...searched.years.slice(0, -1).reverse(), thisYear]

    const finder = (periodType: string, aggregationType: string) => {
        const find = async (): Promise<WithData> => {
            need(server.analyticsRun !== null, 'analytics has never run')
            const kind = `${periodType} ${aggregationType} element`
            const ids = (await listItemNames(api))
                .filter(({ name, otherNames }) =>
                    WORDS.some((word) =>
                        [name, ...otherNames]
                            .join()
                            .toLowerCase()
                            .includes(word)
                    )
                )
                .map(({ id }) => id)
            const items = (await describeItems(api, ids))
                .filter(
                    (item) =>
                        // After an undo, analytics still shows the app's own values.
                        !ELEMENT_IDS.includes(item.id) &&
                        /^(NUMBER|INTEGER)/.test(item.valueType) &&
                        item.periodType === periodType &&
                        item.aggregationType === aggregationType
                )
                .slice(0, 20)
            need(
                items.length > 0,
                `no ${kind} that is shared with you has ${WORDS.join(', ')} in its name`
            )
            const totals = await loadYearTotals(api, {
                itemIds: items.map(({ id }) => id),
                rootIds: [roots[0].id],
                periods: searched,
            })
            for (const year of latestFirst) {
                const item = items.find(({ id }) => totals.get(id)?.get(year))
                if (item) {
                    return { ...item, periods: between(year, year) }
                }
            }
            throw new CannotCheck(
                `analytics has no figure since ${searched.years[0]} for any ${kind}${await offPeriodTypes(api, server)}`
            )
        }
        let found: Promise<WithData> | undefined
        return () => (found ??= find())
    }
    return {
        ...connection,
        api,
        server,
        calendar,
        roots,
        count: finder('Monthly', 'SUM'),
        population: finder('Yearly', 'AVERAGE_SUM_ORG_UNIT'),
    }
}
