// A region's or the country's coverage, which the national team has shared with users who cannot load it.
import * as v from 'valibot'
import { SOURCES } from '../method/ids'
import { readRecord } from './read'
import { idSchema } from './schema'

export const SHARED_FORMAT = 1

const percent = v.pipe(v.number(), v.finite(), v.minValue(0))

const sharedAreaSchema = v.object({
    format: v.literal(SHARED_FORMAT),
    id: idSchema,
    name: v.string(),
    level: v.number(),
    sharedBy: v.string(),
    /** The day of the analytics run that the figures come from. */
    asOf: v.pipe(v.string(), v.isoDate()),
    /** A digest of the settings and sources behind them. They are compared only with figures on the same. */
    basis: v.string(),
    /** By period, then by indicator: coverage, its limits, and its source. */
    figures: v.record(
        v.string(),
        v.record(
            v.string(),
            v.tuple([percent, percent, percent, v.picklist(SOURCES)])
        )
    ),
})

export type SharedArea = v.InferOutput<typeof sharedAreaSchema>

export const readSharedArea = (stored: unknown): SharedArea =>
    readRecord(sharedAreaSchema, SHARED_FORMAT, stored)
