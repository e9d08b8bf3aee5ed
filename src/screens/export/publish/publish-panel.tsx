import { Button, NoticeBox } from '@dhis2/ui'
import { useCallback, useMemo, useState } from 'react'
import {
    activeEntry,
    publicationsOf,
    unfinished,
} from '../../../dhis2/publishing/history'
import { loadJournal, type Journal } from '../../../dhis2/publishing/journal'
import { randomWord } from '../../../dhis2/publishing/never-cached'
import {
    resultsObstacle,
    waitMessage,
} from '../../../dhis2/publishing/obstacles'
import type { Publisher } from '../../../dhis2/publishing/run'
import { canManage } from '../../../dhis2/user'
import { i18n } from '../../../language/i18n'
import { useResults } from '../../../state/results'
import { navigate } from '../../../state/route'
import { useSession } from '../../../state/session'
import { useStored } from '../../../state/stored'
import { ErrorNotice } from '../../../ui/error-notice'
import { Finding, Row, Stack } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { Section } from '../../../ui/screen'
import { useAsync } from '../../../ui/use-async'
import { HistorySection } from './history-section'
import type { Job } from './job'
import { JobDialog } from './job-dialog'
import { Preview } from './preview'
import { LiveAccount } from './publication-actions'

interface Props {
    journal: Journal
    publisher: Publisher
    onJob: (job: Job) => void
    onReload: () => void
}

const NewPublication = (props: Props) => {
    const { analyticsRun } = useSession().server
    const stored = useStored()
    const results = useResults()
    const decided = useMemo(
        () =>
            results.decision && {
                ...results,
                decision: results.decision,
                analyticsRun,
            },
        [results, analyticsRun]
    )
    // For a moment after a change, the results are still those of the settings before it.
    if (
        results.settings !== stored.settings ||
        results.decision !== stored.decision
    ) {
        return <Loading />
    }
    if (!decided) {
        return (
            <>
                <Finding>
                    {i18n.t(
                        'Publishing writes the decided denominators into DHIS2, for every dashboard, table and map to use. Record a decision first.'
                    )}
                </Finding>
                <Row>
                    <Button onClick={() => navigate({}, 'decide')}>
                        {i18n.t('Decide')}
                    </Button>
                </Row>
            </>
        )
    }
    const obstacle = results.asReported
        ? i18n.t(
              'Published denominators rest on the cleaned counts. Untick “Counts as reported” first.'
          )
        : resultsObstacle(decided, stored.isTrial)
    return obstacle ? (
        <NoticeBox warning title={i18n.t('Nothing can be published now')}>
            {obstacle}
        </NoticeBox>
    ) : (
        <Preview {...props} decided={decided} />
    )
}

const WithJournal = (props: Props) => {
    const { journal, publisher, onJob, onReload } = props
    const publications = useMemo(() => publicationsOf(journal), [journal])
    const open = unfinished(publications)
    const active = activeEntry(journal)
    return (
        <>
            {active && active.tab !== publisher.tab && (
                <NoticeBox warning>
                    <Stack tight>
                        {waitMessage(active)}
                        <Row>
                            <Button small onClick={onReload}>
                                {i18n.t('Look again')}
                            </Button>
                        </Row>
                    </Stack>
                </NoticeBox>
            )}
            {open && canManage(publisher.user) && (
                <Section
                    title={
                        open.last.action === 'publish'
                            ? i18n.t('Publication {{number}} is not finished', {
                                  number: open.number,
                              })
                            : i18n.t(
                                  'Publication {{number}} is not fully undone',
                                  { number: open.number }
                              )
                    }
                >
                    <LiveAccount
                        journal={journal}
                        publication={open}
                        onJob={onJob}
                    />
                </Section>
            )}
            <NewPublication {...props} />
            {publications.length > 0 && (
                <HistorySection {...{ journal, publications, onJob }} />
            )}
        </>
    )
}

export const PublishPanel = () => {
    const { api, user, server } = useSession()
    const [tab] = useState(randomWord)
    const publisher = { api, user, server, tab }
    const journal = useAsync(useCallback(() => loadJournal(api), [api]))
    const [job, setJob] = useState<Job | null>(null)
    return (
        <Stack>
            {journal.loading && <Loading />}
            <ErrorNotice
                title={i18n.t('The history of publications could not be read')}
                error={journal.error}
                onRetry={journal.retry}
            />
            {journal.value && (
                <WithJournal
                    journal={journal.value}
                    publisher={publisher}
                    onJob={setJob}
                    onReload={journal.retry}
                />
            )}
            {job && (
                <JobDialog
                    job={job}
                    publisher={publisher}
                    onClose={(hasRun) => {
                        setJob(null)
                        if (hasRun) {
                            journal.retry()
                        }
                    }}
                />
            )}
        </Stack>
    )
}
