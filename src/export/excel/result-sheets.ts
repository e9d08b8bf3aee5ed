// The app's figures as plain numbers, a row for each org unit and indicator, source or stage.
import {
    coverageColumns,
    type CoverageRow,
} from '../../findings/tables/coverage-columns'
import { denominatorColumns } from '../../findings/tables/denominator-columns'
import type { ValueColumn } from '../../findings/tables/value-column'
import { reasonText } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName, stageName } from '../../language/names'
import { readAligned } from '../../method/aligned/aligned'
import { countQuality } from '../../method/cleaning/count-quality'
import { STAGES } from '../../method/ids'
import { readDenominator, readValue } from '../../method/values/value'
import { cellOf } from '../report/main-results'
import type { Report } from '../report/report'
import { finalName, finalValue } from '../report/value-text'
import {
    figure,
    listSheet,
    unitCells,
    unitColumns,
    type SheetCell,
    type Column,
    type Sheet,
} from './sheet'
import { valueCells, valueHeadings } from './value-cells'

const numeric = (titles: string[]): Column[] =>
    titles.map((title) => [title, 16])

const indicatorRows = (
    report: Report,
    units: number[],
    cells: (unit: number, indicator: string) => SheetCell[]
): SheetCell[][] =>
    units.flatMap((unit) =>
        [...report.analysis.indicators.keys()].map((indicator) => [
            ...unitCells(report, unit),
            indicatorName(indicator, report.settings.indicators),
            ...cells(unit, indicator),
        ])
    )

export const countsSheet = (report: Report, units: number[]): Sheet =>
    listSheet(
        i18n.t('Counts'),
        [
            ...unitColumns(),
            [i18n.t('Indicator'), 32],
            ...numeric([
                i18n.t('Reported'),
                i18n.t('Adjusted'),
                i18n.t('Reporting rate'),
                i18n.t('Outliers'),
                i18n.t('Filled months'),
            ]),
        ],
        indicatorRows(report, units, (unit, indicator) => {
            const quality = countQuality(report.analysis, {
                ...report.place,
                unit,
                indicator,
            })
            return [
                figure(quality.reported),
                figure(quality.adjusted),
                figure(quality.reportingRate, '0.0%'),
                figure(quality.outliers),
                figure(quality.filled),
            ]
        })
    )

export const sourcesSheet = (report: Report, units: number[]): Sheet =>
    listSheet(
        i18n.t('Denominators by source'),
        [
            ...unitColumns(),
            [i18n.t('Source'), 36],
            ...numeric(STAGES.map(stageName)),
            [i18n.t('Note'), 60],
        ],
        units.flatMap((unit) =>
            report.analysis.sources.map((source) => {
                const values = STAGES.map((stage) =>
                    readDenominator(report.analysis, {
                        ...report.place,
                        unit,
                        stage,
                        source,
                    })
                )
                const { reason } = values[0]
                return [
                    ...unitCells(report, unit),
                    sourceName(source),
                    ...values.map(({ denominator }) => figure(denominator)),
                    reason && reasonText(reason),
                ]
            })
        )
    )

export const finalSheet = (report: Report, units: number[]): Sheet => {
    const columns = Object.values(denominatorColumns())
    return listSheet(
        finalName(report),
        [
            ...unitColumns(),
            [i18n.t('Population'), 32],
            ...valueHeadings(columns),
        ],
        units.flatMap((unit) =>
            STAGES.map((stage) => [
                ...unitCells(report, unit),
                stageName(stage),
                ...valueCells(columns, {
                    value: finalValue(report, stage, unit),
                }),
            ])
        )
    )
}

export const coverageSheet = (report: Report, units: number[]): Sheet => {
    const columns = Object.values<ValueColumn<CoverageRow>>(coverageColumns())
    return listSheet(
        i18n.t('Coverage'),
        [
            ...unitColumns(),
            [i18n.t('Indicator'), 32],
            ...valueHeadings(columns),
        ],
        indicatorRows(report, units, (unit, indicator) => {
            const cell = { ...cellOf(report, indicator), unit }
            return valueCells(columns, {
                value: readValue(report.analysis, cell),
                aligned: readAligned(report.analysis, cell),
            })
        })
    )
}
