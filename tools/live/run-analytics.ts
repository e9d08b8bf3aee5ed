import { setTimeout as sleep } from 'node:timers/promises'
import type { Client } from './client'

interface Notice {
    level: string
    message: string
    completed: boolean
}

const TRACKER =
    'skipEvents=true&skipEnrollment=true&skipTrackedEntities=true&skipOrgUnitOwnership=true'
const PATIENCE_IN_MINUTES = 60

export const clearServerCache = (client: Client): Promise<void> =>
    client.send('POST', 'maintenance/cacheClear')

/** Settles when the new tables are in use. */
export const runAnalytics = async (client: Client): Promise<void> => {
    // A run leaves out what was written in the second in which it starts.
    await sleep(2000)
    const { response } = await client.send<{ response: { id: string } }>(
        'POST',
        `resourceTables/analytics?${TRACKER}&skipOutliers=true`
    )
    const end = Date.now() + PATIENCE_IN_MINUTES * 60_000
    while (Date.now() < end) {
        await sleep(3000)
        const notices = await client.get<Notice[]>(
            `system/tasks/ANALYTICS_TABLE/${response.id}`
        )
        if (notices.some(({ completed }) => completed)) {
            const failure = notices.find(({ level }) => level === 'ERROR')
            if (failure) {
                throw new Error(`The analytics run failed: ${failure.message}`)
            }
            return clearServerCache(client)
        }
    }
    throw new Error(
        `The analytics run did not end in ${PATIENCE_IN_MINUTES} minutes.`
    )
}
