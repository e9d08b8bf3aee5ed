import { Button, NoticeBox } from '@dhis2/ui'
import {
    metadataFile,
    valuesFile,
} from '../../../dhis2/publishing/import-files'
import type { Journal } from '../../../dhis2/publishing/journal'
import type { Metadata } from '../../../dhis2/publishing/load-metadata'
import type { Target } from '../../../dhis2/publishing/load-target'
import {
    authorityObstacle,
    rightsObstacle,
} from '../../../dhis2/publishing/obstacles'
import type { Plan } from '../../../dhis2/publishing/plan'
import {
    neededFor,
    planMetadata,
} from '../../../dhis2/publishing/plan-metadata'
import type { Publisher } from '../../../dhis2/publishing/run'
import { saveMetadata } from '../../../dhis2/publishing/save-metadata'
import { i18n } from '../../../language/i18n'
import { download } from '../../../ui/download'
import { Note, Row } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useAction } from '../../../ui/use-action'
import type { Job } from './job'
import { MetadataStep, type MetadataOptions } from './metadata-step'
import styles from './publish.module.css'
import { ValuesSteps } from './values-steps'

const downloadJson = (text: string, name: string) =>
    download(
        new Blob([text], { type: 'application/json' }),
        `facility-denominators-${name}.json`
    )

interface Props {
    journal: Journal
    publisher: Publisher
    onJob: (job: Job) => void
    target: Target
    plan: Plan
    metadata: Metadata
    options: MetadataOptions
    onOptions: (options: MetadataOptions) => void
    onSaved: (metadata: Metadata) => void
}

export const Steps = ({
    target,
    plan,
    publisher,
    metadata,
    options,
    onOptions,
    onSaved,
    journal,
    onJob,
}: Props) => {
    const saving = useAction()
    const wanted = {
        ...neededFor(plan),
        indicators: options.withIndicators ? target.indicators : [],
        prefix: options.prefix,
        writerId: publisher.user.id,
    }
    const changes = planMetadata(metadata, wanted)
    const hasValues = plan.outline.values > 0
    const obstacle =
        authorityObstacle(publisher.user, changes) ??
        rightsObstacle(publisher, metadata, plan.outline)
    return (
        <Section title={i18n.t('Publish to DHIS2')}>
            {obstacle && (hasValues || changes.length > 0) && (
                <NoticeBox warning title={obstacle}>
                    {i18n.t(
                        'Or download the files below for someone who may import them.'
                    )}
                </NoticeBox>
            )}
            <h3 className={styles.subheading}>
                {i18n.t('1. Data set and data elements')}
            </h3>
            <MetadataStep
                {...{ metadata, changes, options, saving, onOptions }}
                isAllowed={!obstacle}
                onSave={() =>
                    saving.run(async () =>
                        onSaved(await saveMetadata(publisher, wanted))
                    )
                }
            />
            {hasValues && (
                <ValuesSteps
                    {...{ plan, journal, publisher, onJob }}
                    isReady={!obstacle && changes.length === 0}
                />
            )}
            {(hasValues || changes.length > 0) && (
                <>
                    <h3 className={styles.subheading}>
                        {i18n.t('Or use the Import/Export app')}
                    </h3>
                    <Note>
                        {i18n.t(
                            'Import the metadata first, then the values. Such an import is not in the history, and cannot be undone here.'
                        )}
                    </Note>
                    <Row>
                        <Button
                            small
                            disabled={changes.length === 0}
                            onClick={() =>
                                downloadJson(
                                    metadataFile(metadata, wanted),
                                    'metadata'
                                )
                            }
                        >
                            {i18n.t('Download the metadata')}
                        </Button>
                        <Button
                            small
                            disabled={!hasValues}
                            onClick={() =>
                                downloadJson(valuesFile(plan), 'values')
                            }
                        >
                            {i18n.t('Download the values')}
                        </Button>
                    </Row>
                </>
            )}
        </Section>
    )
}
