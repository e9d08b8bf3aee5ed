import type { DataEngine } from '@dhis2/data-engine'
import type { Api } from './api'
import { ApiError, isOffline, isUnreachable } from './errors'
import {
    fromRuntimeError,
    requireJson,
    withHiddenCause,
} from './runtime-errors'
import { isTimeOut } from './time-out'

export interface ApiOptions {
    /** The wait before each retry of a GET, in milliseconds. */
    retryDelays?: number[]
    timeoutMs?: number
}

// A reply that was cut short may show as broken JSON.
const mayPass = (error: unknown): boolean =>
    isUnreachable(error) ||
    (error instanceof ApiError && error.kind === 'bad-reply')

const wait = (ms: number, signal?: AbortSignal): Promise<void> =>
    new Promise((resolve) => {
        const end = () => {
            clearTimeout(timer)
            signal?.removeEventListener('abort', end)
            resolve()
        }
        const timer = setTimeout(end, ms)
        signal?.addEventListener('abort', end)
    })

export const createApi = (
    runtime: Pick<DataEngine, 'query' | 'mutate'>,
    { retryDelays = [500, 1500, 4000], timeoutMs = 120_000 }: ApiOptions = {}
): Api => {
    const send = async (
        request: (options: { signal: AbortSignal }) => Promise<unknown>,
        signal?: AbortSignal
    ): Promise<unknown> => {
        signal?.throwIfAborted()
        const attempt = new AbortController()
        const abort = () => attempt.abort()
        const timer = setTimeout(abort, timeoutMs)
        signal?.addEventListener('abort', abort)
        const reply = await request({ signal: attempt.signal })
            .catch((error: unknown) => {
                signal?.throwIfAborted()
                throw attempt.signal.aborted
                    ? new ApiError({ kind: 'timeout' })
                    : fromRuntimeError(error)
            })
            .finally(() => {
                clearTimeout(timer)
                signal?.removeEventListener('abort', abort)
            })
        return requireJson(reply)
    }

    // The runtime's types want an id apart from the resource, for PUT and DELETE.
    const withId = (path: string) => {
        const [resource, ...rest] = path.split('/')
        return { resource, id: rest.join('/') }
    }

    return {
        get: async (
            resource,
            { params, signal, repeatsTimeOut = true } = {}
        ) => {
            const query = { reply: { resource, params } }
            for (let retries = 0; ; retries++) {
                try {
                    return await send(
                        async (options) =>
                            (await runtime.query(query, options)).reply,
                        signal
                    )
                } catch (fault) {
                    const error = withHiddenCause(resource, fault)
                    const isLast =
                        retries >= retryDelays.length ||
                        (!repeatsTimeOut && isTimeOut(error))
                    if (isLast || !mayPass(error) || isOffline()) {
                        throw error
                    }
                    await wait(retryDelays[retries], signal)
                }
            }
        },
        post: (resource, body, { params, signal } = {}) =>
            send(
                (options) =>
                    runtime.mutate(
                        { type: 'create', resource, params, data: () => body },
                        options
                    ),
                signal
            ),
        put: (path, body, { params, signal } = {}) =>
            send(
                (options) =>
                    runtime.mutate(
                        {
                            type: 'replace',
                            ...withId(path),
                            params,
                            data: () => body,
                        },
                        options
                    ),
                signal
            ),
        delete: (path, { params, signal } = {}) =>
            send(
                (options) =>
                    runtime.mutate(
                        { type: 'delete', ...withId(path), params },
                        options
                    ),
                signal
            ),
    }
}
