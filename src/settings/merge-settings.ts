// A three-way merge, for when two people have edited the same revision of the settings.
import * as v from 'valibot'
import { sameContent } from './decision'
import { settingsSchema, type Settings } from './schema'

type Fields = Record<string, unknown>
type Versions<T> = [base: T, mine: T, theirs: T]

export interface MergedSettings {
    merged: Settings
    /** The parts in which both changed the same thing differently. There, `merged` holds mine. */
    clashes: (keyof Settings)[]
}

// The fields that say which entry of a list this is. Any other list is merged as one value.
const IDENTITY: Record<string, string[] | undefined> = {
    indicators: ['id'],
    surveys: ['id'],
    values: ['indicator', 'areaName', 'orgUnitIds'],
    unEstimates: ['year'],
    wuenic: ['indicator', 'year'],
    rateOverrides: ['orgUnitId', 'year', 'rate'],
    targetOverrides: ['orgUnitId', 'year', 'indicator'],
    keptOutliers: ['orgUnitId', 'indicator', 'year', 'month'],
    sharedRises: ['orgUnitId', 'indicator', 'year', 'month'],
    excludedYears: ['year', 'indicator'],
}

const isFields = (value: unknown): value is Fields =>
    typeof value === 'object' && value !== null && !Array.isArray(value)

const byIdentity = (list: unknown, identity: string[]): Fields | null => {
    if (!Array.isArray(list)) {
        return null
    }
    const keyed = Object.fromEntries(
        list.map((entry: Fields) => [
            JSON.stringify(identity.map((field) => entry[field])),
            entry,
        ])
    )
    return Object.keys(keyed).length === list.length ? keyed : null
}

const mergeFields = (
    [base, mine, theirs]: Versions<Fields>,
    onClash: () => void
): Fields =>
    Object.fromEntries(
        Object.keys({ ...mine, ...theirs })
            .map((key) => [
                key,
                merge(key, [base[key], mine[key], theirs[key]], onClash),
            ])
            .filter(([, value]) => value !== undefined)
    )

const merge = (
    name: string,
    versions: Versions<unknown>,
    onClash: () => void
): unknown => {
    const [base, mine, theirs] = versions
    if (sameContent(mine, base)) {
        return theirs
    }
    if (sameContent(theirs, base) || sameContent(theirs, mine)) {
        return mine
    }
    // A survey value and its interval belong together, as do the years and their first month.
    const isWhole = name === 'period' || (isFields(mine) && 'percent' in mine)
    if (!isWhole && isFields(base) && isFields(mine) && isFields(theirs)) {
        return mergeFields([base, mine, theirs], onClash)
    }
    const identity = Object.hasOwn(IDENTITY, name) && IDENTITY[name]
    const [a, b, c] = versions.map(
        (list) => identity && byIdentity(list, identity)
    )
    if (a && b && c) {
        return Object.values(mergeFields([a, b, c], onClash))
    }
    onClash()
    return mine
}

export const mergeSettings = (
    base: Settings,
    mine: Settings,
    theirs: Settings
): MergedSettings => {
    const clashes = new Set<keyof Settings>()
    const parts = v.keyof(settingsSchema).options.map((part) => {
        const value = merge(part, [base[part], mine[part], theirs[part]], () =>
            clashes.add(part)
        )
        // Two sound changes can make an unsound whole, such as a range whose ends cross.
        if (!v.is(settingsSchema.entries[part], value)) {
            clashes.add(part)
            return [part, mine[part]]
        }
        return [part, value]
    })
    return {
        merged: { ...mine, ...Object.fromEntries(parts) },
        clashes: [...clashes],
    }
}
