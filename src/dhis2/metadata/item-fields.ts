// The fields of elements, indicators and data sets that the app asks for, and what it makes of them.
import * as v from 'valibot'
import { monthsIn } from '../../periods/period-ids'
import type { DataItem, DataSet } from '../../settings/data-item'

export const dataSetSchema = v.pipe(
    v.object({
        id: v.string(),
        displayName: v.string(),
        periodType: v.string(),
    }),
    v.transform(({ displayName, ...rest }): DataSet => ({
        ...rest,
        name: displayName,
    }))
)

export const itemSchema = v.object({
    id: v.string(),
    displayName: v.string(),
    name: v.optional(v.string(), ''),
    shortName: v.optional(v.string(), ''),
    code: v.optional(v.string(), ''),
    numerator: v.optional(v.string(), ''),
    denominator: v.optional(v.string(), '1'),
    annualized: v.optional(v.boolean(), false),
    indicatorType: v.optional(v.object({ factor: v.optional(v.number()) })),
    aggregationType: v.optional(v.string()),
    domainType: v.optional(v.string()),
    valueType: v.optional(v.string(), ''),
    zeroIsSignificant: v.optional(v.boolean(), false),
    dataSetElements: v.optional(
        v.array(v.object({ dataSet: v.optional(dataSetSchema) })),
        []
    ),
    categoryCombo: v.optional(
        v.object({
            skipTotal: v.optional(v.boolean()),
            categoryOptionCombos: v.optional(
                v.array(v.object({ id: v.string(), displayName: v.string() }))
            ),
        })
    ),
})
export type Listed = v.InferOutput<typeof itemSchema>

export const NAMES = 'id,displayName,name,shortName,code'
export const DATA_SET_FIELDS = 'id,displayName,periodType'
const COMMON_FIELDS = `${NAMES},aggregationType,domainType,valueType,zeroIsSignificant,dataSetElements[dataSet[${DATA_SET_FIELDS}]]`
export const ELEMENT_FIELDS = `${COMMON_FIELDS},categoryCombo[skipTotal]`
export const OPERAND_FIELDS = `${COMMON_FIELDS},categoryCombo[skipTotal,categoryOptionCombos[id,displayName]]`
export const INDICATOR_FIELDS = `${NAMES},numerator,denominator,annualized,indicatorType[factor]`

export const toElement = (item: Listed): DataItem => {
    const dataSets = item.dataSetElements
        .flatMap(({ dataSet }) => dataSet ?? [])
        .sort((a, b) => monthsIn(a.periodType) - monthsIn(b.periodType) || 0)
    return {
        id: item.id,
        name: item.displayName,
        kind: 'element',
        shortName: item.shortName,
        code: item.code,
        aggregationType: item.aggregationType ?? null,
        periodType: dataSets.at(0)?.periodType ?? null,
        dataSets,
        zeroIsSignificant: item.zeroIsSignificant,
        valueType: item.valueType,
        skipTotal: item.categoryCombo?.skipTotal ?? false,
        formula: null,
        elementIds: [item.id],
    }
}

export const toIndicator = (item: Listed): DataItem => ({
    ...toElement(item),
    kind: 'indicator',
    formula: {
        numerator: item.numerator,
        denominator: item.denominator,
        factor: item.indicatorType?.factor ?? 1,
        annualized: item.annualized,
    },
    elementIds: [...item.numerator.matchAll(/#\{(\w+)/g)].map(([, id]) => id),
})
