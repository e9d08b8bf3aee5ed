import { Button } from '@dhis2/ui'
import { useCallback } from 'react'
import { loadAccount } from '../../../dhis2/publishing/account'
import { actionsFor, type Publication } from '../../../dhis2/publishing/history'
import type { Journal } from '../../../dhis2/publishing/journal'
import type { Action } from '../../../dhis2/publishing/journal-format'
import { carryOn } from '../../../dhis2/publishing/publish'
import { i18n } from '../../../language/i18n'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { Row } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { useAsync } from '../../../ui/use-async'
import { AccountView } from './account-view'
import type { Job } from './job'

interface Props {
    journal: Journal
    publication: Publication
    onJob: (job: Job) => void
}

const jobOn = ({ id, number }: Publication, action: Action): Job => ({
    action,
    ...(action === 'publish'
        ? {
              title: i18n.t('Resume publication {{number}}', { number }),
              confirm: i18n.t('Resume'),
              consequences: [
                  i18n.t(
                      'The app will write the remaining values, as they were when this publication was confirmed. It leaves alone any that someone has changed since.'
                  ),
              ],
          }
        : {
              title: i18n.t('Undo publication {{number}}', { number }),
              confirm: i18n.t('Undo'),
              consequences: [
                  i18n.t(
                      'The app will put back the previous values and comments, and delete the values that were new. It leaves alone any that someone has changed since. The data set, data elements and indicators stay.'
                  ),
              ],
          }),
    work: (publisher) => carryOn(publisher, id, action),
})

/** `offered` is narrowed to what the journal allows. */
export const ActionButtons = ({
    journal,
    publication,
    offered,
    onJob,
}: Props & { offered: Action[] }) =>
    actionsFor(journal, publication)
        .filter((action) => offered.includes(action))
        .map((action) => {
            const job = jobOn(publication, action)
            return (
                <Button
                    key={action}
                    small
                    primary={action === 'publish'}
                    onClick={() => onJob(job)}
                >
                    {job.confirm}
                </Button>
            )
        })

/** Reads the values back now, whatever the journal last said of them. */
export const LiveAccount = (props: Props) => {
    const { api, user, server } = useSession()
    const { journal, publication } = props
    const { value, error, loading, retry } = useAsync(
        useCallback(
            () => loadAccount({ api, user, server }, journal, publication),
            [api, user, server, journal, publication]
        )
    )
    const { action } = publication.last
    const offered: Action[] = [
        ...(value?.tally.pending || !publication.tally ? [action] : []),
        ...(action === 'publish' ? (['undo'] as const) : []),
    ]
    return (
        <>
            {loading && <Loading />}
            <ErrorNotice error={error} onRetry={retry} />
            {value && (
                <AccountView account={value} action={action}>
                    <Row>
                        <ActionButtons {...props} offered={offered} />
                    </Row>
                </AccountView>
            )}
        </>
    )
}
