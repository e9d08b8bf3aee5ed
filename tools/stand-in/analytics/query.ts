// Reads and checks the dimensions and filters of an analytics request.
import { conflict, listParam, Unsupported, type Call } from '../http'
import { isWithin, type MetaObject } from '../metadata/model'
import { parsePeriod, type Period } from '../periods'
import { resolveItem, type DataItem } from './data-items'
import { resolveUnits } from './org-units'

export interface Query {
    /** The dimensions that get a column, in the order of the reply. */
    columns: string[]
    items: DataItem[]
    periods: Period[]
    units: MetaObject[]
}

const readDimensions = (params: URLSearchParams, name: string) => {
    const dimensions = new Map<string, string[]>()
    for (const text of listParam(params, name)) {
        const [dimension, items = ''] = text.split(':')
        if (!['dx', 'pe', 'ou'].includes(dimension)) {
            throw new Unsupported(`analytics dimension ${dimension}`)
        }
        if (dimensions.has(dimension)) {
            throw conflict(
                'E7111',
                `Dimensions cannot be specified more than once: \`[${dimension}]\``
            )
        }
        dimensions.set(
            dimension,
            [...new Set(items.split(';'))].filter(Boolean)
        )
    }
    return dimensions
}

const readPeriod = (id: string, minor: number) => {
    if (/^(THIS|LAST|MONTHS|QUARTERS)_|^\d{4}(W\d+|S\d|\d{4})$/.test(id)) {
        throw new Unsupported(`period ${id}`)
    }
    const period = parsePeriod(id, minor)
    // 2.40 drops it without a word.
    if (!period && minor > 40) {
        throw conflict('E7611', `Period not valid: \`${id}\``)
    }
    return period ?? []
}

const readUnits = (call: Call, items?: string[]) => {
    const { orgUnitIds, username } = call.user
    // No view units mean no limit, until 2.43 takes the capture units for them.
    const viewOrgUnitIds =
        call.user.viewOrgUnitIds.length === 0 && call.instance.minor >= 43
            ? orgUnitIds
            : call.user.viewOrgUnitIds
    const roots = viewOrgUnitIds.length ? viewOrgUnitIds : ['LEVEL-1']
    const units = resolveUnits(call, items ?? roots)
    const hidden = units.find((unit) => !isWithin(unit, viewOrgUnitIds))
    if (hidden && viewOrgUnitIds.length > 0) {
        throw conflict(
            'E7120',
            `User: \`${username}\` is not allowed to view org unit: \`${hidden.id}\``
        )
    }
    return units
}

export const readQuery = (call: Call): Query => {
    const dimensions = readDimensions(call.params, 'dimension')
    const filters = readDimensions(call.params, 'filter')
    const { dx, pe, ou } = Object.fromEntries([...dimensions, ...filters])
    const doubled = [...filters.keys()].find((one) => dimensions.has(one))
    if (dimensions.size === 0) {
        throw conflict('E7101', 'At least one dimension must be specified')
    }
    if (doubled) {
        throw conflict(
            'E7103',
            `Dimensions cannot be specified as dimension and filter simultaneously: \`[${doubled}]\``
        )
    }
    if (!dx) {
        throw conflict(
            'E7102',
            'At least one data dimension item or data element group set dimension item must be specified'
        )
    }
    const periods = (pe ?? []).flatMap((id) =>
        readPeriod(id, call.instance.minor)
    )
    if (periods.length === 0) {
        throw conflict(
            call.instance.minor >= 42 ? 'E7146' : 'E7104',
            'At least one period as dimension or filter, or start and dates, must be specified'
        )
    }
    const items = dx.flatMap((id) => resolveItem(call, id) ?? [])
    if (items.length === 0) {
        throw conflict(
            'E7124',
            'Dimension is present in query without any valid dimension options: `dx`'
        )
    }
    if (filters.has('dx') && items.length > 1) {
        if (items.some(({ type }) => type === 'INDICATOR')) {
            throw conflict(
                'E7108',
                'Only a single indicator can be specified as filter'
            )
        }
        if (items.some(({ type }) => type === 'REPORTING_RATE')) {
            throw conflict(
                'E7109',
                'Only a single reporting rate can be specified as filter'
            )
        }
    }
    return {
        columns: [...dimensions.keys()].sort(
            (a, b) => Number(b === 'dx') - Number(a === 'dx')
        ),
        items,
        periods,
        units: readUnits(call, ou),
    }
}
