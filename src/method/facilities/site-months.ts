// What each month of a facility says. DHIS2 gives no row for a 0, a missing report or a closed door alike.
import { TOLERANCE } from '../numbers'
import type { Site } from './sites'

export interface SiteMonth {
    /**
     * `unconfirmed` has counts in a report that was never marked complete. `missing` lacks some or all of
     * its reports. `blank` has no count, and nothing shows that it is a 0.
     */
    state: 'reported' | 'unconfirmed' | 'missing' | 'blank' | 'closed'
    /** All that the facility did that month. NaN where that is not known. */
    count: number
}

const isSome = (value: number): boolean => value > 0

export const siteMonths = (
    { counts, reports, opensIn, closesIn }: Site,
    indicator: string,
    dropsZeros: boolean
): SiteMonth[] => {
    const { expected = [], received = [] } = reports[indicator] ?? {}
    const own = counts[indicator]
    const firstDue = expected.findIndex(isSome)
    const firstCount = own.findIndex((count) => count >= 0)
    // Without a data set, another count of the same programme is the only sign that a report came.
    const witnesses = indicator in reports ? [own] : Object.values(counts)
    const isClosed = (month: number) =>
        month <= opensIn ||
        month >= closesIn ||
        // It had not begun to report this service.
        (month < firstDue && (firstCount < 0 || month < firstCount))

    return own.map((count, month): SiteMonth => {
        const [due, sent] = [expected[month] || 0, received[month] || 0]
        const hasCounts = witnesses.some((one) => !Number.isNaN(one[month]))
        const lacksSome = sent > 0 && due - sent >= 1 - TOLERANCE
        if (lacksSome || (due > 0 && sent === 0 && !hasCounts)) {
            return { state: 'missing', count: NaN }
        }
        if (!hasCounts && sent === 0) {
            return isClosed(month)
                ? { state: 'closed', count: 0 }
                : { state: 'blank', count: NaN }
        }
        if (Number.isNaN(count) && !dropsZeros) {
            return { state: 'blank', count }
        }
        const state = due > 0 && sent === 0 ? 'unconfirmed' : 'reported'
        return { state, count: count || 0 }
    })
}
