// Everything that one imitated DHIS2 holds.
import type { Settings } from '../../src/settings/schema'
import type { Country } from '../country/country'
import type { Approval } from './analytics/approval'
import type { Completion } from './analytics/reports'
import { Tables } from './analytics/tables'
import { DataStore, NAMESPACE } from './data-store'
import { countryMetadata } from './metadata/country-metadata'
import type { Metadata } from './metadata/model'
import type { InstalledApp } from './pages/apps'
import { periodTypesOf } from './periods'
import { defaultSystemSettings, type SystemSettings } from './system-settings'
import { createUser, type UserOptions } from './users'
import { DataValues } from './values/data-values'

export const VERSIONS = ['2.40', '2.41', '2.42', '2.43'] as const
export type Version = (typeof VERSIONS)[number]

export interface InstanceOptions {
    country: Country
    /** 2.42 unless given. */
    version?: Version
    /** Saved as revision 1. Without them the app meets its first run. */
    settings?: Settings
    user?: UserOptions
    /** The server's date at the start, such as `2025-03-25`. Its clock runs on from there. */
    today?: Date | string
    /** False imitates a server whose analytics tables were never built. */
    analyticsRun?: boolean
    /** `keyAnalyticsMaxLimit`: 100,000 unless given, and 0 for no limit. */
    maxRows?: number
    /** Has an effect from 2.42. */
    globalShell?: boolean
    /** The period types that are on in 2.43: all, as after an upgrade, unless given. */
    periodTypes?: string[]
}

const DAY = 86_400_000

/** As DHIS2 writes it: in the server's zone, UTC here, with no suffix. */
export const timestamp = (date: Date): string => date.toISOString().slice(0, -1)

export class Instance {
    readonly country: Country
    readonly minor: number
    readonly systemSettings: SystemSettings
    readonly globalShell: boolean
    readonly metadata: Metadata
    readonly dataValues: DataValues
    readonly dataStore = new DataStore()
    readonly userDataStores = new Map<string, DataStore>()
    readonly apps = new Map<string, InstalledApp>()
    /** By data set, period and unit. */
    readonly completions = new Map<string, Completion>()
    /** By workflow, period and unit. */
    readonly approvals = new Map<string, Approval>()
    periodTypes: string[]
    user: UserOptions
    signedIn = true
    tables?: Tables
    private readonly clockOffset: number

    constructor(options: InstanceOptions) {
        const { country, version = '2.42', today, settings } = options
        this.country = country
        this.minor = Number(version.slice(2))
        this.systemSettings = defaultSystemSettings(options)
        this.periodTypes =
            (this.minor >= 43 && options.periodTypes) ||
            periodTypesOf(this.minor)
        this.globalShell = Boolean(options.globalShell) && this.minor >= 42
        this.user = options.user ?? {}
        this.clockOffset = today ? +new Date(today) - Date.now() : 0
        this.metadata = countryMetadata(country)
        this.dataValues = new DataValues(country)
        if (options.analyticsRun !== false) {
            // The nightly run.
            const now = +this.now()
            this.tables = new Tables(this, new Date(now - (now % DAY)))
        }
        if (settings) {
            const { id, name } = createUser({}, country.units[0].id)
            this.dataStore.set(NAMESPACE, 'settings-000001', {
                savedAt: this.now().toISOString(),
                savedBy: { id, name },
                value: settings,
            })
        }
    }

    get maxRows(): number {
        return this.systemSettings.keyAnalyticsMaxLimit
    }

    now(): Date {
        return new Date(Date.now() + this.clockOffset)
    }

    runAnalytics({ skipAggregate = false } = {}): void {
        // Two runs never share a time, because clients tell them apart by it.
        const earliest = +(this.tables?.builtAt ?? 0) + 1
        const time = new Date(Math.max(+this.now(), earliest))
        if (!skipAggregate) {
            this.tables = new Tables(this, time)
        } else if (this.tables) {
            this.tables.builtAt = time
            this.tables.replies.clear()
        }
    }
}
