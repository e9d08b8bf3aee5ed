import type { Api } from '../dhis2/api'
import { openCache, usableServer, type Cache } from '../dhis2/cache'
import { loadLevels } from '../dhis2/metadata/org-units'
import { serverFromInfo, type Server } from '../dhis2/server'
import { loadUser, seesUnapproved, type User } from '../dhis2/user'
import { loadCalendar, type Calendar } from '../periods/calendar'
import type { Level } from '../settings/levels'
import { requiredContext } from './required-context'

/** What stays the same while the app is open, until a load finds that analytics has run again. */
export interface Session {
    api: Api
    server: Server
    calendar: Calendar
    user: User
    levels: Level[]
    cache: Cache
    /** Set when DHIS2 could not be reached, and the app started from copies of this date. */
    keptAt: string | null
}

export const [SessionProvider, useSession] = requiredContext<Session>('session')

/** The parts of a session that follow the analytics run. */
export const ofServer = async (
    server: Server,
    user: User
): Promise<Pick<Session, 'server' | 'calendar' | 'cache'>> => ({
    server,
    calendar: await loadCalendar(server),
    cache: openCache({
        userId: user.id,
        analyticsRun: server.analyticsRun,
        seesUnapproved: seesUnapproved(user),
    }),
})

export const loadSession = async (
    api: Api,
    systemInfo: unknown
): Promise<Session> => {
    const reported = serverFromInfo(systemInfo)
    const [user, levels] = await Promise.all([
        loadUser(api, reported),
        loadLevels(api),
    ])
    const server = await usableServer(reported, user.id)
    return {
        api,
        user,
        levels,
        ...(await ofServer(server, user)),
        keptAt: null,
    }
}
