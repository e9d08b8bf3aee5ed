// A screen that needs more indicators gets a new dataset. What was made of the earlier ones may still hold.
import { reportsKey, type IndicatorSpec } from '../../method/assumptions'
import { POPULATIONS, type Dataset, type Values } from '../../method/dataset'

const sameValues = (a?: Values, b?: Values): boolean => {
    if (!a || !b || a.length !== b.length) {
        return a === b
    }
    const isShared = a.buffer === b.buffer && a.byteOffset === b.byteOffset
    return isShared || a.every((value, at) => Object.is(value, b[at]))
}

/** All but the series, as far as it bears on those indicators. */
const frameOf = (dataset: Dataset, ids: string[]): string => {
    const among = (some: string[] = []) => ids.filter((id) => some.includes(id))
    return JSON.stringify({
        ...dataset,
        counts: null,
        reports: null,
        population: null,
        zerosDropped: among(dataset.zerosDropped),
        awaitingQuarter: among(dataset.awaitingQuarter),
    })
}

/** Whether `next` differs from `held` only by having more indicators. */
export const onlyAddsTo = (
    held: Dataset,
    next: Dataset,
    indicators: IndicatorSpec[]
): boolean => {
    const ids = Object.keys(held.counts)
    const dataSets = new Set([
        ...Object.keys(held.reports),
        ...indicators.filter(({ id }) => ids.includes(id)).map(reportsKey),
    ])
    const sameReports = (key: string): boolean =>
        sameValues(held.reports[key]?.expected, next.reports[key]?.expected) &&
        sameValues(held.reports[key]?.received, next.reports[key]?.received)
    return (
        frameOf(held, ids) === frameOf(next, ids) &&
        ids.every((id) => sameValues(held.counts[id], next.counts[id])) &&
        POPULATIONS.every((id) =>
            sameValues(held.population[id], next.population[id])
        ) &&
        [...dataSets].every(sameReports)
    )
}
