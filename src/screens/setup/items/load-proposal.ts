import { loadCountedLevels } from '../../../dhis2/metadata/look-ups'
import { MONTHS_IN_YEAR } from '../../../method/dataset'
import { isMainAnchor } from '../../../method/ids'
import { periodsOf, type Periods } from '../../../periods/periods'
import { defaultSettings } from '../../../settings/defaults'
import { newSurvey } from '../../../settings/edits'
import { idsOf } from '../../../settings/propose/choices'
import type { Stretch } from '../../../settings/propose/evidence'
import { DOUBT } from '../../../settings/propose/names/match-name'
import { TARGETS } from '../../../settings/propose/names/senses'
import { proposeItems } from '../../../settings/propose/propose-items'
import {
    proposeLevel,
    proposePeriod,
} from '../../../settings/propose/propose-scope'
import type { Settings } from '../../../settings/schema'
import type { Session } from '../../../state/session'
import { loadNamedChoices, loadRanking } from './load-choices'

const YEARS_SEARCHED = 10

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

/** Without a first year that began before the data did, unless there is no other. */
const yearsOf = ({ first, last }: Stretch, { years }: Periods): number[] => {
    const end = Math.floor(last / MONTHS_IN_YEAR)
    return years.slice(
        Math.min(Math.ceil(first / MONTHS_IN_YEAR), end),
        end + 1
    )
}

export const loadProposal = async (
    session: Session,
    signal: AbortSignal
): Promise<Settings> => {
    const periods = searchedPeriods(session)
    const [found, levels] = await Promise.all([
        loadNamedChoices(session.api, periods),
        loadCountedLevels(session),
    ])
    const choices = found.filter(
        ({ kind, doubt }) => kind !== 'part' && doubt < DOUBT.settledBySize
    )
    const analysisLevel = proposeLevel(levels)
    const rivalled = TARGETS.filter(
        (wanted) => choices.filter(({ target }) => target === wanted).length > 1
    )
    const { ranked } = await loadRanking(session, {
        choices,
        targets: TARGETS,
        countedTargets: rivalled,
        levels: levels.filter(({ level }) => level <= analysisLevel),
        periods,
        signal,
    })
    const mapping = proposeItems(ranked)
    const years = mapping.indicators
        .filter(({ id }) => isMainAnchor(id))
        .flatMap((indicator) => {
            const stretch = ranked.find(
                (one) => idsOf(one).join() === idsOf(indicator).join()
            )?.stretch
            return stretch ? yearsOf(stretch, periods) : []
        })
    return { ...blankSettings(session, years), ...mapping, analysisLevel }
}
