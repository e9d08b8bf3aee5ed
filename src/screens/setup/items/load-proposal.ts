import type { Api } from '../../../dhis2/api'
import { isUnreachable } from '../../../dhis2/errors'
import { loadYearTotals, searchItems } from '../../../dhis2/metadata/data-items'
import {
    loadCountedLevels,
    loadNotCounts,
} from '../../../dhis2/metadata/look-ups'
import { isMainAnchor } from '../../../method/ids'
import { periodsOf, type Periods } from '../../../periods/periods'
import type { YearTotals } from '../../../settings/data-item'
import { defaultSettings } from '../../../settings/defaults'
import { newSurvey } from '../../../settings/edits'
import {
    findCandidates,
    isProposable,
    proposeItems,
    SEARCH_WORDS,
    type Candidate,
} from '../../../settings/propose/propose-items'
import {
    proposeLevel,
    proposePeriod,
} from '../../../settings/propose/propose-scope'
import type { Settings } from '../../../settings/schema'
import type { Session } from '../../../state/session'

const YEARS_SEARCHED = 10

export const loadCandidates = async (
    api: Api,
    signal?: AbortSignal
): Promise<Candidate[]> => {
    const found = findCandidates(await searchItems(api, SEARCH_WORDS, signal))
    const ratios = await loadNotCounts(
        api,
        found.flatMap(({ item }) => (item.kind === 'indicator' ? item.id : []))
    )
    return found.filter(({ item }) => !ratios.has(item.id))
}

const searchedPeriods = ({ calendar }: Session): Periods =>
    periodsOf(calendar, {
        firstYear: calendar.monthOf(calendar.today).year - YEARS_SEARCHED + 1,
        lastYear: null,
        startMonth: 1,
    })

/** What a first run starts from when DHIS2 cannot be searched. */
export const blankSettings = (
    session: Session,
    yearsWithData: number[] = []
): Settings => {
    const { calendar, levels } = session
    const period = proposePeriod(yearsWithData, searchedPeriods(session))
    const analysisLevel = Math.max(Math.min(levels.length, 3), 1)
    return {
        ...defaultSettings({ analysisLevel, period }),
        surveys: [newSurvey([], periodsOf(calendar, period), calendar.today)],
    }
}

export const loadProposal = async (
    session: Session,
    signal: AbortSignal
): Promise<Settings> => {
    const { api, user, server } = session
    const [found, levels] = await Promise.all([
        loadCandidates(api, signal),
        loadCountedLevels(session),
    ])
    const candidates = found.filter(isProposable)
    // Totals show which years have data, and which of two rivals is still reported.
    const itemIds = candidates
        .filter(
            (one) =>
                server.analyticsRun !== null &&
                (isMainAnchor(one.target) ||
                    candidates.some(
                        (other) => other !== one && other.target === one.target
                    ))
        )
        .map(({ item }) => item.id)
    const totals = await loadYearTotals(api, {
        itemIds,
        rootIds: user.viewRoots.map(({ id }) => id),
        periods: searchedPeriods(session),
        signal,
    }).catch((error: unknown): YearTotals => {
        if (isUnreachable(error)) {
            throw error
        }
        // The first step asks for totals again, and says why there are none.
        return new Map()
    })
    const mapping = proposeItems(candidates, totals)
    const years = mapping.indicators
        .filter(({ id }) => isMainAnchor(id))
        .flatMap(({ items }) => [...(totals.get(items[0].id)?.keys() ?? [])])
    return {
        ...blankSettings(session, years),
        ...mapping,
        analysisLevel: proposeLevel(levels),
    }
}
