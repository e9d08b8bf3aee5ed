// The actions and notes as the page shows them, where they can be changed.
import { Button } from '@dhis2/ui'
import { i18n } from '../../language/i18n'
import type { TextTable } from '../../language/text-table'
import type { Item } from '../../settings/meeting-record'
import { ErrorNotice } from '../../ui/error-notice'
import { Row } from '../../ui/layout'
import { Table } from '../../ui/table'
import { useAction } from '../../ui/use-action'
import styles from './review.module.css'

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
                <Table
                    {...table}
                    columns={[
                        ...table.columns,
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
}: Pick<Editing, 'onEdit'> & { notes: Item[] }) =>
    notes.map((note) => (
        <div key={note.id} className={styles.note}>
            <p className={styles.typed}>{note.text}</p>
            <EditButton onClick={() => onEdit(note)} />
        </div>
    ))
