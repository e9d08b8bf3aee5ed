import * as v from 'valibot'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { Api, Params } from '../api'
import { readReply } from '../reply'
import { keyOf, type Batch, type Content, type ValueKey } from './changes'
import { longAgo } from './never-cached'

export interface HeldValue extends ValueKey, Content {
    followup: boolean
}

/** By `keyOf`. */
export type Held = Map<string, HeldValue>

const text = v.nullish(v.string(), '')

const valuesSchema = v.array(
    v.object({
        dataElement: v.string(),
        period: v.string(),
        orgUnit: v.string(),
        value: text,
        comment: text,
        followup: v.nullish(v.boolean(), false),
    })
)

const replySchema = v.object({
    dataValues: v.optional(v.array(v.unknown()), []),
})

const READ_AT_ONCE = 5000

const readInto = async (
    held: Held,
    api: Api,
    { params, signal }: { params: Params; signal?: AbortSignal }
): Promise<Held> => {
    const { dataValues } = readReply(
        replySchema,
        await api.get('dataValueSets', {
            params: { ...params, lastUpdated: longAgo() },
            signal,
        })
    )
    for (let from = 0; from < dataValues.length; from += READ_AT_ONCE) {
        if (from > 0) {
            await letBrowserPaint()
        }
        const part = dataValues.slice(from, from + READ_AT_ONCE)
        readReply(valuesSchema, part)
            // One with neither could not be written back, and counts for nothing.
            .filter(({ value, comment }) => value || comment)
            .forEach((value) => held.set(keyOf(value), value))
    }
    return held
}

export const readBatch = (api: Api, batch: Batch): Promise<Held> => {
    const all = (part: keyof ValueKey) => [
        ...new Set(batch.map((change) => change[part])),
    ]
    const params = {
        dataElement: all('dataElement'),
        period: all('period'),
        orgUnit: all('orgUnit'),
    }
    return readInto(new Map(), api, { params })
}

/** All that these elements hold at or below some org units, whatever the period or level. */
export const readEverything = async (
    api: Api,
    { elementIds, rootIds }: { elementIds: string[]; rootIds: string[] },
    signal?: AbortSignal
): Promise<Held> => {
    const held: Held = new Map()
    for (const dataElement of elementIds) {
        const params = { dataElement, orgUnit: rootIds, children: true }
        await readInto(held, api, { params, signal })
    }
    return held
}
