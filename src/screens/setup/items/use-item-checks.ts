import { useCallback } from 'react'
import { fetchSeries } from '../../../dhis2/analytics/analytics'
import { loadPopulation } from '../../../dhis2/analytics/load-population'
import { ApiError } from '../../../dhis2/errors'
import { loadYearTotals } from '../../../dhis2/metadata/data-items'
import { loadItemFacts } from '../../../dhis2/metadata/item-facts'
import { loadItemKnowledge } from '../../../dhis2/metadata/look-ups'
import { sum } from '../../../method/numbers'
import type { Periods } from '../../../periods/periods'
import type { ItemKnowledge } from '../../../settings/item-warnings'
import { latestWholeYear } from '../../../settings/propose/propose-scope'
import type { NamedItem } from '../../../settings/schema'
import { useSession, type Session } from '../../../state/session'
import { useAsync, type Async } from '../../../ui/use-async'
import { useDraft } from '../draft'

/** By item id. An item without data has none. */
type Totals = Map<string, number | undefined>

interface ItemsToCheck {
    itemIds: string[]
    periods: Periods
    signal: AbortSignal
}

const countTotals = async ({ api, user }: Session, wanted: ItemsToCheck) => {
    const rootIds = user.viewRoots.map(({ id }) => id)
    const totals = await loadYearTotals(api, { ...wanted, rootIds })
    const [year] = wanted.periods.years
    return new Map([...totals].map(([id, byYear]) => [id, byYear.get(year)]))
}

// Read as the analysis reads them, which for a financial year is a blend of two calendar years.
const populationTotals = async (
    { api, user }: Session,
    { itemIds, periods, signal }: ItemsToCheck
): Promise<Totals> => {
    const series = await loadPopulation(
        (block) => fetchSeries(api, block, { signal }),
        {
            itemIds,
            unitIds: user.viewRoots.map(({ id }) => id),
            periods,
            facts: await loadItemFacts(api, itemIds, { signal }),
        }
    )
    return new Map(
        [...series].map(([id, values]) => {
            const known = [...(values ?? [])].filter(Number.isFinite)
            return [id, known.length > 0 ? sum(known) : undefined]
        })
    )
}

const idList = (items: NamedItem[]): string =>
    JSON.stringify([...new Set(items.map(({ id }) => id))].sort())

export const useItemKnowledge = (items: NamedItem[]): Async<ItemKnowledge> => {
    const { api } = useSession()
    const ids = idList(items)
    return useAsync(
        useCallback(() => loadItemKnowledge(api, JSON.parse(ids)), [api, ids])
    )
}

export interface ItemChecks {
    isPopulation: boolean
    yearLabel: string
    totals: Async<Totals>
    knowledge: Async<ItemKnowledge>
}

/** What lets a user judge the chosen items: what DHIS2 says they are, and their totals for the latest whole year. */
export const useItemChecks = (
    items: NamedItem[],
    isPopulation: boolean
): ItemChecks => {
    const session = useSession()
    const { periods } = useDraft()
    const year = latestWholeYear(periods)
    const ids = idList(items)
    const totals = useAsync(
        useCallback(
            async (signal): Promise<Totals> => {
                if (session.server.analyticsRun === null) {
                    throw new ApiError({ kind: 'conflict', errorCode: 'E7144' })
                }
                return (isPopulation ? populationTotals : countTotals)(
                    session,
                    {
                        itemIds: JSON.parse(ids),
                        periods: { ...periods, years: [year] },
                        signal,
                    }
                )
            },
            [session, isPopulation, ids, periods, year]
        )
    )
    return {
        isPopulation,
        yearLabel: periods.yearLabel(year),
        totals,
        knowledge: useItemKnowledge(items),
    }
}
