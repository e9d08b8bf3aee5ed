import { isLowRate } from '../../findings/quality'
import { MOST_ROWS, unitLabels } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import type { Analysis } from '../../method/analysis'
import {
    countQuality,
    monthlyRates,
    type CountCell,
} from '../../method/cleaning/count-quality'
import type { Dataset } from '../../method/dataset'
import { finishedMonthsIn } from '../../method/indexing'
import { analysisUnits } from '../../method/tree'
import type { Periods } from '../../periods/periods'
import type { HeatMapData } from './reporting-heat-map'

interface Loaded {
    analysis: Analysis
    dataset: Dataset
    periods: Pick<Periods, 'monthLabel'>
}

/** The analysis units at or below the cell's, the lowest rate first. */
export const lowestReportingFirst = (
    analysis: Analysis,
    cell: CountCell
): number[] =>
    analysisUnits(analysis, cell.unit)
        .map((unit) => countQuality(analysis, { ...cell, unit }))
        .sort((a, b) => (a.reportingRate ?? 2) - (b.reportingRate ?? 2))
        .map(({ unit }) => unit)

/** The cell's unit, then those below it. Of too many, the lowest are kept. */
export const reportingHeat = (
    results: Loaded,
    cell: CountCell
): HeatMapData => {
    const { analysis, periods } = results
    const units = [
        ...new Set([
            cell.unit,
            ...lowestReportingFirst(analysis, cell).slice(0, MOST_ROWS),
        ]),
    ]
    const months = finishedMonthsIn(analysis, cell.year)
    return {
        columns: [
            ...Array.from({ length: months }, (_, month) =>
                periods.monthLabel(cell.year, month)
            ),
            i18n.t('Year'),
        ],
        limit:
            Math.round(1000 * analysis.assumptions.cleaning.minReportingRate) /
            10,
        rows: unitLabels(analysis, units).map((label, index) => {
            const own = { ...cell, unit: units[index] }
            return {
                unit: own.unit,
                label,
                isParent: index === 0,
                cells: [
                    ...monthlyRates(results, own),
                    countQuality(analysis, own).reportingRate,
                ].map((rate) => ({
                    percent: rate && 100 * rate,
                    isLow: isLowRate(analysis, rate),
                })),
            }
        }),
    }
}
