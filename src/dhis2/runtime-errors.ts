// The app runtime reports failures loosely: 401, 403 and 409 alike, and an HTML error's status only in its message.
import * as v from 'valibot'
import { ApiError, type ApiErrorKind } from './errors'

const runtimeError = v.object({
    type: v.string(),
    message: v.string(),
    details: v.unknown(),
})

const envelope = v.object({
    httpStatusCode: v.optional(v.number()),
    errorCode: v.optional(v.string()),
})

const KINDS: Record<number, ApiErrorKind | undefined> = {
    401: 'login-expired',
    403: 'forbidden',
    404: 'not-found',
    408: 'timeout',
    409: 'conflict',
    429: 'unavailable',
    502: 'unavailable',
    503: 'unavailable',
    504: 'timeout',
}

const statusInMessage = (message: string): number =>
    Number(/\((\d{3})\)$/.exec(message)?.[1]) ||
    (message === 'Unauthorized' ? 401 : 403)

export const fromRuntimeError = (error: unknown): ApiError => {
    if (!v.is(runtimeError, error)) {
        // The runtime lets through whatever breaks while it reads the body.
        const message = String(error)
        const kind = message.startsWith('SyntaxError') ? 'bad-reply' : 'network'
        return new ApiError({ kind, message })
    }
    const { type, details } = error
    if (type === 'network') {
        // On 414 the runtime tries a query alias, which fails, and wraps that failure in a second one.
        return v.is(runtimeError, details)
            ? new ApiError({
                  kind: 'other',
                  status: 414,
                  message: 'URI Too Long',
              })
            : new ApiError({ kind: 'network', message: error.message })
    }
    const known = v.is(envelope, details) ? details : {}
    const status = known.httpStatusCode ?? statusInMessage(error.message)
    return new ApiError({
        kind:
            known.errorCode === 'E7131'
                ? 'unavailable'
                : (KINDS[status] ?? 'other'),
        status,
        errorCode: known.errorCode,
        message: v.is(v.object({ message: v.string() }), details)
            ? details.message
            : error.message,
        body: details,
    })
}

// As Chromium, Firefox and Safari put it.
const NO_JSON_AT_ALL =
    /end of JSON input|end of data at line 1 column 1 |Unexpected EOF|did not match the expected pattern/

/** Up to 2.42, DHIS2 finds that a user may not read an org unit's values only after it has sent 200, and then sends no body. */
export const withHiddenCause = (resource: string, error: unknown): unknown =>
    resource === 'dataValueSets' &&
    error instanceof ApiError &&
    error.kind === 'bad-reply' &&
    NO_JSON_AT_ALL.test(error.message)
        ? new ApiError({ kind: 'forbidden', errorCode: 'E2012' })
        : error

/** After a redirect to the login page, the runtime resolves with that page as a string. */
export const requireJson = (reply: unknown): unknown => {
    if (reply instanceof Blob && reply.size === 0) {
        return null
    }
    if (typeof reply === 'string' && /log-?\s?in|sign\s?in/i.test(reply)) {
        throw new ApiError({ kind: 'login-expired' })
    }
    if (typeof reply === 'string' || reply instanceof Blob) {
        throw new ApiError({ kind: 'bad-reply', message: 'not JSON' })
    }
    return reply
}
