// Can these counts be trusted, and what did cleaning change?
import { partOfUnits } from '../language/counted'
import { flagName } from '../language/flags'
import {
    formatNumber,
    formatPercent,
    formatSignedPercent,
} from '../language/format'
import { i18n } from '../language/i18n'
import { indicatorName } from '../language/names'
import {
    sortedColumn,
    wordColumn,
    type TextColumn,
    type TextTable,
} from '../language/text-table'
import type { Analysis } from '../method/analysis'
import {
    countQuality,
    heldByParents,
    levelBreaks,
    type CountCell,
    type CountQuality,
} from '../method/cleaning/count-quality'
import { startedYears, isWholeYear, type Place } from '../method/indexing'
import { TOLERANCE } from '../method/numbers'
import { analysisUnits } from '../method/tree'
import type { Settings } from '../settings/schema'
import type { DatedAnalysis } from './dated-analysis'

export interface AnalysisWithNames extends DatedAnalysis {
    settings: Pick<Settings, 'indicators'>
}

export const formatRate = (rate: number | null): string =>
    formatPercent(rate && 100 * rate)

export const isLowRate = (
    { assumptions }: Analysis,
    rate: number | null
): boolean =>
    rate !== null && rate < assumptions.cleaning.minReportingRate - TOLERANCE

export const cellNames = (
    { analysis, periods, settings }: AnalysisWithNames,
    { unit, year, indicator }: CountCell
): Record<keyof CountCell, string> => ({
    unit: analysis.units[unit].name,
    year: periods.yearLabel(year),
    indicator: indicatorName(indicator, settings.indicators),
})

const breaksSentence = (
    analysis: Analysis,
    cell: CountCell
): string | false => {
    const breaks = levelBreaks(analysis, cell).filter(
        ({ year }) => year === cell.year
    ).length
    const units = analysisUnits(analysis, cell.unit).length
    return (
        breaks > 0 &&
        (units > 1
            ? i18n.t(
                  'The count is far from its usual level in {{some}}.',
                  partOfUnits(breaks, units)
              )
            : i18n.t('The count is far from its usual level.'))
    )
}

export const qualityFinding = (
    results: AnalysisWithNames,
    cell: CountCell
): string => {
    const { reported, adjusted, change, reportingRate, excluded } =
        countQuality(results.analysis, cell)
    const { enabled } = results.analysis.assumptions.cleaning
    const values = {
        ...cellNames(results, cell),
        reported: formatNumber(reported),
        adjusted: formatNumber(adjusted),
        change: formatSignedPercent(change),
        rate: formatRate(reportingRate),
    }
    const effect = (): string | false => {
        if (excluded) {
            return enabled
                ? i18n.t('This year is excluded, so the count is not used.')
                : i18n.t('Cleaning would exclude this year.')
        }
        if (adjusted === null || values.adjusted === values.reported) {
            return (
                reported !== null && i18n.t('Cleaning finds nothing to change.')
            )
        }
        return enabled
            ? i18n.t('Cleaning makes it {{adjusted}} ({{change}}).', values)
            : i18n.t(
                  'Cleaning would make it {{adjusted}} ({{change}}).',
                  values
              )
    }
    return [
        reported === null
            ? i18n.t(
                  '{{unit}} reported no count for {{indicator}} in {{year}}.',
                  values
              )
            : i18n.t(
                  '{{unit}} reported a count of {{reported}} for {{indicator}} in {{year}}.',
                  values
              ),
        effect(),
        reportingRate !== null &&
            i18n.t('{{rate}} of the expected reports arrived.', values),
        breaksSentence(results.analysis, cell),
    ]
        .filter(Boolean)
        .join(' ')
}

