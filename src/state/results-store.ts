// From settings to results: loads what the view needs, and has the engine analyse it.
// A change of assumption fetches nothing.
import {
    loadDataset,
    type LoadedDataset,
} from '../dhis2/analytics/load-dataset'
import { loadUnits, type Root } from '../dhis2/metadata/org-units'
import type { Analysis } from '../method/analysis'
import { extraCountsInUse } from '../method/denominators/offered-sources'
import { periodsOf, type Periods } from '../periods/periods'
import { changedParts, type Decision } from '../settings/decision'
import type { Revision } from '../settings/revision'
import type { Settings } from '../settings/schema'
import type { Engine } from './engine/engine-messages'
import type { Session } from './session'

export interface ResultsRequest {
    settings: Settings
    decision: Revision<Decision> | null
    roots: Root[]
    indicatorIds: string[]
}

/** One consistent whole: `analysis` is what `settings` and `decision` make of `dataset`. */
export interface Results extends LoadedDataset, ResultsRequest {
    periods: Periods
    analysis: Analysis
}

export interface ResultsState {
    results: Results | null
    /** 0 to 1 while data is being fetched, else null. */
    progress: number | null
    cancelled: boolean
    error?: unknown
}

/** What decides which data is fetched, besides the choice of indicators. */
const mappingOf = ({ settings, roots }: ResultsRequest): string =>
    JSON.stringify([
        roots.map(({ id }) => id),
        settings.analysisLevel,
        [
            settings.period.firstYear,
            settings.period.lastYear,
            settings.period.startMonth,
        ],
        settings.indicators.map(({ id, items, dataSet }) => [
            id,
            items.map((item) => item.id),
            dataSet?.id,
        ]),
        [
            settings.population.total,
            settings.population.under1,
            settings.population.liveBirths,
        ].map((items) => items.map(({ id }) => id)),
    ])

/** True when the results rest on the right data, though perhaps not yet on the latest assumptions. */
export const covers = (
    results: ResultsRequest,
    wanted: ResultsRequest
): boolean =>
    mappingOf(results) === mappingOf(wanted) &&
    wanted.indicatorIds.every((id) => results.indicatorIds.includes(id))

interface Load {
    of: ResultsRequest
    control: AbortController
    done: Promise<LoadedDataset & { periods: Periods }>
}

export class ResultsStore {
    private state: ResultsState = {
        results: null,
        progress: null,
        cancelled: false,
    }
    private readonly listeners = new Set<() => void>()
    private wanted: ResultsRequest | null = null
    private load: Load | null = null
    private engineFree: Promise<unknown> = Promise.resolve()

    constructor(
        private readonly session: Pick<Session, 'api' | 'calendar' | 'cache'>,
        private readonly engine: Engine
    ) {}

    readonly getState = (): ResultsState => this.state

    readonly subscribe = (listener: () => void): (() => void) => {
        this.listeners.add(listener)
        return () => this.listeners.delete(listener)
    }

    /** Never rejects: the outcome lands in the state. The latest request wins. */
    async request(asked: ResultsRequest): Promise<void> {
        // Indicators that are loaded already stay, so that going back to one costs nothing.
        const held = this.state.results?.indicatorIds ?? []
        const wanted = {
            ...asked,
            indicatorIds: [
                ...new Set([
                    ...held,
                    ...asked.indicatorIds,
                    ...extraCountsInUse(asked.settings, asked.decision?.value),
                ]),
            ],
        }
        this.wanted = wanted
        if (this.load && !covers(this.load.of, wanted)) {
            this.load.control.abort()
            this.load = null
        }
        this.update({ cancelled: false, error: undefined })
        const { results } = this.state
        if (
            results?.settings === wanted.settings &&
            results.decision === wanted.decision &&
            covers(results, wanted)
        ) {
            return this.update({ progress: null })
        }
        const load = (this.load ??= this.startLoad(wanted))
        try {
            const loaded = await load.done
            const analysing = this.engineFree.then(() =>
                this.wanted === wanted ? this.analyse(loaded, wanted) : null
            )
            this.engineFree = analysing.catch(() => null)
            const analysis = await analysing
            if (analysis && this.wanted === wanted) {
                this.update({
                    results: {
                        ...loaded,
                        ...wanted,
                        indicatorIds: load.of.indicatorIds,
                        analysis,
                    },
                    progress: null,
                })
            }
        } catch (error) {
            if (this.wanted === wanted) {
                this.load = null
                const cancelled = load.control.signal.aborted
                // Results of other assumptions must not stand in for those that failed.
                const results =
                    this.state.results?.settings === wanted.settings
                        ? this.state.results
                        : null
                this.update({
                    results,
                    progress: null,
                    cancelled,
                    error: cancelled ? undefined : error,
                })
            }
        }
    }

    readonly retry = async (): Promise<void> => {
        if (this.wanted) {
            await this.request(this.wanted)
        }
    }

    readonly cancel = (): void => this.load?.control.abort()

    /** The results with every indicator, for a download from a screen that needs only one. */
    readonly loadAll = async (): Promise<Results> => {
        const asked = this.wanted
        const all = asked && {
            ...asked,
            indicatorIds: asked.settings.indicators.map(({ id }) => id),
        }
        if (!all) {
            throw new Error('Nothing has been requested')
        }
        await this.request(all)
        const { results, error, cancelled } = this.state
        if (results?.settings === all.settings && covers(results, all)) {
            return results
        }
        if (error !== undefined || cancelled) {
            throw error ?? new Error('The load was cancelled')
        }
        // Overtaken by a change of selection or assumption.
        return this.loadAll()
    }

    private startLoad(of: ResultsRequest): Load {
        const control = new AbortController()
        return { of, control, done: this.fetch(of, control.signal) }
    }

    private async fetch(
        { settings, roots, indicatorIds }: ResultsRequest,
        signal: AbortSignal
    ): Load['done'] {
        const { api, calendar, cache } = this.session
        const periods = periodsOf(calendar, settings.period)
        this.update({ progress: 0 })
        const units = await loadUnits(api, {
            roots,
            level: settings.analysisLevel,
            cache,
            signal,
        })
        const onProgress = (done: number, total: number) => {
            const progress = Math.floor((100 * done) / Math.max(total, 1)) / 100
            if (progress !== this.state.progress) {
                this.update({ progress })
            }
        }
        return {
            ...(await loadDataset(api, {
                settings,
                units,
                periods,
                indicatorIds,
                cache,
                signal,
                onProgress,
            })),
            periods,
        }
    }

    private analyse(
        { dataset }: LoadedDataset,
        { settings, decision }: ResultsRequest
    ): Promise<Analysis> {
        const decided = decision?.value
        return this.engine.analyse(dataset, settings, {
            choices: decided && {
                sources: decided.sources,
                exceptions: decided.exceptions,
            },
            // The decision's calibrations hold only under the settings that they were measured with.
            calibrations:
                decided && changedParts(decided.settings, settings).length === 0
                    ? decided.calibrations
                    : [],
        })
    }

    private update(change: Partial<ResultsState>): void {
        this.state = { ...this.state, ...change }
        this.listeners.forEach((listener) => listener())
    }
}
