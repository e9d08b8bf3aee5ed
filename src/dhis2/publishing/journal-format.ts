// What publishing keeps in the data store. Every later release must be able to read it, or old publications cannot be undone.
import * as v from 'valibot'
import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import type { Batch, Content } from './changes'
import { ELEMENT_IDS } from './ids'

export const JOURNAL_FORMAT = 1

const format = v.literal(JOURNAL_FORMAT)
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const word = v.pipe(v.string(), v.regex(/^[a-z0-9]+$/i))

const outlineSchema = v.object({
    decision: count,
    analyticsRun: v.nullable(v.string()),
    level: count,
    periodType: v.string(),
    periods: v.array(v.string()),
    /** The paths of the top org units of what was published. */
    areas: v.array(v.string()),
    values: count,
    batches: count,
})
export type Outline = v.InferOutput<typeof outlineSchema>

const tallySchema = v.object({ done: count, pending: count, changed: count })
export type Tally = v.InferOutput<typeof tallySchema>

const eventSchema = v.variant('type', [
    v.object({ type: v.literal('begin'), outline: outlineSchema }),
    v.object({ type: v.literal('working') }),
    v.object({
        type: v.literal('read-back'),
        batch: count,
        /** Positions in the batch. */
        pending: v.array(count),
    }),
    /** No tally means that it stopped on a fault. */
    v.object({ type: v.literal('end'), tally: v.nullable(tallySchema) }),
])
export type JournalEvent = v.InferOutput<typeof eventSchema>

const entrySchema = v.object({
    format,
    publication: word,
    action: v.picklist(['publish', 'undo']),
    /** By the server's clock, in its time zone. */
    at: v.pipe(v.string(), v.regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/)),
    by: v.object({ id: v.string(), name: v.string() }),
    tab: word,
    event: eventSchema,
})
export type JournalEntry = v.InferOutput<typeof entrySchema>
export type Action = JournalEntry['action']

/** A value, and the position of its comment in `comments`. */
const content = v.nullable(v.strictTuple([v.string(), count]))

const batchSchema = v.pipe(
    v.object({
        format,
        period: word,
        comments: v.array(v.string()),
        rows: v.pipe(
            v.array(
                v.strictTuple([word, v.picklist(ELEMENT_IDS), content, content])
            ),
            v.nonEmpty()
        ),
    }),
    v.check(({ comments, rows }) =>
        rows.every(([, , ...sides]) =>
            sides.every((side) => !side || side[1] < comments.length)
        )
    )
)

export const damaged = (key: string): UserError =>
    new UserError(
        i18n.t(
            'The record of publications is damaged at the data store key {{key}}, so the app cannot safely publish or undo. Ask an administrator to restore that key.',
            { key }
        )
    )

const newerSchema = v.object({
    format: v.pipe(v.number(), v.gtValue(JOURNAL_FORMAT)),
})

const read = <Schema extends v.GenericSchema>(
    schema: Schema,
    key: string,
    stored: unknown
): v.InferOutput<Schema> => {
    if (v.is(newerSchema, stored)) {
        throw new UserError(
            i18n.t(
                'A newer version of this app has saved here, so this one cannot. Ask an administrator to update the app.'
            )
        )
    }
    const result = v.safeParse(schema, stored, { abortEarly: true })
    if (!result.success) {
        throw damaged(key)
    }
    return result.output
}

export const readEntry = (key: string, stored: unknown): JournalEntry =>
    read(entrySchema, key, stored)

export const unpackBatch = (key: string, stored: unknown): Batch => {
    const { period, comments, rows } = read(batchSchema, key, stored)
    const unpack = (side: [string, number] | null) =>
        side && { value: side[0], comment: comments[side[1]] }
    return rows.map(([orgUnit, dataElement, before, after]) => ({
        dataElement,
        period,
        orgUnit,
        before: unpack(before),
        after: unpack(after),
    }))
}

export const packBatch = (batch: Batch): v.InferOutput<typeof batchSchema> => {
    const comments: string[] = []
    const pack = (side: Content | null): [string, number] | null => {
        if (side && !comments.includes(side.comment)) {
            comments.push(side.comment)
        }
        return side && [side.value, comments.indexOf(side.comment)]
    }
    return {
        format: JOURNAL_FORMAT,
        period: batch[0].period,
        comments,
        rows: batch.map(({ orgUnit, dataElement, before, after }) => [
            orgUnit,
            dataElement,
            pack(before),
            pack(after),
        ]),
    }
}
