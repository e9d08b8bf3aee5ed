// The Web API by plain fetch. It shares no code with the app, so that it can judge the app.
import {
    basicAuthorization,
    CREDENTIALS,
    readAuthorization,
} from '../server-access'

export interface Client {
    url: string
    /** `path` follows `/api/`, and includes its query. */
    get<Reply>(path: string): Promise<Reply>
    send<Reply>(method: string, path: string, body?: unknown): Promise<Reply>
}

export class Refused extends Error {
    constructor(
        readonly status: number,
        message: string
    ) {
        super(message)
    }
}

/** For a `catch`, where something may be absent. */
export const unlessMissing = (error: unknown): undefined => {
    if (error instanceof Refused && error.status === 404) {
        return undefined
    }
    throw error
}

const contentOf = (method: string, body: unknown) => {
    if (body === undefined || body instanceof FormData) {
        return { body, headers: {} }
    }
    const type = method === 'PATCH' ? 'json-patch+json' : 'json'
    return {
        body: JSON.stringify(body),
        headers: { 'Content-Type': `application/${type}` },
    }
}

/** As the environment's user, or else as the administrator of a new DHIS2. */
export const openClient = (
    url: string,
    authorization = readAuthorization() ??
        basicAuthorization('admin', 'district')
): Client => {
    const send: Client['send'] = async (method, path, given) => {
        const { body, headers } = contentOf(method, given)
        const reply = await fetch(`${url}/api/${path}`, {
            method,
            body,
            redirect: 'manual',
            headers: {
                ...(headers as Record<string, string>),
                Accept: 'application/json',
                Authorization: authorization,
                'X-Requested-With': 'XMLHttpRequest',
            },
        }).catch((error: Error) => {
            throw new Error(
                `${url} did not answer ${method} ${path}: ${error.cause ?? error.message}`
            )
        })
        const text = await reply.text()
        if (!reply.ok) {
            throw new Refused(
                reply.status,
                reply.status === 401
                    ? `DHIS2 did not accept the login. ${CREDENTIALS}`
                    : `${method} ${path} gave ${reply.status}: ${text.slice(0, 1500)}`
            )
        }
        const isJson = reply.headers.get('content-type')?.includes('json')
        return text && isJson ? JSON.parse(text) : undefined
    }
    return { url, send, get: (path) => send('GET', path) }
}

/** Every object of a kind, such as `dataSets`, with the query's `fields` and `filter`. */
export const listAll = async <Item>(
    client: Client,
    kind: string,
    query: string
): Promise<Item[]> =>
    (await client.get<Record<string, Item[]>>(`${kind}?paging=false&${query}`))[
        kind
    ]

interface ImportReport {
    status: string
    response?: ImportReport
}

export const importMetadata = async (
    client: Client,
    metadata: Record<string, object[]>,
    strategy: 'CREATE_AND_UPDATE' | 'DELETE' = 'CREATE_AND_UPDATE'
): Promise<void> => {
    const reply = await client.send<ImportReport>(
        'POST',
        `metadata?importStrategy=${strategy}`,
        metadata
    )
    if ((reply.response ?? reply).status !== 'OK') {
        throw new Error(
            `DHIS2 refused the metadata: ${JSON.stringify(reply).slice(0, 1500)}`
        )
    }
}

export function* batchesOf<Item>(
    items: Iterable<Item>,
    size: number
): Generator<Item[]> {
    let batch: Item[] = []
    for (const item of items) {
        if (batch.push(item) === size) {
            yield batch
            batch = []
        }
    }
    if (batch.length > 0) {
        yield batch
    }
}
