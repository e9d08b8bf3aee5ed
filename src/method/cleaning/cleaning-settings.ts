// What the cleaning settings say about one indicator.
import type { Cleaning, IndicatorSpec } from '../assumptions'

export const kOf = (
    { kByDataSet, defaultK }: Cleaning,
    { dataSet }: IndicatorSpec
): number => (dataSet && kByDataSet[dataSet.id]) ?? defaultK

export const isExcluded = (
    { excludedYears }: Cleaning,
    indicator: string,
    year: number
): boolean =>
    excludedYears.some(
        (entry) =>
            entry.year === year && (entry.indicator ?? indicator) === indicator
    )
