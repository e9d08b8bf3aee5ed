// GET /api/analytics.
import {
    cached,
    conflict,
    flag,
    json,
    Unsupported,
    type Call,
    type Route,
} from '../http'
import { resolveItem, type DataItem, type Scope } from './data-items'
import { readQuery, type Query } from './query'
import { plus } from './tables'

const TITLES: Record<string, string> = {
    dx: 'Data',
    pe: 'Period',
    ou: 'Organisation unit',
    value: 'Value',
    numerator: 'Numerator',
    denominator: 'Denominator',
    factor: 'Factor',
    multiplier: 'Multiplier',
    divisor: 'Divisor',
}

const DIMENSIONS = ['dx', 'pe', 'ou']
const NUM_DEN = ['numerator', 'denominator', 'factor', 'multiplier', 'divisor']

const header = (name: string) => ({
    name,
    column: TITLES[name],
    valueType: DIMENSIONS.includes(name) ? 'TEXT' : 'NUMBER',
    type: DIMENSIONS.includes(name) ? 'java.lang.String' : 'java.lang.Double',
    hidden: false,
    meta: DIMENSIONS.includes(name),
})

/** As Java writes a double, but for DHIS2's plain digits from 10 million up. */
const asDouble = (value: number) =>
    value !== 0 && Math.abs(value) < 0.001
        ? value
              .toExponential()
              .replace(/^(-?\d)e/, '$1.0e')
              .toUpperCase()
        : `${value}${Number.isInteger(value) ? '.0' : ''}`

const formatter = ({ type, decimals }: DataItem, skipRounding: boolean) => {
    const places = skipRounding ? 10 : (decimals ?? 2)
    const write =
        skipRounding || (type === 'INDICATOR' && places > 0) ? asDouble : String
    const isExact = skipRounding && type === 'REPORTING_RATE'
    return (value: number) =>
        write(
            isExact || Number.isInteger(value)
                ? value
                : Number(value.toFixed(places))
        )
}

/** DHIS2's rows come in hash order, on which no client may rely. */
const scramble = (rows: string[][]) => {
    let state = 1
    for (let last = rows.length - 1; last > 0; last--) {
        state = (state * 48271) % 2147483647
        const other = state % (last + 1)
        const row = rows[last]
        rows[last] = rows[other]
        rows[other] = row
    }
    return rows
}

const summedItem = (items: DataItem[]): DataItem => ({
    ...items[0],
    reader(scope) {
        const readers = items.map((item) => item.reader(scope))
        return (unit) => readers.map((read) => read(unit)).reduce(plus)
    },
})

const floorOf = (params: Call['params']): number => {
    const criteria = params.get('measureCriteria')
    if (criteria !== null && !/^GT:-?\d+$/.test(criteria)) {
        throw new Unsupported(`measureCriteria ${criteria}`)
    }
    return criteria === null ? -Infinity : Number(criteria.slice(3))
}

/** The cells that `includeNumDen` adds. A query of expected reports alone leaves the actual ones at 0. */
const numDenReader = (call: Call, { id, type }: DataItem, scope: Scope) => {
    if (type !== 'REPORTING_RATE' || id.endsWith('_ON_TIME')) {
        throw new Unsupported(`includeNumDen for ${id}`)
    }
    const [actual, expected] = ['ACTUAL_REPORTS', 'EXPECTED_REPORTS'].map(
        (metric) => resolveItem(call, id.replace(/\w+$/, metric))?.reader(scope)
    )
    return (unit: number) => [
        asDouble(id.endsWith('EXPECTED_REPORTS') ? 0 : (actual?.(unit) ?? NaN)),
        asDouble(expected?.(unit) ?? NaN),
        '100',
        '',
        '',
    ]
}

const rowsOf = (call: Call, query: Query) => {
    const { instance, params } = call
    const { tables, dataValues, maxRows } = instance
    const { columns, items, periods, units } = query
    if (!tables) {
        throw conflict(
            'E7144',
            'Query failed because a referenced table does not exist. Please ensure analytics job was run (SqlState: 42P01)'
        )
    }
    const limit = flag(params, 'ignoreLimit') ? Infinity : maxRows || Infinity
    const indices = units.map(({ id }) => dataValues.unitIndex.get(id) ?? NaN)
    const filterUnits = columns.includes('ou') ? undefined : indices
    const scopes = (
        columns.includes('pe') ? periods.map((one) => [one]) : [periods]
    ).map((some): Scope => ({ tables, periods: some, filterUnits }))
    const floor = floorOf(params)
    const rows: string[][] = []
    for (const item of columns.includes('dx') ? items : [summedItem(items)]) {
        const format = formatter(item, flag(params, 'skipRounding'))
        for (const scope of scopes) {
            const read = item.reader(scope)
            const readNumDen =
                flag(params, 'includeNumDen') && numDenReader(call, item, scope)
            const ids = { dx: item.id, pe: scope.periods[0].id }
            const cells = columns.map((one) => (one === 'dx' ? ids.dx : ids.pe))
            for (let at = 0; at < (filterUnits ? 1 : units.length); at++) {
                const value = read(indices[at])
                if (Number.isFinite(value) && value > floor) {
                    const row = [...cells, format(value)]
                    if (readNumDen) {
                        row.push(...readNumDen(indices[at]))
                    }
                    if (!filterUnits) {
                        row[columns.indexOf('ou')] = units[at].id
                    }
                    rows.push(row)
                }
            }
            if (rows.length > limit) {
                throw conflict(
                    'E7128',
                    `Query result set exceeded max limit: \`${limit}\``
                )
            }
        }
    }
    return scramble(rows)
}

const metaDataOf = ({ params }: Call, { items, periods, units }: Query) => {
    const ids = (all: { id: string }[]) => all.map(({ id }) => id)
    const named = [
        ...items,
        ...units.map(({ id, name }) => ({
            id,
            name,
            type: 'ORGANISATION_UNIT',
        })),
        ...periods.map(({ id }) => ({ id, name: id, type: 'PERIOD' })),
    ]
    const detailed = flag(params, 'includeMetadataDetails')
    return {
        items: Object.fromEntries(
            named.map(({ id, name, type }) => [
                id,
                detailed
                    ? { uid: id, name, dimensionItemType: type }
                    : { name },
            ])
        ),
        dimensions: {
            dx: ids(items),
            pe: ids(periods),
            ou: ids(units),
            co: [],
        },
    }
}

export const analyticsRoute: Route = {
    method: 'GET',
    path: 'analytics',
    params: 'dimension filter skipMeta skipData skipRounding ignoreLimit includeNumDen measureCriteria includeMetadataDetails displayProperty'.split(
        ' '
    ),
    handle(call) {
        const query = readQuery(call)
        const skipData = flag(call.params, 'skipData')
        const extra = flag(call.params, 'includeNumDen') ? NUM_DEN : []
        const headers = skipData
            ? []
            : [...query.columns, 'value', ...extra].map(header)
        const rows = skipData ? [] : rowsOf(call, query)
        const reply = json({
            headers,
            metaData: flag(call.params, 'skipMeta')
                ? undefined
                : metaDataOf(call, query),
            rows,
            height: rows.length,
            width: rows[0]?.length ?? 0,
            headerWidth: headers.length,
        })
        return cached(reply, 'max-age=60, public')
    },
}
