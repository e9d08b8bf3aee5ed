import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from '../../tools/connect'
import { UserError } from '../language/user-error'
import { ApiError, describeError, isLoginExpired } from './errors'

const reply = (status, body) => (response) => {
    const isText = typeof body === 'string'
    response.writeHead(status, {
        'Content-Type': isText ? 'text/html' : 'application/json',
    })
    response.end(isText ? body : JSON.stringify(body))
}
const refusal = (status, errorCode) =>
    reply(status, { httpStatusCode: status, errorCode, message: 'No' })
const cutShort = (response) =>
    response
        .writeHead(200, { 'Content-Type': 'application/json' })
        .end('{"rows": [[')
const ok = reply(200, { fine: true })

let server
/** Answers with each of `replies` in turn, and then with the last again. */
const serve = async (replies, options = {}) => {
    const seen = []
    server = createServer((request, response) => {
        if (request.url.endsWith('system/info')) {
            return reply(200, { version: '2.41.3', serverDate: '2025-01-01' })(
                response
            )
        }
        seen.push(request)
        ;(replies[seen.length - 1] ?? replies.at(-1))(response)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${server.address().port}`
    return {
        seen,
        api: await connect(url, { retryDelays: [0, 0], ...options }),
    }
}
afterEach(() => {
    server.close()
    server.closeAllConnections()
    delete globalThis.navigator
})

const PASSING = [
    ['502 in HTML', reply(502, '<h1>Bad Gateway</h1>'), 'unavailable'],
    ['503', refusal(503), 'unavailable'],
    ['504 in HTML', reply(504, '<h1>Gateway Timeout</h1>'), 'timeout'],
    ['a lost database', refusal(409, 'E7131'), 'unavailable'],
    ['a dropped connection', (response) => response.destroy(), 'network'],
    ['half a reply', cutShort, 'bad-reply'],
    ['a web page', reply(200, '<h1>Maintenance</h1>'), 'bad-reply'],
]

test.each(PASSING)(
    'a GET is tried again after %s, a few times',
    async (_, fault, kind) => {
        const { api, seen } = await serve([fault, fault, ok, fault])
        expect(await api.get('me')).toEqual({ fine: true })
        await expect(api.get('me')).rejects.toMatchObject({ kind })
        expect(seen).toHaveLength(6)
    }
)

test.each([
    [refusal(401), { kind: 'login-expired' }],
    [
        reply(200, '<html><title>Login app | DHIS2</title>'),
        { kind: 'login-expired' },
    ],
    [refusal(403), { kind: 'forbidden', status: 403 }],
    [reply(404, 'Not here'), { kind: 'not-found', status: 404 }],
    [
        refusal(409, 'E7120'),
        { kind: 'conflict', errorCode: 'E7120', body: { message: 'No' } },
    ],
    [reply(414, 'Too long'), { status: 414 }],
    [refusal(500), { kind: 'other', status: 500 }],
])('a lasting fault is not tried again (%#)', async (fault, expected) => {
    const { api, seen } = await serve([fault])
    const error = await api.get('me').catch((thrown) => thrown)
    expect(error).toMatchObject(expected)
    expect(isLoginExpired(error)).toBe(expected.kind === 'login-expired')
    expect(seen).toHaveLength(1)
})

test('silence is a time-out', async () => {
    const { api } = await serve([() => {}], { timeoutMs: 400, retryDelays: [] })
    await expect(api.get('me')).rejects.toMatchObject({ kind: 'timeout' })
})

test.each(PASSING)(
    'a caller who will ask for less is told of a time-out at once: %s',
    async (name, fault) => {
        const { api, seen } = await serve([fault])
        await expect(api.get('me', { repeatsTimeOut: false })).rejects.toThrow()
        expect(seen).toHaveLength(/504|database/.test(name) ? 1 : 3)
    }
)

test('an offline browser does not keep trying', async () => {
    const { api, seen } = await serve([(response) => response.destroy()])
    globalThis.navigator = { onLine: false }
    await expect(api.get('me')).rejects.toMatchObject({ kind: 'network' })
    expect(seen).toHaveLength(1)
})

test('cancelling ends the wait for a retry', async () => {
    const controller = new AbortController()
    const fail = (response) => {
        refusal(503)(response)
        setTimeout(() => controller.abort('stopped'), 50)
    }
    const { api } = await serve([fail], { retryDelays: [3_600_000] })
    await expect(api.get('me', controller)).rejects.toBe('stopped')
})

test('each write is sent once, with the headers given', async () => {
    const headers = { Authorization: 'ApiToken made-up' }
    const { api, seen } = await serve([refusal(503)], { headers })
    for (const write of [
        () => api.post('dataStore/a/b', {}),
        () => api.put('dataStore/a/b', {}),
        () => api.delete('dataStore/a/b'),
    ]) {
        await expect(write()).rejects.toMatchObject({ kind: 'unavailable' })
    }
    expect(
        seen.map(({ method, url, headers }) => [
            method,
            url,
            headers.authorization,
        ])
    ).toEqual(
        ['POST', 'PUT', 'DELETE'].map((method) => [
            method,
            '/api/41/dataStore/a/b',
            headers.Authorization,
        ])
    )
})

test.each([
    [new UserError('Type a number.'), /^Type a number\.$/],
    [
        new ApiError({ kind: 'conflict', errorCode: 'E7120' }),
        /your own org units/,
    ],
    [
        new ApiError({
            kind: 'conflict',
            errorCode: 'E7115',
            message: '[abc]',
        }),
        /in Setup.*\[abc\]/,
    ],
    [new ApiError({ kind: 'login-expired' }), /Sign in again/],
    [new TypeError('x is null'), /x is null.*Reload/],
    [undefined, /Reload/],
])('%p is put into words', (error, expected) => {
    expect(describeError(error)).toMatch(expected)
})
