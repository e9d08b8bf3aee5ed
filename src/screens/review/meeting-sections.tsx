import { Button, IconAdd16 } from '@dhis2/ui'
import { useState } from 'react'
import { formatDate } from '../../language/format'
import { i18n } from '../../language/i18n'
import {
    actionsOf,
    actionTable,
    blankItem,
    notesOf,
    type Item,
} from '../../settings/meeting-record'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { ErrorNotice } from '../../ui/error-notice'
import { Note, Row } from '../../ui/layout'
import { Loading } from '../../ui/loading'
import { Section } from '../../ui/screen'
import { Table } from '../../ui/table'
import { useAction } from '../../ui/use-action'
import { ItemDialog } from './item-dialog'
import type { UnsavedItem } from './item-draft'
import styles from './review.module.css'
import type { Meeting } from './use-meeting'

export const MeetingSections = ({
    meeting,
    year,
}: {
    meeting: Meeting
    year: number
}) => {
    const { today } = useSession().server
    const { yearLabel } = useResults().periods
    const [draft, setDraft] = useState<UnsavedItem | null>(null)
    // An earlier year's action stays in view once it is done, so that a slip can be undone.
    const [marked, setMarked] = useState<string[]>([])
    const marking = useAction()
    const { items, keptAt } = meeting
    if (!items) {
        return meeting.error === undefined ? (
            <Loading />
        ) : (
            <ErrorNotice
                title={i18n.t('The notes and actions could not be loaded')}
                error={meeting.error}
                onRetry={meeting.retry}
            />
        )
    }

    const current = actionsOf(items, year)
    const actions = actionTable(
        items.filter(
            (item) => current.includes(item) || marked.includes(item.id)
        ),
        { today, yearLabel }
    )
    const notes = notesOf(items, year)
    const mark = (item: Item) => {
        setMarked([...marked, item.id])
        void marking.run(() =>
            meeting.save({ before: item, after: { ...item, done: !item.done } })
        )
    }
    const addButton = (kind: Item['kind'], label: string) => (
        <Button
            small
            icon={<IconAdd16 />}
            onClick={() =>
                setDraft({
                    item: blankItem(kind, year),
                    isNew: true,
                    edits: {},
                })
            }
        >
            {label}
        </Button>
    )
    const editButton = (item: Item) => (
        <Button
            small
            secondary
            onClick={() => setDraft({ item, isNew: false, edits: {} })}
        >
            {i18n.t('Edit')}
        </Button>
    )
    return (
        <>
            <Section
                title={actions.label}
                actions={addButton('action', i18n.t('Add an action'))}
            >
                {keptAt && (
                    <Note>
                        {i18n.t(
                            'These are the notes and actions as of {{date}}.',
                            { date: formatDate(keptAt) }
                        )}
                    </Note>
                )}
                <div className={styles.typed}>
                    <Table
                        {...actions}
                        empty={i18n.t('No actions are recorded yet.')}
                        columns={[
                            ...actions.columns,
                            {
                                id: 'change',
                                title: i18n.t('Change'),
                                cell: (item) => (
                                    <Row>
                                        <Button
                                            small
                                            secondary
                                            onClick={() => mark(item)}
                                        >
                                            {item.done
                                                ? i18n.t('Reopen')
                                                : i18n.t('Mark as done')}
                                        </Button>
                                        {editButton(item)}
                                    </Row>
                                ),
                            },
                        ]}
                    />
                </div>
                <ErrorNotice
                    title={i18n.t('The change is not saved')}
                    error={marking.error}
                />
            </Section>
            <Section
                title={i18n.t('Notes')}
                actions={addButton('note', i18n.t('Add a note'))}
            >
                {notes.length === 0 && (
                    <Note>{i18n.t('No notes are recorded yet.')}</Note>
                )}
                {notes.map((note) => (
                    <div key={note.id} className={styles.note}>
                        <p className={styles.typed}>{note.text}</p>
                        {editButton(note)}
                    </div>
                ))}
            </Section>
            {draft && (
                <ItemDialog
                    meeting={meeting}
                    opened={draft}
                    onClose={() => setDraft(null)}
                />
            )}
        </>
    )
}
