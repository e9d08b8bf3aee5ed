// The Web API by plain fetch. A refusal is a reply like any other, since tests expect many.
import {
    basicAuthorization,
    readAuthorization,
} from '../../../tools/server-access'

export const basic = basicAuthorization

export const LIVE_AUTHORIZATION =
    readAuthorization() ?? basicAuthorization('admin', 'district')

export const openClient = (url, headers) => {
    /** `path` follows `/api/`. The body is parsed if it is JSON, and undefined if it is empty. */
    const send = async (method, path, body) => {
        const type = method === 'PATCH' ? 'json-patch+json' : 'json'
        const isForm = body instanceof FormData
        const response = await fetch(`${url}/api/${path}`, {
            method,
            redirect: 'manual',
            headers: {
                Accept: 'application/json',
                'X-Requested-With': 'XMLHttpRequest',
                ...(body !== undefined &&
                    !isForm && {
                        'Content-Type': `application/${type}`,
                    }),
                ...headers,
            },
            body: isForm ? body : JSON.stringify(body),
        })
        const text = await response.text()
        const isJson = response.headers.get('Content-Type')?.includes('json')
        return {
            status: response.status,
            headers: Object.fromEntries(response.headers),
            cookies: response.headers.getSetCookie(),
            body: text && isJson ? JSON.parse(text) : text || undefined,
        }
    }
    /** The body of a request that has to succeed. */
    const must = async (method, path, body) => {
        const reply = await send(method, path, body)
        if (reply.status >= 300) {
            const said = JSON.stringify(reply.body)?.slice(0, 3000)
            throw new Error(`${method} ${path} gave ${reply.status}: ${said}`)
        }
        return reply.body
    }
    return {
        send,
        must,
        get: (path) => send('GET', path),
        post: (path, body) => send('POST', path, body),
        read: (path) => must('GET', path),
    }
}

/** Each of `dx`, `pe` and `ou` is an id or a list; the rest are parameters. */
export const analyticsPath = ({ dx, pe, ou, ...params }) => {
    const dimension = Object.entries({ dx, ou, pe })
        .filter(([, ids]) => ids)
        .map(([name, ids]) => `${name}:${[ids].flat().join(';')}`)
    const query = new URLSearchParams({ skipRounding: 'true', ...params })
    return `analytics?dimension=${dimension}&${query}`
}

/** The figures of a query, keyed by the dimensions that were given as lists, or the one figure if none was. */
export const figuresOf = async (client, query) => {
    const { headers, rows } = await client.read(analyticsPath(query))
    const listed = ['dx', 'ou', 'pe']
        .filter((name) => Array.isArray(query[name]))
        .map((name) => headers.findIndex((header) => header.name === name))
    const figures = Object.fromEntries(
        rows.map((row) => [
            listed.map((at) => row[at]).join(' '),
            Number(row.at(-1)),
        ])
    )
    expect(Object.keys(figures)).toHaveLength(rows.length)
    return listed.length > 0 ? figures : figures['']
}
