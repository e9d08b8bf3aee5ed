import { Button, NoticeBox } from '@dhis2/ui'
import { useCallback } from 'react'
import {
    loadSharedAreas,
    withdrawSharedAreas,
} from '../../dhis2/data-store/shared-figures-store'
import { areasToShare } from '../../findings/review/figures-to-share'
import { formatDate } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { SharedArea } from '../../settings/shared-figures'
import { useResults } from '../../state/results'
import type { Results } from '../../state/results-store'
import { basisOf, shareFigures } from '../../state/review/shared-areas'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { Dialog } from '../../ui/dialog'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding, Note, Stack } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { useAction } from '../../ui/use-action'
import { useAsync } from '../../ui/use-async'

const obstacleTo = (results: Results, isTrial: boolean): string | null => {
    if (results.analysis.approvedOnly) {
        return i18n.t(
            'You see approved data only, so your totals may be too low. Someone who sees all data must share them.'
        )
    }
    return isTrial || results.asReported
        ? i18n.t(
              'Districts see cleaned figures on the saved settings. End your trial and untick “Counts as reported” first.'
          )
        : null
}

const statusOf = (results: Results, shared?: SharedArea): string => {
    if (!shared) {
        return i18n.t('No figures are shared.')
    }
    return shared.basis === basisOf(results)
        ? i18n.t('{{name}} shared figures with data as of {{date}}.', {
              name: shared.sharedBy,
              date: formatDate(shared.asOf),
          })
        : i18n.t(
              'The shared figures rest on other settings or sources, so districts no longer see them.'
          )
}

export const ShareDialog = ({ onClose }: { onClose: () => void }) => {
    const session = useSession()
    const { api } = session
    const results = useResults()
    const obstacle = obstacleTo(results, useStored().isTrial)
    const { analysis } = results
    // It is written first and withdrawn with the rest, so it stands for all.
    const topId = analysis.units[areasToShare(analysis)[0]].id
    const stored = useAsync(
        useCallback(() => loadSharedAreas(api, [topId]), [api, topId])
    )
    const saving = useAction()
    const run = (work: () => Promise<void>) => () =>
        void saving.run(work).then(stored.retry)
    return (
        <Dialog
            title={i18n.t('Share with districts')}
            onClose={onClose}
            actions={
                <>
                    <Button onClick={onClose}>{i18n.t('Close')}</Button>
                    <Button
                        disabled={saving.busy}
                        onClick={run(() => withdrawSharedAreas(api))}
                    >
                        {i18n.t('Stop sharing')}
                    </Button>
                    <Button
                        primary
                        disabled={obstacle !== null}
                        loading={saving.busy}
                        onClick={run(() => shareFigures(session, results))}
                    >
                        {i18n.t('Share the figures')}
                    </Button>
                </>
            }
        >
            <Stack>
                {stored.loading && <Loading />}
                {stored.value && (
                    <Finding>{statusOf(results, stored.value[0])}</Finding>
                )}
                <Note>
                    {i18n.t(
                        'A district’s user cannot load the areas above it. Sharing stores their coverage where every user of the app can read it, and leaves out doubtful figures. Share again before each round of reviews.'
                    )}
                </Note>
                {obstacle && <NoticeBox warning>{obstacle}</NoticeBox>}
                <ErrorNotice error={stored.error} onRetry={stored.retry} />
                <ErrorNotice
                    title={i18n.t('The change is not saved')}
                    error={saving.error}
                />
            </Stack>
        </Dialog>
    )
}
