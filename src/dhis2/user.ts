import * as v from 'valibot'
import type { Api } from './api'
import {
    loadHierarchyRoots,
    outermost,
    UNIT_FIELDS,
    unitSchema,
    type Root,
} from './metadata/org-units'
import { readReply } from './reply'
import { loadServer, type Server } from './server'

export const MANAGE_AUTHORITY = 'F_FACILITY_DENOMINATORS_MANAGE'

export interface User {
    id: string
    name: string
    username: string
    authorities: string[]
    /** The tops of what the user may see in analytics. None lies inside another. */
    viewRoots: Root[]
    /** False if the account has no view units, so that `viewRoots` is what DHIS2 gives in their place. */
    hasViewUnits: boolean
    /** The tops of where the user may write data. */
    captureRoots: Root[]
    /** The user's own org unit, within `viewRoots`. Null on a server without org units. */
    homeUnitId: string | null
}

const roots = v.pipe(
    v.optional(v.array(unitSchema), []),
    v.transform(outermost)
)

const meSchema = v.object({
    id: v.string(),
    name: v.optional(v.string()),
    username: v.string(),
    authorities: v.optional(v.array(v.string()), []),
    organisationUnits: roots,
    dataViewOrganisationUnits: roots,
})

type Version = Pick<Server, 'minorVersion'>

/** Without view units, analytics gives an account everything. From 2.43 it gives only its capture units, if it has any. */
const fallbackRoots = async (
    api: Api,
    captureRoots: Root[],
    server?: Version
): Promise<Root[]> =>
    captureRoots.length > 0 &&
    (server ?? (await loadServer(api))).minorVersion >= 43
        ? captureRoots
        : loadHierarchyRoots(api)

/** `server` saves a request, for a caller that knows it. */
export const loadUser = async (api: Api, server?: Version): Promise<User> => {
    const fields = `id,name,username,authorities,organisationUnits[${UNIT_FIELDS}],dataViewOrganisationUnits[${UNIT_FIELDS}]`
    const me = readReply(meSchema, await api.get('me', { params: { fields } }))
    const hasViewUnits = me.dataViewOrganisationUnits.length > 0
    const viewRoots = hasViewUnits
        ? me.dataViewOrganisationUnits
        : await fallbackRoots(api, me.organisationUnits, server)
    const home = me.organisationUnits.find(({ path }) =>
        viewRoots.some(({ id }) => path.includes(id))
    )
    return {
        id: me.id,
        name: me.name ?? me.username,
        username: me.username,
        authorities: me.authorities,
        viewRoots,
        hasViewUnits,
        captureRoots: me.organisationUnits,
        homeUnitId: (home ?? viewRoots.at(0))?.id ?? null,
    }
}

export const hasAuthority = (
    { authorities }: Pick<User, 'authorities'>,
    name: string
): boolean => authorities.includes('ALL') || authorities.includes(name)

export const canManage = (user: Pick<User, 'authorities'>): boolean =>
    hasAuthority(user, MANAGE_AUTHORITY)

export const seesUnapproved = (user: Pick<User, 'authorities'>): boolean =>
    hasAuthority(user, 'F_VIEW_UNAPPROVED_DATA')
