// Code that is fetched on demand fails in the same way whether the connection or the session has ended.
import { useDataEngine } from '@dhis2/app-runtime'
import { useEffect, useState } from 'react'
import { createApi } from '../dhis2/create-api'
import { isLoginExpired } from '../dhis2/errors'
import { reloadServer } from '../dhis2/server'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'

// Each browser words this its own way, and none gives it a type.
export const isMissingCode = (error: unknown): boolean =>
    error instanceof Error &&
    /dynamically imported|module script|preload CSS|JavaScript MIME type/i.test(
        error.message
    )

/** A browser does not fetch a failed module again until then. Trials and drafts outlive it. */
export const reload = (): void => window.location.reload()

/** Asks DHIS2 whether the session has ended. If so, reloads when the user comes back signed in. */
export const useWhyMissing = (): unknown => {
    const engine = useDataEngine()
    const [api] = useState(() => createApi(engine, { retryDelays: [] }))
    const [why, setWhy] = useState<unknown>(
        () => new UserError(i18n.t('It could not be downloaded.'))
    )

    useEffect(() => {
        const asking = new AbortController()
        const { signal } = asking
        let hadEnded = false
        const ask = async () => {
            try {
                await reloadServer(api)
                if (hadEnded && !signal.aborted) {
                    reload()
                }
            } catch (error) {
                hadEnded ||= isLoginExpired(error)
                if (!signal.aborted) {
                    setWhy(error)
                }
            }
        }
        void ask()
        window.addEventListener('focus', ask, { signal })
        return () => asking.abort()
    }, [api])
    return why
}
