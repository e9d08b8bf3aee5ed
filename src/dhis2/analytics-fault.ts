import { i18n } from '../language/i18n'
import { ApiError } from './errors'
import type { Server } from './server'

/** To follow any advice to run analytics. Null on a server where that is not known to fail. */
export const analyticsFault = ({
    calendar,
    minorVersion,
}: Pick<Server, 'calendar' | 'minorVersion'>): string | null =>
    calendar === 'nepali' && minorVersion === 43
        ? i18n.t(
              'In the Nepali calendar, a fault in DHIS2 2.43.1 can make the analytics run fail. If it does, show an administrator the list of DHIS2’s own faults in the manual of this app.'
          )
        : null

/** The same, if the error is that there are no analytics tables. */
export const faultBehind = (error: unknown, server: Server): string | null =>
    error instanceof ApiError && error.errorCode === 'E7144'
        ? analyticsFault(server)
        : null
