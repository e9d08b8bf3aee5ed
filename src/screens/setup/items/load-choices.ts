// Finds the items that may count each target, and ranks them by their figures.
import {
    loadMonths,
    loadReporters,
    type WantedItem,
} from '../../../dhis2/analytics/load-evidence'
import type { Api } from '../../../dhis2/api'
import {
    describeInDepth,
    listItemNames,
    loadOptions,
} from '../../../dhis2/metadata/data-items'
import { MONTHS_IN_YEAR } from '../../../method/dataset'
import { monthsIn } from '../../../periods/period-ids'
import type { Periods } from '../../../periods/periods'
import { itemProblem } from '../../../settings/item-reading'
import {
    choicesOf,
    isForInfants,
    isPopulation,
    type Candidate,
    type Choice,
} from '../../../settings/propose/choices'
import { stretchOf, type Months } from '../../../settings/propose/evidence'
import { YARDSTICKS } from '../../../settings/propose/expected-sizes'
import { rankByName } from '../../../settings/propose/names/match-name'
import { TARGETS, type Target } from '../../../settings/propose/names/senses'
import {
    latestWholeYear,
    type CountedLevel,
} from '../../../settings/propose/propose-scope'
import {
    rankChoices,
    type RankedChoice,
} from '../../../settings/propose/rank-choices'
import type { Session } from '../../../state/session'

// Enough for a count that is split by age, sex and strategy.
const MOST_DESCRIBED = 16

const findCandidates = async (api: Api) => {
    const all = rankByName(await listItemNames(api))
    const found = TARGETS.flatMap((wanted) =>
        all.filter(({ target }) => target === wanted).slice(0, MOST_DESCRIBED)
    )
    const described = await describeInDepth(
        api,
        found.map(({ item }) => item.id)
    )
    const candidates = found.flatMap((match): Candidate[] => {
        const item = described.get(match.item.id)
        // Births that are entered once a year are a projection.
        const isProjected =
            match.target === 'instlivebirths' &&
            monthsIn(item?.periodType ?? 'Monthly') === MONTHS_IN_YEAR
        return item
            ? [{ ...match, item, ...(isProjected && { target: 'liveBirths' }) }]
            : []
    })
    const options = await loadOptions(
        api,
        candidates.flatMap(({ target, item }) =>
            item.kind === 'element' && (item.skipTotal || isForInfants(target))
                ? item.id
                : []
        )
    )
    return {
        candidates: candidates.map((one) => ({
            ...one,
            options: options.get(one.item.id),
        })),
        // An element with no total is offered as its options, so that is no reason to leave it out.
        described: new Map(
            [...described].map(([id, item]) => [
                id,
                { ...item, skipTotal: false },
            ])
        ),
    }
}

// A national server has thousands of names, so they are fetched once for each visit.
const searches = new WeakMap<Api, ReturnType<typeof findCandidates>>()

/** The likeliest by name, without the items that the app could not read. */
export const loadNamedChoices = async (
    api: Api,
    years: Periods
): Promise<Choice[]> => {
    const search = searches.get(api) ?? findCandidates(api)
    searches.set(api, search)
    search.catch(() => searches.delete(api))
    const { candidates, described } = await search
    return choicesOf(
        candidates.filter(
            ({ item, target }) =>
                !itemProblem(item.id, described, {
                    isPopulation: isPopulation(target),
                    years,
                })
        )
    )
}

const wantedFor = (choices: Choice[]): WantedItem[] =>
    choices.flatMap(({ target, items }) =>
        items.map(({ id, kind }) => ({
            id,
            isPopulation: isPopulation(target),
            isIndicator: kind === 'indicator',
        }))
    )

// As many as fit in one request.
const MOST_AREAS = 250

/** The latest whole year that holds any count, which on a server that is out of date is long past. */
const yearOf = (months: Months[], periods: Periods): number => {
    const last = Math.max(...months.map((one) => stretchOf(one)?.last ?? -1))
    return Math.min(
        periods.years[Math.floor(last / MONTHS_IN_YEAR)] ?? Infinity,
        latestWholeYear(periods)
    )
}

export interface Ranking {
    ranked: RankedChoice[]
    /** The year in which the areas that report were counted. */
    year: number
    areas?: { number: number; levelName: string }
}

interface Request {
    choices: Choice[]
    /** The targets whose choices are to be weighed. Any other keeps the order of its names. */
    targets: readonly Target[]
    /** Those for which the areas that report are counted too. */
    countedTargets: Target[]
    /** Down to the analysis level. */
    levels: CountedLevel[]
    periods: Periods
    signal?: AbortSignal
}

export const loadRanking = async (
    { api, user, server }: Session,
    { choices, targets, countedTargets, levels, periods, signal }: Request
): Promise<Ranking> => {
    const among = (some: readonly Target[]) =>
        server.analyticsRun === null
            ? []
            : wantedFor(choices.filter(({ target }) => some.includes(target)))
    const request = { roots: user.viewRoots, signal }
    const months = await loadMonths(api, {
        ...request,
        items: among([...targets, ...YARDSTICKS]),
        periods,
    })
    const year = yearOf(
        among(YARDSTICKS).map(({ id }) => months.get(id) ?? []),
        periods
    )
    const level = levels.findLast(({ units }) => units <= MOST_AREAS)
    const items = among(
        countedTargets.filter((target) => !isPopulation(target))
    ).filter(({ id }) => months.has(id))
    const reporters =
        level && items.length > 0
            ? await loadReporters(api, {
                  ...request,
                  items,
                  level: level.level,
                  periodId: periods.yearId(year),
              })
                  // The dearest request is the one that can best be done without.
                  .catch(() => undefined)
            : undefined
    return {
        ranked: rankChoices(choices, { months, reporters: reporters?.byItem }),
        year,
        areas: level &&
            reporters && { number: reporters.areas, levelName: level.name },
    }
}
