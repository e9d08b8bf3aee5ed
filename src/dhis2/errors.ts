import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'

export type ApiErrorKind =
    | 'network'
    | 'timeout'
    | 'unavailable'
    | 'login-expired'
    | 'forbidden'
    | 'not-found'
    | 'conflict'
    | 'bad-reply'
    | 'other'

export interface ApiFault {
    kind: ApiErrorKind
    message?: string
    status?: number
    /** DHIS2's own code, such as `E7128`. */
    errorCode?: string
    /** The JSON that came with the failure, such as an import summary. */
    body?: unknown
}

export class ApiError extends Error {
    override name = 'ApiError'
    readonly kind: ApiErrorKind
    readonly status?: number
    readonly errorCode?: string
    readonly body: unknown

    constructor({ kind, message, status, errorCode, body }: ApiFault) {
        super(message ?? kind)
        this.kind = kind
        this.status = status
        this.errorCode = errorCode
        this.body = body
    }
}

export const isLoginExpired = (error: unknown): boolean =>
    error instanceof ApiError && error.kind === 'login-expired'

export const isOffline = (): boolean =>
    typeof navigator !== 'undefined' && navigator.onLine === false

/** No answer came from DHIS2 itself, so a write may or may not have been applied. */
export const isUnreachable = (error: unknown): boolean =>
    error instanceof ApiError &&
    ['network', 'timeout', 'unavailable'].includes(error.kind)

const describeCode = ({ errorCode, message }: ApiError): string | null => {
    switch (errorCode) {
        case 'E7144':
            return i18n.t(
                'DHIS2 has no analytics tables yet. Ask an administrator to run analytics in the Data Administration app, then try again.'
            )
        case 'E7120':
            return i18n.t(
                'Your account may not view data for these org units, or at this level. Choose one of your own org units, or ask an administrator for access.'
            )
        case 'E2012':
            return i18n.t(
                'DHIS2 did not let your account read the stored values of these org units. Ask an administrator to add them to both its data capture and its data output and analytic org units, then try again.'
            )
        case 'E7121':
            return i18n.t(
                'Your account may not view one of the data sets or categories chosen in Setup. Ask an administrator to share its data with you.'
            )
        case 'E7115':
            return i18n.t(
                'One of the data items cannot be added up, for example because it holds text. Replace it in Setup. DHIS2 said “{{detail}}”.',
                { detail: message }
            )
        case 'E7124':
            return i18n.t(
                'The data items were deleted, or are not shared with you. Choose others in Setup, or ask an administrator for access.'
            )
        case 'E7143':
            return i18n.t(
                'DHIS2 does not know this org unit. It may have been deleted. Reload the page and choose another.'
            )
        case 'E7128':
            return i18n.t(
                'DHIS2 is set to return too few rows at a time. Ask an administrator to raise the maximum number of analytics records in System Settings.'
            )
        default:
            return null
    }
}

const describeKind = ({ kind, message }: ApiError): string => {
    switch (kind) {
        case 'network':
            return i18n.t(
                'DHIS2 could not be reached. Check your connection, then try again.'
            )
        case 'timeout':
            return i18n.t(
                'DHIS2 took too long to answer. Try again, or choose a smaller area.'
            )
        case 'unavailable':
            return i18n.t(
                'DHIS2 is busy or restarting. Wait a few minutes, then try again.'
            )
        case 'login-expired':
            return i18n.t(
                'Your DHIS2 session has ended. Sign in again in another tab, then come back and try again.'
            )
        case 'forbidden':
            return i18n.t(
                'Your account is not allowed to do this. Ask an administrator for access. DHIS2 said “{{detail}}”.',
                { detail: message }
            )
        case 'not-found':
            return i18n.t(
                'DHIS2 could not find what the app asked for. It may have been deleted. Reload the page, then try again.'
            )
        case 'bad-reply':
            return i18n.t(
                'DHIS2 sent a reply that the app could not read. Try again. If it keeps happening, show an administrator this message ({{detail}}).',
                { detail: message }
            )
        default:
            return i18n.t(
                'DHIS2 refused the request and said “{{detail}}”. Try again. If it keeps happening, show an administrator this message.',
                { detail: message }
            )
    }
}

/** Any failure as a translated message that says what to do. */
export const describeError = (error: unknown): string => {
    if (error instanceof UserError) {
        return error.message
    }
    if (error instanceof ApiError) {
        return describeCode(error) ?? describeKind(error)
    }
    return i18n.t(
        'Something went wrong in the app ({{detail}}). Reload the page. If it keeps happening, show an administrator this message.',
        { detail: error instanceof Error ? error.message : String(error) }
    )
}
