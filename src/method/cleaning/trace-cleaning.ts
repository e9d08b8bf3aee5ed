import type { Assumptions } from '../assumptions'
import { MONTHS_IN_YEAR, type Dataset } from '../dataset'
import { orNull } from '../numbers'
import { MONTH_STATUSES, type MonthStatus } from './month-status'
import { MonthlyReporting } from './monthly-reporting'
import { SeriesCleaner } from './series-cleaner'

export interface MonthTrace {
    year: number
    /** 0 to 11 within the analysis year. */
    month: number
    status: MonthStatus
    reported: number | null
    /** 0 to 1. */
    reportingRate: number | null
    /** The rate that the count was adjusted by. */
    rateUsed: number | null
    /** After adjusting for reporting, before outliers and gaps are treated. */
    completed: number | null
    adjusted: number | null
}

export interface CleaningTrace {
    months: MonthTrace[]
    k: number
    /** A month outside these is an outlier. Null when the months are too alike to tell. */
    lowest: number | null
    highest: number | null
}

/** What cleaning does to each month of one analysis unit, whether or not it is switched on. Null if the indicator is not loaded. */
export const traceCleaning = (
    dataset: Dataset,
    { indicators, cleaning }: Pick<Assumptions, 'indicators' | 'cleaning'>,
    { unit, indicator }: { unit: number; indicator: string }
): CleaningTrace | null => {
    const spec = indicators.find(({ id }) => id === indicator)
    if (!spec || !dataset.counts[indicator]) {
        return null
    }
    const reporting = new MonthlyReporting(
        dataset.finishedMonths,
        cleaning.minReportingRate
    )
    reporting.read(
        spec.dataSet ? dataset.reports[spec.dataSet.id] : undefined,
        unit
    )
    const cleaner = new SeriesCleaner(dataset, spec, cleaning)
    cleaner.clean(unit, reporting)
    return {
        months: Array.from(cleaner.status, (status, at) => ({
            year: dataset.years[Math.floor(at / MONTHS_IN_YEAR)],
            month: at % MONTHS_IN_YEAR,
            status: MONTH_STATUSES[status],
            reported: orNull(cleaner.reported[at]),
            reportingRate: orNull(reporting.actual[at]),
            rateUsed: orNull(reporting.used[at]),
            completed: orNull(cleaner.completed[at]),
            adjusted: orNull(cleaner.adjusted[at]),
        })),
        k: cleaner.k,
        lowest: orNull(cleaner.lowest),
        highest: orNull(cleaner.highest),
    }
}
