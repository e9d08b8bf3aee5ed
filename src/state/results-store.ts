// From settings to results: loads what the view needs, and has the engine analyse it.
// A change of assumption fetches nothing.
import type { LoadedDataset } from '../dhis2/analytics/load-dataset'
import type { Analysis } from '../method/analysis'
import { extraCountsInUse } from '../method/denominators/offered-sources'
import type { Periods } from '../periods/periods'
import { changedParts, type Decision } from '../settings/decision'
import type { Revision } from '../settings/revision'
import {
    covers,
    DataLoader,
    type DataRequest,
    type Loaded,
} from './data-loader'
import type { Engine } from './engine/engine-messages'
import type { Session } from './session'

export interface ResultsRequest extends DataRequest {
    decision: Revision<Decision> | null
    /** The view leaves out the cleaning that `settings` ask for. Only `analysis.assumptions` shows it switched off. */
    asReported?: boolean
}

/** One consistent whole: `analysis` is what the request makes of `dataset`. */
export interface Results extends LoadedDataset, ResultsRequest {
    periods: Periods
    analysis: Analysis
}

export interface ResultsState {
    results: Results | null
    /** As of the analytics run that the results come from. */
    session: Session
    /** 0 to 1 while data is being fetched, else null. */
    progress: number | null
    cancelled: boolean
    error?: unknown
}

interface Load {
    of: DataRequest
    control: AbortController
    done: Promise<Loaded>
}

/** Whether both ask for the same calculation, whatever the data. */
const asksSame = (a: ResultsRequest, b: ResultsRequest): boolean =>
    a.settings === b.settings &&
    a.decision === b.decision &&
    a.asReported === b.asReported

export class ResultsStore {
    private state: ResultsState
    private readonly loader: DataLoader
    private readonly listeners = new Set<() => void>()
    private wanted: ResultsRequest | null = null
    /** The latest load, which goes on when the user leaves its view. */
    private load: Load | null = null
    /** The load that gave the last results. */
    private shown: Load | null = null
    private engineFree: Promise<unknown> = Promise.resolve()

    constructor(
        session: Session,
        private readonly engine: Engine
    ) {
        this.state = {
            results: null,
            session,
            progress: null,
            cancelled: false,
        }
        this.loader = new DataLoader(session)
    }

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
        if (results && asksSame(results, wanted) && covers(results, wanted)) {
            return this.update({ progress: null })
        }
        const load =
            this.shown && covers(this.shown.of, wanted)
                ? this.shown
                : (this.load ??= this.startLoad(wanted))
        try {
            const { data, session } = await load.done
            const analysing = this.engineFree.then(() =>
                this.wanted === wanted ? this.analyse(data, wanted) : null
            )
            this.engineFree = analysing.catch(() => null)
            const analysis = await analysing
            if (analysis && this.wanted === wanted) {
                this.shown = load
                const { indicatorIds } = load.of
                this.update({
                    results: { ...data, ...wanted, indicatorIds, analysis },
                    session,
                    progress: null,
                })
            }
        } catch (error) {
            if (this.wanted === wanted) {
                const cancelled =
                    load !== this.shown && load.control.signal.aborted
                const { results } = this.state
                this.update({
                    // Results of another calculation must not stand in for those that failed.
                    results:
                        results && asksSame(results, wanted) ? results : null,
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
        if (results && asksSame(results, all) && covers(results, all)) {
            return results
        }
        if (error !== undefined || cancelled) {
            throw error ?? new Error('The load was cancelled')
        }
        // Overtaken by a change of selection or assumption.
        return this.loadAll()
    }

    private startLoad(of: DataRequest): Load {
        const control = new AbortController()
        const done = this.loader.load(of, {
            signal: control.signal,
            onProgress: (share) => {
                const progress = Math.floor(100 * share) / 100
                if (
                    progress !== this.state.progress &&
                    !control.signal.aborted
                ) {
                    this.update({ progress })
                }
            },
            onOutdated: () => this.startOver(),
        })
        // Whether or not anyone still waits for it, a failed load must not answer a later request.
        done.catch(() => {
            if (this.load?.done === done) {
                this.load = null
            }
        })
        return { of, control, done }
    }

    private startOver(): void {
        this.load?.control.abort()
        this.load = this.shown = null
        this.update({ results: null })
        void this.retry()
    }

    private async analyse(
        { dataset }: LoadedDataset,
        { settings: inUse, decision, asReported }: ResultsRequest
    ): Promise<Analysis> {
        const settings = asReported
            ? { ...inUse, cleaning: { ...inUse.cleaning, enabled: false } }
            : inUse
        const decided = decision?.value
        // What the decision measured holds only under the settings that it was measured with.
        const measured =
            decided && changedParts(decided.settings, settings).length === 0
                ? decided
                : null
        const analysis = await this.engine.analyse(dataset, settings, {
            choices: decided && {
                sources: decided.sources,
                exceptions: decided.exceptions,
            },
        })
        analysis.calibrations = measured?.calibrations ?? []
        analysis.alignment = {
            forVerdicts: decided?.alignedVerdicts ?? true,
            fits: measured?.fits ?? [],
        }
        return analysis
    }

    private update(change: Partial<ResultsState>): void {
        this.state = { ...this.state, ...change }
        this.listeners.forEach((listener) => listener())
    }
}
