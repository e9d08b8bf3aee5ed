// For the command line, where nobody is there to confirm.
import { i18n } from '../../language/i18n'
import type { Settings } from '../../settings/schema'
import type { Sheet } from '../tables/sheet'
import { applyImport, refusal } from './apply-import'
import {
    describeUnits,
    fileAreaName,
    measureName,
    unitLabels,
} from './describe'
import { checkHasTable } from './find-table'
import type { ImportContext, Preview } from './preview'
import { previewImport } from './preview-import'
import { describeProblem } from './problems'

/** Each list holds sentences that are ready to print. */
export interface UnattendedImport {
    settings: Settings
    looseMatches: string[]
    unmatched: string[]
    notes: string[]
}

const describeMatches = (
    preview: Preview,
    { units, settings }: ImportContext
) => {
    const labels = unitLabels(units)
    const looseMatches: string[] = []
    const unmatched: string[] = []
    for (const { name, row, sureness, measure } of preview.indicators) {
        if (measure === null) {
            unmatched.push(
                i18n.t(
                    'The indicator "{{name}}" in row {{row}} is not matched, and is left out.',
                    { name, row }
                )
            )
        } else if (sureness === 'close') {
            looseMatches.push(
                i18n.t('"{{name}}" is read as {{match}}.', {
                    name,
                    match: measureName(measure, settings),
                })
            )
        }
    }
    for (const area of preview.areas) {
        const { row, sureness, orgUnitIds, candidateIds } = area
        const name = fileAreaName(area)
        if (orgUnitIds === null) {
            unmatched.push(
                candidateIds.length > 0
                    ? i18n.t(
                          'The area "{{name}}" in row {{row}} is left out, because it is not certain which org unit it is. It may be {{candidates}}.',
                          {
                              name,
                              row,
                              candidates: describeUnits(candidateIds, labels),
                          }
                      )
                    : i18n.t(
                          'The area "{{name}}" in row {{row}} is not matched, and is left out.',
                          { name, row }
                      )
            )
        } else if (sureness === 'close') {
            looseMatches.push(
                i18n.t('"{{name}}" is read as {{match}}.', {
                    name,
                    match: describeUnits(orgUnitIds, labels),
                })
            )
        }
    }
    return { looseMatches, unmatched }
}

/**
 * Accepts the safe proposals and leaves out the rest. Throws a `UserError` if the file has errors.
 * `referenceYear` goes to the file's latest survey. A survey with no year is dated the year after it.
 */
export const importUnattended = (
    sheets: Sheet[],
    context: ImportContext,
    referenceYear?: number
): UnattendedImport => {
    checkHasTable(sheets)
    let preview = previewImport(sheets, context)
    const latest = preview.surveys.at(-1)
    if (latest && referenceYear !== undefined) {
        const year = latest.year ?? referenceYear + 1
        preview = previewImport(sheets, context, {
            surveys: new Map([[latest.key, { year, referenceYear }]]),
        })
    }
    const matches = describeMatches(preview, context)
    const notes = preview.notes.map(describeProblem)
    if (preview.errors.length > 0) {
        throw refusal(preview.errors, [...matches.unmatched, ...notes])
    }
    return {
        settings: applyImport(context.settings, preview),
        ...matches,
        notes,
    }
}
