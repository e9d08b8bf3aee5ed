import { useConfig, useDataEngine } from '@dhis2/app-runtime'
import { CssVariables } from '@dhis2/ui'
import {
    useCallback,
    useEffect,
    useState,
    useSyncExternalStore,
    type ReactNode,
} from 'react'
import type { Api } from '../dhis2/api'
import { createApi } from '../dhis2/create-api'
import { decisionStore, settingsStore } from '../dhis2/data-store/revisions'
import { copyingApi } from '../dhis2/offline-copies'
import { i18n } from '../language/i18n'
import { ErrorNotice } from '../ui/error-notice'
import { Loading } from '../ui/loading'
import { useAsync } from '../ui/use-async'
import { workerEngine } from './engine/worker-engine'
import { loadLanguage } from './load-language'
import { ResultsStoreProvider } from './results'
import { ResultsStore } from './results-store'
import { loadSession, SessionProvider, useSession } from './session'
import { StoredProvider, useStored } from './stored'
import { readLatest } from './stored-records'

interface Props {
    withoutTrial?: boolean
    children: ReactNode
}

const readStored = (api: Api) =>
    Promise.all([
        readLatest(settingsStore(api)),
        readLatest(decisionStore(api)),
    ])

/** After a save, the copies that the app starts from without a connection must follow. */
const CopiesKeeper = () => {
    const { api } = useSession()
    const { saved, decision } = useStored()
    const [first] = useState({ saved, decision })
    useEffect(() => {
        if (saved !== first.saved || decision !== first.decision) {
            readStored(copyingApi(api)).catch(() => undefined)
        }
    }, [api, first, saved, decision])
    return null
}

/** The session follows the results to a newer analytics run. */
const WithSession = ({
    store,
    children,
}: {
    store: ResultsStore
    children: ReactNode
}) => (
    <SessionProvider
        value={useSyncExternalStore(
            store.subscribe,
            () => store.getState().session
        )}
    >
        {children}
    </SessionProvider>
)

/** Loads the language, the user and what is stored, all at once, and provides them. */
export const Connected = ({ withoutTrial, children }: Props) => {
    const dataEngine = useDataEngine()
    const { systemInfo } = useConfig()
    // The platform makes a new data engine when it redraws, which must not start everything over.
    const [fixed] = useState(() => ({
        api: createApi(dataEngine),
        engine: workerEngine(),
        systemInfo,
    }))

    const start = useCallback(async () => {
        const { api, engine, systemInfo } = fixed
        const language = loadLanguage()
        const copying = copyingApi(api)
        const [loaded, [settings, decision]] = await Promise.all([
            loadSession(copying, systemInfo),
            readStored(copying),
        ]).finally(() => language)
        const session = { ...loaded, api, keptAt: copying.keptAt() }
        return {
            stored: { settings, decision },
            results: new ResultsStore(session, engine),
        }
    }, [fixed])
    const { value, error, loading, retry } = useAsync(start)

    return (
        <>
            <CssVariables colors spacers theme elevations />
            {loading && <Loading />}
            <ErrorNotice
                title={i18n.t('The app could not start')}
                error={error}
                onRetry={retry}
            />
            {value && (
                <WithSession store={value.results}>
                    <StoredProvider
                        initial={value.stored}
                        withoutTrial={withoutTrial}
                    >
                        <CopiesKeeper />
                        <ResultsStoreProvider value={value.results}>
                            {children}
                        </ResultsStoreProvider>
                    </StoredProvider>
                </WithSession>
            )}
        </>
    )
}
