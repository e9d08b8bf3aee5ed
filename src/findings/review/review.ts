// The review of one org unit and year, as data. `outline` turns it into sections.
import { indicatorName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import { hasYear, type Place } from '../../method/indexing'
import {
    DROPOUTS,
    readDropout,
    type Dropout,
    type DropoutPair,
} from '../../method/values/dropout'
import type { Settings } from '../../settings/schema'
import { yearName, type Subject } from '../coverage'
import { defaultLevel, unitsByLevel } from '../unit-values'
import { reviewAccess, type Access, type AccessLack } from './access'
import { reviewIndicator, type IndicatorReview } from './indicator-review'

/** The app's results satisfy this. */
export interface ReviewSubject extends Subject {
    settings: Pick<Settings, 'indicators' | 'targets'>
}

export interface Review extends Place {
    analysis: Analysis
    unitName: string
    /** "2024", or "2025 to date". */
    yearName: string
    /** Null for the country, and where the user may not see the parent. */
    parentName: string | null
    /** Null in the first year of the analysis. */
    lastYearName: string | null
    /** False when no main indicator has a count. */
    hasData: boolean
    indicators: IndicatorReview[]
    dropouts: (Dropout & DropoutPair)[]
    /** The analysis units below, or the children where those are many. */
    unitsBelow: number[]
    access: Access | AccessLack
}

const ALWAYS_MAIN = ['anc1', 'anc4', 'penta1', 'penta3', 'measles1']

/** Those with a target join the usual ones. */
const mainIndicators = ({ analysis, settings }: ReviewSubject): string[] =>
    [...analysis.indicators.keys()].filter(
        (id) => ALWAYS_MAIN.includes(id) || id in settings.targets
    )

export const buildReview = (
    subject: ReviewSubject,
    { unit, year }: Place
): Review => {
    const { analysis, settings } = subject
    const place = { unit, year }
    const { name, parent } = analysis.units[unit]
    const levels = unitsByLevel(analysis, unit)
    const unitsBelow = levels.get(defaultLevel(levels) ?? 0) ?? []
    const indicators = mainIndicators(subject).map((indicator) =>
        reviewIndicator(analysis, {
            cell: { ...place, indicator, source: 'decided' },
            name: indicatorName(indicator, settings.indicators),
            target: settings.targets[indicator] ?? null,
        })
    )
    return {
        ...place,
        analysis,
        unitName: name,
        yearName: yearName(subject, year),
        parentName: parent < 0 ? null : analysis.units[parent].name,
        lastYearName: hasYear(analysis, year - 1)
            ? yearName(subject, year - 1)
            : null,
        hasData: indicators.some(({ value }) => value.numerator !== null),
        indicators,
        dropouts: DROPOUTS.flatMap((pair) => {
            const dropout = readDropout(analysis, place, pair)
            return dropout ? { ...dropout, ...pair } : []
        }),
        unitsBelow,
        access: reviewAccess(analysis, place, unitsBelow),
    }
}
