// What each unit itself, beyond its children, puts into the cascade on one source.
import { MONTHS_IN_YEAR } from '../../method/dataset'
import { stageSize } from '../../method/denominators/find-denominator'
import { growthSince } from '../../method/denominators/growth'
import type { SourceId } from '../../method/ids'
import {
    finishedMonthsIn,
    yearIndexOf,
    yearlyIndex,
} from '../../method/indexing'
import { sum, TOLERANCE } from '../../method/numbers'
import type { Report } from '../report/report'
import type { SurveyValues } from './assumption-sheets'
import type { Figure } from './sheet'

export interface Holding {
    /** The anchor's count, or a whole year's projected live births. NaN for none. */
    count: number
    /** In percent. Null for a projected source, and where no survey value covers the unit. */
    coverage: Figure | null
    /** Growth since the reference year, times the share of the year that is finished. NaN for none. */
    factor: number
}

export const holdingsOn = (
    { analysis, place: { year } }: Report,
    source: SourceId,
    coverageOf: SurveyValues['coverageOf']
): ((unit: number) => Holding) => {
    const { children } = analysis
    const sums = analysis.denominators[source]
    const anchor = sums?.anchor
    const counts = anchor && analysis.indicators.get(anchor.id)
    const at = (unit: number) => yearlyIndex(analysis, { unit, year })
    if (!anchor || !counts) {
        const factor = finishedMonthsIn(analysis, year) / MONTHS_IN_YEAR
        const births = (unit: number) =>
            (sums && stageSize(sums, at(unit), 'liveBirths')) || 0
        return (unit) => {
            const own = births(unit) - sum(children[unit].map(births))
            return {
                count: own > births(unit) * TOLERANCE ? own / factor : NaN,
                coverage: null,
                factor,
            }
        }
    }
    const y = anchor.referenceYearIndex ?? yearIndexOf(analysis, year)
    const growth =
        anchor.referenceYearIndex === null
            ? null
            : growthSince({ ...analysis, rates: [] }, y)
    return (unit) => ({
        count: (children[unit].length > 0
            ? counts.beyondChildren
            : counts.used)[
            yearlyIndex(analysis, { unit, year: analysis.years[y] })
        ],
        coverage: coverageOf(anchor.id, unit, y),
        factor: growth ? growth.factor[at(unit)] : 1,
    })
}
