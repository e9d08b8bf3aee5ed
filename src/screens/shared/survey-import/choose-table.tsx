import { Button, FileInput, TextAreaField } from '@dhis2/ui'
import { useId, useState, type DragEvent } from 'react'
import type { ImportContext } from '../../../import/surveys/preview'
import { csvTemplate, excelTemplate } from '../../../import/surveys/template'
import { i18n } from '../../../language/i18n'
import { download, fileName } from '../../../ui/download'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Row, Stack } from '../../../ui/layout'
import { Loading } from '../../../ui/loading'
import { useAction } from '../../../ui/use-action'
import styles from './survey-import.module.css'
import type { TablePreviewState } from './use-table-preview'

interface Props {
    context: ImportContext
    pasted: string
    onPastedChange: (text: string) => void
    reading: TablePreviewState
}

export const ChooseTable = ({
    context,
    pasted,
    onPastedChange,
    reading,
}: Props) => {
    const id = useId()
    const [isOver, setOver] = useState(false)
    const action = useAction()
    const { units, settings } = context

    const readFile = (file?: File) => file && reading.read(file)
    const saveTemplate = (extension: string, make: () => Promise<Blob>) =>
        action.run(async () =>
            download(
                await make(),
                fileName([i18n.t('Survey template')], extension)
            )
        )
    const drag = (over: boolean) => (event: DragEvent) => {
        // Dragged text is left to the text area.
        if (event.dataTransfer.types.includes('Files')) {
            event.preventDefault()
            setOver(over)
        }
    }

    return (
        <div
            onDragOver={drag(true)}
            onDragLeave={drag(false)}
            onDrop={(event) => {
                drag(false)(event)
                readFile(event.dataTransfer.files[0])
            }}
        >
            <Stack>
                <Note>
                    {i18n.t(
                        'Use a table of survey coverage, mortality rates or UN estimates as you downloaded it from the DHS, MICS, the UN, UNICEF, WHO or the World Bank. You will check it before anything is imported.'
                    )}
                </Note>
                <ErrorNotice error={reading.error ?? action.error} />
                <div className={styles.drop} data-over={isOver}>
                    {(action.busy || reading.isBusy) && <Loading />}
                    {reading.isBusy && (
                        <Button small onClick={reading.forget}>
                            {i18n.t('Stop reading')}
                        </Button>
                    )}
                    <FileInput
                        name={`${id}file`}
                        accept=".csv,.tsv,.txt,.xlsx,.xls"
                        buttonLabel={i18n.t('Choose a file')}
                        onChange={({ files }) => readFile(files?.[0])}
                    />
                    {i18n.t('You can also drop a CSV or Excel file here.')}
                </div>
                <Stack tight>
                    <TextAreaField
                        name={`${id}cells`}
                        label={i18n.t(
                            'Or paste cells from a spreadsheet, with their header row'
                        )}
                        rows={5}
                        value={pasted}
                        onChange={({ value }) => onPastedChange(value ?? '')}
                    />
                    <Row>
                        <Button
                            small
                            disabled={!pasted.trim()}
                            onClick={() => reading.read(pasted)}
                        >
                            {i18n.t('Read the pasted cells')}
                        </Button>
                    </Row>
                </Stack>
                <Stack tight>
                    <Note>
                        {i18n.t(
                            'The template lists your org units and indicators. Fill in the year and the coverage where you have a value, with its interval, standard error or sample size.'
                        )}
                    </Note>
                    <Row>
                        <Button
                            small
                            secondary
                            onClick={() =>
                                saveTemplate('xlsx', () =>
                                    excelTemplate(units, settings)
                                )
                            }
                        >
                            {i18n.t('Template for Excel')}
                        </Button>
                        <Button
                            small
                            secondary
                            onClick={() =>
                                saveTemplate(
                                    'csv',
                                    async () =>
                                        new Blob(
                                            [csvTemplate(units, settings)],
                                            { type: 'text/csv' }
                                        )
                                )
                            }
                        >
                            {i18n.t('Template as CSV')}
                        </Button>
                    </Row>
                </Stack>
            </Stack>
        </div>
    )
}
