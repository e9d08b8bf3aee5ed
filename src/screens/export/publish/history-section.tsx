import { Button } from '@dhis2/ui'
import { useState } from 'react'
import {
    actionsFor,
    isUndone,
    type Publication,
} from '../../../dhis2/publishing/history'
import type { Journal } from '../../../dhis2/publishing/journal'
import { canManage } from '../../../dhis2/user'
import { formatDate, formatList, formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { useResults } from '../../../state/results'
import { useSession } from '../../../state/session'
import { Dialog } from '../../../ui/dialog'
import { Note, Row } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { Table } from '../../../ui/table'
import type { Job } from './job'
import { periodLabel } from './period-label'
import { ActionButtons, LiveAccount } from './publication-actions'

interface Props {
    journal: Journal
    publications: Publication[]
    onJob: (job: Job) => void
}

const statusOf = ({ last, tally, outline }: Publication): string => {
    const values = {
        done: formatNumber(tally?.done),
        total: formatNumber(outline.values),
        name: last.by.name,
        date: formatDate(last.at),
    }
    const isWhole = tally?.done === outline.values
    if (last.action === 'publish') {
        if (!tally) {
            return i18n.t('Not finished')
        }
        return isWhole
            ? i18n.t('Published')
            : i18n.t('Partly published ({{done}} of {{total}})', values)
    }
    if (!tally) {
        return i18n.t('Undo not finished')
    }
    return isWhole
        ? i18n.t('Undone by {{name}} on {{date}}', values)
        : i18n.t('Partly undone ({{done}} of {{total}})', values)
}

export const HistorySection = ({ journal, publications, onJob }: Props) => {
    const { periods } = useResults()
    const { user } = useSession()
    const [checked, setChecked] = useState<Publication | null>(null)
    const buttons = (publication: Publication) =>
        canManage(user) &&
        actionsFor(journal, publication).length > 0 && (
            <Row>
                <Button small onClick={() => setChecked(publication)}>
                    {i18n.t('Read back')}
                </Button>
                <ActionButtons
                    {...{ journal, publication, onJob }}
                    offered={isUndone(publication) ? [] : ['undo']}
                />
            </Row>
        )
    return (
        <Section title={i18n.t('History')}>
            <Table
                label={i18n.t('Publications')}
                rows={[...publications].reverse()}
                rowKey={({ id }) => id}
                pageSize={10}
                columns={[
                    {
                        id: 'number',
                        title: i18n.t('Publication'),
                        cell: ({ number }) => formatNumber(number),
                    },
                    {
                        id: 'date',
                        title: i18n.t('Date'),
                        cell: ({ first }) => formatDate(first.at),
                    },
                    {
                        id: 'by',
                        title: i18n.t('By'),
                        cell: ({ first }) => first.by.name,
                    },
                    {
                        id: 'decision',
                        title: i18n.t('Decision'),
                        cell: ({ outline }) => formatNumber(outline.decision),
                    },
                    {
                        id: 'years',
                        title: i18n.t('Years'),
                        cell: ({ outline }) =>
                            formatList(
                                outline.periods.map((id) =>
                                    periodLabel(periods, id)
                                )
                            ),
                    },
                    {
                        id: 'values',
                        title: i18n.t('Values'),
                        numeric: true,
                        cell: ({ outline }) => formatNumber(outline.values),
                    },
                    { id: 'status', title: i18n.t('Status'), cell: statusOf },
                    { id: 'actions', title: i18n.t('Actions'), cell: buttons },
                ]}
            />
            {publications.length > 1 && (
                <Note>
                    {i18n.t(
                        'Publications are undone one at a time, the newest first.'
                    )}
                </Note>
            )}
            {checked && (
                <Dialog
                    large
                    title={i18n.t('Publication {{number}}', {
                        number: checked.number,
                    })}
                    onClose={() => setChecked(null)}
                >
                    <LiveAccount
                        journal={journal}
                        publication={checked}
                        onJob={(job) => {
                            setChecked(null)
                            onJob(job)
                        }}
                    />
                </Dialog>
            )}
        </Section>
    )
}
