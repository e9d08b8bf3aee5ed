// What one dashboard item shows. The Dashboard app stores nothing for a plugin, so the data store does.
import * as v from 'valibot'
import { readRecord } from './read'
import { idSchema } from './schema'

export const ITEM_FORMAT = 2

export const ITEM_VIEWS = ['coverage', 'monitoring', 'scorecard'] as const
export type ItemView = (typeof ITEM_VIEWS)[number]

const FIGURES = ['facility', 'aligned'] as const
export type FigureId = (typeof FIGURES)[number]

const choiceSchema = v.object({
    format: v.literal(ITEM_FORMAT),
    indicator: idSchema,
    view: v.picklist(ITEM_VIEWS),
    figure: v.picklist(FIGURES),
})

export type ItemChoice = v.InferOutput<typeof choiceSchema>

/** What a new item shows. An item of format 1 showed the same, for its own indicator. */
export const defaultChoice = (indicator: string): ItemChoice => ({
    format: ITEM_FORMAT,
    indicator,
    view: 'coverage',
    figure: 'facility',
})

const formatOne = v.object({ format: v.literal(1), indicator: v.string() })

export const readItemChoice = (stored: unknown): ItemChoice =>
    readRecord(
        choiceSchema,
        ITEM_FORMAT,
        v.is(formatOne, stored) ? defaultChoice(stored.indicator) : stored
    )
