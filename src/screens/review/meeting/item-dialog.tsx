import { Button, InputField, TextAreaField } from '@dhis2/ui'
import { useId, useState } from 'react'
import { ItemClash, type Change } from '../../../dhis2/data-store/review-notes'
import { formatDate, formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import {
    isDate,
    LONGEST_TEXT,
    type Item,
} from '../../../settings/meeting-record'
import { useSession } from '../../../state/session'
import { Dialog } from '../../../ui/dialog'
import { ErrorNotice } from '../../../ui/error-notice'
import { Note, Row, Stack } from '../../../ui/layout'
import { useAction } from '../../../ui/use-action'
import { itemDraftId, itemDrafts, type UnsavedItem } from './item-draft'
import type { Meeting } from './use-meeting'

const dateProblem = (date: string | null) =>
    date === null || isDate(date) ? undefined : i18n.t('Enter a valid date.')

const problemsOf = ({ text, date, due }: Item) => ({
    text:
        text.trim() === ''
            ? i18n.t('Write something first.')
            : text.length > LONGEST_TEXT
              ? i18n.t('Shorten this to {{number}} characters.', {
                    number: formatNumber(LONGEST_TEXT),
                })
              : undefined,
    date: dateProblem(date),
    due: dateProblem(due),
})

interface Props {
    meeting: Meeting
    opened: UnsavedItem
    onClose: () => void
}

export const ItemDialog = ({ meeting, opened, onClose }: Props) => {
    const { kind } = opened.item
    const key = itemDraftId(useSession().user.id, meeting.unitId, opened)
    const [draft, setDraft] = useState(itemDrafts.recall(key) ?? opened)
    const [isChecked, setChecked] = useState(false)
    const saving = useAction()
    const name = useId()
    const item = { ...draft.item, ...draft.edits }
    const problems = problemsOf(item)
    const shown = isChecked ? problems : null

    const update = (change: Partial<UnsavedItem>) => {
        itemDrafts.keep(key, { ...draft, ...change })
        setDraft({ ...draft, ...change })
    }
    const edit = (edits: Partial<Item>) =>
        update({ edits: { ...draft.edits, ...edits } })
    const finish = () => {
        itemDrafts.keep(key, null)
        onClose()
    }
    const send = (change: Change) =>
        saving.run(async () => {
            try {
                await meeting.save(change)
                finish()
            } catch (error) {
                if (error instanceof ItemClash) {
                    const theirs = error.items.find(
                        (other) => other.id === item.id
                    )
                    update(theirs ? { item: theirs } : { isNew: true })
                }
                throw error
            }
        })
    const save = () => {
        setChecked(true)
        if (!Object.values(problems).some(Boolean)) {
            void send({ before: draft.isNew ? null : draft.item, after: item })
        }
    }
    const dateField = (field: 'date' | 'due', label: string) => (
        <InputField
            type="date"
            name={`${name}-${field}`}
            label={label}
            inputWidth="180px"
            max="9999-12-31"
            value={item[field] ?? ''}
            error={Boolean(shown?.[field])}
            validationText={shown?.[field]}
            onChange={({ value }) => edit({ [field]: value || null })}
        />
    )
    return (
        <Dialog
            title={kind === 'action' ? i18n.t('Action') : i18n.t('Note')}
            onClose={onClose}
            actions={
                <>
                    {!draft.isNew && (
                        <Button
                            destructive
                            secondary
                            disabled={saving.busy}
                            onClick={() =>
                                send({ before: draft.item, after: null })
                            }
                        >
                            {i18n.t('Delete')}
                        </Button>
                    )}
                    <Button onClick={finish}>{i18n.t('Cancel')}</Button>
                    <Button primary loading={saving.busy} onClick={save}>
                        {i18n.t('Save')}
                    </Button>
                </>
            }
        >
            <Stack>
                <TextAreaField
                    initialFocus
                    name={`${name}-text`}
                    label={
                        kind === 'action'
                            ? i18n.t('What to do')
                            : i18n.t('What was said')
                    }
                    value={item.text}
                    error={Boolean(shown?.text)}
                    validationText={shown?.text}
                    onChange={({ value = '' }) => edit({ text: value })}
                />
                {kind === 'action' && (
                    <Row>
                        <InputField
                            name={`${name}-who`}
                            label={i18n.t('Who')}
                            inputWidth="280px"
                            value={item.who}
                            onChange={({ value = '' }) => edit({ who: value })}
                        />
                        {dateField('due', i18n.t('By when'))}
                    </Row>
                )}
                {dateField('date', i18n.t('Date of the meeting'))}
                <ErrorNotice
                    title={i18n.t(
                        'This is not saved. What you typed is still here.'
                    )}
                    error={saving.error}
                />
                {saving.error instanceof ItemClash && !draft.isNew && (
                    <Note>
                        {i18n.t('It now reads “{{text}}”.', {
                            text: [
                                draft.item.text,
                                draft.item.who,
                                draft.item.due && formatDate(draft.item.due),
                            ]
                                .filter(Boolean)
                                .join(', '),
                        })}
                    </Note>
                )}
            </Stack>
        </Dialog>
    )
}
