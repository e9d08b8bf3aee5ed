import type { Cleaning, IndicatorSpec } from '../assumptions'
import type { Dataset } from '../dataset'
import { seriesLength } from '../indexing'
import { blanks } from '../numbers'
import { isExcluded, keptMonthsByUnit, kOf } from './cleaning-settings'

/** One indicator's months in one unit. A country has thousands of units, so each reuses the arrays of the last. */
export interface Series {
    readonly dataset: Dataset
    readonly cleaning: Cleaning
    readonly indicator: string
    readonly k: number
    /** Whether the server gives no row where 0 was reported. */
    readonly dropsZeros: boolean
    /** For each year, whether a user has excluded it. */
    readonly isYearExcluded: boolean[]
    /** The outliers that users have kept: by org unit id, their positions in the series. */
    readonly keptMonths: Map<string, number[]>

    unit: number
    /** The position of the unit's first value, or the series' length if it has none. */
    firstWithValue: number
    readonly reported: Float64Array
    /** After adjusting for reporting, before outliers and gaps are treated. */
    readonly completed: Float64Array
    readonly adjusted: Float64Array
    /** Codes of `STATUS`. */
    readonly status: Uint8Array
    /** A month outside these is an outlier. NaN when the months are too alike to tell, and under the cautious rule. */
    lowest: number
    highest: number
    /** Room for the values of a median. */
    readonly scratch: Float64Array
}

export const emptySeries = (
    dataset: Dataset,
    indicator: IndicatorSpec,
    cleaning: Cleaning
): Series => {
    const length = seriesLength(dataset)
    return {
        dataset,
        cleaning,
        indicator: indicator.id,
        k: kOf(cleaning, indicator),
        dropsZeros: dataset.zerosDropped.includes(indicator.id),
        isYearExcluded: dataset.years.map((year) =>
            isExcluded(cleaning, indicator.id, year)
        ),
        keptMonths: keptMonthsByUnit(cleaning, indicator.id, dataset),
        unit: -1,
        firstWithValue: length,
        reported: blanks(length),
        completed: blanks(length),
        adjusted: blanks(length),
        status: new Uint8Array(length),
        lowest: NaN,
        highest: NaN,
        scratch: blanks(length),
    }
}
