// What is kept of Setup's draft.
import * as v from 'valibot'
import { migrateWithin } from '../../settings/migrate'
import type { FieldPath } from '../../settings/problems'
import {
    settingsSchema,
    yearSchema,
    type Settings,
} from '../../settings/schema'
import { draftStore, readShape } from '../../state/drafts'

const editsSchema = v.object({
    /** The settings in use when these edits were last touched. Null on a first run. */
    base: v.nullable(settingsSchema),
    settings: settingsSchema,
    /** The parts in which the settings in use were given other values after these edits began. */
    clashes: v.optional(v.array(v.keyof(settingsSchema))),
    /** What is typed in the fields that hold no usable value. */
    invalid: v.array(
        v.object({ at: v.custom<FieldPath>(Array.isArray), text: v.string() })
    ),
    /** Survey areas that may have no value yet. */
    areas: v.array(
        v.object({ areaName: v.string(), orgUnitIds: v.array(v.string()) })
    ),
})

export type Edits = v.InferOutput<typeof editsSchema>

// Setup lists every month between these, so a damaged year would freeze it.
const hasUsableYears = ({ firstYear, lastYear }: Settings['period']): boolean =>
    v.is(v.array(yearSchema), [firstYear, lastYear ?? firstYear])

export const keptEdits = draftStore({
    name: 'edits',
    read: (stored) => {
        const edits = readShape(
            editsSchema,
            migrateWithin(stored, ['base', 'settings'])
        )
        return edits && hasUsableYears(edits.settings.period) ? edits : null
    },
    writeOnLeaving: true,
})
