// Brings older settings to today's format, before they are validated. Stored settings, files, a decision's
// copy and browser drafts all pass through here. What is damaged stays so, for validation to name.
import { DEFAULT_DOSE_NAME } from '../language/dose-name'
import { SMALLEST_CHANGE, type Settings } from './schema'

type Fields = Record<string, unknown>

const isFields = (value: unknown): value is Fields =>
    typeof value === 'object' && value !== null && !Array.isArray(value)

const withDefaults = (part: unknown, defaults: Fields): unknown =>
    isFields(part) ? { ...defaults, ...part } : part

/** What format 2 changes in each part. Each keeps the results of format 1, and leaves a part of format 2 as it is. */
const CHANGED_PARTS: {
    [Part in keyof Settings]?: (stored: unknown) => unknown
} = {
    format: (format) => (format === 1 ? 2 : format),
    cleaning: (cleaning) =>
        withDefaults(cleaning, { rule: 'countdown', sharedRises: [] }),
}

/** The parts that format 2 adds. */
const addedParts = (): Partial<Settings> => ({
    wuenic: [],
    targetOverrides: [],
    smallestChange: SMALLEST_CHANGE,
    doseName: DEFAULT_DOSE_NAME,
})

const changeParts = (stored: Fields): Fields => ({
    ...stored,
    ...Object.fromEntries(
        Object.entries(CHANGED_PARTS)
            .filter(([part]) => part in stored)
            .map(([part, change]) => [part, change(stored[part])])
    ),
})

export const migrateSettings = (stored: unknown): unknown =>
    isFields(stored) && stored.format === 1
        ? { ...addedParts(), ...changeParts(stored) }
        : stored

/** For a trial, which holds only the parts that it changes, and so may not say its format. */
export const migrateParts = (stored: unknown): unknown =>
    isFields(stored) && !('format' in stored)
        ? changeParts(stored)
        : migrateSettings(stored)

/** Migrates the settings that a record holds under these keys. */
export const migrateWithin = (
    stored: unknown,
    keys: string[],
    migrate = migrateSettings
): unknown =>
    isFields(stored)
        ? Object.fromEntries(
              Object.entries(stored).map(([key, value]) => [
                  key,
                  keys.includes(key) ? migrate(value) : value,
              ])
          )
        : stored
