// The app's own objects as DHIS2 holds them, whole, so that an update can send back all that it does not mean to change.
import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Api } from '../api'
import { readReply } from '../reply'
import { attributeSchema, ATTRIBUTE_FIELDS, type Attribute } from './attributes'
import { DATA_SET, ELEMENT_IDS, INDICATOR_TYPE } from './ids'
import { randomWord } from './never-cached'

const named = { id: v.string(), name: v.string() }
const ref = v.looseObject({ id: v.string() })
const categoryCombo = v.optional(
    v.looseObject({ id: v.string(), isDefault: v.optional(v.boolean()) })
)

const elementSchema = v.looseObject({
    ...named,
    aggregationType: v.string(),
    categoryCombo,
})

const dataSetSchema = v.looseObject({
    ...named,
    periodType: v.string(),
    openFuturePeriods: v.optional(v.number(), 0),
    categoryCombo,
    organisationUnits: v.optional(v.array(ref), []),
    dataSetElements: v.optional(
        v.array(v.looseObject({ dataElement: ref })),
        []
    ),
    access: v.object({ data: v.optional(v.object({ write: v.boolean() })) }),
})

const indicatorSchema = v.looseObject({
    ...named,
    numerator: v.string(),
    denominator: v.string(),
    description: v.optional(v.string()),
})

const dataAccess = v.object({ read: v.boolean(), write: v.boolean() })

const optionComboSchema = v.object({
    id: v.string(),
    categoryCombo: v.optional(ref),
    categoryOptions: v.array(
        v.object({ access: v.object({ data: dataAccess }) })
    ),
})

/** The option combo of values that have no categories. Its id differs on old databases. */
export interface DefaultCombo {
    id: string
    /** The user may read and write data for its category option. */
    canRead: boolean
    canWrite: boolean
}

/** A database can have several that are named so. Values belong to that of their data element. */
const defaultAmong = (
    combos: v.InferOutput<typeof optionComboSchema>[],
    [element]: Metadata['elements']
): DefaultCombo => {
    const combo =
        combos.find(
            ({ categoryCombo }) =>
                categoryCombo?.id === element?.categoryCombo?.id
        ) ?? combos.at(0)
    if (!combo) {
        throw new UserError(
            i18n.t(
                'DHIS2 has no category option combination named “default”, which values without categories need. Ask an administrator to run the data integrity checks.'
            )
        )
    }
    const rights = combo.categoryOptions.map(({ access }) => access.data)
    return {
        id: combo.id,
        canRead: rights.every(({ read }) => read),
        canWrite: rights.every(({ write }) => write),
    }
}

/** What is missing was never created, was deleted, or is not shared with the user. */
export interface Metadata {
    elements: v.InferOutput<typeof elementSchema>[]
    dataSet: v.InferOutput<typeof dataSetSchema> | undefined
    indicators: v.InferOutput<typeof indicatorSchema>[]
    hasIndicatorType: boolean
    defaultCombo: DefaultCombo
    /** The mandatory ones. */
    attributes: Attribute[]
}

const WITH_COMBO = ':owner,categoryCombo[id,isDefault]'

/** Indicators are read only if their ids are given. */
export const loadMetadata = async (
    api: Api,
    indicatorIds: string[] = []
): Promise<Metadata> => {
    const list = async <Schema extends v.GenericSchema>(
        kind: string,
        schema: Schema,
        { where, fields }: { where: string | null; fields: string }
    ): Promise<v.InferOutput<Schema>[]> => {
        if (!where) {
            return []
        }
        const filter = [where, `id:!eq:${randomWord()}`]
        const reply = await api.get(kind, {
            params: { fields, filter, paging: false },
        })
        return readReply(v.object({ [kind]: v.array(schema) }), reply)[kind]
    }
    const among = (ids: string[]) => (ids.length > 0 ? `id:in:[${ids}]` : null)
    const [elements, [dataSet], indicators, types, combos, attributes] =
        await Promise.all([
            list('dataElements', elementSchema, {
                where: among(ELEMENT_IDS),
                fields: WITH_COMBO,
            }),
            list('dataSets', dataSetSchema, {
                where: among([DATA_SET.id]),
                fields: `${WITH_COMBO},access`,
            }),
            list('indicators', indicatorSchema, {
                where: among(indicatorIds),
                fields: ':owner',
            }),
            list('indicatorTypes', ref, {
                where: among(
                    indicatorIds.length > 0 ? [INDICATOR_TYPE.id] : []
                ),
                fields: 'id',
            }),
            list('categoryOptionCombos', optionComboSchema, {
                where: 'name:eq:default',
                fields: 'id,categoryCombo[id],categoryOptions[id,access]',
            }),
            list('attributes', attributeSchema, {
                where: 'mandatory:eq:true',
                fields: ATTRIBUTE_FIELDS,
            }),
        ])
    return {
        elements,
        dataSet,
        indicators,
        hasIndicatorType: types.length > 0,
        defaultCombo: defaultAmong(combos, elements),
        attributes,
    }
}
