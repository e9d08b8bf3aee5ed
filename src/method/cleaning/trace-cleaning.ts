import type { Assumptions, CleaningRule } from '../assumptions'
import type { Dataset } from '../dataset'
import { monthOfYear, yearIndexInSeries } from '../indexing'
import { orNull } from '../numbers'
import { usualLevel } from './cautious/neighbours'
import { cleanUnit } from './clean-unit'
import { MONTH_STATUSES, type MonthStatus } from './month-status'
import { emptyReporting } from './reporting-rate'
import { emptySeries } from './series'

export interface MonthTrace {
    year: number
    /** 0 to 11 within the analysis year. */
    month: number
    rule: CleaningRule
    status: MonthStatus
    reported: number | null
    /** 0 to 1. */
    reportingRate: number | null
    /** The rate that the count was adjusted by. */
    rateUsed: number | null
    /** After adjusting for reporting, before outliers and gaps are treated. */
    completed: number | null
    adjusted: number | null
    /** Under the cautious rule, the level of the months around it. */
    usual: number | null
}

export interface CleaningTrace {
    months: MonthTrace[]
    rule: CleaningRule
    k: number
    /** A month outside these is an outlier. Null when the months are too alike to tell, and under the cautious rule. */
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
    const reporting = emptyReporting(dataset, spec, cleaning)
    const series = emptySeries(dataset, spec, cleaning)
    cleanUnit(unit, reporting, [series])
    return {
        months: Array.from(series.status, (status, position) => ({
            year: dataset.years[yearIndexInSeries(position)],
            month: monthOfYear(position),
            rule: cleaning.rule,
            status: MONTH_STATUSES[status],
            reported: orNull(series.reported[position]),
            reportingRate: orNull(reporting.actualRate[position]),
            rateUsed: orNull(reporting.rateUsed[position]),
            completed: orNull(series.completed[position]),
            adjusted: orNull(series.adjusted[position]),
            usual:
                cleaning.rule === 'cautious'
                    ? orNull(usualLevel(series, reporting, position))
                    : null,
        })),
        rule: cleaning.rule,
        k: series.k,
        lowest: orNull(series.lowest),
        highest: orNull(series.highest),
    }
}
