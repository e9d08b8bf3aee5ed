// Target populations go into the same data elements as the denominators, so that DHIS2's indicators work
// in the running year. Only the comment marks them, and a finished year's figure replaces them.
import type { Analysis } from '../../../method/analysis'
import { isWholeYear } from '../../../method/indexing'
import type { Periods } from '../../../periods/periods'
import type { Content } from '../changes'
import type { Held } from '../read-values'

interface Years {
    analysis: Analysis
    periods: Pick<Periods, 'currentYear' | 'yearId'>
}

/** Starts a forecast's comment. Published values hold it, so it may not change. */
export const FORECAST_MARK = 'Forecast. '

export const isForecast = (content: Content | null): boolean =>
    content?.comment.startsWith(FORECAST_MARK) ?? false

/** This year and the next, and last year until analytics has run for its last month. */
export const forecastYears = ({ analysis, periods }: Years): number[] =>
    [
        ...analysis.years.filter((year) => year < periods.currentYear),
        periods.currentYear,
        periods.currentYear + 1,
    ].filter((year) => !isWholeYear(analysis, year))

/** Those that DHIS2 holds forecasts for, which are kept up to date. */
export const publishedForecastYears = (of: Years, held: Held): number[] => {
    const periodIds = new Set<string>()
    for (const value of held.values()) {
        if (isForecast(value)) {
            periodIds.add(value.period)
        }
    }
    return forecastYears(of).filter((year) =>
        periodIds.has(of.periods.yearId(year))
    )
}

/** With 0 open future periods DHIS2 takes values up to last year, and each adds a year. */
export const openPeriodsFor = ({ periods }: Years, years: number[]): number =>
    Math.max(0, ...years.map((year) => year - periods.currentYear + 1))
