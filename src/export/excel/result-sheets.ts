// The app's figures as plain numbers, a row for each org unit and indicator, source or stage.
import { reasonText } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName, stageName } from '../../language/names'
import { countQuality } from '../../method/cleaning/count-quality'
import { STAGES } from '../../method/ids'
import {
    readDenominator,
    readValue,
    type DenominatorValue,
} from '../../method/values/value'
import type { Report } from '../report/report'
import { finalName, flagsText } from '../report/value-text'
import {
    figure,
    listSheet,
    ONE_DECIMAL,
    unitCells,
    unitColumns,
    type SheetCell,
    type Column,
    type Sheet,
} from './sheet'

const numeric = (titles: string[]): Column[] =>
    titles.map((title) => [title, 16])

const limitTitles = (): string[] => [
    i18n.t('Lower 95% limit'),
    i18n.t('Upper 95% limit'),
]

const sourceColumns = (): Column[] => [
    [i18n.t('Source'), 36],
    [i18n.t('Flags'), 60],
]

const sourceCells = (value: DenominatorValue): SheetCell[] => [
    value.mixed
        ? i18n.t('With the exceptions of the decision')
        : sourceName(value.source),
    flagsText(value),
]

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

export const finalSheet = (report: Report, units: number[]): Sheet =>
    listSheet(
        finalName(report),
        [
            ...unitColumns(),
            [i18n.t('Population'), 32],
            ...numeric([i18n.t('Denominator'), ...limitTitles()]),
            ...sourceColumns(),
        ],
        units.flatMap((unit) =>
            STAGES.map((stage) => {
                const value = readDenominator(report.analysis, {
                    ...report.place,
                    unit,
                    stage,
                    source: 'decided',
                })
                return [
                    ...unitCells(report, unit),
                    stageName(stage),
                    figure(value.denominator),
                    figure(value.interval?.low),
                    figure(value.interval?.high),
                    ...sourceCells(value),
                ]
            })
        )
    )

export const coverageSheet = (report: Report, units: number[]): Sheet =>
    listSheet(
        i18n.t('Coverage'),
        [
            ...unitColumns(),
            [i18n.t('Indicator'), 32],
            ...numeric([
                i18n.t('Count'),
                i18n.t('Denominator'),
                i18n.t('Coverage (%)'),
                ...limitTitles(),
                i18n.t('Survey-calibrated range, lowest'),
                i18n.t('Survey-calibrated range, highest'),
            ]),
            ...sourceColumns(),
        ],
        indicatorRows(report, units, (unit, indicator) => {
            const value = readValue(report.analysis, {
                ...report.place,
                unit,
                indicator,
                source: 'decided',
            })
            const { coverage, interval, range } = value
            return [
                figure(value.numerator),
                figure(value.denominator),
                ...[
                    coverage,
                    interval?.low,
                    interval?.high,
                    range?.low,
                    range?.high,
                ].map((percent) => figure(percent, ONE_DECIMAL)),
                ...sourceCells(value),
            ]
        })
    )
