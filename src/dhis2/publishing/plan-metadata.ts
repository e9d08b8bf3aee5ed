// What must be created or updated. An existing object keeps all but the little that publishing depends on.
import { i18n } from '../../language/i18n'
import { indicatorName, stageName } from '../../language/names'
import { STAGES } from '../../method/ids'
import type { Indicator } from '../../settings/schema'
import { withAnswers, type Answers } from './attributes'
import {
    DATA_SET,
    ELEMENT_IDS,
    ELEMENTS,
    INDICATOR_TYPE,
    indicatorIdentity,
} from './ids'
import {
    denominatorOf,
    hasOwnFormula,
    newDescription,
    withYearWarning,
} from './indicator-formula'
import type { Metadata } from './load-metadata'
import type { Plan } from './plan'

export type Kind = 'indicatorTypes' | 'dataElements' | 'indicators' | 'dataSets'

export interface MetadataChange {
    kind: Kind
    isNew: boolean
    object: { id: string; name: string; [property: string]: unknown }
    /** Set if all that changes is that a data set gets these org units. */
    addedUnits?: string[]
}

export interface MetadataWanted {
    /** The number of the decision that it serves. */
    decision: number
    periodType: string
    unitIds: string[]
    /** At least this many. */
    openFuturePeriods: number
    /** Each with its numerator as DHIS2 writes it. Empty for no indicators. */
    indicators: (Indicator & { numerator: string })[]
    /** Starts the name of each new object. */
    prefix: string
    /** Who may write values to a new data set, besides superusers. */
    writerId: string | null
    /** The values of mandatory attributes. */
    answers?: Answers
}

/** While old values are being cleared, the data set keeps their period type. */
export const neededFor = ({
    outline,
    unitIds,
    openFuturePeriods,
}: Plan): Pick<
    MetadataWanted,
    'decision' | 'periodType' | 'unitIds' | 'openFuturePeriods'
> => ({
    openFuturePeriods,
    decision: outline.decision,
    periodType: outline.periodType,
    unitIds,
})

export const DEFAULT_PREFIX = 'FD'
export const AS_POPULATION = 'AVERAGE_SUM_ORG_UNIT'

const LONGEST = { name: 230, shortName: 50 }
const READABLE = { public: 'r-------' }

const namesOf = (prefix: string, name: string) => {
    const whole = `${prefix.trim()} ${name}`.trim()
    return {
        name: whole.slice(0, LONGEST.name),
        shortName: whole.slice(0, LONGEST.shortName),
    }
}

const created = (kind: Kind, object: MetadataChange['object']) => ({
    kind,
    isNew: true,
    object,
})

const description = () =>
    i18n.t(
        'Published by the Facility Denominators app. Change the values there, not by hand.'
    )

const elementChanges = ({ elements }: Metadata, { prefix }: MetadataWanted) =>
    STAGES.filter(
        (stage) => !elements.some(({ id }) => id === ELEMENTS[stage].id)
    ).map((stage) =>
        created('dataElements', {
            ...ELEMENTS[stage],
            ...namesOf(prefix, stageName(stage)),
            description: description(),
            valueType: 'NUMBER',
            domainType: 'AGGREGATE',
            aggregationType: AS_POPULATION,
            sharing: READABLE,
        })
    )

const dataSetChanges = (
    { dataSet }: Metadata,
    { periodType, unitIds, openFuturePeriods, prefix, writerId }: MetadataWanted
): MetadataChange[] => {
    const { organisationUnits = [], dataSetElements = [] } = dataSet ?? {}
    const assigned = new Set(organisationUnits.map(({ id }) => id))
    const units = unitIds.filter((id) => !assigned.has(id))
    const elements = ELEMENT_IDS.filter(
        (id) => !dataSetElements.some((one) => one.dataElement.id === id)
    )
    const open = dataSet?.openFuturePeriods ?? 1
    const lacksOnlyUnits =
        dataSet?.periodType === periodType &&
        elements.length === 0 &&
        open >= openFuturePeriods
    if (lacksOnlyUnits && units.length === 0) {
        return []
    }
    const writer = writerId && {
        [writerId]: { id: writerId, access: 'rwrw----' },
    }
    const object = {
        ...(dataSet ?? {
            ...DATA_SET,
            ...namesOf(prefix, i18n.t('Denominators')),
            description: description(),
            expiryDays: 0,
            sharing: { public: 'r-r-----', users: writer || {} },
        }),
        access: undefined,
        periodType,
        openFuturePeriods: Math.max(open, openFuturePeriods),
        // None is ever taken off, because 2.43 would then refuse to undo there.
        organisationUnits: [
            ...organisationUnits,
            ...units.map((id) => ({ id })),
        ],
        dataSetElements: [
            ...dataSetElements,
            ...elements.map((id) => ({
                dataSet: { id: DATA_SET.id },
                dataElement: { id },
            })),
        ],
    }
    const addedUnits = lacksOnlyUnits ? units : undefined
    return [{ kind: 'dataSets', isNew: !dataSet, object, addedUnits }]
}

const indicatorChanges = (
    metadata: Metadata,
    { indicators, prefix, periodType }: MetadataWanted
): MetadataChange[] =>
    indicators.flatMap(({ id, stage, numerator }) => {
        const identity = indicatorIdentity(id)
        const name = indicatorName(id, indicators)
        const denominator = denominatorOf(stage)
        const formula = {
            numerator,
            numeratorDescription: name,
            denominator,
            denominatorDescription: stageName(stage),
        }
        const held = metadata.indicators.find((one) => one.id === identity.id)
        if (!held) {
            return created('indicators', {
                ...identity,
                ...namesOf(
                    prefix,
                    i18n.t('{{indicator}} coverage', { indicator: name })
                ),
                ...formula,
                description: withYearWarning(newDescription(), periodType),
                indicatorType: { id: INDICATOR_TYPE.id },
                annualized: true,
                decimals: 1,
                sharing: READABLE,
            })
        }
        const description = withYearWarning(held.description ?? '', periodType)
        const isCurrent =
            held.numerator === numerator &&
            held.denominator === denominator &&
            (held.description ?? '') === description
        return isCurrent || !hasOwnFormula(held)
            ? []
            : {
                  kind: 'indicators',
                  isNew: false,
                  object: {
                      ...held,
                      ...formula,
                      description: description || undefined,
                  },
              }
    })

export const planMetadata = (
    metadata: Metadata,
    wanted: MetadataWanted
): MetadataChange[] => {
    const indicators = indicatorChanges(metadata, wanted)
    const needsType =
        !metadata.hasIndicatorType && indicators.some(({ isNew }) => isNew)
    const type = created('indicatorTypes', {
        ...INDICATOR_TYPE,
        name: namesOf(wanted.prefix, i18n.t('Per cent')).name,
        factor: 100,
        number: false,
    })
    return [
        ...dataSetChanges(metadata, wanted),
        ...elementChanges(metadata, wanted),
        ...(needsType ? [type] : []),
        ...indicators,
    ].map((change) =>
        withAnswers(change, metadata.attributes, wanted.answers ?? {})
    )
}
