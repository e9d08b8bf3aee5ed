export type Params = Record<
    string,
    string | number | boolean | string[] | undefined
>

export interface RequestOptions {
    params?: Params
    signal?: AbortSignal
    /** False for a GET whose caller will ask for less if it times out. */
    repeatsTimeOut?: boolean
}

/**
 * The Web API as the app sees it. `resource` is the path below `/api/`.
 * `get` retries passing faults; a write is sent once, because only its caller knows what a repeat would do.
 * Each method rejects with an `ApiError`, or with the signal's reason once that is aborted.
 */
export interface Api {
    get(resource: string, options?: RequestOptions): Promise<unknown>
    post(
        resource: string,
        body: unknown,
        options?: RequestOptions
    ): Promise<unknown>
    put(
        resource: string,
        body: unknown,
        options?: RequestOptions
    ): Promise<unknown>
    delete(resource: string, options?: RequestOptions): Promise<unknown>
}
