// Some months of one analysis year: a month, a quarter, the year to date or the whole year.
import { MONTHS_IN_YEAR, type Dataset } from '../dataset'
import { finishedMonthsIn, hasYear } from '../indexing'

export interface MonthSpan {
    year: number
    /** 0 to 11 within the analysis year. */
    first: number
    /** How many months it holds. */
    months: number
}

export const isWholeSpan = ({ months }: MonthSpan): boolean =>
    months === MONTHS_IN_YEAR

/** Its months, each from 0 to 11. */
export const monthsOf = ({ first, months }: MonthSpan): number[] =>
    Array.from({ length: months }, (_, index) => first + index)

/** The part of a span that is finished, which may be no month at all. */
export const finishedPart = (
    frame: Pick<Dataset, 'years' | 'finishedMonths'>,
    { year, first, months }: MonthSpan
): MonthSpan => {
    const finished = hasYear(frame, year) ? finishedMonthsIn(frame, year) : 0
    return {
        year,
        first,
        months: Math.max(0, Math.min(months, finished - first)),
    }
}
