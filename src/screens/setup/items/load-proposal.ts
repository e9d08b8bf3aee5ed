import { asTopUnits, loadTotals } from '../../../dhis2/analytics/load-totals'
import type { Api } from '../../../dhis2/api'
import { isUnreachable } from '../../../dhis2/errors'
import {
    describeInDepth,
    searchItems,
} from '../../../dhis2/metadata/data-items'
import { loadCountedLevels } from '../../../dhis2/metadata/look-ups'
import { POPULATIONS } from '../../../method/dataset'
import { isMainAnchor } from '../../../method/ids'
import { periodsOf, type Periods } from '../../../periods/periods'
import { defaultSettings } from '../../../settings/defaults'
import { newSurvey } from '../../../settings/edits'
import { referencesOf } from '../../../settings/item-formula'
import { itemProblem } from '../../../settings/item-reading'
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

const isPopulation = ({ target }: Candidate): boolean =>
    POPULATIONS.some((id) => id === target)

/** The items that may be what the app needs, without those that it could not read. */
export const loadCandidates = async (
    api: Api,
    years: Periods,
    signal?: AbortSignal
): Promise<Candidate[]> => {
    const found = findCandidates(await searchItems(api, SEARCH_WORDS, signal))
    const items = found.map(({ item }) => item)
    const described = await describeInDepth(
        api,
        items.flatMap(referencesOf),
        signal
    )
    items.forEach((item) => described.set(item.id, item))
    return found.filter(
        (one) =>
            !itemProblem(one.item.id, described, {
                isPopulation: isPopulation(one),
                years,
            })
    )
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
    const periods = searchedPeriods(session)
    const [found, levels] = await Promise.all([
        loadCandidates(api, periods, signal),
        loadCountedLevels(session),
    ])
    const candidates = found.filter(isProposable)
    // Totals show which years have data, and which of two rivals is still reported.
    const doubted = candidates.filter(
        (one) =>
            server.analyticsRun !== null &&
            (isMainAnchor(one.target) ||
                candidates.some(
                    (other) => other !== one && other.target === one.target
                ))
    )
    const idsOf = (some: Candidate[]) => some.map(({ item }) => item.id)
    const totals = await loadTotals(api, {
        countIds: idsOf(doubted.filter((one) => !isPopulation(one))),
        populationIds: idsOf(doubted.filter(isPopulation)),
        units: asTopUnits(user.viewRoots),
        periods,
        signal,
    }).catch((error: unknown) => {
        if (isUnreachable(error)) {
            throw error
        }
        // The first step asks for totals again, and says why there are none.
        return null
    })
    const mapping = proposeItems(candidates, totals?.byYear ?? new Map())
    const years = mapping.indicators
        .filter(({ id }) => isMainAnchor(id))
        .flatMap(({ items: [{ id }] }) => {
            const held = [...(totals?.byYear.get(id)?.keys() ?? [])]
            const first = totals?.firstWholeYear.get(id) ?? 0
            const whole = held.filter((year) => year >= first)
            return whole.length > 0 ? whole : held
        })
    return {
        ...blankSettings(session, years),
        ...mapping,
        analysisLevel: proposeLevel(levels),
    }
}
