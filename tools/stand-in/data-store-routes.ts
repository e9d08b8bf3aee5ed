// /api/dataStore and /api/userDataStore.
import { DataStore, NAMESPACE } from './data-store'
import {
    isRecord,
    json,
    jsonBody,
    Refusal,
    Unsupported,
    flag,
    webMessage,
    type Call,
    type Reply,
    type Route,
} from './http'
import { parseFields, type Field } from './metadata/field-syntax'
import { compare, matchesFilters } from './metadata/filters'
import { APP_KEY, authorityOf } from './pages/apps'
import { hasAnyAuthority } from './users'

const storeFor = (
    { instance, user }: Call,
    [kind, namespace]: string[],
    isQuery = false
) => {
    if (kind === 'userDataStore') {
        const own = instance.userDataStores.get(user.id) ?? new DataStore()
        instance.userDataStores.set(user.id, own)
        return own
    }
    const app = [...instance.apps.values()].find(
        (one) => one.namespace === namespace
    )
    // The app's own is reserved even where its zip is not installed.
    const owner = namespace === NAMESPACE ? APP_KEY : app?.key
    if (
        owner &&
        !hasAnyAuthority(user, [
            authorityOf(owner),
            'M_dhis-web-app-management',
        ])
    ) {
        throw new Refusal(
            isQuery ? 400 : 403,
            `${isQuery ? 'Unknown error when running the query: ' : ''}Namespace '${namespace}' is protected, access denied`
        )
    }
    return instance.dataStore
}

const existingKeys = (store: DataStore, namespace: string) => {
    const keys = store.keys(namespace)
    if (keys.length === 0) {
        throw new Refusal(404, `Namespace not found: '${namespace}'`, 'E1005')
    }
    return keys
}

const existingValue = (store: DataStore, [, namespace, key]: string[]) => {
    const value = store.get(namespace, key)
    if (value === undefined) {
        const message = `Key '${key}' not found in namespace '${namespace}'`
        throw new Refusal(404, message, 'E1005')
    }
    return value
}

const valueAt = (value: unknown, path: string): unknown =>
    path
        .split('.')
        .filter(Boolean)
        .reduce(
            (inner, step) => (isRecord(inner) ? inner[step] : undefined),
            value
        )

/** `a[b,c]` stands for `a.b,a.c`, and each path is a flat member of the entry. */
const columnsOf = (fields: Field[], prefix = ''): [string, string][] =>
    fields.flatMap(({ name, fields: inner }): [string, string][] => {
        const [, path, alias] = /^(.*?)(?:\((.+)\))?$/.exec(prefix + name) ?? []
        return inner
            ? columnsOf(inner, `${path}.`)
            : [[alias ?? (path === '.' ? 'value' : path), path]]
    })

const queryEntries = (call: Call, groups: string[]): Reply => {
    const { params } = call
    const store = storeFor(call, groups, true)
    const columns = columnsOf(parseFields(params.get('fields') ?? ''))
    const [orderBy, direction] = (params.get('order') ?? '_').split(':')
    const read = (key: string, path: string) =>
        path === '_' ? key : valueAt(store.get(groups[1], key), path)
    const entries = store
        .keys(groups[1])
        .filter((key) => matchesFilters(params, (path) => [read(key, path)]))
        .sort(
            (a, b) =>
                compare(read(a, orderBy), read(b, orderBy)) *
                (direction?.endsWith('desc') ? -1 : 1)
        )
        .map((key) => ({
            key,
            cells: columns.map(([name, path]) => [
                name,
                read(key, path) ?? null,
            ]),
        }))
        .filter(
            ({ cells }) =>
                flag(params, 'includeAll') ||
                cells.length === 0 ||
                cells.some(([, cell]) => cell !== null)
        )
        .map(({ key, cells }) => ({ key, ...Object.fromEntries(cells) }))
    const page = Number(params.get('page') ?? 1)
    const pageSize = Math.min(Number(params.get('pageSize') ?? 50), 1000)
    // The pager is there even when paging is off.
    const shown =
        params.get('paging') === 'false'
            ? entries
            : entries.slice((page - 1) * pageSize, page * pageSize)
    return json(
        flag(params, 'headless')
            ? shown
            : { pager: { page, pageSize }, entries: shown }
    )
}

const write = (call: Call, groups: string[], mayReplace: boolean): Reply => {
    const [, namespace, key] = groups
    const store = storeFor(call, groups)
    const value = jsonBody(call)
    if (namespace.length > 255 || key.length > 255) {
        throw new Unsupported('a namespace or key over 255 characters')
    }
    const exists = store.keys(namespace).includes(key)
    if (exists && !mayReplace) {
        const message = `Key '${key}' already exists in namespace '${namespace}'`
        throw new Refusal(409, message)
    }
    store.set(namespace, key, value)
    return exists
        ? webMessage(200, `Key updated: '${key}'`)
        : webMessage(201, `Key created: '${key}'`)
}

const STORE = '(dataStore|userDataStore)'
const SPACE = `${STORE}/([^/]+)`
const KEY = `${SPACE}/([^/]+)`

export const dataStoreRoutes: Route[] = [
    {
        // The shell asks for this on 2.43. An empty entry spares the console a 404.
        method: 'GET',
        path: 'dataStore/custom-translations/controller',
        handle: () => json({}),
    },
    {
        method: 'GET',
        path: STORE,
        handle: (call, groups) => json(storeFor(call, groups).namespaces()),
    },
    {
        method: 'GET',
        path: SPACE,
        params: 'fields filter rootJunction order includeAll headless paging page pageSize'.split(
            ' '
        ),
        handle: (call, groups) =>
            call.params.has('fields')
                ? queryEntries(call, groups)
                : json(existingKeys(storeFor(call, groups), groups[1])),
    },
    {
        method: 'DELETE',
        path: SPACE,
        handle(call, groups) {
            const store = storeFor(call, groups)
            for (const key of existingKeys(store, groups[1])) {
                store.delete(groups[1], key)
            }
            return webMessage(200, `Namespace deleted: '${groups[1]}'`)
        },
    },
    {
        method: 'GET',
        path: KEY,
        handle: (call, groups) =>
            json(existingValue(storeFor(call, groups), groups)),
    },
    {
        method: 'POST',
        path: KEY,
        handle: (call, groups) => write(call, groups, false),
    },
    {
        method: 'PUT',
        path: KEY,
        handle: (call, groups) => write(call, groups, true),
    },
    {
        method: 'DELETE',
        path: KEY,
        handle(call, groups) {
            const store = storeFor(call, groups)
            existingValue(store, groups)
            store.delete(groups[1], groups[2])
            return webMessage(200, `Key '${groups[2]}' deleted`)
        },
    },
]
