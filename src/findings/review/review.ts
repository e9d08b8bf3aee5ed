// The review of one org unit and year, as data. `outline` turns it into sections.
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import { hasYear, isWholeYear, type Place } from '../../method/indexing'
import { widerArea } from '../../method/tree'
import {
    DROPOUTS,
    readDropout,
    type Dropout,
    type DropoutPair,
} from '../../method/values/dropout'
import type { Settings } from '../../settings/schema'
import { targetFor, type Targets } from '../../settings/targets'
import { yearName, type Subject } from '../coverage'
import { defaultLevel, unitsByLevel } from '../unit-values'
import {
    isClearlyPoor,
    reviewAccess,
    utilisationOf,
    type Access,
} from './access'
import { reviewIndicator, type IndicatorReview } from './indicator-review'

/** The app's results satisfy this. */
export interface ReviewSubject extends Subject {
    settings: Pick<Settings, 'indicators' | 'smallestChange'> & Targets
}

export interface Review extends Place {
    analysis: Analysis
    unitName: string
    /** "2024", or "2025 to date". */
    yearName: string
    yearLabel: (year: number) => string
    /** In points. */
    smallestChange: number
    /** Null where there is no larger area, or the user may not see it. */
    parentName: string | null
    /** "2023", or "2023 (same months)". Null in the first year of the analysis. */
    lastYearName: string | null
    /** False when no main indicator has a count. */
    hasData: boolean
    indicators: IndicatorReview[]
    /** `isHigh` marks a dropout after Penta1 that may be judged, and is clearly over the mark. */
    dropouts: (Dropout & DropoutPair & { isHigh: boolean })[]
    /** The analysis units below, or the children where those are many. */
    unitsBelow: number[]
    /** Null without Penta1 and a later dose. */
    access: Access | null
}

const ALWAYS_MAIN = ['anc1', 'anc4', 'penta1', 'penta3', 'measles1']

/** Those with a target join the usual ones. */
const mainIndicators = ({ analysis, settings }: ReviewSubject): string[] =>
    [...analysis.indicators.keys()].filter(
        (id) => ALWAYS_MAIN.includes(id) || id in settings.targets
    )

const lastYearName = ({ analysis, periods }: Subject, year: number): string =>
    isWholeYear(analysis, year)
        ? periods.yearLabel(year - 1)
        : i18n.t('{{year}} (same months)', {
              year: periods.yearLabel(year - 1),
          })

export const buildReview = (
    subject: ReviewSubject,
    { unit, year }: Place
): Review => {
    const { analysis, settings } = subject
    const place = { unit, year }
    const { name } = analysis.units[unit]
    const parent = widerArea(analysis, unit)
    const levels = unitsByLevel(analysis, unit)
    const listed = levels.get(defaultLevel(levels) ?? 0) ?? []
    // A lone unit below would only repeat this one.
    const unitsBelow = listed.length > 1 ? listed : []
    const indicators = mainIndicators(subject).map((indicator) =>
        reviewIndicator(
            analysis,
            {
                cell: { ...place, indicator, source: 'decided' },
                name: indicatorName(indicator, settings.indicators),
                target: targetFor(settings, analysis.units[unit], {
                    indicator,
                    year,
                }),
            },
            settings.smallestChange
        )
    )
    return {
        ...place,
        analysis,
        unitName: name,
        yearName: yearName(subject, year),
        yearLabel: subject.periods.yearLabel,
        smallestChange: settings.smallestChange,
        parentName: parent < 0 ? null : analysis.units[parent].name,
        lastYearName: hasYear(analysis, year - 1)
            ? lastYearName(subject, year)
            : null,
        hasData: indicators.some(({ value }) => value.numerator !== null),
        indicators,
        dropouts: DROPOUTS.flatMap((pair) => {
            const counted = readDropout(analysis, place, pair)
            if (!counted) {
                return []
            }
            const dropout = { ...counted, ...pair }
            const isHigh =
                pair.first === 'penta1' &&
                isClearlyPoor(utilisationOf(analysis, place, dropout))
            return { ...dropout, isHigh }
        }),
        unitsBelow,
        access: reviewAccess(analysis, place, unitsBelow),
    }
}
