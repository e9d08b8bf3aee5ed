import type { DatedAnalysis } from '../../findings/dated-analysis'
import { knownInterval } from '../../findings/range'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import type { Analysis, Cell, StageCell } from '../../method/analysis'
import { finishedMonthsIn, isWholeYear } from '../../method/indexing'
import { inequality } from '../../method/values/inequality'
import { kindOf } from '../../method/values/trust'
import { readDenominator, readValue } from '../../method/values/value'
import { COLOURS, KIND_STYLES, SOURCE_STYLES } from '../parts/palette'
import type { TrendChartData, TrendSeries } from './trend-chart'

/** The years with a finished month. */
export const begunYears = (analysis: Analysis): number[] =>
    analysis.years.filter((year) => finishedMonthsIn(analysis, year) > 0)

export const trendYears = (
    { analysis, periods }: DatedAnalysis,
    years: number[]
): TrendChartData['years'] =>
    years.map((year) => ({
        label: periods.yearLabel(year),
        partial: !isWholeYear(analysis, year),
    }))

const withValues = (series: TrendSeries[]): TrendSeries[] =>
    series.filter(({ points }) => points.some(({ value }) => value !== null))

/** Here and below, a series without any value is left out, so `series` may be empty. */
export const coverageTrend = (
    results: DatedAnalysis,
    cell: Omit<Cell, 'year'>
): TrendChartData => {
    const { analysis } = results
    const years = begunYears(analysis)
    const points = years.map((year) => {
        const value = readValue(analysis, { ...cell, year })
        return {
            value: value.coverage,
            interval: value.interval,
            kind: kindOf(value),
        }
    })
    const label = analysis.units[cell.unit].name
    return {
        measure: 'coverage',
        years: trendYears(results, years),
        series: withValues([{ label, mark: KIND_STYLES.measured, points }]),
    }
}

/** `gaps` has one entry for each of `begunYears`, for a caller that has worked them out already. */
export const inequalityTrend = (
    results: DatedAnalysis,
    cell: Omit<Cell, 'year'>,
    gaps = begunYears(results.analysis).map((year) =>
        inequality(results.analysis, { ...cell, year })
    )
): TrendChartData => {
    const years = begunYears(results.analysis)
    return {
        measure: 'points',
        years: trendYears(results, years),
        series: withValues([
            {
                label: i18n.t('Unweighted'),
                mark: KIND_STYLES.measured,
                points: gaps.map((gap) => ({ value: gap?.plain ?? null })),
            },
            {
                label: i18n.t('Weighted by denominator'),
                mark: { colour: COLOURS.text, shape: 'wedge', hollow: true },
                points: gaps.map((gap) => ({ value: gap?.weighted ?? null })),
            },
        ]),
    }
}

/** Every source, with the band of the cell's own. A part year would read as a fall, so it is drawn only when it is the cell's. */
export const sourcesTrend = (
    results: DatedAnalysis,
    cell: StageCell
): TrendChartData => {
    const { analysis } = results
    const years = begunYears(analysis).filter(
        (year) => year === cell.year || isWholeYear(analysis, year)
    )
    const own = readDenominator(analysis, cell).source
    const series = [...analysis.sources]
        .sort((a, b) => Number(b === own) - Number(a === own))
        .map((source) => ({
            label: sourceName(source),
            mark: SOURCE_STYLES[source],
            points: years.map((year) => {
                const { denominator, interval } = readDenominator(analysis, {
                    ...cell,
                    year,
                    source,
                })
                return {
                    value: denominator,
                    interval: source === own ? knownInterval(interval) : null,
                }
            }),
        }))
    return {
        measure: 'count',
        years: trendYears(results, years),
        series: withValues(series),
    }
}
