export interface Weighted<T> {
    item: T
    weight: number
}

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
    const weight =
        (year - before.referenceYear) /
        (after.referenceYear - before.referenceYear)
    return [
        { item: before, weight: 1 - weight },
        { item: after, weight },
    ]
}
