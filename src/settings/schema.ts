// The stored settings: one schema gives the type and the validation, for the data store and for files.
import * as v from 'valibot'
import { DOSE_NAMES } from '../language/dose-name'
import { CLEANING_RULES } from '../method/assumptions'
import {
    ANCHORS,
    isMainAnchor,
    RATES,
    STAGES,
    type RateId,
} from '../method/ids'

export const SETTINGS_FORMAT = 2

/** The default of `smallestChange`. */
export const SMALLEST_CHANGE = 3

export const between = (low: number, high: number) =>
    v.pipe(v.number(), v.minValue(low), v.maxValue(high))
export const wholeBetween = (low: number, high: number) =>
    v.pipe(between(low, high), v.integer())
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0))
export const idSchema = v.pipe(v.string(), v.nonEmpty())
export const yearSchema = wholeBetween(1900, 2200)
const percent = between(0, 100)

/** At this rate nobody reaches the next stage. Post-neonatal mortality is taken twice on the way to measles 2. */
export const rateLimit = (id: RateId): number =>
    id === 'postNeonatalMortality' ? 0.5 : 1
const rateUnder = (limit: number) =>
    v.pipe(v.number(), v.minValue(0), v.ltValue(limit))
const rate = rateUnder(1)

const range = (most: number) =>
    v.pipe(
        v.object({ low: between(0, most), high: between(0, most) }),
        v.check(({ low, high }) => low <= high, 'low is above high')
    )

const namedItem = v.object({ id: idSchema, name: v.string() })

const indicator = v.object({
    id: v.pipe(
        v.string(),
        v.regex(/^[a-z][a-z0-9_-]*$/),
        v.check((id) => !(id in {}), 'reserved id')
    ),
    /** Null for a standard indicator, whose name is translated. */
    name: v.nullable(v.string()),
    stage: v.picklist(STAGES),
    /** Elements, operands or indicators, which are summed. */
    items: v.pipe(v.array(namedItem), v.minLength(1)),
    dataSet: v.nullable(namedItem),
    /** Other forms that have carried it. Absent for none. */
    otherDataSets: v.optional(v.array(namedItem)),
})

const surveyValue = v.pipe(
    v.object({
        indicator: idSchema,
        areaName: v.string(),
        orgUnitIds: v.array(idSchema),
        percent,
        ciLow: v.optional(percent),
        ciHigh: v.optional(percent),
        se: v.optional(percent),
        sampleSize: v.optional(positive),
        pooled: v.optional(v.literal(true)),
    }),
    v.check(
        (value) => value.percent > 0 || !isMainAnchor(value.indicator),
        "an anchor's coverage is 0"
    ),
    v.check(
        ({ percent, ciLow = percent, ciHigh = percent }) =>
            ciLow <= percent && percent <= ciHigh,
        'the interval does not hold the value'
    )
)

const survey = v.object({
    id: idSchema,
    name: v.string(),
    year: yearSchema,
    referenceYear: yearSchema,
    values: v.array(surveyValue),
})

const monthOfUnit = {
    orgUnitId: idSchema,
    indicator: idSchema,
    year: yearSchema,
    month: wholeBetween(0, 11),
}

const cleaning = v.object({
    enabled: v.boolean(),
    rule: v.picklist(CLEANING_RULES),
    minReportingRate: between(0, 1),
    defaultK: between(0, 1),
    kByDataSet: v.record(idSchema, between(0, 1)),
    outlierMads: positive,
    keptOutliers: v.array(v.object(monthOfUnit)),
    sharedRises: v.array(v.object({ ...monthOfUnit, rise: positive })),
    excludedYears: v.array(
        v.object({ year: yearSchema, indicator: v.nullable(idSchema) })
    ),
})

const unEstimate = v.object({
    year: yearSchema,
    totalPopulation: v.optional(positive),
    liveBirths: v.optional(positive),
    crudeBirthRate: v.optional(between(0, 100)),
    crudeDeathRate: v.optional(between(0, 100)),
    growthPercent: v.optional(between(-20, 20)),
})

export const settingsSchema = v.object({
    format: v.literal(SETTINGS_FORMAT),
    analysisLevel: wholeBetween(1, 12),
    period: v.pipe(
        v.object({
            firstYear: yearSchema,
            /** Null runs up to the current year. */
            lastYear: v.nullable(yearSchema),
            /** The month of the server's calendar in which a year starts: 1, unless it is a financial year. */
            startMonth: wholeBetween(1, 12),
        }),
        v.check(
            ({ firstYear, lastYear }) => firstYear <= (lastYear ?? firstYear),
            'the first year is after the last'
        )
    ),
    indicators: v.pipe(
        v.array(indicator),
        v.check(
            (all) => new Set(all.map(({ id }) => id)).size === all.length,
            'an id is used twice'
        )
    ),
    population: v.object({
        total: v.array(namedItem),
        under1: v.array(namedItem),
        liveBirths: v.array(namedItem),
        crudeBirthRate: v.nullable(between(1, 100)),
    }),
    surveys: v.array(survey),
    unEstimates: v.array(unEstimate),
    /** The national estimates of WHO and UNICEF, by Gregorian year. They are shown, and enter no result. */
    wuenic: v.array(
        v.object({ indicator: idSchema, year: yearSchema, percent })
    ),
    rates: v.object({
        ...v.entriesFromList(RATES, rate),
        postNeonatalMortality: rateUnder(rateLimit('postNeonatalMortality')),
    }),
    rateOverrides: v.array(
        v.pipe(
            v.object({
                orgUnitId: v.nullable(idSchema),
                orgUnitName: v.string(),
                year: v.nullable(yearSchema),
                rate: v.picklist(RATES),
                value: rate,
            }),
            v.check(
                ({ rate, value }) => value < rateLimit(rate),
                'the rate is too high'
            )
        )
    ),
    multipleBirthsRule: v.picklist(['simple', 'countdown']),
    uncertainty: v.object({
        rateRanges: v.object(v.entriesFromList(RATES, range(10))),
        kRange: range(1),
        designEffect: between(1, 20),
        areaSpread: v.object(
            v.entriesFromList(ANCHORS, v.optional(between(0, 40)))
        ),
    }),
    cleaning,
    /** Coverage in percent, by indicator id. */
    targets: v.record(idSchema, percent),
    /** Targets of an org unit and those below it, or of a year. Null stands for all. */
    targetOverrides: v.array(
        v.object({
            orgUnitId: v.nullable(idSchema),
            orgUnitName: v.string(),
            year: v.nullable(yearSchema),
            indicator: idSchema,
            value: percent,
        })
    ),
    /** In points. A review calls no smaller difference a rise, a fall or a gap. */
    smallestChange: percent,
    /** What the country calls the vaccine of `penta1` and `penta3`. */
    doseName: v.picklist(DOSE_NAMES),
    /** What users confirmed in earlier imports, by the name in the file, folded. */
    nameMatches: v.object({
        areas: v.record(v.string(), v.array(idSchema)),
        indicators: v.record(v.string(), v.nullable(idSchema)),
    }),
})

export type Settings = v.InferOutput<typeof settingsSchema>
export type Indicator = Settings['indicators'][number]
export type NamedItem = v.InferOutput<typeof namedItem>
