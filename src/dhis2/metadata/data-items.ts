// Data elements, operands, indicators and data sets, as Setup and loading need to know them.
import * as v from 'valibot'
import { yearIndexAt } from '../../method/indexing'
import type { Periods } from '../../periods/periods'
import type { DataItem, DataSet, YearTotals } from '../../settings/data-item'
import { fetchSeries } from '../analytics/analytics'
import type { Api, RequestOptions } from '../api'
import { readReply } from '../reply'

const dataSetSchema = v.pipe(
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

const itemSchema = v.object({
    id: v.string(),
    displayName: v.string(),
    name: v.optional(v.string(), ''),
    shortName: v.optional(v.string(), ''),
    code: v.optional(v.string(), ''),
    numerator: v.optional(v.string(), ''),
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
            categoryOptionCombos: v.optional(
                v.array(v.object({ id: v.string(), displayName: v.string() }))
            ),
        })
    ),
})
type Listed = v.InferOutput<typeof itemSchema>

const NAMES = 'id,displayName,name,shortName,code'
const DATA_SET_FIELDS = 'id,displayName,periodType'
const ELEMENT_FIELDS = `${NAMES},aggregationType,domainType,valueType,zeroIsSignificant,dataSetElements[dataSet[${DATA_SET_FIELDS}]]`
const COMBO_FIELDS = 'categoryCombo[categoryOptionCombos[id,displayName]]'

const list = async (
    api: Api,
    resource: 'dataElements' | 'indicators',
    { params, signal }: RequestOptions
): Promise<Listed[]> => {
    const fields =
        resource === 'indicators' ? `${NAMES},numerator` : ELEMENT_FIELDS
    const reply = await api.get(resource, {
        params: { fields, paging: false, ...params },
        signal,
    })
    const schema = v.object({ [resource]: v.array(itemSchema) })
    return readReply(schema, reply)[resource]
}

const BY_FREQUENCY = [
    'Daily',
    'Weekly',
    'BiWeekly',
    'Monthly',
    'BiMonthly',
    'Quarterly',
    'SixMonthly',
    '',
]

const frequencyRank = ({ periodType }: DataSet): number =>
    BY_FREQUENCY.findIndex((start) => periodType.startsWith(start))

const toElement = (item: Listed): DataItem => {
    const dataSets = item.dataSetElements
        .flatMap(({ dataSet }) => dataSet ?? [])
        .sort((a, b) => frequencyRank(a) - frequencyRank(b))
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
        elementIds: [item.id],
    }
}

const toIndicator = (item: Listed): DataItem => ({
    ...toElement(item),
    kind: 'indicator',
    elementIds: [...item.numerator.matchAll(/#\{(\w+)/g)].map(([, id]) => id),
})

const inGroups = <T>(all: T[], size: number): T[][] =>
    Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
        all.slice(index * size, (index + 1) * size)
    )

const isCountable = (item: Listed): boolean =>
    item.domainType === 'AGGREGATE' &&
    item.aggregationType !== 'NONE' &&
    /^(NUMBER|INTEGER)/.test(item.valueType)

const SEARCHED = ['name', 'shortName', 'code'] as const

// These characters mean something in a filter, so DHIS2 gets the longest run without them.
const plainPart = (word: string): string =>
    word
        .split(/[:,;[\]%_\\]/)
        .reduce((a, b) => (b.trim().length > a.length ? b.trim() : a), '')

/** Aggregate numeric elements, then indicators, with any of the words or phrases in their name, short name or code. */
export const searchItems = async (
    api: Api,
    words: string[],
    signal?: AbortSignal
): Promise<DataItem[]> => {
    const wanted = words.map((word) => word.trim().toLowerCase())
    const parts = [...new Set(wanted.map(plainPart))].filter(Boolean)
    const matches = (item: Listed) =>
        SEARCHED.some((field) =>
            wanted.some(
                (word) => word && item[field].toLowerCase().includes(word)
            )
        )
    const search = async (resource: 'dataElements' | 'indicators') => {
        const found = await Promise.all(
            inGroups(parts, 25).map((group) => {
                const filter = group.flatMap((part) =>
                    SEARCHED.map((field) => `${field}:ilike:${part}`)
                )
                const params = { filter, rootJunction: 'OR' }
                return list(api, resource, { params, signal })
            })
        )
        const byId = new Map(found.flat().map((item) => [item.id, item]))
        return [...byId.values()].filter(matches)
    }
    const [elements, indicators] = await Promise.all([
        search('dataElements'),
        search('indicators'),
    ])
    return [
        ...elements.filter(isCountable).map(toElement),
        ...indicators.map(toIndicator),
    ]
}

/** In the order asked. An item that is deleted, or that the user may not read, is left out. */
export const describeItems = async (
    api: Api,
    ids: string[],
    signal?: AbortSignal
): Promise<DataItem[]> => {
    const baseIds = [...new Set(ids.map((id) => id.split('.')[0]))]
    const groups = inGroups(
        baseIds.filter((id) => /^\w+$/.test(id)),
        200
    )
    const byIds = async (
        resource: 'dataElements' | 'indicators',
        extra: { fields?: string } = {}
    ) => {
        const found = await Promise.all(
            groups.map((group) => {
                const params = { filter: `id:in:[${group.join()}]`, ...extra }
                return list(api, resource, { params, signal })
            })
        )
        return new Map(found.flat().map((item) => [item.id, item]))
    }
    const [elements, indicators] = await Promise.all([
        byIds(
            'dataElements',
            ids.some((id) => id.includes('.'))
                ? { fields: `${ELEMENT_FIELDS},${COMBO_FIELDS}` }
                : {}
        ),
        byIds('indicators'),
    ])
    return ids.flatMap((id): DataItem[] => {
        const [baseId, comboId] = id.split('.')
        const [element, indicator] = [elements.get(baseId), indicators.get(id)]
        if (!element) {
            return indicator ? [toIndicator(indicator)] : []
        }
        const combo = element.categoryCombo?.categoryOptionCombos?.find(
            (known) => known.id === comboId
        )
        const name = `${element.displayName} ${combo?.displayName ?? ''}`.trim()
        const kind = comboId ? 'operand' : 'element'
        return [{ ...toElement(element), id, name, kind }]
    })
}

export const loadMonthlyDataSets = async (api: Api): Promise<DataSet[]> => {
    // Filtering on the period type differs between versions, and the whole list is short.
    const params = { fields: DATA_SET_FIELDS, paging: false }
    return readReply(
        v.object({ dataSets: v.array(dataSetSchema) }),
        await api.get('dataSets', { params })
    ).dataSets.filter(({ periodType }) => periodType === 'Monthly')
}

export const loadYearTotals = async (
    api: Api,
    {
        itemIds,
        rootIds,
        periods: { years, yearId },
        signal,
    }: {
        itemIds: string[]
        rootIds: string[]
        periods: Pick<Periods, 'years' | 'yearId'>
        signal?: AbortSignal
    }
): Promise<YearTotals> => {
    const dx = [...new Set(itemIds)]
    const block = { dx, ou: rootIds, pe: years.map(yearId) }
    const totals: YearTotals = new Map()
    for (const [id, values] of await fetchSeries(api, block, { signal })) {
        const byYear = new Map<number, number>()
        values?.forEach((value, at) => {
            const year = years[yearIndexAt({ years }, at)]
            if (!Number.isNaN(value)) {
                byYear.set(year, (byYear.get(year) ?? 0) + value)
            }
        })
        if (values) {
            totals.set(id, byYear)
        }
    }
    return totals
}
