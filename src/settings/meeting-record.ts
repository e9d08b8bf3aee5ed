// What the meetings of one org unit have recorded: notes, and actions to follow up.
import * as v from 'valibot'
import { formatDate, NO_VALUE } from '../language/format'
import { i18n } from '../language/i18n'
import type { TextTable } from '../language/text-table'
import { readRecord } from './read'
import { idSchema, yearSchema } from './schema'

export const MEETING_FORMAT = 1

/** Every save writes all of a unit's items again. */
export const LONGEST_TEXT = 4000
const LONGEST_ON_PAPER = 300

const dateSchema = v.pipe(v.string(), v.isoDate())

export const itemSchema = v.object({
    id: idSchema,
    kind: v.picklist(['note', 'action']),
    /** The year under review when it was recorded. */
    year: yearSchema,
    text: v.pipe(v.string(), v.nonEmpty()),
    /** These three are for actions. `due` is a Gregorian date, as `2026-03-25`. */
    who: v.string(),
    due: v.nullable(dateSchema),
    done: v.boolean(),
})

const recordSchema = v.object({
    format: v.literal(MEETING_FORMAT),
    items: v.array(itemSchema),
})

export type Item = v.InferOutput<typeof itemSchema>
export type MeetingRecord = v.InferOutput<typeof recordSchema>

export const readMeetingRecord = (stored: unknown): MeetingRecord =>
    readRecord(recordSchema, MEETING_FORMAT, stored)

export const isDate = (text: string): boolean => v.is(dateSchema, text)

export const blankItem = (kind: Item['kind'], year: number): Item => ({
    // `crypto.randomUUID` is missing on servers without HTTPS.
    id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
    kind,
    year,
    text: '',
    who: '',
    due: null,
    done: false,
})

const cut = (text: string): string =>
    text.length > LONGEST_ON_PAPER
        ? `${text.slice(0, LONGEST_ON_PAPER)}…`
        : text

/** For a page that cannot scroll. */
export const shortened = (item: Item): Item => ({
    ...item,
    text: cut(item.text),
    who: cut(item.who),
})

export const notesOf = (items: Item[], year: number): Item[] =>
    items.filter((item) => item.kind === 'note' && item.year === year)

/** The year's actions, and those of earlier years that are still open. */
export const actionsOf = (items: Item[], year: number): Item[] =>
    items.filter(
        (item) =>
            item.kind === 'action' &&
            (item.year === year || (item.year < year && !item.done))
    )

export const actionStatus = ({ done, due }: Item, today: string): string => {
    if (done) {
        return i18n.t('Done')
    }
    return due !== null && due < today ? i18n.t('Overdue') : i18n.t('To do')
}

export const actionTable = (
    actions: Item[],
    { today, yearLabel }: { today: string; yearLabel: (year: number) => string }
): TextTable<Item> => ({
    label: i18n.t('Actions'),
    rows: actions,
    rowKey: ({ id }) => id,
    columns: [
        { id: 'text', title: i18n.t('What'), cell: ({ text }) => text },
        { id: 'who', title: i18n.t('Who'), cell: ({ who }) => who || NO_VALUE },
        {
            id: 'due',
            title: i18n.t('By when'),
            cell: ({ due }) => formatDate(due),
        },
        {
            id: 'year',
            title: i18n.t('Review'),
            cell: ({ year }) => yearLabel(year),
        },
        {
            id: 'status',
            title: i18n.t('Status'),
            cell: (item) => actionStatus(item, today),
        },
    ],
})
