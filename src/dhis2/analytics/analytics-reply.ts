import * as v from 'valibot'
import { ApiError } from '../errors'
import { readReply } from '../reply'

const ids = v.array(v.string())

const dimensionsSchema = v.object({
    metaData: v.object({ dimensions: v.object({ dx: ids, pe: ids, ou: ids }) }),
})

/** The ids that DHIS2 understood. It leaves out the others without a word. */
export const readDimensions = (
    reply: unknown
): Record<'dx' | 'pe' | 'ou', string[]> =>
    readReply(dimensionsSchema, reply).metaData.dimensions

// Rows are checked as they are read, which is far quicker than by schema.
const gridSchema = v.object({
    headers: v.array(v.object({ name: v.string() })),
    rows: v.custom<unknown[]>(Array.isArray),
})

export interface AnalyticsValue {
    dx: string
    pe: string
    ou: string
    value: number
}

/** Visits each row that has a value in the column. */
export const readRows = (
    reply: unknown,
    visit: (cell: AnalyticsValue) => void,
    column: 'value' | 'denominator' = 'value'
): void => {
    const { headers, rows } = readReply(gridSchema, reply)
    const [dx, pe, ou, value] = ['dx', 'pe', 'ou', column].map((wanted) =>
        headers.findIndex(({ name }) => name === wanted)
    )
    for (const row of rows) {
        if (!Array.isArray(row) || !Number.isFinite(Number(row[value]))) {
            throw new ApiError({
                kind: 'bad-reply',
                message: `row ${JSON.stringify(row)}`,
            })
        }
        if (row[value] !== '' && row[value] !== null) {
            visit({
                dx: row[dx],
                pe: row[pe],
                ou: row[ou],
                value: Number(row[value]),
            })
        }
    }
}
