// The decided denominators from which a unit's target population is forecast. Nothing outside the
// unit is looked at, so a district's user gets the figure that a national user does.
import type { Analysis } from '../analysis'
import { scaledToWholeYear } from '../cleaning/level-break'
import { MONTHS_IN_YEAR } from '../dataset'
import {
    findDenominator,
    type ChosenDenominator,
} from '../denominators/find-denominator'
import { sameYearAnchor, type Stage } from '../ids'
import {
    finishedMonthsIn,
    hasYear,
    startedYears,
    yearlyIndex,
} from '../indexing'
import type { YearSize } from './trend'

export interface UnitStage {
    unit: number
    stage: Stage
}

export interface DecidedYear extends YearSize {
    chosen: ChosenDenominator
    /** Some of it comes from the same year's counts. */
    isDerived: boolean
    /** False for a derived part year, which is scaled up and would only echo its own months. */
    isKnown: boolean
}

const comesFromCounts = ({ onSource, mix }: ChosenDenominator): boolean =>
    (mix ?? [{ onSource }]).some(
        ({ onSource: { source } }) => sameYearAnchor(source) !== null
    )

/** The decided denominator as a whole year. Null for none. */
export const decidedYear = (
    analysis: Analysis,
    { unit, stage }: UnitStage,
    year: number
): DecidedYear | null => {
    const cell = { unit, year, stage, source: 'decided' } as const
    const chosen = hasYear(analysis, year) && findDenominator(analysis, cell)
    if (!chosen || typeof chosen === 'string') {
        return null
    }
    const months = finishedMonthsIn(analysis, year)
    const isWhole = months === MONTHS_IN_YEAR
    const isDerived = comesFromCounts(chosen)
    return {
        year,
        size: isWhole ? chosen.size : scaledToWholeYear(chosen.size, months),
        chosen,
        isDerived,
        isKnown: isWhole || !isDerived,
    }
}

/** Not remembered, because thousands of units' years would fill the memory. */
export const decidedYears = (
    analysis: Analysis,
    place: UnitStage
): DecidedYear[] =>
    analysis.years
        .map((year) => decidedYear(analysis, place, year))
        .filter((one) => one !== null)

/** A unit may be silent for a year. After that, its people are taken to be counted elsewhere. */
const YEARS_SILENT = 1

/** No figure since `latest`, and no report expected any more. */
const hasClosed = (
    analysis: Analysis,
    { chosen, year }: DecidedYear,
    thisYear: number
): boolean => {
    const { unit, anchorCounts } = chosen.onSource
    const isExpected = (inYear: number): boolean =>
        (anchorCounts?.reports?.expected[
            yearlyIndex(analysis, { unit, year: inYear })
        ] ?? 0) > 0
    return isExpected(year) && !isExpected(thisYear)
}

/** The years to forecast from: the whole ones, else the months so far. None for a unit that has closed or fallen silent. */
export const historyOf = (
    analysis: Analysis,
    place: UnitStage
): DecidedYear[] => {
    const all = decidedYears(analysis, place)
    const latest = all.at(-1)
    const thisYear = startedYears(analysis).at(-1)
    if (!latest || thisYear === undefined) {
        return []
    }
    const isRunning = finishedMonthsIn(analysis, thisYear) < MONTHS_IN_YEAR
    const oldestRecent = thisYear - Number(isRunning) - YEARS_SILENT
    if (latest.year < oldestRecent || hasClosed(analysis, latest, thisYear)) {
        return []
    }
    const known = all.filter(({ isKnown }) => isKnown)
    return known.some(({ year }) => year >= oldestRecent) ? known : [latest]
}
