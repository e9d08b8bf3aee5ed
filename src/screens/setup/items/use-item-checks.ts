import { useCallback } from 'react'
import { loadMonths } from '../../../dhis2/analytics/load-evidence'
import {
    loadLatestTotals,
    type LatestTotals,
} from '../../../dhis2/analytics/load-totals'
import { ApiError } from '../../../dhis2/errors'
import { describeInDepth } from '../../../dhis2/metadata/data-items'
import { formatPercent } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { Described } from '../../../settings/data-item'
import { itemProblem } from '../../../settings/item-reading'
import {
    describeProblem,
    overlapWarning,
} from '../../../settings/item-warnings'
import {
    ratioOf,
    stretchOf,
    sumOf,
    type Months,
} from '../../../settings/propose/evidence'
import { latestWholeYear } from '../../../settings/propose/propose-scope'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { useAsync, type Async } from '../../../ui/use-async'
import { useDraft } from '../draft'
import { yearsText } from './item-years'

const idList = (items: NamedItem[]): string =>
    JSON.stringify([...new Set(items.map(({ id }) => id))].sort())

export const useDescribed = (items: NamedItem[]): Async<Described> => {
    const { api } = useSession()
    const ids = idList(items)
    return useAsync(
        useCallback(() => describeInDepth(api, JSON.parse(ids)), [api, ids])
    )
}

const elementOf = (id: string): string => id.split('.')[0]

/** They wait for the totals, which are quicker and say why there are none. */
const useMonths = (
    ids: string,
    isPopulation: boolean,
    hasTotals: boolean
): Map<string, Months> => {
    const { api, user } = useSession()
    const { periods } = useDraft()
    const months = useAsync(
        useCallback(
            (signal) => {
                const chosen: string[] = hasTotals ? JSON.parse(ids) : []
                const items = [...chosen, ...chosen.map(elementOf)].map(
                    (id) => ({ id, isPopulation })
                )
                return loadMonths(api, {
                    items,
                    roots: user.viewRoots,
                    periods,
                    signal,
                })
            },
            [api, user, ids, isPopulation, hasTotals, periods]
        )
    )
    return months.value ?? new Map()
}

const shareText = (
    id: string,
    sum: string[],
    months: Map<string, Months>
): string | null => {
    const options = sum.filter((other) => other.startsWith(`${elementOf(id)}.`))
    const [part, whole] = [sumOf(options, months), months.get(elementOf(id))]
    const share = options.at(-1) === id && part && whole && ratioOf(part, whole)
    return share
        ? i18n.t('the options chosen hold {{share}} of this element', {
              share: formatPercent(100 * share),
          })
        : null
}

export interface ItemChecks {
    yearLabel: string
    totals: Async<LatestTotals>
    described: Async<Described>
    /** By item. Empty until they have come, and if they cannot be had. */
    months: Map<string, Months>
    /** The item's years and, under the last of an element's options, their share of it. */
    detailOf(id: string, sum: string[]): string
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
    const months = useMonths(ids, isPopulation, totals.value !== undefined)
    const year = totals.value?.year ?? latestWholeYear(periods)
    return {
        yearLabel: periods.yearLabel(year),
        totals,
        described,
        months,
        detailOf: (id, sum) => {
            const own = months.get(id)
            return [
                own && stretchOf(own) && yearsText(own, periods),
                shareText(id, sum, months),
            ]
                .filter(Boolean)
                .join(' · ')
        },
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
