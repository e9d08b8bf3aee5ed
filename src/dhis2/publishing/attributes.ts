// A country can make an attribute mandatory, and DHIS2 then saves no data element, data set or indicator without a value for it.
import * as v from 'valibot'
import type { Kind, MetadataChange } from './plan-metadata'

export const ATTRIBUTE_FIELDS =
    'id,displayName,valueType,unique,dataElementAttribute,dataSetAttribute,indicatorAttribute,optionSet[options[code,displayName]]'

const flag = v.optional(v.boolean(), false)

export const attributeSchema = v.object({
    id: v.string(),
    displayName: v.string(),
    valueType: v.string(),
    unique: flag,
    dataElementAttribute: flag,
    dataSetAttribute: flag,
    indicatorAttribute: flag,
    optionSet: v.optional(
        v.object({
            options: v.array(
                v.nullable(
                    v.object({ code: v.string(), displayName: v.string() })
                )
            ),
        })
    ),
})
export type Attribute = v.InferOutput<typeof attributeSchema>

/** By the key of a question. */
export type Answers = Record<string, string | undefined>

/** One value serves all objects, unless the attribute is unique. */
export interface Question {
    key: string
    attribute: Attribute
    /** Null if the value is for all objects. */
    objectName: string | null
}

const appliesTo = (attribute: Attribute, kind: Kind): boolean =>
    ({
        dataElements: attribute.dataElementAttribute,
        dataSets: attribute.dataSetAttribute,
        indicators: attribute.indicatorAttribute,
        indicatorTypes: false,
    })[kind]

const valuesSchema = v.optional(
    v.array(
        v.looseObject({
            attribute: v.looseObject({ id: v.string() }),
            value: v.optional(v.string()),
        })
    ),
    []
)

const heldValues = ({ object }: MetadataChange) =>
    v.parse(valuesSchema, object.attributeValues).filter(({ value }) => value)

const questionsOn = (
    change: MetadataChange,
    attributes: Attribute[]
): Question[] =>
    attributes
        .filter((attribute) => appliesTo(attribute, change.kind))
        .filter(
            ({ id }) =>
                !heldValues(change).some((one) => one.attribute.id === id)
        )
        .map((attribute) =>
            attribute.unique
                ? {
                      key: `${attribute.id}/${change.object.id}`,
                      attribute,
                      objectName: change.object.name,
                  }
                : { key: attribute.id, attribute, objectName: null }
        )

/** The values that these objects lack. */
export const questionsFor = (
    changes: MetadataChange[],
    attributes: Attribute[]
): Question[] => [
    ...new Map(
        changes
            .flatMap((change) => questionsOn(change, attributes))
            .map((question) => [question.key, question])
    ).values(),
]

/** A value that the object already has is kept. */
export const withAnswers = (
    change: MetadataChange,
    attributes: Attribute[],
    answers: Answers
): MetadataChange => {
    const added = questionsOn(change, attributes).flatMap(
        ({ key, attribute: { id } }) => {
            const value = answers[key]?.trim()
            return value ? { attribute: { id }, value } : []
        }
    )
    const attributeValues = [...heldValues(change), ...added]
    return added.length > 0
        ? { ...change, object: { ...change.object, attributeValues } }
        : change
}
