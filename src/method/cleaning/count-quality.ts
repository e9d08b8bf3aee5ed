// What was reported and what cleaning makes of it, whether or not cleaning is switched on.
import { indicatorOf, reportingRate, type Analysis } from '../analysis'
import { reportsKey } from '../assumptions'
import type { Dataset } from '../dataset'
import {
    finishedMonthsIn,
    monthlyAt,
    yearlyIndex,
    type Place,
} from '../indexing'
import { orNull } from '../numbers'
import { analysisUnits, subtree } from '../tree'
import { isExcluded } from './cleaning-settings'
import { monthlyReportingRate, reportsCounted } from './reporting-rate'
import { traceCleaning, type MonthTrace } from './trace-cleaning'

export interface CountCell extends Place {
    indicator: string
}

export interface CountQuality extends CountCell {
    /** 0 to 1. */
    reportingRate: number | null
    reported: number | null
    adjusted: number | null
    /** From reported to adjusted, in percent. */
    change: number | null
    /** Months, summed over the analysis units. */
    outliers: number
    filled: number
    levelBreak: boolean
    excluded: boolean
}

export const countQuality = (
    analysis: Analysis,
    { unit, year, indicator }: CountCell
): CountQuality => {
    const totals = indicatorOf(analysis, indicator)
    const at = yearlyIndex(analysis, { unit, year })
    return {
        unit,
        year,
        indicator,
        reportingRate: reportingRate(totals, at),
        reported: orNull(totals.reported[at]),
        adjusted: orNull(totals.adjusted[at]),
        change: orNull(100 * (totals.adjusted[at] / totals.reported[at] - 1)),
        outliers: totals.outliers[at],
        filled: totals.filled[at],
        levelBreak: totals.levelBreak[at] === 1,
        excluded: isExcluded(analysis.assumptions.cleaning, indicator, year),
    }
}

/** What the unit and the parents below it hold beyond their children. */
export const heldByParents = (
    analysis: Analysis,
    { unit, year, indicator }: CountCell
): number => {
    const { beyondChildren } = indicatorOf(analysis, indicator)
    return subtree(analysis, unit).reduce(
        (total, part) =>
            total +
            (beyondChildren[yearlyIndex(analysis, { unit: part, year })] || 0),
        0
    )
}

/** The level breaks of the analysis units at or below a unit, in any year, the latest first. */
export const levelBreaks = (
    analysis: Analysis,
    { unit: top, indicator }: Omit<CountCell, 'year'>
): CountQuality[] => {
    const { levelBreak } = indicatorOf(analysis, indicator)
    const units = analysisUnits(analysis, top)
    return [...analysis.years]
        .reverse()
        .flatMap((year) =>
            units
                .filter(
                    (unit) => levelBreak[yearlyIndex(analysis, { unit, year })]
                )
                .map((unit) =>
                    countQuality(analysis, { unit, year, indicator })
                )
        )
}

export interface UnitMonth extends MonthTrace {
    unit: number
}

/** More take too long to trace. */
export const MOST_TRACED_UNITS = 300

export const isNoteworthy = ({ status }: MonthTrace): boolean =>
    status === 'filled' ||
    status === 'topped-up' ||
    status.startsWith('outlier')

/** A year's outliers, kept or not, and filled months. Of too many units, those that cleaning changes most are traced. */
export const noteworthyMonths = (
    { analysis, dataset }: { analysis: Analysis; dataset: Dataset },
    cell: CountCell
): { months: UnitMonth[]; isWhole: boolean } => {
    const { year, indicator } = cell
    const { assumptions } = analysis
    const kept = new Set(
        assumptions.cleaning.keptOutliers
            .filter((one) => one.indicator === indicator && one.year === year)
            .map(({ orgUnitId }) => analysis.indexById.get(orgUnitId))
    )
    const weight = ({ unit, reported, adjusted }: CountQuality): number =>
        kept.has(unit)
            ? Number.MAX_VALUE
            : Math.abs((adjusted ?? 0) - (reported ?? 0))
    const affected = analysisUnits(analysis, cell.unit)
        .map((unit) => countQuality(analysis, { unit, year, indicator }))
        .filter(
            ({ unit, outliers, filled }) =>
                outliers + filled > 0 || kept.has(unit)
        )
    return {
        isWhole: affected.length <= MOST_TRACED_UNITS,
        months: affected
            .sort((a, b) => weight(b) - weight(a))
            .slice(0, MOST_TRACED_UNITS)
            .sort((a, b) => a.unit - b.unit)
            .flatMap(({ unit }) =>
                (
                    traceCleaning(dataset, assumptions, { unit, indicator })
                        ?.months ?? []
                )
                    .filter(
                        (month) => month.year === year && isNoteworthy(month)
                    )
                    .map((month) => ({ ...month, unit }))
            ),
    }
}

/** For each finished month of the year, 0 to 1, or null where no report was expected. */
export const monthlyRates = (
    { analysis, dataset }: { analysis: Analysis; dataset: Dataset },
    { unit, year, indicator }: CountCell
): (number | null)[] => {
    const spec = analysis.assumptions.indicators.find(
        ({ id }) => id === indicator
    )
    const reports = spec && dataset.reports[reportsKey(spec)]
    const places = analysisUnits(analysis, unit).map((part) =>
        yearlyIndex(analysis, { unit: part, year })
    )
    return Array.from(
        { length: finishedMonthsIn(analysis, year) },
        (_, month) => {
            let expected = 0
            let received = 0
            for (const at of places) {
                const position = monthlyAt(at, month)
                const due = reports?.expected[position] || 0
                expected += due
                received += reportsCounted(
                    reports?.received[position] ?? 0,
                    due
                )
            }
            return orNull(monthlyReportingRate(received, expected))
        }
    )
}
