import type { Limits } from '../assumptions'
import type { Value } from './value'

export interface NotReached {
    /** Denominator minus count. With Penta1 these are the zero-dose children, with Penta3 the under-vaccinated. */
    people: number
    /** Null where the count is 0: all of the denominator is then not reached. */
    interval: Limits | null
}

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
    const missedAt = (coverage: number): number =>
        Math.max(0, (100 * numerator) / coverage - numerator)
    return {
        people: Math.max(0, denominator - numerator),
        interval:
            numerator > 0
                ? { low: missedAt(interval.high), high: missedAt(interval.low) }
                : null,
    }
}
