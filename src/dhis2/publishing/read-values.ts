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

const replySchema = v.object({
    period: v.optional(v.string()),
    orgUnit: v.optional(v.string()),
    dataValues: v.optional(v.array(v.unknown()), []),
})

const ownOr = (shared: string | undefined) =>
    shared ? v.nullish(v.string(), shared) : v.string()

/** From 2.43, a period or org unit that was the only one asked for is in the header, and not on the values. */
const valuesSchema = (header: { period?: string; orgUnit?: string }) =>
    v.array(
        v.object({
            dataElement: v.string(),
            period: ownOr(header.period),
            orgUnit: ownOr(header.orgUnit),
            value: text,
            comment: text,
            followup: v.nullish(v.boolean(), false),
        })
    )

const READ_AT_ONCE = 5000

const readInto = async (
    held: Held,
    api: Api,
    { params, signal }: { params: Params; signal?: AbortSignal }
): Promise<Held> => {
    const { dataValues, ...header } = readReply(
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
        readReply(valuesSchema(header), part)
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

// 2.43 refuses a read with no period or dates.
const ALL_TIME = { startDate: '1900-01-01', endDate: '2200-01-01' }

/** All that these elements hold at or below some org units, whatever the period or level. */
export const readEverything = async (
    api: Api,
    { elementIds, rootIds }: { elementIds: string[]; rootIds: string[] },
    signal?: AbortSignal
): Promise<Held> => {
    const held: Held = new Map()
    for (const dataElement of rootIds.length > 0 ? elementIds : []) {
        const params = {
            ...ALL_TIME,
            dataElement,
            orgUnit: rootIds,
            children: true,
        }
        await readInto(held, api, { params, signal })
    }
    return held
}
