import type { DatedAnalysis } from '../../findings/dated-analysis'
import { asAligned } from '../../findings/figures/aligned-values'
import { figureName, limitsName } from '../../findings/figures/figure'
import { surveyLabel } from '../../findings/figures/survey-gap'
import { knownInterval } from '../../findings/range'
import { i18n } from '../../language/i18n'
import { sourceName } from '../../language/names'
import { readAligned } from '../../method/aligned/aligned'
import {
    surveyPoints,
    type SurveyPoint,
} from '../../method/aligned/survey-points'
import type { Analysis, Cell, StageCell } from '../../method/analysis'
import { finishedMonthsIn, isWholeYear } from '../../method/indexing'
import { inequality } from '../../method/values/inequality'
import { kindOf } from '../../method/values/trust'
import { readDenominator, readValue } from '../../method/values/value'
import type { FigureId } from '../../settings/item-choice'
import {
    COLOURS,
    FIGURE_STYLES,
    KIND_STYLES,
    SOURCE_STYLES,
} from '../parts/palette'
import type { TrendChartData } from './trend-chart'
import type { TrendSeries } from './trend-lines'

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

/** Those of the years shown, and the last one before them, which still gives their level. */
const surveysShown = (
    points: SurveyPoint[],
    years: number[]
): SurveyPoint[] => {
    const earlier = points.filter(({ year }) => year < years[0])
    return [...earlier.slice(-1), ...points.slice(earlier.length)]
}

/**
 * The figure asked for, with what the surveys found. The aligned estimate has the facility figure beside it.
 * Here and below, a series without any value is left out, so `series` may be empty.
 */
export const coverageTrend = (
    results: DatedAnalysis,
    cell: Omit<Cell, 'year'>,
    figure: FigureId = 'facility'
): TrendChartData => {
    const { analysis, periods } = results
    const begun = begunYears(analysis)
    const surveys = surveysShown(surveyPoints(analysis, cell), begun)
    const years = [
        ...new Set([...begun, ...surveys.map(({ year }) => year)]),
    ].sort((a, b) => a - b)
    const seriesOf = (id: FigureId): TrendSeries => ({
        label: figureName(id),
        mark: FIGURE_STYLES[id],
        points: years.map((year) => {
            if (!begun.includes(year)) {
                return { value: null }
            }
            const recorded = readValue(analysis, { ...cell, year })
            const value =
                id === 'aligned'
                    ? asAligned(
                          recorded,
                          readAligned(analysis, { ...cell, year })
                      )
                    : recorded
            return {
                value: value.coverage,
                interval: value.interval,
                kind: kindOf(value),
            }
        }),
    })
    const [aligned] = figure === 'aligned' ? withValues([seriesOf(figure)]) : []
    const facility = seriesOf('facility')
    return {
        measure: 'coverage',
        years: years.map((year) => ({
            label: periods.yearLabel(year),
            partial: begun.includes(year) && !isWholeYear(analysis, year),
        })),
        series: aligned
            ? [
                  aligned,
                  {
                      ...facility,
                      points: facility.points.map(({ value, kind }) => ({
                          value,
                          kind,
                      })),
                  },
              ]
            : withValues([facility]),
        limitsLabel: limitsName(aligned ? 'aligned' : 'facility'),
        surveys: surveys.map((point) => ({
            label: i18n.t('Survey ({{survey}})', {
                survey: surveyLabel(point),
            }),
            at: years.indexOf(point.year),
            value: point.percent,
            interval: point.interval,
        })),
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
