// The steps of cleaning, in order. Each step's file holds its formulas, then the loop that calls them.
import { adjustForNonReporting } from './non-reporting'
import { markOutliers } from './outliers'
import { replaceFromSameYear } from './replacement'
import { readCounts } from './reported-counts'
import { readReportingRates, type MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

/** A rule decides which months are wrong or missing, and sets `adjusted` and `status` from `completed`. */
const applyCountdownRule = (
    series: Series,
    reporting: MonthlyReporting
): void => {
    markOutliers(series) // Step 3
    replaceFromSameYear(series, reporting) // Step 4
}

/** Cleans one analysis unit's indicators that share a data set, overwriting the last unit's months. */
export const cleanUnit = (
    unit: number,
    reporting: MonthlyReporting,
    indicators: Series[]
): void => {
    readReportingRates(reporting, unit) // Step 1
    for (const series of indicators) {
        readCounts(series, reporting, unit)
        adjustForNonReporting(series, reporting) // Step 2
        applyCountdownRule(series, reporting)
    }
}
