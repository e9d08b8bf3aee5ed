// Data elements, operands, indicators and data sets, as Setup and loading need to know them.
import * as v from 'valibot'
import { yearIndexAt } from '../../method/indexing'
import type { Periods } from '../../periods/periods'
import type {
    DataItem,
    DataSet,
    Described,
    YearTotals,
} from '../../settings/data-item'
import { referencesOf } from '../../settings/item-formula'
import type { NamedItem } from '../../settings/schema'
import { fetchSeries } from '../analytics/analytics'
import type { Api, RequestOptions } from '../api'
import { readReply } from '../reply'
import {
    DATA_SET_FIELDS,
    dataSetSchema,
    ELEMENT_FIELDS,
    INDICATOR_FIELDS,
    itemSchema,
    NAMES,
    OPERAND_FIELDS,
    toElement,
    toIndicator,
    type Listed,
} from './item-fields'

const list = async (
    api: Api,
    resource: 'dataElements' | 'indicators',
    { params, signal }: RequestOptions
): Promise<Listed[]> => {
    const fields = resource === 'indicators' ? INDICATOR_FIELDS : ELEMENT_FIELDS
    const reply = await api.get(resource, {
        params: { fields, paging: false, ...params },
        signal,
    })
    const schema = v.object({ [resource]: v.array(itemSchema) })
    return readReply(schema, reply)[resource]
}

const inGroups = <T>(all: T[], size: number): T[][] =>
    Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
        all.slice(index * size, (index + 1) * size)
    )

const namesSchema = v.pick(itemSchema, [
    'id',
    'displayName',
    'name',
    'shortName',
    'code',
])

export interface ItemNames extends NamedItem {
    /** Its untranslated name, short name and code, where they differ. */
    otherNames: string[]
}

/** Every aggregate element, then every indicator. DHIS2's own search heeds accents and spelling, and would miss some. */
export const listItemNames = async (api: Api): Promise<ItemNames[]> => {
    const namesOf = async (resource: string, filter?: string) => {
        const params = { fields: NAMES, filter, paging: false }
        return readReply(
            v.object({ [resource]: v.array(namesSchema) }),
            await api.get(resource, { params })
        )[resource]
    }
    const lists = await Promise.all([
        namesOf('dataElements', 'domainType:eq:AGGREGATE'),
        namesOf('indicators'),
    ])
    return lists.flat().map(({ id, displayName, name, shortName, code }) => ({
        id,
        name: displayName,
        otherNames: [...new Set([name, shortName, code])].filter(
            (other) => other && other !== displayName
        ),
    }))
}

/** By element, its category option combinations. */
export const loadOptions = async (
    api: Api,
    ids: string[]
): Promise<Map<string, NamedItem[]>> => {
    const found = await Promise.all(
        inGroups([...new Set(ids)], 200).map((group) =>
            list(api, 'dataElements', {
                params: {
                    filter: `id:in:[${group.join()}]`,
                    fields: OPERAND_FIELDS,
                },
            })
        )
    )
    return new Map(
        found.flat().map(({ id, categoryCombo }) => [
            id,
            (categoryCombo?.categoryOptionCombos ?? []).map((option) => ({
                id: option.id,
                name: option.displayName,
            })),
        ])
    )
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
            ids.some((id) => id.includes('.')) ? { fields: OPERAND_FIELDS } : {}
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

/** The items, and all that their formulas refer to. */
export const describeInDepth = async (
    api: Api,
    ids: string[],
    signal?: AbortSignal
): Promise<Described> => {
    const described: Described = new Map()
    const asked = new Set<string>()
    for (let waiting = ids; waiting.length > 0;) {
        waiting.forEach((id) => asked.add(id))
        const items = await describeItems(api, waiting, signal)
        items.forEach((item) => described.set(item.id, item))
        waiting = items.flatMap(referencesOf).filter((id) => !asked.has(id))
    }
    return described
}

/** Those whose reporting rates can be read: the monthly and the quarterly ones. */
export const loadReportDataSets = async (api: Api): Promise<DataSet[]> => {
    // Filtering on the period type differs between versions, and the whole list is short.
    const params = { fields: DATA_SET_FIELDS, paging: false }
    return readReply(
        v.object({ dataSets: v.array(dataSetSchema) }),
        await api.get('dataSets', { params })
    ).dataSets.filter(({ periodType }) =>
        /^(Monthly|Quarterly)/.test(periodType)
    )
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
