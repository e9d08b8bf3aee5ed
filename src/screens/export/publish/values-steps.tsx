import { Button, NoticeBox } from '@dhis2/ui'
import { useState } from 'react'
import type { Journal } from '../../../dhis2/publishing/journal'
import type { Plan } from '../../../dhis2/publishing/plan'
import { dryRun, publish } from '../../../dhis2/publishing/publish'
import type { Publisher } from '../../../dhis2/publishing/run'
import type { Refusal } from '../../../dhis2/publishing/write-values'
import { formatList, formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { Periods } from '../../../periods/periods'
import { useResults } from '../../../state/results'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Row } from '../../../ui/layout'
import { useAction } from '../../../ui/use-action'
import type { Job } from './job'
import { periodLabel } from './period-label'
import { Progress } from './progress'
import styles from './publish.module.css'
import { Refusals } from './refusals'

interface Props {
    plan: Plan
    journal: Journal
    publisher: Publisher
    /** The metadata is in place, and the user may write. */
    isReady: boolean
    onJob: (job: Job) => void
}

const refusedSentence = () =>
    i18n.t(
        'DHIS2 would refuse some values. If you go on, the publication stays unfinished until you resume it.'
    )

const jobFor = (
    plan: Plan,
    { journal, periods }: { journal: Journal; periods: Periods },
    refusals: Refusal[]
): Job => ({
    action: 'publish',
    title: i18n.t('Publish to DHIS2'),
    confirm: i18n.t('Publish'),
    consequences: [
        i18n.t(
            'This changes the data that everyone in DHIS2 uses. The previous values are stored first, so it can be undone.'
        ),
        i18n.t(
            'For {{years}}, values will be added ({{added}}), replaced ({{replaced}}) and removed ({{removed}}).',
            {
                years: formatList(
                    plan.outline.periods.map((id) => periodLabel(periods, id))
                ),
                added: formatNumber(plan.counts.new),
                replaced: formatNumber(
                    plan.counts.changed + plan.counts.comment
                ),
                removed: formatNumber(plan.counts.removed),
            }
        ),
        ...(refusals.length > 0 ? [refusedSentence()] : []),
    ],
    work: (publisher) => publish(publisher, plan, journal),
})

/** The dry run, then the button that it unlocks. */
export const ValuesSteps = ({
    plan,
    journal,
    publisher,
    isReady,
    onJob,
}: Props) => {
    const { periods } = useResults()
    const { run, busy, error } = useAction()
    const [share, setShare] = useState(0)
    const [tried, setTried] = useState<{ plan: Plan; refusals: Refusal[] }>()
    const refusals = tried?.plan === plan ? tried.refusals : null
    const refused = refusals?.reduce((sum, { values }) => sum + values, 0)
    const tryOut = () =>
        run(async () => {
            setTried(undefined)
            setShare(0)
            const refusals = await dryRun(
                { ...publisher, onProgress: setShare },
                plan
            )
            setTried({ plan, refusals })
        })
    return (
        <>
            <h3 className={styles.subheading}>{i18n.t('2. Dry run')}</h3>
            <Note>{i18n.t('DHIS2 checks every value and writes none.')}</Note>
            <Row>
                <Button disabled={!isReady || busy} onClick={tryOut}>
                    {i18n.t('Start the dry run')}
                </Button>
            </Row>
            {busy && <Progress share={share} />}
            <ErrorNotice error={error} />
            {refusals && (
                <div role="status">
                    <NoticeBox valid={refused === 0} warning={refused !== 0}>
                        {refused === 0
                            ? i18n.t('DHIS2 would accept every value.')
                            : refusedSentence()}
                    </NoticeBox>
                </div>
            )}
            <Refusals refusals={refusals ?? []} />
            <h3 className={styles.subheading}>{i18n.t('3. Publish')}</h3>
            <Row>
                <Button
                    primary
                    disabled={
                        !isReady || !refusals || refused === plan.outline.values
                    }
                    onClick={() =>
                        onJob(
                            jobFor(plan, { journal, periods }, refusals ?? [])
                        )
                    }
                >
                    {i18n.t('Publish…')}
                </Button>
            </Row>
        </>
    )
}
