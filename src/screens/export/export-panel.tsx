import { NoticeBox } from '@dhis2/ui'
import { decidedBelow, everything, rowCount } from '../../export/csv-scope'
import {
    listedUnits,
    MOST_DOCUMENT_UNITS,
    MOST_WORKBOOK_UNITS,
} from '../../export/report/report'
import { yearName } from '../../findings/coverage'
import { i18n } from '../../language/i18n'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { ErrorNotice } from '../../ui/error-notice'
import { Columns, Finding, Note, Row, Stack } from '../../ui/layout'
import { Section } from '../../ui/screen'
import { useAction } from '../../ui/use-action'
import { CsvDownload, FullCsv } from '../shared/csv-button'
import { DecisionStatus } from '../shared/decision-status'
import { ExportButton } from '../shared/export/export-button'
import {
    poster,
    wordChapter,
    workbook,
    yearSlides,
} from '../shared/export/file-kinds'
import { useExport, type FileKind } from '../shared/export/use-export'
import { useScorecards } from '../shared/use-scorecards'

interface CardProps {
    title: string
    holds: string
    button: string
    kind: FileKind
    waiting?: boolean
    /** Says that the file will list fewer org units than there are. */
    narrowed?: string | null
}

const FileCard = ({
    title,
    holds,
    button,
    kind,
    waiting,
    narrowed,
}: CardProps) => {
    const job = useExport(kind)
    return (
        <Section title={title}>
            <Note>{holds}</Note>
            {narrowed && <NoticeBox>{narrowed}</NoticeBox>}
            <Row>
                <ExportButton label={button} job={job} waiting={waiting} />
            </Row>
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={job.error}
            />
        </Section>
    )
}

const SPREADSHEET_ROWS = 2 ** 20

const rowsText = (count: number): string =>
    i18n.t('{{count}} row', { count, defaultValue_plural: '{{count}} rows' })

const CsvCard = () => {
    const { analysis } = useResults()
    const { unit } = useSelection()
    const action = useAction()
    const fullRows = rowCount(everything(analysis))
    return (
        <Section title={i18n.t('Results as CSV')}>
            <Note>
                {[
                    i18n.t(
                        'The decided figures are those on the denominators in use, for every year and indicator, from the selected org unit down ({{rows}}).',
                        {
                            rows: rowsText(
                                rowCount(decidedBelow(analysis, unit))
                            ),
                        }
                    ),
                    i18n.t(
                        'The full file has the same columns, for every org unit and source ({{rows}}).',
                        { rows: rowsText(fullRows) }
                    ),
                    fullRows >= SPREADSHEET_ROWS &&
                        i18n.t('That is more than a spreadsheet can open.'),
                ]
                    .filter(Boolean)
                    .join(' ')}
            </Note>
            <Row>
                <CsvDownload
                    action={action}
                    label={i18n.t('Download the decided figures as CSV')}
                    words={['decided']}
                    scopeIn={(loaded) => decidedBelow(loaded, unit)}
                />
                <FullCsv action={action} />
            </Row>
            <ErrorNotice
                title={i18n.t('The download failed')}
                error={action.error}
            />
        </Section>
    )
}

export const ExportPanel = () => {
    const results = useResults()
    const { analysis } = results
    const place = useSelection()
    const cards = useScorecards()
    const narrowedTo = (most: number) =>
        listedUnits({ analysis, place }, most).narrowed
    return (
        <Stack>
            <Stack tight>
                <Finding>
                    {i18n.t(
                        'These files are for {{unit}} in {{year}}. Each states its settings, data date and decision.',
                        {
                            unit: analysis.units[place.unit].name,
                            year: yearName(results, place.year),
                        }
                    )}
                </Finding>
                <DecisionStatus />
            </Stack>
            <Columns>
                <FileCard
                    title={i18n.t('Report chapter')}
                    holds={i18n.t(
                        'A page of findings and cautions, the chapter, and an annex of tables, ready to paste into a report.'
                    )}
                    button={i18n.t('Download for Word')}
                    kind={wordChapter(
                        cards ? [cards.maternal, cards.child] : []
                    )}
                    waiting={!cards}
                    narrowed={narrowedTo(MOST_DOCUMENT_UNITS)}
                />
                <FileCard
                    title={i18n.t('Workbook')}
                    holds={i18n.t(
                        'Counts, denominators, coverage and assumptions, with the cascade as live formulas.'
                    )}
                    button={i18n.t('Download for Excel')}
                    kind={workbook()}
                    narrowed={narrowedTo(MOST_WORKBOOK_UNITS)}
                />
            </Columns>
            <Columns>
                <FileCard
                    title={i18n.t('Slides')}
                    holds={i18n.t(
                        'The review for PowerPoint, with the notes and actions of its meeting.'
                    )}
                    button={i18n.t('Download the slides')}
                    kind={yearSlides(results)}
                />
                <FileCard
                    title={i18n.t('Poster')}
                    holds={i18n.t(
                        'One A3 page for PowerPoint, with three messages, a map, the decision and its reason.'
                    )}
                    button={i18n.t('Download the poster')}
                    kind={poster()}
                />
            </Columns>
            <CsvCard />
        </Stack>
    )
}
