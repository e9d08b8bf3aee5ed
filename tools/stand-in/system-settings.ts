// /api/systemSettings, and the period types that 2.43 keeps in its configuration.
import * as v from 'valibot'
import {
    json,
    listParam,
    noContent,
    readBody,
    Refusal,
    Unsupported,
    webMessage,
    type Call,
    type Route,
} from './http'
import type { InstanceOptions } from './instance'
import { requireAuthority } from './users'

/** Those that can be changed. */
export interface SystemSettings {
    keyAnalyticsMaxLimit: number
    keyIncludeZeroValuesInAnalytics: boolean
    /** Below 0 approval hides nothing; 0 holds for all years, and more for that many. */
    keyIgnoreAnalyticsApprovalYearThreshold: number
    keyDataImportRequireCategoryOptionCombo: boolean
    keyDataImportRequireAttributeOptionCombo: boolean
}

export const defaultSystemSettings = ({
    country,
    maxRows = 100_000,
}: InstanceOptions): SystemSettings => ({
    keyAnalyticsMaxLimit: maxRows,
    keyIncludeZeroValuesInAnalytics: country.keepsZeros,
    keyIgnoreAnalyticsApprovalYearThreshold: -1,
    keyDataImportRequireCategoryOptionCombo: false,
    keyDataImportRequireAttributeOptionCombo: false,
})

const read = ({ instance }: Call, keys: string[]) => {
    const all: Record<string, unknown> = {
        ...instance.systemSettings,
        applicationTitle: `${instance.country.name} (DHIS2 stand-in)`,
        helpPageLink: 'https://dhis2.org/documentation',
        keyCalendar: instance.country.calendar,
        keyDateFormat: 'yyyy-MM-dd',
        keyCacheStrategy: 'CACHE_1_MINUTE',
        analyticsFinancialYearStart: 'FINANCIAL_YEAR_OCTOBER',
        ...(instance.minor >= 42 && {
            globalShellEnabled: instance.globalShell,
        }),
        ...(instance.minor >= 43 && { keyCustomTranslationsEnabled: false }),
    }
    const unknown = keys.find((key) => !Object.hasOwn(all, key))
    if (unknown) {
        throw new Unsupported(`unknown system setting ${unknown}`)
    }
    return keys.length
        ? Object.fromEntries(keys.map((key) => [key, all[key]]))
        : all
}

const requirePeriodTypes = ({ instance }: Call) => {
    if (instance.minor < 43) {
        throw new Refusal(404, 'Period types are always on before 2.43')
    }
}

export const systemSettingRoutes: Route[] = [
    {
        method: 'GET',
        path: 'systemSettings',
        params: ['key'],
        handle: (call) => json(read(call, listParam(call.params, 'key'))),
    },
    {
        method: 'GET',
        path: 'systemSettings/(\\w+)',
        handle: (call, keys) => json(read(call, keys)),
    },
    {
        method: 'POST',
        path: 'systemSettings/(\\w+)',
        params: ['value'],
        handle({ instance, params, user }, [key]) {
            requireAuthority(user, 'F_SYSTEM_SETTING')
            if (!Object.hasOwn(instance.systemSettings, key)) {
                throw new Unsupported(`changing system setting ${key}`)
            }
            Object.assign(instance.systemSettings, {
                [key]: JSON.parse(params.get('value') ?? ''),
            })
            return webMessage(200, `System setting '${key}' set`)
        },
    },
    {
        method: 'GET',
        path: 'configuration/dataOutputPeriodTypes',
        handle(call) {
            requirePeriodTypes(call)
            return json(call.instance.periodTypes.map((name) => ({ name })))
        },
    },
    {
        method: 'POST',
        path: 'configuration/dataOutputPeriodTypes',
        handle(call) {
            requirePeriodTypes(call)
            requireAuthority(call.user, 'F_SYSTEM_SETTING')
            const types = readBody(
                call,
                v.array(v.object({ name: v.string() }))
            )
            call.instance.periodTypes = [
                ...new Set([...types.map(({ name }) => name), 'Yearly']),
            ]
            return noContent()
        },
    },
]
