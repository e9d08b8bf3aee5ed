// The actions and notes as the page shows them, where they can be changed.
import { Button, NoticeBox } from '@dhis2/ui'
import { useState } from 'react'
import {
    actionTable,
    isShownIn,
    notesAmong,
    type ShownNote,
} from '../../../findings/review/meeting/recorded'
import type { Review } from '../../../findings/review/review'
import { formatDate } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import type { TextTable } from '../../../language/text-table'
import type { Item } from '../../../settings/meeting-record'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Row, Stack } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useAction } from '../../../ui/use-action'
import { TableOrCards } from '../cards'
import { NoteText, WarnedCell } from '../review-parts'
import styles from '../review.module.css'
import type { Meeting } from './use-meeting'

export interface Editing {
    onEdit: (item: Item) => void
    /** Marks an action as done, or reopens it. */
    onMark: (item: Item) => Promise<void>
}

const EditButton = ({ onClick }: { onClick: () => void }) => (
    <Button small secondary onClick={onClick}>
        {i18n.t('Edit')}
    </Button>
)

export const ActionTable = ({
    table,
    onEdit,
    onMark,
}: Editing & { table: TextTable<Item> }) => {
    const marking = useAction()
    const buttons = (item: Item) => (
        <Row>
            <Button
                small
                secondary
                onClick={() => void marking.run(() => onMark(item))}
            >
                {item.done ? i18n.t('Reopen') : i18n.t('Mark as done')}
            </Button>
            <EditButton onClick={() => onEdit(item)} />
        </Row>
    )
    return (
        <>
            <div className={styles.typed}>
                <TableOrCards
                    {...table}
                    // No open action may hide on a later page.
                    pageSize={table.rows.length}
                    columns={[
                        ...table.columns.map((column) => ({
                            ...column,
                            cell: (item: Item) => (
                                <WarnedCell column={column} row={item} />
                            ),
                        })),
                        {
                            id: 'change',
                            title: i18n.t('Change'),
                            cell: buttons,
                        },
                    ]}
                />
            </div>
            <ErrorNotice
                title={i18n.t('The change is not saved')}
                error={marking.error}
            />
        </>
    )
}

export const NoteList = ({
    notes,
    onEdit,
}: Pick<Editing, 'onEdit'> & { notes: ShownNote[] }) =>
    notes.map(({ byline, ...note }) => (
        <div key={note.id} className={styles.note}>
            <NoteText note={{ ...note, byline }} />
            <EditButton onClick={() => onEdit(note)} />
        </div>
    ))

const ACTIONS_ANCHOR = 'review-actions'

/** They end a long page. The address's own fragment holds the route, so this is no link. */
export const goToActions = (): void =>
    document
        .getElementById(ACTIONS_ANCHOR)
        ?.closest('section')
        ?.scrollIntoView()

export const MeetingNotices = ({
    meeting: { keptAt, unsent },
}: {
    meeting: Meeting
}) => (
    <>
        <span id={ACTIONS_ANCHOR} hidden />
        {keptAt && (
            <Note>
                {i18n.t('These are the notes and actions as of {{date}}.', {
                    date: formatDate(keptAt),
                })}
            </Note>
        )}
        {unsent && (
            <NoticeBox warning title={i18n.t('Not yet in DHIS2')}>
                <Stack tight>
                    {i18n.t(
                        'Your latest notes and actions are kept on this device. They are saved when you open a review here with a connection.'
                    )}
                    <Row>
                        <Button small onClick={unsent.send}>
                            {i18n.t('Try again')}
                        </Button>
                    </Row>
                </Stack>
            </NoticeBox>
        )}
        <ErrorNotice
            title={i18n.t('The change is not saved')}
            error={unsent?.error}
        />
    </>
)

interface OthersProps extends Editing {
    review: Review
    items: Item[]
    today: string
}

/** The notes and finished actions of other periods, so that none seems lost. */
export const OtherMeetings = ({
    review,
    items,
    today,
    ...editing
}: OthersProps) => {
    const [isOpen, setOpen] = useState(false)
    const others = items.filter((item) => !isShownIn(review, item))
    const actions = actionTable(review, others, today)
    const title = i18n.t('Other meetings')
    return (
        others.length > 0 && (
            <Section
                title={title}
                actions={
                    <Button
                        small
                        aria-expanded={isOpen}
                        onClick={() => setOpen(!isOpen)}
                    >
                        {isOpen
                            ? i18n.t('Hide')
                            : i18n.t('Show their notes and finished actions')}
                    </Button>
                }
            >
                {isOpen && (
                    <NoteList notes={notesAmong(review, others)} {...editing} />
                )}
                {isOpen && actions.rows.length > 0 && (
                    <ActionTable
                        table={{ ...actions, label: title }}
                        {...editing}
                    />
                )}
            </Section>
        )
    )
}
