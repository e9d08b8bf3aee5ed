// What the meetings of one org unit have recorded: notes, and actions to follow up.
import * as v from 'valibot'
import { readRecord } from './read'
import { idSchema, yearSchema } from './schema'

export const MEETING_FORMAT = 2

/** Every save writes all of a unit's items again. */
export const LONGEST_TEXT = 4000

/** Gregorian, as `2026-03-25`. */
const dateSchema = v.pipe(v.string(), v.isoDate())

/** Items with the same date and period under review are one meeting's. */
export const itemSchema = v.object({
    id: idSchema,
    kind: v.picklist(['note', 'action']),
    /** What was under review: its year, and the period's id, such as `2026Q3`. Null stands for the year. */
    year: yearSchema,
    period: v.nullable(idSchema),
    /** The day of the meeting. Format 1 kept neither this nor the author. */
    date: v.nullable(dateSchema),
    author: v.nullable(v.string()),
    text: v.pipe(v.string(), v.nonEmpty()),
    /** The rest are for actions. */
    who: v.string(),
    due: v.nullable(dateSchema),
    done: v.boolean(),
    /** The period under review when it was marked as done. */
    doneIn: v.nullable(idSchema),
})

const recordSchema = v.object({
    format: v.literal(MEETING_FORMAT),
    items: v.array(itemSchema),
})

export type Item = v.InferOutput<typeof itemSchema>
export type MeetingRecord = v.InferOutput<typeof recordSchema>

/** An item of format 1 belongs to an undated review of its year. One of format 2 stays as it is. */
export const migrateItem = (stored: unknown): unknown =>
    v.is(v.looseObject({}), stored)
        ? { period: null, date: null, author: null, doneIn: null, ...stored }
        : stored

const firstFormat = v.object({
    format: v.literal(1),
    items: v.array(v.unknown()),
})

export const readMeetingRecord = (stored: unknown): MeetingRecord =>
    readRecord(
        recordSchema,
        MEETING_FORMAT,
        v.is(firstFormat, stored)
            ? { format: MEETING_FORMAT, items: stored.items.map(migrateItem) }
            : stored
    )

export const isDate = (text: string): boolean => v.is(dateSchema, text)

export const blankItem = (
    kind: Item['kind'],
    meeting: Pick<Item, 'year' | 'period' | 'date' | 'author'>
): Item => ({
    // `crypto.randomUUID` is missing on servers without HTTPS.
    id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
    kind,
    ...meeting,
    text: '',
    who: '',
    due: null,
    done: false,
    doneIn: null,
})
