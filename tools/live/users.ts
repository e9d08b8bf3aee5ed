import { uidOf } from '../country/uid'
import { importMetadata, type Client } from './client'

export interface Account {
    username: string
    password: string
}

export const OPENS_APP = ['M_facilitydenominators']

/** What docs/install.md and docs/publishing.md ask for, and no more. */
export const PUBLISHES = [
    ...OPENS_APP,
    'F_FACILITY_DENOMINATORS_MANAGE',
    'F_DATAVALUE_ADD',
    'F_DATASET_PUBLIC_ADD',
    'F_DATAELEMENT_PUBLIC_ADD',
    'F_INDICATOR_PUBLIC_ADD',
    'F_INDICATORTYPE_ADD',
]

/** Creates or resets a user with a role of their own, who captures and views the given org unit. */
export const createUser = async (
    client: Client,
    name: string,
    { authorities, orgUnitId }: { authorities: string[]; orgUnitId: string }
): Promise<Account> => {
    const account = {
        username: `live_${name}`,
        password: 'Disposable-2-Server',
    }
    const role = { id: uidOf('role', name), name: `Live ${name}`, authorities }
    const units = [{ id: orgUnitId }]
    await importMetadata(client, {
        userRoles: [role],
        users: [
            {
                id: uidOf('user', name),
                ...account,
                firstName: 'Live',
                surname: name,
                userRoles: [{ id: role.id }],
                organisationUnits: units,
                dataViewOrganisationUnits: units,
            },
        ],
    })
    return account
}

/** Before 2.43, even a superuser imports data only within their own org units. */
export const giveSelfOrgUnit = async (
    client: Client,
    id: string
): Promise<void> => {
    const me = await client.get<{ id: string }>('me?fields=id')
    await client.send(
        'PATCH',
        `users/${me.id}`,
        ['organisationUnits', 'dataViewOrganisationUnits'].map((property) => ({
            op: 'add',
            path: `/${property}`,
            value: [{ id }],
        }))
    )
}
