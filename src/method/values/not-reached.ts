import type { Limits } from '../assumptions'
import type { Value } from './value'

export interface NotReached {
    /** Denominator minus count. With Penta1 these are the zero-dose children, with Penta3 the under-vaccinated. */
    people: number
    /** Null where the count is 0: all of the denominator is then not reached. */
    interval: Limits | null
}

/**
 * Not reached = denominator − count, and never below 0.
 * @example 9,200 first doses among 10,000 infants leave 800 zero-dose children.
 */
export const peopleNotReached = (count: number, denominator: number): number =>
    Math.max(0, denominator - count)

/**
 * The same at a limit of coverage, where the count is known and the denominator is 100 × count / coverage.
 * @example If 9,200 doses were a coverage of 80%, 2,300 children were not reached.
 */
export const notReachedAtCoverage = (count: number, percent: number): number =>
    peopleNotReached(count, (100 * count) / percent)

/** Null without a coverage, and over 100%, where the figures cannot say how many were missed. */
export const notReached = ({
    numerator,
    denominator,
    interval,
    flags,
}: Value): NotReached | null => {
    if (
        numerator === null ||
        denominator === null ||
        !interval ||
        flags.includes('over-100')
    ) {
        return null
    }
    return {
        people: peopleNotReached(numerator, denominator),
        interval:
            numerator > 0
                ? {
                      low: notReachedAtCoverage(numerator, interval.high),
                      high: notReachedAtCoverage(numerator, interval.low),
                  }
                : null,
    }
}