/** What limits the cleaning of this count, a sentence each. */
export const qualityNotes = (
    results: AnalysisWithNames,
    cell: CountCell
): string[] => {
    const { analysis } = results
    const held = heldByParents(analysis, cell)
    return [
        !analysis.indicators.get(cell.indicator)?.reports &&
            i18n.t(
                '{{indicator}} has no data set, so its reporting rates are unknown and missing reports are not adjusted for. Choose one in Setup.',
                cellNames(results, cell)
            ),
        analysis.children[cell.unit].length > 0 &&
            (held > 0
                ? i18n.t(
                      'Of this count, {{number}} is held by higher org units beyond their parts, such as a referral hospital under a region. That is taken as reported.',
                      { number: formatNumber(held) }
                  )
                : i18n.t(
                      'Counts are cleaned at the analysis level, then summed. Whatever a higher org unit holds beyond its parts is taken as reported.'
                  )),
    ].flatMap((sentence) => sentence || [])
}

export const lowReportingFinding = (
    { analysis }: DatedAnalysis,
    cell: CountCell
): string => {
    const rates = analysisUnits(analysis, cell.unit).flatMap(
        (unit) => countQuality(analysis, { ...cell, unit }).reportingRate ?? []
    )
    const limit = formatPercent(
        100 * analysis.assumptions.cleaning.minReportingRate,
        0
    )
    const low = rates.filter((rate) => isLowRate(analysis, rate)).length
    if (rates.length === 0) {
        return ''
    }
    return low > 0
        ? i18n.t(
              'The rate for the year is under {{limit}} in {{some}}.',
              { limit },
              partOfUnits(low, rates.length)
          )
        : i18n.t('Nowhere is the rate for the year under {{limit}}.', { limit })
}

export const parentColumn = ({
    units,
}: Analysis): TextColumn<Pick<Place, 'unit'>> =>
    wordColumn(
        i18n.t('Part of'),
        ({ unit }) => units[units[unit].parent]?.name ?? ''
    )

export const BREAKDOWNS = ['unit', 'year', 'indicator'] as const
export type Breakdown = (typeof BREAKDOWNS)[number]

export const breakdownName = (by: Breakdown): string =>
    ({
        unit: i18n.t('Org unit'),
        year: i18n.t('Year'),
        indicator: i18n.t('Indicator'),
    })[by]

/** Reported beside adjusted, for the analysis units at or below the cell's (the most changed first), for its years, or for all indicators. */
export const qualityTable = (
    results: AnalysisWithNames,
    cell: CountCell,
    by: Breakdown
): TextTable<CountQuality> => {
    const { analysis } = results
    const cells = {
        unit: () =>
            analysisUnits(analysis, cell.unit).map((unit) => ({
                ...cell,
                unit,
            })),
        year: () => startedYears(analysis).map((year) => ({ ...cell, year })),
        indicator: () =>
            [...analysis.indicators.keys()].map((indicator) => ({
                ...cell,
                indicator,
            })),
    }[by]()
    const rows = cells.map((one) => countQuality(analysis, one))
    return {
        label: i18n.t('Reported and adjusted counts'),
        rows:
            by === 'unit'
                ? rows.sort(
                      (a, b) =>
                          Math.abs(b.change ?? 0) - Math.abs(a.change ?? 0)
                  )
                : rows,
        rowKey: (row) => row[by],
        columns: [
            wordColumn(breakdownName(by), (row) => cellNames(results, row)[by]),
            ...(by === 'unit' ? [parentColumn(analysis)] : []),
            sortedColumn(
                i18n.t('Reporting rate'),
                ({ reportingRate }) => reportingRate,
                formatRate
            ),
            sortedColumn(i18n.t('Reported'), ({ reported }) => reported),
            sortedColumn(i18n.t('Adjusted'), ({ adjusted }) => adjusted),
            sortedColumn(
                i18n.t('Difference'),
                ({ change }) => change,
                formatSignedPercent
            ),
            sortedColumn(i18n.t('Outliers'), ({ outliers }) => outliers),
            sortedColumn(i18n.t('Filled months'), ({ filled }) => filled),
            wordColumn(
                i18n.t('Flags'),
                ({ excluded, levelBreak, reportingRate, year }) =>
                    [
                        excluded && i18n.t('Excluded'),
                        levelBreak && flagName('level-break'),
                        isLowRate(analysis, reportingRate) &&
                            flagName('low-reporting'),
                        !isWholeYear(analysis, year) &&
                            flagName('partial-year'),
                    ]
                        .filter(Boolean)
                        .join(', ')
            ),
        ],
    }
}
