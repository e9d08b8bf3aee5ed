// What must be created or updated. An existing object keeps all but the little that publishing depends on.
import { i18n } from '../../language/i18n'
import { indicatorName, stageName } from '../../language/names'
import { STAGES, type Stage } from '../../method/ids'
import type { Indicator } from '../../settings/schema'
import {
    DATA_SET,
    ELEMENT_IDS,
    ELEMENTS,
    INDICATOR_TYPE,
    indicatorIdentity,
} from './ids'
import type { Metadata } from './load-metadata'
import type { Plan } from './plan'

export type Kind = 'indicatorTypes' | 'dataElements' | 'indicators' | 'dataSets'

export interface MetadataChange {
    kind: Kind
    isNew: boolean
    object: { id: string; name: string; [property: string]: unknown }
}

export interface MetadataWanted {
    /** The number of the decision that it serves. */
    decision: number
    periodType: string
    unitIds: string[]
    /** Each with its numerator as DHIS2 writes it. Empty for no indicators. */
    indicators: (Indicator & { numerator: string })[]
    /** Starts the name of each new object. */
    prefix: string
    /** Who may write values to a new data set, besides superusers. */
    writerId: string | null
}

/** While old values are being cleared, the data set keeps their period type. */
export const neededFor = ({
    outline,
    unitIds,
}: Plan): Pick<MetadataWanted, 'decision' | 'periodType' | 'unitIds'> => ({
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
    { periodType, unitIds, prefix, writerId }: MetadataWanted
): MetadataChange[] => {
    const { organisationUnits = [], dataSetElements = [] } = dataSet ?? {}
    const assigned = new Set(organisationUnits.map(({ id }) => id))
    const units = unitIds.filter((id) => !assigned.has(id))
    const elements = ELEMENT_IDS.filter(
        (id) => !dataSetElements.some((one) => one.dataElement.id === id)
    )
    if (
        dataSet?.periodType === periodType &&
        units.length + elements.length === 0
    ) {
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
            openFuturePeriods: 1,
            sharing: { public: 'r-r-----', users: writer || {} },
        }),
        access: undefined,
        periodType,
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
    return [{ kind: 'dataSets', isNew: !dataSet, object }]
}

// DHIS2 annualises by 365 days, which would leave a leap year's coverage 0.27% too low.
const denominatorOf = (stage: Stage) =>
    `#{${ELEMENTS[stage].id}} * if([days] == 366, 365 / 366, 1)`

/** False once an administrator has written a formula that the app would not. */
export const hasOwnFormula = ({
    numerator,
    denominator,
}: Metadata['indicators'][number]): boolean =>
    numerator.split(' + ').every((item) => /^[#N]\{[\w.]+\}$/.test(item)) &&
    STAGES.some((stage) => denominatorOf(stage) === denominator)

const indicatorChanges = (
    metadata: Metadata,
    { indicators, prefix }: MetadataWanted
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
                description: i18n.t(
                    'Reported counts over the denominator published by the Facility Denominators app. Where that denominator is derived from the same count, the result only repeats the survey value.'
                ),
                indicatorType: { id: INDICATOR_TYPE.id },
                annualized: true,
                decimals: 1,
                sharing: READABLE,
            })
        }
        const isCurrent =
            held.numerator === numerator && held.denominator === denominator
        return isCurrent || !hasOwnFormula(held)
            ? []
            : {
                  kind: 'indicators',
                  isNew: false,
                  object: { ...held, ...formula },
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
    ]
}
