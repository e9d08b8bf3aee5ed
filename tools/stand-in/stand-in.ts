// A small server that imitates the part of DHIS2 that the app uses, for demos and tests. See docs/stand-in.md.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import {
    createServer,
    type IncomingMessage,
    type ServerResponse,
} from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { Refusal, Unsupported, webMessage, type Call, type Reply } from './http'
import { Instance, type InstanceOptions } from './instance'
import { installApp } from './pages/apps'
import { proxyError, send, type Fault } from './proxy'
import { answer, APP_PATH, resourceOf } from './router'
import {
    accountOf,
    cookieValue,
    createUser,
    USER_COOKIE,
    userFromCookies,
    type UserOptions,
} from './users'

export interface StandInOptions extends InstanceOptions {
    /** Any free one, unless given. */
    port?: number
    /** The path of a built app to install. */
    appZip?: string
    /** 8192 unless given. */
    maxUrlLength?: number
}

export interface LoggedRequest {
    method: string
    /** The path and query, as sent. */
    url: string
    /** The path below `/api/` and its version, such as `analytics`; empty for pages and the app's files. */
    resource: string
    params: URLSearchParams
    body: string
    /** Absent until a reply is sent. */
    status?: number
    /** The size of the reply's body as sent. */
    bytes?: number
}

export class StandIn extends Instance {
    url = ''
    appUrl = ''
    readonly requests: LoggedRequest[] = []
    /** Requests that the stand-in does not imitate, and its own failures. */
    readonly problems: string[] = []
    /** Asked before each request. It may take its time, to hold a request back. */
    intercept?: (
        request: LoggedRequest
    ) => Fault | undefined | Promise<Fault | undefined>

    private readonly maxUrlLength: number
    private readonly server = createServer(
        { maxHeaderSize: 2 ** 20, keepAliveTimeout: 75_000 },
        (request, response) =>
            this.serve(request, response).catch((error: unknown) => {
                if (request.complete) {
                    this.problems.push(`${request.url}: ${error}`)
                }
                response.destroy()
            })
    )

    constructor(options: StandInOptions) {
        super(options)
        this.maxUrlLength = options.maxUrlLength ?? 8192
    }

    async listen(port: number): Promise<void> {
        await once(this.server.listen(port, '127.0.0.1'), 'listening')
        this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
        this.appUrl = this.url + APP_PATH
    }

    async close(): Promise<void> {
        const closed = new Promise((resolve) => this.server.close(resolve))
        this.server.closeAllConnections()
        await closed
    }

    expireLogin(): void {
        this.signedIn = false
    }

    signIn(): void {
        this.signedIn = true
    }

    /** A client that sends this cookie is that user, whoever `user` is. */
    cookieFor(user: UserOptions): { name: string; value: string; url: string } {
        return { name: USER_COOKIE, value: cookieValue(user), url: this.url }
    }

    private async serve(request: IncomingMessage, response: ServerResponse) {
        const { method = 'GET', url = '/', headers } = request
        if (method === 'OPTIONS') {
            await send(response, { status: 204, headers: {}, body: '' })
            return
        }
        const { pathname, searchParams: params } = new URL(this.url + url)
        const body = await buffer(request)
        const logged: LoggedRequest = {
            method,
            url,
            resource: resourceOf(pathname) ?? '',
            params,
            body: headers['content-type']?.includes('json') ? String(body) : '',
        }
        this.requests.push(logged)
        const fault = await this.intercept?.(logged)
        const user =
            accountOf(this.metadata, headers) ??
            createUser(
                userFromCookies(headers.cookie) ?? this.user,
                this.country.units[0].id
            )
        const origin = `http://${headers.host}`
        const call = { instance: this, user, origin, params, headers, body }
        let reply =
            fault && fault.when !== 'after'
                ? undefined
                : await this.apply(call, logged, pathname)
        if (fault) {
            reply =
                typeof fault.kind === 'number'
                    ? proxyError(fault.kind)
                    : undefined
        }
        if (reply) {
            logged.status = reply.status
            logged.bytes = await send(response, reply)
        } else if (fault?.kind === 'drop') {
            response.destroy()
        }
    }

    private async apply(
        call: Call,
        { method, url }: LoggedRequest,
        path: string
    ): Promise<Reply> {
        if (url.length > this.maxUrlLength) {
            return proxyError(414)
        }
        try {
            return await answer(call, method, path)
        } catch (error) {
            if (error instanceof Refusal) {
                return error.reply
            }
            const unsupported = error instanceof Unsupported
            const cause = unsupported ? error.message : (error as Error).stack
            const problem = `${method} ${url.slice(0, 300)}: ${cause}`
            this.problems.push(problem)
            return webMessage(
                unsupported ? 400 : 500,
                `The stand-in cannot answer ${problem}`
            )
        }
    }
}

export const startStandIn = async (
    options: StandInOptions
): Promise<StandIn> => {
    const standIn = new StandIn(options)
    if (options.appZip) {
        installApp(standIn, await readFile(options.appZip))
    }
    await standIn.listen(options.port ?? 0)
    return standIn
}
