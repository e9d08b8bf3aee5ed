import { sum } from '../numbers'

export interface Weighted<T> {
    item: T
    weight: number
}

/**
 * The later survey's weight = (year − earlier reference year) / (later − earlier). The earlier has the rest.
 * @example Between surveys of 2016 and 2021, 2018 gives the later one 0.4.
 */
export const weightOfLater = (
    year: number,
    earlier: number,
    later: number
): number => (year - earlier) / (later - earlier)

/** The one or two surveys that speak for a year: a straight line between surveys, the nearest outside them. */
export const weightsAt = <T extends { referenceYear: number }>(
    items: T[],
    year: number
): Weighted<T>[] => {
    const sorted = [...items].sort((a, b) => a.referenceYear - b.referenceYear)
    const before = sorted.findLast(({ referenceYear }) => referenceYear <= year)
    const after = sorted.find(({ referenceYear }) => referenceYear > year)
    if (!before || !after || before.referenceYear === year) {
        const item = before ?? after
        return item ? [{ item, weight: 1 }] : []
    }
    const weight = weightOfLater(
        year,
        before.referenceYear,
        after.referenceYear
    )
    return [
        { item: before, weight: 1 - weight },
        { item: after, weight },
    ]
}

/**
 * A year's value = Σ weight × the survey's value. Its limits follow the same line.
 * @example 90% in 2016 and 95% in 2021 give 92% in 2018, and 95% in 2023.
 */
export const interpolate = <T>(
    weights: Weighted<T>[],
    valueOf: (item: T) => number
): number => sum(weights.map(({ item, weight }) => valueOf(item) * weight))
