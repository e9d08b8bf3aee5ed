import { Button, NoticeBox } from '@dhis2/ui'
import { questionsFor } from '../../../dhis2/publishing/attributes'
import {
    metadataFile,
    valuesFile,
} from '../../../dhis2/publishing/import-files'
import type { Journal } from '../../../dhis2/publishing/journal'
import type { Metadata } from '../../../dhis2/publishing/load-metadata'
import type { Target } from '../../../dhis2/publishing/load-target'
import {
    attributeObstacle,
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
        answers: options.answers,
    }
    const changes = planMetadata(metadata, wanted)
    const questions = questionsFor(
        planMetadata(metadata, { ...wanted, answers: {} }),
        metadata.attributes
    )
    const imported = changes.filter(({ addedUnits }) => !addedUnits)
    const hasValues = plan.outline.values > 0
    const obstacle =
        authorityObstacle(publisher.user, changes) ??
        rightsObstacle(publisher, metadata, plan.outline) ??
        (plan.counts.unseen > 0 ? target.whyUnseen : null)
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
                {...{
                    metadata,
                    changes,
                    questions,
                    options,
                    saving,
                    onOptions,
                }}
                isAllowed={!obstacle && !attributeObstacle(metadata, imported)}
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
                            disabled={
                                changes.length === 0 ||
                                attributeObstacle(metadata, changes) !== null
                            }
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
                                downloadJson(
                                    valuesFile(plan, metadata),
                                    'values'
                                )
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
