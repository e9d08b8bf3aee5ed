import type { Cleaning, MonthOfUnit, SharedRise } from '../assumptions'

export type KeptOutlier = Cleaning['keptOutliers'][number]
type ExcludedYear = Cleaning['excludedYears'][number]

const withMonth = <Month extends MonthOfUnit>(
    months: Month[],
    entry: Month,
    isIn: boolean
): Month[] =>
    months
        .filter(
            ({ orgUnitId, indicator, year, month }) =>
                orgUnitId !== entry.orgUnitId ||
                indicator !== entry.indicator ||
                year !== entry.year ||
                month !== entry.month
        )
        .concat(isIn ? [entry] : [])

export const withOutlierKept = (
    cleaning: Cleaning,
    outlier: KeptOutlier,
    kept: boolean
): Cleaning => ({
    ...cleaning,
    keptOutliers: withMonth(cleaning.keptOutliers, outlier, kept),
})

export const withRiseKept = (
    cleaning: Cleaning,
    rise: SharedRise,
    kept: boolean
): Cleaning => ({
    ...cleaning,
    sharedRises: withMonth(cleaning.sharedRises, rise, kept),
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
