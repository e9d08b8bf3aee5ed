// The kinds of metadata that the stand-in holds, and the properties that each has in DHIS2.
import type { CountryUnit } from '../../country/country'
import type { Sharing } from '../users'

export interface Ref {
    id: string
}

/** The properties that the stand-in's own rules read are typed; the rest are only kept. */
export interface MetaObject extends Ref {
    name: string
    shortName?: string
    code?: string
    sharing?: Sharing
    translations?: { locale: string; property: string; value: string }[]
    categoryCombo?: Ref
    categoryOptionCombos?: Ref[]
    valueType?: string
    aggregationType?: string
    zeroIsSignificant?: boolean
    periodType?: string
    dataSetElements?: { dataElement: Ref; dataSet?: Ref }[]
    organisationUnits?: Ref[]
    indicators?: Ref[]
    openFuturePeriods?: number
    expiryDays?: number
    dataInputPeriods?: {
        period: Ref
        openingDate?: string
        closingDate?: string
    }[]
    indicatorType?: Ref
    numerator?: string
    denominator?: string
    annualized?: boolean
    decimals?: number
    factor?: number
    level?: number
    path?: string
    parent?: Ref
    children?: Ref[]
    geometry?: CountryUnit['geometry']
    openingDate?: string
    closedDate?: string
    skipTotal?: boolean
    categoryOptions?: Ref[]
    workflow?: Ref
    dataApprovalLevels?: Ref[]
    dataViewOrganisationUnits?: Ref[]
    userRoles?: Ref[]
    users?: Ref[]
    authorities?: string[]
    attributeValues?: { attribute: Ref; value?: string }[]
    [property: string]: unknown
}

const EVERY =
    'id href name code created lastUpdated createdBy lastUpdatedBy translations sharing attributeValues'
const NAMEABLE = 'shortName description formName'

/** Stored properties, beyond those that every object has. */
const STORED = {
    organisationUnits: `${NAMEABLE} level path parent children geometry openingDate closedDate`,
    organisationUnitLevels: 'level',
    organisationUnitGroups: `${NAMEABLE} organisationUnits`,
    dataElements: `${NAMEABLE} valueType domainType aggregationType zeroIsSignificant categoryCombo aggregationLevels legendSets optionSet commentOptionSet fieldMask style url dataElementGroups`,
    dataElementGroups: `${NAMEABLE} dataElements`,
    dataSets: `${NAMEABLE} periodType categoryCombo dataSetElements organisationUnits indicators openFuturePeriods expiryDays timelyDays dataInputPeriods openPeriodsAfterCoEndDate compulsoryDataElementOperands legendSets sections workflow style mobile version skipOffline validCompleteOnly noValueRequiresComment fieldCombinationRequired notifyCompletingUser`,
    indicators: `${NAMEABLE} indicatorType numerator denominator numeratorDescription denominatorDescription annualized decimals legendSets style url indicatorGroups`,
    indicatorGroups: 'description indicators',
    indicatorTypes: 'factor number',
    categoryOptions: `${NAMEABLE} organisationUnits isDefault`,
    categories: `${NAMEABLE} categoryOptions dataDimensionType`,
    categoryCombos:
        'categories categoryOptionCombos isDefault dataDimensionType skipTotal',
    categoryOptionCombos: 'categoryCombo categoryOptions',
    dataApprovalLevels: 'level orgUnitLevel',
    dataApprovalWorkflows: 'periodType dataApprovalLevels',
    users: 'username password firstName surname userRoles organisationUnits dataViewOrganisationUnits',
    userRoles: 'description authorities',
    userGroups: 'users',
    programs: NAMEABLE,
    legendSets: 'legends',
    attributes: `${NAMEABLE} valueType mandatory unique optionSet dataElementAttribute dataSetAttribute indicatorAttribute`,
}
export type Kind = keyof typeof STORED
export const KINDS = Object.keys(STORED) as Kind[]
export type Metadata = Record<Kind, Map<string, MetaObject>>

/** Kinds that are made for a reply and never stored. */
const MADE = {
    dataElementOperands: `${NAMEABLE} dataElement categoryOptionCombo`,
    dataItems: `${NAMEABLE} dimensionItemType valueType simplifiedValueType expression optionSetId programId`,
    dataSetElements: 'dataElement dataSet categoryCombo',
    me: 'username email avatar authorities settings organisationUnits dataViewOrganisationUnits userGroups dataViewMaxOrganisationUnitLevel',
}
export type Shape = Kind | keyof typeof MADE

export const storedProperties = (shape: Shape): string[] =>
    `${EVERY} ${{ ...STORED, ...MADE }[shape]}`.split(' ')

export const isKind = (name: string): name is Kind =>
    Object.hasOwn(STORED, name)

const REFERENCES: Record<string, Shape> = {
    parent: 'organisationUnits',
    children: 'organisationUnits',
    ancestors: 'organisationUnits',
    dataViewOrganisationUnits: 'organisationUnits',
    dataSetElements: 'dataSetElements',
    workflow: 'dataApprovalWorkflows',
}

/** What a property refers to: `dataSet` and `dataSets` both refer to data sets. */
export const targetOf = (property: string): Shape | undefined =>
    [property, `${property}s`].find(isKind) ?? REFERENCES[property]

export const DEFAULT_OPTION = 'xYerKDKCefk'
export const DEFAULT_CATEGORY = 'GLevLNI9wkl'
export const DEFAULT_COMBO = 'bjDvmb4bfuf'
export const DEFAULT_OPTION_COMBO = 'HllvX50cXC0'

export const isUid = (text: string): boolean =>
    /^[a-zA-Z][a-zA-Z0-9]{10}$/.test(text)

export const isWithin = (unit: MetaObject, rootIds: string[]): boolean =>
    rootIds.some((id) => unit.path?.includes(id))

export const dataSetsOf = (metadata: Metadata, id: string): MetaObject[] =>
    [...metadata.dataSets.values()].filter(({ dataSetElements = [] }) =>
        dataSetElements.some(({ dataElement }) => dataElement.id === id)
    )

export const optionCombosOf = (
    metadata: Metadata,
    { categoryCombo }: MetaObject
): string[] =>
    metadata.categoryCombos
        .get(categoryCombo?.id ?? DEFAULT_COMBO)
        ?.categoryOptionCombos?.map(({ id }) => id) ?? []
