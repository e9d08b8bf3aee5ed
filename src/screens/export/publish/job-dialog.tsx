import { Button } from '@dhis2/ui'
import { useEffect, useState } from 'react'
import type { Outcome, Publisher } from '../../../dhis2/publishing/run'
import { i18n } from '../../../language/i18n'
import { Dialog } from '../../../ui/dialog'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Stack } from '../../../ui/layout'
import { useAction } from '../../../ui/use-action'
import { AccountView } from './account-view'
import type { Job } from './job'
import { Progress } from './progress'
import { Refusals } from './refusals'

interface Props {
    job: Job
    publisher: Publisher
    /** `hasRun` is false if the user cancelled. */
    onClose: (hasRun: boolean) => void
}

const useWarningOnLeaving = (isOn: boolean) =>
    useEffect(() => {
        const warn = (event: Event) => isOn && event.preventDefault()
        window.addEventListener('beforeunload', warn)
        return () => window.removeEventListener('beforeunload', warn)
    }, [isOn])

/** Asks, then works, then gives the account. */
export const JobDialog = ({ job, publisher, onClose }: Props) => {
    const { run, busy, error } = useAction()
    const [share, setShare] = useState<number | null>(null)
    const [outcome, setOutcome] = useState<Outcome>()
    useWarningOnLeaving(busy)
    const isAsking = share === null
    const close = () => busy || onClose(!isAsking)
    const start = () => {
        setShare(0)
        void run(async () =>
            setOutcome(await job.work({ ...publisher, onProgress: setShare }))
        )
    }
    return (
        <Dialog
            title={job.title}
            large={Boolean(outcome?.exceptions.length)}
            onClose={close}
            actions={
                <>
                    <Button secondary disabled={busy} onClick={close}>
                        {isAsking ? i18n.t('Cancel') : i18n.t('Close')}
                    </Button>
                    {isAsking && (
                        <Button
                            primary={job.action === 'publish'}
                            destructive={job.action === 'undo'}
                            onClick={start}
                        >
                            {job.confirm}
                        </Button>
                    )}
                </>
            }
        >
            <Stack>
                {isAsking &&
                    job.consequences.map((text) => (
                        <span key={text}>{text}</span>
                    ))}
                {busy && (
                    <>
                        <Progress share={share ?? 0} />
                        <Note>
                            {i18n.t('Keep this tab open until it ends.')}
                        </Note>
                    </>
                )}
                {outcome && (
                    <AccountView account={outcome} action={job.action}>
                        <Refusals refusals={outcome.refusals} />
                    </AccountView>
                )}
                <ErrorNotice
                    title={i18n.t('This did not finish')}
                    error={error}
                />
                {error !== undefined && (
                    <span>
                        {i18n.t(
                            'Close this to see whether anything was written, and to resume or undo it.'
                        )}
                    </span>
                )}
            </Stack>
        </Dialog>
    )
}
