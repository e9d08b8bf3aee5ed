// The steps of cleaning, in order. Each step's file holds its formulas, then the loop that calls them.
import type { CleaningRule } from '../assumptions'
import { fillGaps } from './cautious/gaps'
import { replaceSpikes } from './cautious/spikes'
import { adjustForNonReporting } from './non-reporting'
import { markOutliers } from './outliers'
import { replaceFromSameYear } from './replacement'
import { readCounts } from './reported-counts'
import { readReportingRates, type MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

/** A rule decides which months are wrong or missing, and sets `adjusted` and `status` from `completed`. */
const RULES: Record<
    CleaningRule,
    (series: Series, reporting: MonthlyReporting) => void
> = {
    cautious: (series, reporting) => {
        replaceSpikes(series, reporting) // Step 3
        if (!series.dataset.approvedOnly) {
            fillGaps(series, reporting) // Step 4
        }
    },
    countdown: (series, reporting) => {
        markOutliers(series) // Step 3
        replaceFromSameYear(series, reporting) // Step 4
    },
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
        RULES[reporting.rule](series, reporting)
    }
}
