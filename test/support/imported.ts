// Imports as the dialog does, into an invented country, and gives the outcome in short lines.
import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { applyImport } from '../../src/import/surveys/apply-import'
import { describeProblem } from '../../src/import/surveys/problems'
import { testContext } from '../../src/import/surveys/test-country'
import { tableSession } from '../../src/import/worker/table-session'
import { settingsSchema } from '../../src/settings/schema'

const VELMORA = { Ambere: ['Kessuma', 'Ndole'], Tarvin: ['Lakeside', 'Orsa'] }

/** Each unit's id is its name. */
export const unitsOf = (country = 'Velmora', regions: object = VELMORA) => {
    const units = [
        {
            id: 'root',
            name: country,
            level: 1,
            parent: -1,
            ancestorIds: [] as string[],
        },
    ]
    for (const [region, districts] of Object.entries(regions)) {
        const parent = units.length
        units.push({
            id: region,
            name: region,
            level: 2,
            parent: 0,
            ancestorIds: ['root'],
        })
        for (const name of districts) {
            units.push({
                id: name,
                name,
                level: 3,
                parent,
                ancestorIds: ['root', region],
            })
        }
    }
    return units
}

export const fileAt = (path) => new Blob([readFileSync(path)])

const lineOf = (
    { indicator, orgUnitIds, percent, ciLow, ciHigh, se, sampleSize },
    year
) =>
    [
        year,
        orgUnitIds.join() || 'national',
        indicator,
        percent,
        ciLow !== undefined && `(${ciLow}-${ciHigh})`,
        se !== undefined && `se ${se}`,
        sampleSize !== undefined && `n ${sampleSize}`,
    ]
        .filter((part) => part !== false)
        .join(' ')

/** `settings` is null, and `values` empty, if the table is refused. */
export const imported = async (
    source,
    {
        units = unitsOf(),
        corrections = {},
        settings = testContext().settings,
    } = {}
) => {
    const reply = await tableSession()({
        source,
        context: { units, settings, yearShift: 0 },
        corrections,
    })
    if ('error' in reply && !reply.isForUser) {
        throw new Error(reply.error)
    }
    const preview = 'error' in reply ? null : reply.preview
    const errors =
        'error' in reply
            ? [reply.error]
            : reply.preview.errors.map(describeProblem)
    const stored =
        preview && errors.length === 0
            ? v.parse(settingsSchema, applyImport(settings, preview))
            : null
    return {
        preview,
        errors,
        notes: preview?.notes.map(describeProblem).join('\n'),
        settings: stored,
        values: (stored?.surveys ?? [])
            .flatMap(({ year, values }) =>
                values.map((value) => lineOf(value as never, year))
            )
            .sort(),
        rates: stored?.rateOverrides.map(
            ({ year, orgUnitId, rate, value }) =>
                `${year ?? 'always'} ${orgUnitId ?? 'national'} ${rate} ${value}`
        ),
    }
}
