import { Button } from '@dhis2/ui'
import { useCallback, useState } from 'react'
import { i18n } from '../../language/i18n'
import type { Settings } from '../../settings/schema'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { ErrorNotice } from '../../ui/error-notice'
import { Finding, Row } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Screen } from '../../ui/screen'
import { useAsync } from '../../ui/use-async'
import { DraftProvider } from './draft'
import { blankSettings, loadProposal } from './items/load-proposal'
import { keptEdits } from './kept-edits'
import { SetupEditor } from './setup-editor'

export const SetupScreen = () => {
    const session = useSession()
    const { settings } = useStored()
    const [blank, setBlank] = useState<Settings | null>(null)
    const isFirstRun = settings === null
    const proposal = useAsync(
        useCallback(
            async (signal) =>
                isFirstRun
                    ? (keptEdits.recall(session.user.id)?.settings ??
                      loadProposal(session, signal))
                    : null,
            [session, isFirstRun]
        )
    )
    const start = settings ?? blank ?? proposal.value
    if (start) {
        return (
            <DraftProvider start={start}>
                <SetupEditor />
            </DraftProvider>
        )
    }
    return (
        <Screen title={i18n.t('Setup')}>
            {proposal.loading ? (
                <>
                    <Finding>{i18n.t('Looking for your data items…')}</Finding>
                    <Loading />
                </>
            ) : (
                <ErrorNotice error={proposal.error} onRetry={proposal.retry} />
            )}
            <Row>
                <Button
                    small
                    secondary
                    onClick={() => setBlank(blankSettings(session))}
                >
                    {i18n.t('Go on without proposals')}
                </Button>
            </Row>
        </Screen>
    )
}
