import { ApiError } from './errors'

/** The request may have been too much work: a proxy or the app gave up on it, or the database did (E7131). */
export const isTimeOut = (error: unknown): boolean =>
    error instanceof ApiError &&
    (error.kind === 'timeout' || error.errorCode === 'E7131')
