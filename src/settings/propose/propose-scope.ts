// The level and the years that a first run starts from.
import { fold } from '../../language/fold'
import { MONTHS_IN_YEAR } from '../../method/dataset'
import type { Periods } from '../../periods/periods'
import { MAX_UNITS, type Level } from '../levels'
import type { Settings } from '../schema'

const YEARS_PROPOSED = 5
// So early in a year, its first reports may not have arrived yet.
const MONTHS_OF_GRACE = 2
const MOST_DISTRICTS = 1500

export interface CountedLevel extends Level {
    units: number
    /** With the levels above, it has more units than one analysis can hold. */
    isTooLarge: boolean
}

/** `unitsDownTo` holds, for each level, the number of units at it and above it. */
export const countedLevels = (
    levels: Level[],
    unitsDownTo: number[]
): CountedLevel[] =>
    levels.map((level, index) => ({
        ...level,
        units: unitsDownTo[index] - (unitsDownTo[index - 1] ?? 0),
        isTooLarge: unitsDownTo[index] > MAX_UNITS,
    }))

const DISTRICT =
    /\b(distri[ct]\w*|county|counties|woreda|lga|zones? de sante)\b/
const FACILITY = /facilit|formation|etablissement|structure|fosa|unidade/

/** The districts, or else the lowest level above the facilities that has about as many units. */
export const proposeLevel = (levels: CountedLevel[]): number =>
    (
        levels.find(({ name }) => DISTRICT.test(fold(name))) ??
        levels.findLast(
            ({ name, units, level }) =>
                units <= MOST_DISTRICTS &&
                !FACILITY.test(fold(name)) &&
                (level <= 3 || level < levels.length)
        )
    )?.level ?? 1

/** `periods` runs up to the current year. With no data at all, it gives the last five years. */
export const proposePeriod = (
    yearsWithData: number[],
    {
        currentYear,
        finishedMonths,
    }: Pick<Periods, 'currentYear' | 'finishedMonths'>
): Settings['period'] => {
    const years = [...new Set(yearsWithData)]
        .sort((a, b) => a - b)
        .slice(-YEARS_PROPOSED)
    const last = years.at(-1) ?? currentYear
    const isEarly = (finishedMonths.at(-1) ?? 0) <= MONTHS_OF_GRACE
    return {
        firstYear: years.at(0) ?? currentYear - YEARS_PROPOSED + 1,
        lastYear: last >= currentYear - (isEarly ? 1 : 0) ? null : last,
        startMonth: 1,
    }
}

export const latestWholeYear = ({ years, finishedMonths }: Periods): number =>
    years[Math.max(finishedMonths.lastIndexOf(MONTHS_IN_YEAR), 0)]
