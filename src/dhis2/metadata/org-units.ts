import * as v from 'valibot'
import { formatNumber } from '../../language/format'
import { i18n, language } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { OrgUnit } from '../../method/dataset'
import { MAX_UNITS, type Level } from '../../settings/levels'
import type { Api, Params } from '../api'
import { cachedJson, type Cache } from '../cache'
import { readReply } from '../reply'

// Most countries fit in this, so their units come with the count.
const FIRST_PAGE = 2000

export interface Root {
    id: string
    name: string
    level: number
    /** `/countryId/regionId/ownId`. */
    path: string
}

export interface UnitSelection {
    roots: Root[]
    /** The analysis level. */
    level: number
    signal?: AbortSignal
}

export class TooManyUnitsError extends UserError {
    override name = 'TooManyUnitsError'

    constructor(readonly count: number) {
        super(
            i18n.t(
                'This selection has {{units}} org units, and the app can analyse {{limit}} at once. Choose a smaller area, or a higher analysis level in Setup.',
                { units: formatNumber(count), limit: formatNumber(MAX_UNITS) }
            )
        )
    }
}

const idsOf = (path: string): string[] => path.split('/').filter(Boolean)

export const UNIT_FIELDS = 'id,displayName,path'

export const unitSchema = v.pipe(
    v.object({ id: v.string(), displayName: v.string(), path: v.string() }),
    v.transform(({ id, displayName, path }): Root => ({
        id,
        name: displayName,
        level: idsOf(path).length,
        path,
    }))
)

const byName = (units: Root[]): Root[] => {
    const { compare } = new Intl.Collator(language(), { numeric: true })
    return [...units].sort(
        (a, b) => compare(a.name, b.name) || compare(a.id, b.id)
    )
}

/** Each unit once, without those that lie inside another; the highest first. */
export const outermost = (units: Root[]): Root[] => {
    const byId = new Map(units.map((unit) => [unit.id, unit]))
    const isInside = ({ path }: Root) =>
        idsOf(path)
            .slice(0, -1)
            .some((id) => byId.has(id))
    return byName([...byId.values()].filter((unit) => !isInside(unit))).sort(
        (a, b) => a.level - b.level
    )
}

const listSchema = v.object({
    pager: v.optional(v.object({ total: v.number() })),
    organisationUnits: v.array(unitSchema),
})

const list = async (api: Api, params: Params, signal?: AbortSignal) => {
    const { pager, organisationUnits: units } = readReply(
        listSchema,
        await api.get('organisationUnits', {
            params: { fields: UNIT_FIELDS, ...params },
            signal,
        })
    )
    return { units, total: pager?.total ?? units.length }
}

const listBelow = (
    api: Api,
    { roots, level, signal }: UnitSelection,
    paging: Params
) =>
    Promise.all(
        outermost(roots).map((root) => {
            const filter = [`path:like:${root.id}`, `level:le:${level}`]
            return root.level >= level
                ? { units: [root], total: 1 }
                : list(api, { filter, ...paging }, signal)
        })
    )

const sumOfTotals = (pages: { total: number }[]): number =>
    pages.reduce((sum, { total }) => sum + total, 0)

/** How many units `loadUnits` would give. */
export const countUnits = async (
    api: Api,
    selection: UnitSelection
): Promise<number> =>
    sumOfTotals(await listBelow(api, selection, { pageSize: 1 }))

const fetchUnits = async (
    api: Api,
    selection: UnitSelection
): Promise<Root[]> => {
    const pages = await listBelow(api, selection, { pageSize: FIRST_PAGE })
    const count = sumOfTotals(pages)
    if (count > MAX_UNITS) {
        throw new TooManyUnitsError(count)
    }
    if (pages.some(({ total }) => total === 0)) {
        throw new UserError(
            i18n.t(
                'DHIS2 does not know this org unit. It may have been deleted. Reload the page and choose another.'
            )
        )
    }
    const whole = pages.every(({ units, total }) => units.length === total)
        ? pages
        : await listBelow(api, selection, { paging: false })
    return byName(whole.flatMap(({ units }) => units))
}

const asTree = (listed: Root[]): OrgUnit[] => {
    const ids = new Set(listed.map(({ id }) => id))
    const children = new Map<string | null, Root[]>()
    for (const unit of listed) {
        const parentId = idsOf(unit.path).at(-2)
        const key = parentId && ids.has(parentId) ? parentId : null
        const siblings = children.get(key) ?? []
        siblings.push(unit)
        children.set(key, siblings)
    }
    const units: OrgUnit[] = []
    const addBelow = (parentId: string | null, parent: number) => {
        for (const { id, name, level, path } of children.get(parentId) ?? []) {
            const ancestorIds = idsOf(path).slice(0, -1)
            addBelow(
                id,
                units.push({ id, name, level, parent, ancestorIds }) - 1
            )
        }
    }
    addBelow(null, -1)
    return units
}

/** Everything from the roots down to the analysis level: each unit, then its children by name. */
export const loadUnits = async (
    api: Api,
    { cache, ...selection }: UnitSelection & { cache?: Cache }
): Promise<OrgUnit[]> => {
    const rootIds = selection.roots.map(({ id }) => id).sort()
    const key = ['units', language(), selection.level, ...rootIds].join()
    return asTree(
        await cachedJson(cache, key, () => fetchUnits(api, selection))
    )
}

const listAll = async (api: Api, filter: string): Promise<Root[]> =>
    byName((await list(api, { filter, paging: false })).units)

export const loadHierarchyRoots = (api: Api): Promise<Root[]> =>
    listAll(api, 'level:eq:1')

const childrenSchema = v.object({ children: v.array(unitSchema) })

export const loadChildren = async (api: Api, id: string): Promise<Root[]> => {
    const reply = await api.get(`organisationUnits/${encodeURIComponent(id)}`, {
        params: { fields: `children[${UNIT_FIELDS}]` },
    })
    return byName(readReply(childrenSchema, reply).children)
}

const levelList = v.array(
    v.object({
        level: v.number(),
        name: v.string(),
        displayName: v.optional(v.string()),
    })
)

// The filled list comes bare, unlike other lists.
const levelsSchema = v.union([
    levelList,
    v.pipe(
        v.object({ organisationUnitLevels: levelList }),
        v.transform((reply) => reply.organisationUnitLevels)
    ),
])

/** Every level of the hierarchy from the top, those without a name of their own included. */
export const loadLevels = async (api: Api): Promise<Level[]> =>
    readReply(levelsSchema, await api.get('filledOrganisationUnitLevels'))
        .map(({ level, name, displayName = name }) => ({
            level,
            name: displayName,
        }))
        .sort((a, b) => a.level - b.level)
