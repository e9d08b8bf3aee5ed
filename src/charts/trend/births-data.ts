import type { DatedAnalysis } from '../../findings/dated-analysis'
import { isGrowthSource } from '../../method/ids'
import type { Place } from '../../method/indexing'
import type { TrendChartData } from './trend-chart'
import { sourcesTrend } from './trend-data'

/** Projected live births beside the UN's and the derived ones. Growth sources borrow from the projection, so they cannot test it. */
export const liveBirthsTrend = (
    { analysis, periods }: DatedAnalysis,
    { unit, year }: Place
): TrendChartData => {
    const sources = analysis.sources.filter((source) => !isGrowthSource(source))
    const trend = sourcesTrend(
        { analysis: { ...analysis, sources }, periods },
        { unit, year, stage: 'liveBirths', source: 'projection' }
    )
    return {
        ...trend,
        // A band would suggest that the projection's own error is known.
        series: trend.series.map((one) => ({
            ...one,
            points: one.points.map(({ value }) => ({ value })),
        })),
    }
}
