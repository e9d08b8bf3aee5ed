import { Button, Checkbox, InputField, NoticeBox } from '@dhis2/ui'
import { useId } from 'react'
import type { Answers, Question } from '../../../dhis2/publishing/attributes'
import { hasOwnFormula } from '../../../dhis2/publishing/indicator-formula'
import type { Metadata } from '../../../dhis2/publishing/load-metadata'
import {
    AS_POPULATION,
    type Kind,
    type MetadataChange,
} from '../../../dhis2/publishing/plan-metadata'
import { formatList } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Row } from '../../../ui/layout'
import type { Action } from '../../../ui/use-action'
import { AttributeFields } from './attribute-fields'

export interface MetadataOptions {
    withIndicators: boolean
    prefix: string
    answers: Answers
}

interface Props {
    metadata: Metadata
    changes: MetadataChange[]
    questions: Question[]
    options: MetadataOptions
    saving: Action
    isAllowed: boolean
    onOptions: (options: MetadataOptions) => void
    onSave: () => void
}

// Leaves room for the rest of a short name, so that two are never cut to the same.
const LONGEST_PREFIX = 12

const sentencesOn = (changes: MetadataChange[]): string[] => {
    const about = (
        kind: Kind,
        isNew: boolean,
        say: (values: { names: string }) => string
    ) => {
        const names = changes
            .filter((one) => one.kind === kind && one.isNew === isNew)
            .map(({ object }) => object.name)
        return names.length > 0 ? [say({ names: formatList(names) })] : []
    }
    return [
        about('dataSets', true, (values) =>
            i18n.t('New data set – {{names}}', values)
        ),
        about('dataSets', false, (values) =>
            i18n.t(
                '{{names}} gets the org units, data elements, kind of year and open future periods that these values need.',
                values
            )
        ),
        about('dataElements', true, (values) =>
            i18n.t('New data elements – {{names}}', values)
        ),
        about('indicatorTypes', true, (values) =>
            i18n.t('New indicator type – {{names}}', values)
        ),
        about('indicators', true, (values) =>
            i18n.t('New indicators – {{names}}', values)
        ),
        about('indicators', false, (values) =>
            i18n.t('Indicators brought up to date – {{names}}', values)
        ),
    ].flat()
}

export const MetadataStep = ({
    metadata,
    changes,
    questions,
    options,
    saving,
    isAllowed,
    onOptions,
    onSave,
}: Props) => {
    const prefixId = useId()
    const altered = [
        ...metadata.elements.filter(
            ({ aggregationType }) => aggregationType !== AS_POPULATION
        ),
        ...metadata.indicators.filter((indicator) => !hasOwnFormula(indicator)),
    ]
    return (
        <>
            <Checkbox
                label={i18n.t('With coverage indicators')}
                checked={options.withIndicators}
                disabled={saving.busy}
                onChange={({ checked }) =>
                    onOptions({ ...options, withIndicators: checked })
                }
            />
            {changes.some(({ isNew }) => isNew) && (
                <InputField
                    dense
                    inputWidth="160px"
                    name={prefixId}
                    label={i18n.t('Start the names with')}
                    value={options.prefix}
                    disabled={saving.busy}
                    onChange={({ value = '' }) =>
                        onOptions({
                            ...options,
                            prefix: value.slice(0, LONGEST_PREFIX),
                        })
                    }
                />
            )}
            {sentencesOn(changes).map((sentence) => (
                <Note key={sentence}>{sentence}</Note>
            ))}
            <AttributeFields
                questions={questions}
                answers={options.answers}
                disabled={saving.busy}
                onChange={(answers) => onOptions({ ...options, answers })}
            />
            {altered.length > 0 && (
                <NoticeBox warning>
                    {i18n.t(
                        'Someone has changed how DHIS2 works these out, so they may differ from the app – {{names}}. The app leaves them as they are.',
                        { names: formatList(altered.map(({ name }) => name)) }
                    )}
                </NoticeBox>
            )}
            <ErrorNotice error={saving.error} />
            {changes.length === 0 ? (
                <Note>{i18n.t('All that is needed is in DHIS2.')}</Note>
            ) : (
                <Row>
                    <Button
                        disabled={!isAllowed}
                        loading={saving.busy}
                        onClick={onSave}
                    >
                        {i18n.t('Save these in DHIS2')}
                    </Button>
                </Row>
            )}
        </>
    )
}
