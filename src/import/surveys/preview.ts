// What an import would do, and what the user can say about it.
import type { Survey, UnEstimate } from '../../method/assumptions'
import type { OrgUnit } from '../../method/dataset'
import type { Settings } from '../../settings/schema'
import type { Problem } from './problems'

export interface ImportContext {
    units: OrgUnit[]
    settings: Settings
    /** The analysis year for a Gregorian year. */
    yearFromGregorian: (year: number) => number
}

export const PARTS = [
    'value',
    'ciLow',
    'ciHigh',
    'ci',
    'se',
    'sampleSize',
    'weightedSize',
] as const
/** What a cell says about a figure. `ci` is both limits in one cell. */
export type Part = (typeof PARTS)[number]

export const COLUMN_ROLES = [
    'ignored',
    'area',
    'areaId',
    'parent',
    'category',
    'country',
    'indicator',
    'indicatorCode',
    'year',
    'survey',
    'source',
    'unit',
    'preferred',
    ...PARTS,
] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

export interface Column {
    index: number
    header: string
    role: ColumnRole
    example: string
}

/**
 * How sure a match is. `close` differs in wording only, and is used unless the user objects.
 * `unsure` has candidates, and like `none` is not used until the user chooses.
 */
export type Sureness =
    'id' | 'exact' | 'remembered' | 'chosen' | 'close' | 'unsure' | 'none'

interface NameMatch {
    /** The name, folded. Empty where the file names nothing. */
    key: string
    name: string
    /** The first row that has it. */
    row: number
    sureness: Sureness
}

export interface IndicatorMatch extends NameMatch {
    /** An indicator's id, or one of `OTHER_MEASURES`. Null leaves it out. */
    measure: string | null
    /** The publisher's code, if the file gives one. */
    code: string
}

export interface AreaMatch extends NameMatch {
    /** The areas above it in the file, from the top down. */
    parents: string[]
    /** Empty for the whole country. Null leaves it out. */
    orgUnitIds: string[] | null
    candidateIds: string[]
}

export interface SurveyDraft extends Pick<Survey, 'name' | 'values'> {
    /** The year in the file's rows or headers. Null where it must come from the title or the user. */
    key: number | null
    year: number | null
    referenceYear: number | null
    /** The stored survey of the same year, which these values join. */
    existing: Survey | null
    replaced: number
}

export type SurveyCorrection = Partial<
    Pick<SurveyDraft, 'name' | 'year' | 'referenceYear'>
>

export interface Corrections {
    sheet?: number
    country?: string
    columns?: Map<number, ColumnRole>
    indicators?: Map<string, string | null>
    areas?: Map<string, string[] | null>
    surveys?: Map<number | null, SurveyCorrection>
}

export type NamedRateOverride = Settings['rateOverrides'][number]

export type WuenicValue = Settings['wuenic'][number]

export interface CountryChoice {
    /** The countries of the file. */
    names: string[]
    /** The one that is read. Null until the user chooses, if none was recognised. */
    name: string | null
    isChosen: boolean
}

export interface Preview {
    sheet: number
    /** Null if the file names no country. */
    country: CountryChoice | null
    columns: Column[]
    indicators: IndicatorMatch[]
    areas: AreaMatch[]
    surveys: SurveyDraft[]
    rateOverrides: NamedRateOverride[]
    unEstimates: UnEstimate[]
    wuenic: WuenicValue[]
    /** Any one of these stops the import. */
    errors: Problem[]
    notes: Problem[]
}
