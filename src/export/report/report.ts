// What every exported file is made from, and which org units it lists.
import type { Subject } from '../../findings/coverage'
import { unitsByLevel } from '../../findings/unit-values'
import { formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Place } from '../../method/indexing'
import type { Decision } from '../../settings/decision'
import type { Level } from '../../settings/levels'
import type { Revision } from '../../settings/revision'
import type { Settings } from '../../settings/schema'

export interface Report extends Subject {
    settings: Settings
    /** Cleaning is off in `settings` for this file alone, which changes nothing that was decided. */
    asReported?: boolean
    decision: Revision<Decision> | null
    place: Place
    levels: Level[]
    /** The settings, the data date and the decision, in words. */
    provenance: string
}

/** Called between pieces of work with the share done, 0 to 1. It gives the browser a turn. */
export type Progress = (share: number) => Promise<void>

export const MOST_DOCUMENT_UNITS = 250
/** This many give about 100,000 rows in all. Memory is the limit, long before Excel's million rows to a sheet. */
export const MOST_WORKBOOK_UNITS = 1000

export interface Listed {
    /** Level by level from the top, without the selected unit. */
    levels: number[][]
    /** Says what is left out. Null when nothing is. */
    narrowed: string | null
}

/** The levels below the selected unit, as far down as whole levels fit in `most` units. */
export const listedUnits = (
    { analysis, place }: Pick<Report, 'analysis' | 'place'>,
    most: number
): Listed => {
    const all = [...unitsByLevel(analysis, place.unit).values()]
    const levels = all.filter(
        (_, index) => all.slice(0, index + 1).flat().length <= most
    )
    const left = all.slice(levels.length).flat().length
    return {
        levels,
        narrowed:
            left > 0
                ? i18n.t(
                      'The {{number}} org units of the lowest levels are too many to list here, but count in every total. Export a smaller area to list them, or use the CSV file.',
                      { number: formatNumber(left) }
                  )
                : null,
    }
}

export const levelName = (
    { analysis, levels }: Report,
    unit: number
): string => {
    const own = analysis.units[unit].level
    return levels.find(({ level }) => level === own)?.name ?? String(own)
}

/** The heading of a column of org units of one level. */
export const unitsTitle = (
    { analysis, levels }: Report,
    units: number[]
): string =>
    levels.find(({ level }) => level === analysis.units[units[0]]?.level)
        ?.name ?? i18n.t('Org unit')
