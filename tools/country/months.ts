// Months as whole numbers, counted from January of year 0 in whichever calendar.
import { MONTHS_IN_YEAR } from '../../src/method/dataset'
import { monthId } from '../../src/periods/period-ids'

/** `month` runs from 1 to 12. */
export const monthNumber = (year: number, month: number): number =>
    year * MONTHS_IN_YEAR + month - 1

export const yearOfMonth = (month: number): number =>
    Math.floor(month / MONTHS_IN_YEAR)

export const monthOfPeriod = (period: string): number =>
    monthNumber(Number(period.slice(0, 4)), Number(period.slice(4)))

export const fromTo = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, step) => first + step)

/** The period ids from the first month of a year up to the given month. */
export const periodsUpTo = (firstYear: number, lastMonth: number): string[] =>
    fromTo(monthNumber(firstYear, 1), lastMonth).map(monthId)
