import { Button, LinearLoader, NoticeBox } from '@dhis2/ui'
import {
    useLayoutEffect,
    useMemo,
    useSyncExternalStore,
    type ReactNode,
} from 'react'
import { faultBehind } from '../dhis2/analytics-fault'
import { TooManyUnitsError, type Root } from '../dhis2/metadata/org-units'
import { formatPercent } from '../language/format'
import { i18n } from '../language/i18n'
import type { Settings } from '../settings/schema'
import { ErrorNotice } from '../ui/error-notice'
import { Row, Stack } from '../ui/layout'
import { covers } from './data-loader'
import { requiredContext } from './required-context'
import type { Results, ResultsStore } from './results-store'
import { useSession } from './session'
import { useStored } from './stored'

export const [ResultsStoreProvider, useResultsStore] =
    requiredContext<ResultsStore>('results store')

const [Provider, useResults] = requiredContext<Results>('results')
export { useResults }

interface Props {
    settings: Settings
    roots: Root[]
    /** The anchors and populations are always loaded too. */
    indicatorIds: string[]
    /** Leaves out the cleaning, in this view alone. */
    asReported?: boolean
    /** Drawn with any results of the right org units, so that it stays while more is loaded. */
    header?: ReactNode
    /** Drawn when the org units are too many to analyse. */
    whenTooLarge?: ReactNode
    children: ReactNode
}

const Progress = ({
    share,
    onCancel,
}: {
    share: number | null
    onCancel: () => void
}) => (
    <Stack tight>
        <span role="status">
            {share === null || share === 1
                ? i18n.t('Calculating…')
                : i18n.t('Loading data from DHIS2… {{percent}}', {
                      percent: formatPercent(100 * share, 0),
                  })}
        </span>
        <LinearLoader
            amount={100 * (share ?? 1)}
            width="min(100%, 400px)"
            margin="0"
            aria-label={i18n.t('Loading')}
        />
        <Row>
            {share !== null && share < 1 && (
                <Button small onClick={onCancel}>
                    {i18n.t('Cancel')}
                </Button>
            )}
        </Row>
    </Stack>
)

/** Draws its children once there are results for them, and the progress or the failure until then. */
export const WithResults = ({
    settings,
    roots,
    indicatorIds,
    asReported,
    header,
    whenTooLarge,
    children,
}: Props) => {
    const store = useResultsStore()
    const { server } = useSession()
    const { decision } = useStored()
    const { results, progress, cancelled, error } = useSyncExternalStore(
        store.subscribe,
        store.getState
    )
    const ids = indicatorIds.join()
    const wanted = useMemo(
        () => ({
            settings,
            decision,
            roots,
            asReported,
            indicatorIds: ids.split(',').filter(Boolean),
        }),
        [settings, decision, roots, asReported, ids]
    )
    // Before the paint, so that the engine works while the page draws.
    useLayoutEffect(() => void store.request(wanted), [store, wanted])

    const waiting = () => {
        if (error instanceof TooManyUnitsError && whenTooLarge) {
            return (
                <>
                    <NoticeBox warning>{error.message}</NoticeBox>
                    {whenTooLarge}
                </>
            )
        }
        if (error !== undefined) {
            return (
                <ErrorNotice
                    title={i18n.t('The data could not be loaded')}
                    error={error}
                    advice={faultBehind(error, server)}
                    onRetry={store.retry}
                />
            )
        }
        if (cancelled) {
            return (
                <NoticeBox title={i18n.t('Loading was cancelled')}>
                    <Button small onClick={store.retry}>
                        {i18n.t('Load again')}
                    </Button>
                </NoticeBox>
            )
        }
        return <Progress share={progress} onCancel={store.cancel} />
    }
    return (
        <Provider value={results}>
            {results &&
                covers(results, { ...wanted, indicatorIds: [] }) &&
                header}
            {results && covers(results, wanted) ? children : waiting()}
        </Provider>
    )
}
