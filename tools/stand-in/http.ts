// What routes take and give, and DHIS2's envelope for messages and errors.
import { STATUS_CODES, type IncomingHttpHeaders } from 'node:http'
import * as v from 'valibot'
import type { Instance } from './instance'
import type { User } from './users'

export interface Call {
    instance: Instance
    user: User
    /** The scheme, host and port that the client used. */
    origin: string
    params: URLSearchParams
    headers: IncomingHttpHeaders
    body: Buffer
}

export interface Reply {
    status: number
    headers: Record<string, string>
    body: string | Uint8Array
}

export interface Route {
    method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
    /** Matched against the whole path below `/api/`. Its groups go to `handle`. */
    path: string
    /** Every parameter that the route knows. */
    params?: readonly string[]
    handle(call: Call, groups: string[]): Reply | Promise<Reply>
}

export const json = (body: unknown, status = 200): Reply => ({
    status,
    headers: { 'Content-Type': 'application/json;charset=UTF-8' },
    body: JSON.stringify(body),
})

export const html = (body: string, status = 200): Reply => ({
    status,
    headers: { 'Content-Type': 'text/html;charset=UTF-8' },
    body,
})

export const noContent = (): Reply => ({ status: 204, headers: {}, body: '' })

export const redirect = (location: string): Reply => ({
    status: 302,
    headers: { Location: location },
    body: '',
})

export const cached = (reply: Reply, cacheControl: string): Reply => ({
    ...reply,
    headers: { ...reply.headers, 'Cache-Control': cacheControl },
})

export const webMessage = (code: number, message: string, more = {}): Reply =>
    json(
        {
            httpStatus: STATUS_CODES[code],
            httpStatusCode: code,
            status: code < 300 ? 'OK' : 'ERROR',
            message,
            ...more,
        },
        code
    )

/** An error that DHIS2 would give too. */
export class Refusal extends Error {
    readonly reply: Reply
    constructor(code: number, message: string, errorCode?: string) {
        super(message)
        this.reply = webMessage(code, message, { errorCode })
    }
}

export const conflict = (errorCode: string, message: string): Refusal =>
    new Refusal(409, message, errorCode)

/** A request that the stand-in does not imitate. It is recorded as a problem. */
export class Unsupported extends Error {}

export const flag = (params: URLSearchParams, name: string): boolean =>
    params.get(name) === 'true'

/** The values of a parameter that may be repeated, joined with commas, or both. */
export const listParam = (params: URLSearchParams, name: string): string[] =>
    params
        .getAll(name)
        .flatMap((value) => value.split(','))
        .filter(Boolean)

/** One of a parameter's values; the first is the default. */
export const choice = <T extends string>(
    params: URLSearchParams,
    name: string,
    values: readonly T[]
): T => {
    const given = params.get(name) ?? values[0]
    const value = values.find((known) => known === given)
    if (!value) {
        throw new Unsupported(`unknown value ${name}=${given}`)
    }
    return value
}

export const jsonBody = ({ headers, body }: Call): unknown => {
    if (!headers['content-type']?.startsWith('application/json')) {
        throw new Refusal(415, 'Content type not supported')
    }
    try {
        return JSON.parse(body.toString())
    } catch {
        throw new Refusal(400, 'Invalid JSON value')
    }
}

/** A JSON body in the one form that the stand-in knows. */
export const readBody = <Schema extends v.GenericSchema>(
    call: Call,
    schema: Schema
): v.InferOutput<Schema> => {
    const { success, output, issues } = v.safeParse(schema, jsonBody(call))
    if (!success) {
        throw new Unsupported(
            `${v.getDotPath(issues[0])}: ${issues[0].message}`
        )
    }
    return output
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
