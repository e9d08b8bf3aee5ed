// Fetches what a view needs, all of it from one analytics run.
import {
    loadDataset,
    type LoadedDataset,
} from '../dhis2/analytics/load-dataset'
import { loadUnits, type Root } from '../dhis2/metadata/org-units'
import type { Server } from '../dhis2/server'
import { reportsKey } from '../method/assumptions'
import { periodsOf, type Periods } from '../periods/periods'
import type { Settings } from '../settings/schema'
import { RunGuard } from './run-guard'
import { ofServer, type Session } from './session'

export interface DataRequest {
    settings: Settings
    roots: Root[]
    indicatorIds: string[]
}

export interface Loaded {
    data: LoadedDataset & { periods: Periods }
    /** The session as of the run that the data comes from. */
    session: Session
}

interface Options {
    signal: AbortSignal
    /** 0 to 1. */
    onProgress: (share: number) => void
    /** Analytics turned out to have run again during a load that was already handed over. */
    onOutdated: () => void
}

/** What decides which data is fetched, besides the choice of indicators. */
const mappingOf = ({ settings, roots }: DataRequest): string =>
    JSON.stringify([
        roots.map(({ id }) => id),
        settings.analysisLevel,
        [
            settings.period.firstYear,
            settings.period.lastYear,
            settings.period.startMonth,
        ],
        settings.indicators.map(({ id, items, ...dataSets }) => [
            id,
            items.map((item) => item.id),
            reportsKey(dataSets),
        ]),
        [
            settings.population.total,
            settings.population.under1,
            settings.population.liveBirths,
        ].map((items) => items.map(({ id }) => id)),
    ])

/** True when the results rest on the right data, though perhaps not yet on the latest assumptions. */
export const covers = (results: DataRequest, wanted: DataRequest): boolean =>
    mappingOf(results) === mappingOf(wanted) &&
    wanted.indicatorIds.every((id) => results.indicatorIds.includes(id))

// For this long, the run that the app was told of on opening is taken to hold until it is checked.
const JUST_OPENED_MS = 20_000

let latestCheck: Promise<boolean> | undefined

/** Whether the latest load has reached the cache, which is some time after its figures are shown. */
export const isLatestLoadFiled = async (): Promise<boolean> =>
    (await latestCheck?.catch(() => true)) === false

export class DataLoader {
    private guard: RunGuard
    private trustedUntil = Date.now() + JUST_OPENED_MS

    constructor(session: Session) {
        this.guard = new RunGuard(session)
    }

    async load(request: DataRequest, options: Options): Promise<Loaded> {
        const isFirst = Date.now() < this.trustedUntil
        this.trustedUntil = 0
        const { loaded, checking } = await this.attempt(request, options)
        // The first figure waits for no check.
        if (isFirst) {
            checking.then(
                (isOutdated) => isOutdated && options.onOutdated(),
                () => undefined
            )
            return loaded
        }
        if (!(await checking)) {
            return loaded
        }
        // Overtaken twice means continuous analytics, which no load might outrun. All of this one is fresh.
        const again = await this.attempt(request, options)
        await again.checking
        return again.loaded
    }

    /** `checking` gives whether analytics has run again, in which case later loads use the new run. */
    private async attempt(
        { settings, roots, indicatorIds }: DataRequest,
        { signal, onProgress }: Options
    ): Promise<{ loaded: Loaded; checking: Promise<boolean> }> {
        const { guard } = this
        const { session } = guard
        const { cache, newerServer } = guard.startLoad()
        const periods = periodsOf(session.calendar, settings.period)
        onProgress(0)
        try {
            const units = await loadUnits(session.api, {
                roots,
                level: settings.analysisLevel,
                cache,
                signal,
            })
            const data = await loadDataset(session.api, {
                settings,
                units,
                periods,
                indicatorIds,
                cache,
                signal,
                onProgress: (done, total) =>
                    onProgress(done / Math.max(total, 1)),
            })
            const checking = newerServer().then((server) =>
                this.follow(guard, server)
            )
            latestCheck = checking
            return { loaded: { data: { ...data, periods }, session }, checking }
        } catch (error) {
            // So that a later visit resumes from the items that were finished.
            guard.keepFinished()
            throw error
        }
    }

    private async follow(
        outdated: RunGuard,
        server: Server | null
    ): Promise<boolean> {
        if (server && this.guard === outdated) {
            const { session } = outdated
            const parts = await ofServer(server, session.user)
            this.guard = new RunGuard({ ...session, ...parts })
        }
        return server !== null
    }
}
