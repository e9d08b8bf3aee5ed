import type { Server } from '../../dhis2/server'
import { i18n } from '../../language/i18n'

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
