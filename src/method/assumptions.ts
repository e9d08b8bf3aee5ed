// Everything that the engine is told besides the counts. The stored settings satisfy this type.
import { ANCHOR_TABLE } from './denominators/sources'
import type { AnchorId, Group, RateId, SourceId, Stage } from './ids'

export interface Limits {
    low: number
    high: number
}

export interface IndicatorSpec {
    id: string
    stage: Stage
    /** The data set whose reporting rate applies. */
    dataSet: { id: string } | null
    /** Forms that it replaced, or that replace it in some places. */
    otherDataSets?: { id: string }[]
}

/** Where in `Dataset.reports` an indicator's reports are. Empty without a data set. */
export const reportsKey = ({
    dataSet,
    otherDataSets = [],
}: Pick<IndicatorSpec, 'dataSet' | 'otherDataSets'>): string =>
    (dataSet ? [dataSet, ...otherDataSets] : []).map(({ id }) => id).join('+')

/** All in percent. Precision comes from the interval, else the SE, else the sample size. */
export interface SurveyValue {
    indicator: string
    areaName: string
    /** The org units that make up the area. None means the whole country. */
    orgUnitIds: string[]
    percent: number
    ciLow?: number
    ciHigh?: number
    se?: number
    sampleSize?: number
    /** Worked out from smaller areas for the analysis level, and dropped when that changes. */
    pooled?: true
}

export interface Survey {
    id: string
    name: string
    /** As published. */
    year: number
    /** The analysis year that the survey describes. */
    referenceYear: number
    values: SurveyValue[]
}

export type Rates = Record<RateId, number>
export type MultipleBirthsRule = 'simple' | 'countdown'

export interface RateOverride {
    /** Null for the whole country. */
    orgUnitId: string | null
    /** Null for every year. */
    year: number | null
    rate: RateId
    value: number
}

export interface Uncertainty {
    /** As multiples of the rate, so that they follow an override. */
    rateRanges: Record<RateId, Limits>
    kRange: Limits
    designEffect: number
    /** SD between areas in points, for where the surveys have too few areas to measure it. */
    areaSpread: Partial<Record<AnchorId, number>>
}

/** Settings that name no spread for an anchor take its default, and so stay as they were stored. */
export const areaSpreadOf = (
    { areaSpread }: Uncertainty,
    anchor: AnchorId
): number => areaSpread[anchor] ?? ANCHOR_TABLE[anchor].areaSpread

export const CLEANING_RULES = ['cautious', 'countdown'] as const
export type CleaningRule = (typeof CLEANING_RULES)[number]

export interface MonthOfUnit {
    orgUnitId: string
    indicator: string
    year: number
    /** 0 to 11 within the analysis year. */
    month: number
}

/** A month in which most analysis units below an org unit rose together, as in a campaign. */
export interface SharedRise extends MonthOfUnit {
    /** The median unit's count over its usual level. */
    rise: number
}

export interface Cleaning {
    enabled: boolean
    rule: CleaningRule
    /** 0 to 1. */
    minReportingRate: number
    defaultK: number
    kByDataSet: Record<string, number>
    outlierMads: number
    keptOutliers: MonthOfUnit[]
    /** Stored, because finding them takes other units' counts, which a district's user cannot load. */
    sharedRises: SharedRise[]
    /** A null indicator means all of them. */
    excludedYears: { year: number; indicator: string | null }[]
}

export interface UnEstimate {
    /** An analysis year. */
    year: number
    totalPopulation?: number
    liveBirths?: number
    /** Per 1,000. */
    crudeBirthRate?: number
    crudeDeathRate?: number
    growthPercent?: number
}

export interface Assumptions {
    indicators: IndicatorSpec[]
    surveys: Survey[]
    rates: Rates
    rateOverrides: RateOverride[]
    multipleBirthsRule: MultipleBirthsRule
    uncertainty: Uncertainty
    cleaning: Cleaning
    /** Per 1,000. Turns total population into live births where those are not projected. */
    population: { crudeBirthRate: number | null }
    unEstimates: UnEstimate[]
}

/** Which source serves where. An exception covers the unit and all below it. */
export interface SourceChoices {
    sources: Record<Group, { national: SourceId; subnational: SourceId }>
    exceptions: { orgUnitId: string; group: Group; source: SourceId }[]
}

/** The extra term behind the survey-calibrated range of one indicator on one source. */
export interface Calibration {
    indicator: string
    source: SourceId
    /** An SD on the log scale. */
    tau: number
    /** Mean of facility minus survey coverage, in points. */
    bias: number
    areas: number
}
