import { useCallback } from 'react'
import {
    loadLatestTotals,
    type LatestTotals,
} from '../../../dhis2/analytics/load-totals'
import { ApiError } from '../../../dhis2/errors'
import { describeInDepth } from '../../../dhis2/metadata/data-items'
import type { Described } from '../../../settings/data-item'
import { itemProblem } from '../../../settings/item-reading'
import {
    describeProblem,
    overlapWarning,
} from '../../../settings/item-warnings'
import { latestWholeYear } from '../../../settings/propose/propose-scope'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { useAsync, type Async } from '../../../ui/use-async'
import { useDraft } from '../draft'

const idList = (items: NamedItem[]): string =>
    JSON.stringify([...new Set(items.map(({ id }) => id))].sort())

export const useDescribed = (items: NamedItem[]): Async<Described> => {
    const { api } = useSession()
    const ids = idList(items)
    return useAsync(
        useCallback(() => describeInDepth(api, JSON.parse(ids)), [api, ids])
    )
}

export interface ItemChecks {
    yearLabel: string
    totals: Async<LatestTotals>
    described: Async<Described>
    /** `sum` holds the ids of all the items that are added together, this one included. */
    warningOf(id: string, sum: string[]): string | null
}

/** What lets a user judge the chosen items: what DHIS2 says they are, and their totals for the latest year with data. */
export const useItemChecks = (
    items: NamedItem[],
    isPopulation: boolean
): ItemChecks => {
    const { api, user, server } = useSession()
    const { periods, settings } = useDraft()
    const level = settings.analysisLevel
    const ids = idList(items)
    const described = useDescribed(items)
    const totals = useAsync(
        useCallback(
            async (signal) => {
                if (server.analyticsRun === null) {
                    throw new ApiError({ kind: 'conflict', errorCode: 'E7144' })
                }
                return loadLatestTotals(api, {
                    itemIds: JSON.parse(ids),
                    isPopulation,
                    roots: user.viewRoots,
                    level,
                    periods,
                    signal,
                })
            },
            [api, user, server, isPopulation, ids, level, periods]
        )
    )
    const year = totals.value?.year ?? latestWholeYear(periods)
    return {
        yearLabel: periods.yearLabel(year),
        totals,
        described,
        warningOf: (id, sum) => {
            const known = described.value
            const problem =
                totals.value?.problems.get(id) ??
                (known &&
                    itemProblem(id, known, { isPopulation, years: periods }))
            if (problem) {
                return describeProblem(problem)
            }
            return known ? overlapWarning(id, sum, known) : null
        },
    }
}
