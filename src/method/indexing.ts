// Where a unit, a year and a month lie in the dense arrays. No other file does this arithmetic.
// A yearly array holds each unit's years side by side, and a monthly array each year's twelve months.
import { MONTHS_IN_YEAR, type Dataset } from './dataset'
import { STAGES } from './ids'

type Years = Pick<Dataset, 'years'>
type Grid = Pick<Dataset, 'years' | 'units'>
type Progress = Pick<Dataset, 'years' | 'finishedMonths'>

/** `unit` is an index in `units`; `year` is one of `years`. */
export interface Place {
    unit: number
    year: number
}

/** A year's position in `years`. */
export const yearIndexOf = ({ years }: Years, year: number): number =>
    year - years[0]

export const hasYear = (frame: Years, year: number): boolean => {
    const yearIndex = yearIndexOf(frame, year)
    return yearIndex >= 0 && yearIndex < frame.years.length
}

export const finishedMonthsIn = (frame: Progress, year: number): number =>
    frame.finishedMonths[yearIndexOf(frame, year)]

export const isWholeYear = (frame: Progress, year: number): boolean =>
    finishedMonthsIn(frame, year) === MONTHS_IN_YEAR

/** The years that have at least one finished month. */
export const startedYears = (frame: Progress): number[] =>
    frame.years.filter((year) => finishedMonthsIn(frame, year) > 0)

/** The position of the last year that is begun and not finished, or -1. */
export const partYearIndex = ({ finishedMonths }: Progress): number =>
    finishedMonths.findLastIndex(
        (months) => months > 0 && months < MONTHS_IN_YEAR
    )

export const yearlyLength = ({ units, years }: Grid): number =>
    units.length * years.length

/** The position in a yearly array, unchecked, for loops. Such a position is called `at`. */
export const yearlyAt = (
    { years }: Years,
    unit: number,
    yearIndex: number
): number => unit * years.length + yearIndex

/** The position in a yearly array. Throws for a place outside the analysis. */
export const yearlyIndex = (grid: Grid, { unit, year }: Place): number => {
    if (!(hasYear(grid, year) && unit >= 0 && unit < grid.units.length)) {
        throw new RangeError(`Unit ${unit} in ${year} is outside the analysis`)
    }
    return yearlyAt(grid, unit, yearIndexOf(grid, year))
}

export const unitAt = ({ years }: Years, at: number): number =>
    Math.floor(at / years.length)

export const yearIndexAt = ({ years }: Years, at: number): number =>
    at % years.length

/** The position of the same unit in another year. */
export const inYearIndex = (
    frame: Years,
    at: number,
    yearIndex: number
): number => at - yearIndexAt(frame, at) + yearIndex

/** The position of the unit's parent in the same year, or null for a top unit. */
export const parentAt = (grid: Grid, at: number): number | null => {
    const { parent } = grid.units[unitAt(grid, at)]
    return parent < 0 ? null : yearlyAt(grid, parent, yearIndexAt(grid, at))
}

/** The position in an array that holds every stage of the cascade for each yearly position. */
export const stageAt = (at: number, stageIndex: number): number =>
    at * STAGES.length + stageIndex

/** The position in a monthly array of month 0 to 11 of a yearly position. */
export const monthlyAt = (at: number, month: number): number =>
    at * MONTHS_IN_YEAR + month

/** A series is one unit's months, over all the years. */
export const seriesLength = ({ years }: Years): number =>
    years.length * MONTHS_IN_YEAR

/** Where a unit's series begins in a monthly array. */
export const seriesStart = (frame: Years, unit: number): number =>
    unit * seriesLength(frame)

/** The position in a series of month 0 to 11 of a year. */
export const monthInSeries = (yearIndex: number, month: number): number =>
    yearIndex * MONTHS_IN_YEAR + month

export const yearIndexInSeries = (position: number): number =>
    Math.floor(position / MONTHS_IN_YEAR)

/** Month 0 to 11 of a position in a series. */
export const monthOfYear = (position: number): number =>
    position % MONTHS_IN_YEAR

export const isFinishedInSeries = (
    { finishedMonths }: Progress,
    position: number
): boolean =>
    monthOfYear(position) < finishedMonths[yearIndexInSeries(position)]

/** The position in an array that holds any number of periods for each unit, as analytics returns them. */
export const periodAt = (
    periodsPerUnit: number,
    unit: number,
    period: number
): number => unit * periodsPerUnit + period
