// The kinds of metadata that can be imported, and what is special about each.
import { Unsupported } from '../http'
import type { Instance } from '../instance'
import { DEFAULT_COMBO, type Kind, type MetaObject } from './model'

interface Rules {
    klass: string
    /** The stem of the authorities to create and change one. */
    authority: string
    required: string[]
    unique: string[]
    defaults?: object
    /** True unless given. */
    isShared?: boolean
    /** Fills in what DHIS2 derives, on the object about to be saved and on those it refers to. */
    link?(instance: Instance, object: MetaObject, existing?: MetaObject): void
}

const asTimestamp = (date?: string) =>
    date && `${date.slice(0, 10)}T00:00:00.000`

const placeUnit: Rules['link'] = (instance, unit, existing) => {
    const { metadata, dataValues } = instance
    if (existing && existing.parent?.id !== unit.parent?.id) {
        throw new Unsupported('moving an org unit')
    }
    const parent = metadata.organisationUnits.get(unit.parent?.id ?? '')
    unit.level = (parent?.level ?? 0) + 1
    unit.path = `${parent?.path ?? ''}/${unit.id}`
    unit.children = existing?.children ?? []
    unit.openingDate = asTimestamp(unit.openingDate)
    unit.closedDate = asTimestamp(unit.closedDate)
    if (!existing) {
        parent?.children?.push({ id: unit.id })
        dataValues.unitIndex.set(unit.id, dataValues.unitIndex.size)
    }
}

const plain = (klass: string, authority: string, ...required: string[]) => ({
    klass,
    authority,
    required,
    unique: ['name'],
})

/** In the order of import, so that a later kind can refer to an earlier one. */
export const IMPORTABLE = {
    attributes: {
        ...plain('attribute.Attribute', 'F_ATTRIBUTE', 'valueType'),
        defaults: {
            mandatory: false,
            unique: false,
            dataElementAttribute: false,
            dataSetAttribute: false,
            indicatorAttribute: false,
        },
    },
    organisationUnits: {
        klass: 'organisationunit.OrganisationUnit',
        authority: 'F_ORGANISATIONUNIT',
        required: ['shortName', 'openingDate'],
        unique: [],
        isShared: false,
        link: placeUnit,
    },
    organisationUnitLevels: {
        ...plain(
            'organisationunit.OrganisationUnitLevel',
            'F_ORGANISATIONUNITLEVEL',
            'level'
        ),
        isShared: false,
    },
    userRoles: plain('user.UserRole', 'F_USERROLE'),
    users: {
        klass: 'user.User',
        authority: 'F_USER',
        required: ['username', 'firstName', 'surname', 'userRoles'],
        unique: ['username'],
        isShared: false,
        link(_, user) {
            delete user.password
        },
    },
    userGroups: plain('user.UserGroup', 'F_USERGROUP'),
    categoryOptions: plain('category.CategoryOption', 'F_CATEGORY_OPTION'),
    categories: plain(
        'category.Category',
        'F_CATEGORY',
        'shortName',
        'dataDimensionType'
    ),
    categoryCombos: {
        ...plain(
            'category.CategoryCombo',
            'F_CATEGORY_COMBO',
            'dataDimensionType'
        ),
        defaults: { skipTotal: false, isDefault: false },
        link(_, combo, existing) {
            combo.categoryOptionCombos = existing?.categoryOptionCombos ?? []
        },
    },
    categoryOptionCombos: {
        klass: 'category.CategoryOptionCombo',
        authority: 'F_CATEGORY_COMBO',
        required: ['categoryCombo'],
        unique: [],
        isShared: false,
        link({ metadata }, { id, categoryCombo }, existing) {
            if (!existing) {
                metadata.categoryCombos
                    .get(categoryCombo?.id ?? '')
                    ?.categoryOptionCombos?.push({ id })
            }
        },
    },
    dataApprovalLevels: plain(
        'dataapproval.DataApprovalLevel',
        'F_DATA_APPROVAL_LEVEL',
        'level',
        'orgUnitLevel'
    ),
    dataApprovalWorkflows: plain(
        'dataapproval.DataApprovalWorkflow',
        'F_DATA_APPROVAL_WORKFLOW',
        'periodType'
    ),
    legendSets: plain('legend.LegendSet', 'F_LEGEND_SET'),
    indicatorTypes: {
        ...plain('indicator.IndicatorType', 'F_INDICATORTYPE'),
        defaults: { factor: 0, number: false },
        isShared: false,
    },
    dataElements: {
        klass: 'dataelement.DataElement',
        authority: 'F_DATAELEMENT',
        required: ['shortName', 'valueType', 'domainType', 'aggregationType'],
        unique: ['name', 'shortName'],
        defaults: {
            zeroIsSignificant: false,
            categoryCombo: { id: DEFAULT_COMBO },
        },
    },
    indicators: {
        klass: 'indicator.Indicator',
        authority: 'F_INDICATOR',
        required: ['shortName', 'indicatorType', 'numerator', 'denominator'],
        unique: [],
        defaults: { annualized: false },
    },
    dataSets: {
        klass: 'dataset.DataSet',
        authority: 'F_DATASET',
        required: ['shortName', 'periodType'],
        unique: ['shortName'],
        defaults: {
            openFuturePeriods: 0,
            expiryDays: 0,
            categoryCombo: { id: DEFAULT_COMBO },
        },
    },
} satisfies Partial<Record<Kind, Rules>>
export type Importable = keyof typeof IMPORTABLE

export const rulesOf = (kind: Importable): Rules => IMPORTABLE[kind]
