// The method's vocabulary. These ids appear in CSV files and stored settings, so none may change.
import {
    ANCHOR_TABLE,
    SOURCE_TABLE,
    type AnchorRow,
    type SourceRow,
} from './denominators/sources'

export const STAGES = [
    'pregnancies',
    'deliveries',
    'births',
    'liveBirths',
    'infantsDpt1',
    'infantsMeasles1',
    'childrenMeasles2',
] as const
export type Stage = (typeof STAGES)[number]

export const RATES = [
    'pregnancyLoss',
    'multipleBirths',
    'stillbirths',
    'neonatalMortality',
    'postNeonatalMortality',
] as const
export type RateId = (typeof RATES)[number]

export type AnchorId = keyof typeof ANCHOR_TABLE
export const ANCHORS = Object.keys(ANCHOR_TABLE) as AnchorId[]

export const isAnchor = (id: string): id is AnchorId =>
    Object.hasOwn(ANCHOR_TABLE, id)

export const isMainAnchor = (id: string): boolean =>
    isAnchor(id) && ANCHOR_TABLE[id].isMain
export const MAIN_ANCHORS = ANCHORS.filter(isMainAnchor)

export type SourceId = keyof typeof SOURCE_TABLE
export const SOURCES = Object.keys(SOURCE_TABLE) as SourceId[]

/** `decided` stands for whichever source the decision gives a unit and stage. */
export type SourceChoice = SourceId | 'decided'

export const GROUPS = ['maternal', 'child'] as const
export type Group = (typeof GROUPS)[number]

export const FLAGS = [
    'over-100',
    'over-100-certain',
    'circular',
    'weak-anchor',
    'borrowed-survey',
    'low-reporting',
    'small-count',
    'partial-year',
    'level-break',
    'no-denominator',
    'incomplete-sum',
    'heavily-adjusted',
    'anchor-shift',
    'over-100-reported',
    'doubtful-projection',
    'approved-only',
    'implausibly-low',
    'over-100-months',
] as const
export type FlagId = (typeof FLAGS)[number]

export const PARTS = [
    'survey',
    'borrowed',
    'rates',
    'reporting',
    'chance',
    'estimated',
] as const
/** The parts of a confidence interval. */
export type PartId = (typeof PARTS)[number]

export const REASONS = [
    'no-finished-month',
    'excluded-year',
    'no-count',
    'no-survey-value',
    'no-anchor-count',
    'zero-anchor',
    'no-reference-year',
    'no-projection',
    'national-only',
    'no-un-estimate',
] as const
/** Why no value can be given. */
export type Reason = (typeof REASONS)[number]

export const INDICATOR_STAGES = {
    anc1: 'pregnancies',
    anc_1trimester: 'pregnancies',
    anc4: 'pregnancies',
    ipt2: 'pregnancies',
    ipt3: 'pregnancies',
    instdeliveries: 'deliveries',
    csection: 'deliveries',
    instbirths: 'births',
    instlivebirths: 'liveBirths',
    sba: 'liveBirths',
    pnc48h: 'liveBirths',
    bcg: 'liveBirths',
    penta1: 'infantsDpt1',
    penta3: 'infantsDpt1',
    measles1: 'infantsMeasles1',
    measles2: 'childrenMeasles2',
} as const satisfies Record<string, Stage>
export type StandardIndicatorId = keyof typeof INDICATOR_STAGES
export const STANDARD_INDICATORS = Object.keys(
    INDICATOR_STAGES
) as StandardIndicatorId[]

export const isStandardIndicator = (id: string): id is StandardIndicatorId =>
    Object.hasOwn(INDICATOR_STAGES, id)

const ANCHOR_ROWS = new Map<string, AnchorRow>(Object.entries(ANCHOR_TABLE))
const SOURCE_ROWS = new Map<string, SourceRow>(Object.entries(SOURCE_TABLE))

export const anchorOf = (source: SourceId): AnchorId | null =>
    SOURCE_ROWS.get(source)?.anchor ?? null

export const isGrowthSource = (source: SourceId): boolean =>
    SOURCE_ROWS.get(source)?.kind === 'growth'

/** The anchor whose counts in a year give the source's denominator of that year. A growth source has none. */
export const sameYearAnchor = (source: SourceId): AnchorId | null =>
    isGrowthSource(source) ? null : anchorOf(source)

export const isNationalOnly = (source: SourceChoice): boolean =>
    SOURCE_ROWS.get(source)?.kind === 'national-estimate'

/** The sources that a group may take by default, the preferred one first. */
export const defaultOrder = (group: Group): SourceId[] => {
    const rank = (source: SourceId): number =>
        SOURCE_ROWS.get(source)?.defaultRank?.[group] ?? 0
    return SOURCES.filter(rank).sort((a, b) => rank(a) - rank(b))
}

/** True for the anchor and its twins, whose coverage on its denominator only repeats the survey. */
export const repeatsAnchor = (indicator: string, anchor: AnchorId): boolean =>
    indicator === anchor ||
    ANCHOR_ROWS.get(anchor)?.twins.some((id) => id === indicator) === true

export const isDrawnFrom = (indicator: string, anchor: AnchorId): boolean =>
    ANCHOR_ROWS.get(anchor)?.drawnFromIt.some((id) => id === indicator) === true

/** The stage at which a source enters the cascade. */
export const entryStage = (source: SourceId): Stage => {
    const anchor = anchorOf(source)
    return anchor ? INDICATOR_STAGES[anchor] : 'liveBirths'
}

/** A decision goes by stage, so that each stage has one final denominator. */
export const groupOfStage = (stage: Stage): Group =>
    STAGES.indexOf(stage) <= STAGES.indexOf('liveBirths') ? 'maternal' : 'child'
