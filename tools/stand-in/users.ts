import type { IncomingHttpHeaders } from 'node:http'
import { uidOf } from '../country/uid'
import { Refusal } from './http'
import type { Metadata, Ref } from './metadata/model'

export interface UserOptions {
    /** Users with different names have different ids. */
    name?: string
    locale?: string
    /** `['ALL']`, a superuser, unless given. */
    authorities?: string[]
    /** Where the user may view and enter data: the whole country, unless given. */
    orgUnitIds?: string[]
    /** Where the user may view data, if that differs. An empty list means no limit. */
    viewOrgUnitIds?: string[]
    groupIds?: string[]
    /** False withholds the authority to open the app, which every user otherwise has. */
    canOpenApp?: boolean
}

export interface User extends Required<Omit<UserOptions, 'canOpenApp'>> {
    id: string
    username: string
}

export const APP_AUTHORITY = 'M_facilitydenominators'
export const USER_COOKIE = 'stand-in-user'

export const createUser = (options: UserOptions, rootId: string): User => {
    const { name = 'Demo User', authorities = ['ALL'] } = options
    const orgUnitIds = options.orgUnitIds ?? [rootId]
    return {
        id: uidOf(name),
        username: name.toLowerCase().replace(/\s+/g, '.'),
        name,
        locale: options.locale ?? 'en',
        authorities:
            options.canOpenApp === false
                ? authorities
                : [...authorities, APP_AUTHORITY],
        orgUnitIds,
        viewOrgUnitIds: options.viewOrgUnitIds ?? orgUnitIds,
        groupIds: options.groupIds ?? [],
    }
}

/** The imported user that Basic authentication names, whatever the password. */
export const accountOf = (
    { users, userRoles, userGroups }: Metadata,
    { authorization = '' }: IncomingHttpHeaders
): User | undefined => {
    const [username] = Buffer.from(authorization.slice(6), 'base64')
        .toString()
        .split(':')
    const user = [...users.values()].find((one) => one.username === username)
    const ids = (refs: Ref[] = []) => refs.map(({ id }) => id)
    return (
        user && {
            id: user.id,
            username,
            name: user.name,
            locale: String(user.locale ?? 'en'),
            authorities: ids(user.userRoles).flatMap(
                (id) => userRoles.get(id)?.authorities ?? []
            ),
            orgUnitIds: ids(user.organisationUnits),
            viewOrgUnitIds: ids(user.dataViewOrganisationUnits),
            groupIds: ids(
                [...userGroups.values()].filter((group) =>
                    ids(group.users).includes(user.id)
                )
            ),
        }
    )
}

export const isSuperuser = (user: User): boolean =>
    user.authorities.includes('ALL')

export const hasAnyAuthority = (user: User, wanted: string[]): boolean =>
    isSuperuser(user) || wanted.some((one) => user.authorities.includes(one))

export const requireAuthority = (user: User, wanted: string): void => {
    if (!hasAnyAuthority(user, [wanted])) {
        throw new Refusal(
            403,
            `Access is denied, requires one Authority from [${wanted}]`
        )
    }
}

export const cookieValue = (user: UserOptions): string =>
    Buffer.from(JSON.stringify(user)).toString('base64url')

export const userFromCookies = (cookies = ''): UserOptions | undefined => {
    const value = new RegExp(`${USER_COOKIE}=([\\w-]+)`).exec(cookies)?.[1]
    return value && JSON.parse(Buffer.from(value, 'base64url').toString())
}

export interface Sharing {
    owner?: string
    /** Such as `rwr-----`: read and write of the metadata, then of the data. */
    public?: string
    users?: Record<string, { access: string }>
    userGroups?: Record<string, { access: string }>
}

const POSITIONS = { read: 0, write: 1, dataRead: 2, dataWrite: 3 }

/** An owner has every right to the metadata, and none to the data. */
export const may = (
    user: User,
    right: keyof typeof POSITIONS,
    sharing: Sharing | undefined
): boolean =>
    !sharing ||
    isSuperuser(user) ||
    (sharing.owner === user.id && (right === 'read' || right === 'write')) ||
    [
        sharing.public,
        sharing.users?.[user.id]?.access,
        ...user.groupIds.map((id) => sharing.userGroups?.[id]?.access),
    ].some((access) => /[rw]/.test(access?.[POSITIONS[right]] ?? ''))
