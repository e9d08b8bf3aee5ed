// Finds the answer to a request. What has none is `Unsupported`.
import { cachedAnalyticsRoute } from './analytics/result-cache'
import { runRoutes } from './analytics/run-routes'
import { dataStoreRoutes } from './data-store-routes'
import {
    json,
    noContent,
    redirect,
    Unsupported,
    type Call,
    type Reply,
} from './http'
import { importRoute } from './metadata/import-route'
import { metadataRoutes } from './metadata/metadata-routes'
import { orgUnitRoutes } from './metadata/org-unit-routes'
import { patchRoute } from './metadata/patch-route'
import { APP_KEY, appFile, appRoutes } from './pages/apps'
import { DASHBOARD_PATH, dashboardPage } from './pages/dashboard'
import { belongsInShell, globalShellPage } from './pages/global-shell'
import { loginPage, loginPath, signedOutReply } from './pages/login'
import { systemRoutes } from './system-routes'
import { systemSettingRoutes } from './system-settings'
import { accountOf } from './users'
import { valueRoutes } from './values/value-routes'

export const APP_PATH = `/api/apps/${APP_KEY}/index.html`
const SHELL_PATH = `/apps/${APP_KEY}`

const ROUTES = [
    cachedAnalyticsRoute,
    ...runRoutes,
    ...systemRoutes,
    ...systemSettingRoutes,
    ...dataStoreRoutes,
    ...orgUnitRoutes,
    ...metadataRoutes,
    importRoute,
    patchRoute,
    ...valueRoutes,
    ...appRoutes,
].map((route) => ({ ...route, pattern: new RegExp(`^${route.path}$`) }))

/** The path below `/api/`, without a version or `.json`. Undefined outside the Web API and for apps' files. */
export const resourceOf = (path: string): string | undefined =>
    /^\/api\/(?!apps\/)(?:(?:2[89]|3\d|4[0-3])\/)?(.*?)(?:\.json)?\/?$/.exec(
        path
    )?.[1]

const answerApi = (call: Call, method: string, resource: string) => {
    for (const route of ROUTES) {
        const match = route.method === method && route.pattern.exec(resource)
        if (match) {
            const unknown = [...call.params.keys()].find(
                (name) => !route.params?.includes(name)
            )
            if (unknown) {
                throw new Unsupported(`unknown parameter ${unknown}`)
            }
            return route.handle(call, match.slice(1).map(decodeURIComponent))
        }
    }
    throw new Unsupported('unknown route')
}

const page = (call: Call, path: string): Reply => {
    const [, key, file] = /^\/api\/apps\/([^/]+)\/(.*)$/.exec(path) ?? []
    const query = call.params.size > 0 ? `?${call.params}` : ''
    if (key && ['', 'index.html'].includes(file) && belongsInShell(call)) {
        return redirect(SHELL_PATH + query)
    }
    if (path === SHELL_PATH && call.instance.minor >= 42) {
        return belongsInShell(call)
            ? globalShellPage(APP_PATH)
            : redirect(APP_PATH + query)
    }
    if (key) {
        return appFile(call, key, decodeURIComponent(file) || 'index.html')
    }
    switch (path) {
        case '/':
            return redirect(APP_PATH)
        case DASHBOARD_PATH:
            return dashboardPage(call, `/api/apps/${APP_KEY}/plugin.html`)
        case '/favicon.ico':
            return noContent()
        case '/dhis-web-commons/menu/getModules.action':
            return json({ modules: [] })
        case '/dhis-web-commons-security/logout.action':
            call.instance.signedIn = false
            return redirect(loginPath(call.instance.minor))
        default:
            throw new Unsupported('unknown route')
    }
}

export const answer = async (
    call: Call,
    method: string,
    path: string
): Promise<Reply> => {
    const { instance } = call
    const bare = (text: string) => text.replace(/\/$/, '')
    if (bare(path) === bare(loginPath(instance.minor))) {
        instance.signedIn ||= method === 'POST'
        return method === 'POST' ? redirect(APP_PATH) : loginPage()
    }
    if (!instance.signedIn && !accountOf(instance.metadata, call.headers)) {
        return signedOutReply(call)
    }
    const resource = resourceOf(path)
    if (resource !== undefined) {
        return answerApi(call, method, resource)
    }
    if (method !== 'GET') {
        throw new Unsupported('unknown route')
    }
    return page(call, path)
}
