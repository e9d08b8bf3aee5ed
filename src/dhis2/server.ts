import * as v from 'valibot'
import type { ServerDates } from '../periods/calendar'
import type { Api } from './api'
import { randomWord } from './publishing/never-cached'
import { readReply } from './reply'

export interface Server extends ServerDates {
    /** 42 for DHIS2 2.42. */
    minorVersion: number
    name: string
}

const timestamp = v.pipe(v.string(), v.regex(/^\d{4}-\d\d-\d\d/))

const infoSchema = v.object({
    version: v.pipe(v.string(), v.regex(/^\d+\.\d+/)),
    calendar: v.nullish(v.string(), 'iso8601'),
    serverDate: timestamp,
    systemName: v.nullish(v.string(), 'DHIS2'),
    lastAnalyticsTableSuccess: v.nullish(timestamp, '1970-01-01'),
    lastAnalyticsTablePartitionSuccess: v.nullish(timestamp, '1970-01-01'),
})

export const serverFromInfo = (systemInfo: unknown): Server => {
    const info = readReply(infoSchema, systemInfo)
    const [major, minor] = info.version.split('.').map((part) => parseInt(part))
    const [, lastRun] = [
        info.lastAnalyticsTableSuccess,
        info.lastAnalyticsTablePartitionSuccess,
    ].sort()
    return {
        minorVersion: major === 2 ? minor : major,
        calendar: info.calendar,
        today: info.serverDate.slice(0, 10),
        // "Never" is the epoch, which falls in 1969 west of Greenwich.
        analyticsRun: lastRun < '1971' ? null : lastRun,
        name: info.systemName,
    }
}

export const loadServer = async (api: Api): Promise<Server> =>
    serverFromInfo(await api.get('system/info'))

/** The address is new each time, so that neither a proxy nor the service worker can give an old answer. */
export const reloadServer = async (api: Api): Promise<Server> => {
    const fields = [...Object.keys(infoSchema.entries), randomWord()].join()
    return serverFromInfo(await api.get('system/info', { params: { fields } }))
}

const DAY = 86_400_000

export const analyticsAgeInDays = ({
    today,
    analyticsRun,
}: Server): number | null =>
    analyticsRun === null
        ? null
        : (Date.parse(today) - Date.parse(analyticsRun.slice(0, 10))) / DAY
