// What the cleaning settings say about one indicator.
import type { Cleaning, IndicatorSpec } from '../assumptions'
import type { Dataset } from '../dataset'
import { monthInSeries, yearIndexOf } from '../indexing'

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

/** The outliers that users have kept: by org unit id, their positions in its series. */
export const keptMonthsByUnit = (
    { keptOutliers }: Cleaning,
    indicator: string,
    dataset: Dataset
): Map<string, number[]> => {
    const byUnit = new Map<string, number[]>()
    for (const kept of keptOutliers) {
        if (kept.indicator === indicator) {
            byUnit.set(kept.orgUnitId, [
                ...(byUnit.get(kept.orgUnitId) ?? []),
                monthInSeries(yearIndexOf(dataset, kept.year), kept.month),
            ])
        }
    }
    return byUnit
}
