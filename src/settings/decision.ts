// A recorded decision: which source serves where, why, and the settings that it rested on.
import * as v from 'valibot'
import { GROUPS, SOURCES } from '../method/ids'
import { idSchema, settingsSchema, type Settings } from './schema'

export const DECISION_FORMAT = 2

const source = v.picklist(SOURCES)

const number = v.pipe(v.number(), v.finite())
const notNegative = v.pipe(number, v.minValue(0))

const fitSchema = v.object({
    indicator: idSchema,
    source,
    surveyId: v.string(),
    year: number,
    line: v.object({
        centre: number,
        level: number,
        levelVariance: notNegative,
        slope: notNegative,
        slopeVariance: notNegative,
        scatter: notNegative,
        realShare: notNegative,
        areas: notNegative,
    }),
    areas: v.array(
        v.object({
            position: notNegative,
            x: number,
            offset: number,
            units: notNegative,
        })
    ),
})

export const decisionSchema = v.object({
    format: v.literal(DECISION_FORMAT),
    sources: v.object(
        v.entriesFromList(
            GROUPS,
            v.object({ national: source, subnational: source })
        )
    ),
    exceptions: v.array(
        v.object({
            orgUnitId: idSchema,
            orgUnitName: v.string(),
            group: v.picklist(GROUPS),
            source,
        })
    ),
    reason: v.string(),
    settingsRevision: v.number(),
    settings: settingsSchema,
    /** Measuring these takes the whole country's data, which a district's user cannot load. */
    calibrations: v.array(
        v.object({
            indicator: idSchema,
            source,
            tau: v.number(),
            bias: v.number(),
            areas: v.number(),
        })
    ),
    /** Whether verdicts and the numbers not reached use the survey-aligned estimate. */
    alignedVerdicts: v.boolean(),
    /** The aligned estimate's, which take the whole country's data too. */
    fits: v.array(fitSchema),
})

export type Decision = v.InferOutput<typeof decisionSchema>

// Targets and remembered names move no denominator.
export const BEARING_ON_RESULTS = [
    'analysisLevel',
    'period',
    'indicators',
    'population',
    'surveys',
    'unEstimates',
    'rates',
    'rateOverrides',
    'multipleBirthsRule',
    'uncertainty',
    'cleaning',
] as const satisfies (keyof Settings)[]

export type SettingsPart = (typeof BEARING_ON_RESULTS)[number]

const isComposite = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null

/** Equal as JSON, whatever the order of keys, which the data store changes. */
export const sameContent = (a: unknown, b: unknown): boolean => {
    if (a === b || !isComposite(a) || !isComposite(b)) {
        return a === b
    }
    return (
        Array.isArray(a) === Array.isArray(b) &&
        Object.keys(a).every((key) => sameContent(a[key], b[key])) &&
        Object.keys(b).every(
            (key) => b[key] === undefined || a[key] !== undefined
        )
    )
}

/** The parts that bear on the results and differ between two settings. */
export const changedParts = (
    before: Settings,
    after: Settings
): SettingsPart[] =>
    BEARING_ON_RESULTS.filter((part) => !sameContent(before[part], after[part]))
