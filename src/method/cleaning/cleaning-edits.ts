import type { Cleaning } from '../assumptions'

export type KeptOutlier = Cleaning['keptOutliers'][number]
type ExcludedYear = Cleaning['excludedYears'][number]

export const withOutlierKept = (
    cleaning: Cleaning,
    outlier: KeptOutlier,
    kept: boolean
): Cleaning => ({
    ...cleaning,
    keptOutliers: cleaning.keptOutliers
        .filter(
            ({ orgUnitId, indicator, year, month }) =>
                orgUnitId !== outlier.orgUnitId ||
                indicator !== outlier.indicator ||
                year !== outlier.year ||
                month !== outlier.month
        )
        .concat(kept ? [outlier] : []),
})

export const withYearExcluded = (
    cleaning: Cleaning,
    entry: ExcludedYear,
    excluded: boolean
): Cleaning => ({
    ...cleaning,
    excludedYears: cleaning.excludedYears
        .filter(
            ({ year, indicator }) =>
                year !== entry.year || indicator !== entry.indicator
        )
        .concat(excluded ? [entry] : []),
})

/** The default is not stored, so that typing it again ends a trial. */
export const withK = (
    cleaning: Cleaning,
    dataSetId: string,
    k: number
): Cleaning => {
    const kByDataSet = { ...cleaning.kByDataSet, [dataSetId]: k }
    if (k === cleaning.defaultK) {
        delete kByDataSet[dataSetId]
    }
    return { ...cleaning, kByDataSet }
}
