// The server's and the user's own resources, among them all that the app shell asks for at its start.
import { json, Unsupported, webMessage, type Call, type Route } from './http'
import { timestamp } from './instance'
import { selectFields } from './metadata/fields'

const systemInfo = ({ instance, origin }: Call) => {
    const { minor, country, tables } = instance
    const lastRun = tables?.builtAt ?? (minor >= 42 ? new Date(0) : undefined)
    return {
        version: `2.${minor}.4`,
        revision: 'stand-in',
        contextPath: origin,
        systemName: country.name,
        calendar: country.calendar,
        dateFormat: 'yyyy-mm-dd',
        serverDate: timestamp(instance.now()),
        serverTimeZoneId: 'Etc/UTC',
        lastAnalyticsTableSuccess: lastRun && timestamp(lastRun),
        lastAnalyticsTablePartitionSuccess:
            minor >= 42 ? timestamp(new Date(0)) : undefined,
        sessionTimeout: minor >= 43 ? 3600 : undefined,
    }
}

const userSettings = ({ user }: Call) => ({
    keyUiLocale: user.locale,
    keyDbLocale: user.locale,
    keyAnalysisDisplayProperty: 'name',
})

const me = (call: Call) => {
    const { id, username, name, authorities, ...user } = call.user
    const refs = (ids: string[]) => ids.map((one) => ({ id: one }))
    const object = {
        id,
        username,
        name,
        authorities,
        settings: userSettings(call),
        organisationUnits: refs(user.orgUnitIds),
        dataViewOrganisationUnits: refs(user.viewOrgUnitIds),
        userGroups: refs(user.groupIds),
    }
    return selectFields(call, 'me', '*')(object)
}

const get = (path: string, body: (call: Call) => unknown): Route => ({
    method: 'GET',
    path,
    handle: (call) => json(body(call)),
})

export const systemRoutes: Route[] = [
    // It gives every field, whichever are asked for.
    { ...get('system/info', systemInfo), params: ['fields'] },
    get('userSettings', userSettings),
    {
        // One language stands for both, and only an imported user keeps it.
        method: 'POST',
        path: 'userSettings/key(?:Ui|Db)Locale',
        params: ['value'],
        handle({ instance, params, user }) {
            const account = instance.metadata.users.get(user.id)
            if (!account) {
                throw new Unsupported('settings of a user who was not imported')
            }
            account.locale = params.get('value')
            return webMessage(200, 'User setting saved')
        },
    },
    get('me/authori(?:ties|zation)', ({ user }) => user.authorities),
    get('me/dashboard', () => ({
        unreadInterpretations: 0,
        unreadMessageConversations: 0,
    })),
    // No images: the header bar then draws its own logo, and the console shows no 404.
    get('staticContent/logo_banner', () => ({ images: {} })),
    { ...get('me', me), params: ['fields'] },
    {
        method: 'GET',
        path: '(?:system/)?ping',
        handle: () => ({
            status: 200,
            headers: { 'Content-Type': 'text/plain' },
            body: 'pong',
        }),
    },
]
