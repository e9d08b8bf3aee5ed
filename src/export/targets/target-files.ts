// This year's and next year's target populations of a unit and all below it, as CSV and as worksheets.
import {
    forecastSentence,
    plannedYears,
    targetBasisName,
} from '../../findings/periods/target-populations'
import { flagName } from '../../language/flags'
import { i18n } from '../../language/i18n'
import { sourceName, stageName } from '../../language/names'
import type { Analysis } from '../../method/analysis'
import { MONTHS_IN_QUARTER, MONTHS_IN_YEAR } from '../../method/dataset'
import { forPartYear } from '../../method/denominators/entry-size'
import { STAGES } from '../../method/ids'
import { monthsOf } from '../../method/months/span'
import {
    targetPopulation,
    type TargetCell,
    type TargetPopulation,
} from '../../method/targets/target-population'
import { subtree } from '../../method/tree'
import type { Periods } from '../../periods/periods'
import {
    figure,
    listSheet,
    sheetName,
    unitCells,
    unitColumns,
    type Column,
    type Sheet,
} from '../excel/sheet'
import type { Progress, Report } from '../report/report'
import { figureCell, textCells } from '../results-csv'

export interface TargetRow extends TargetCell {
    target: TargetPopulation | null
}

const UNITS_AT_ONCE = 100

export const targetRows = async (
    { analysis, periods }: { analysis: Analysis; periods: Periods },
    top: number,
    progress: Progress
): Promise<TargetRow[]> => {
    const units = subtree(analysis, top)
    const rows: TargetRow[] = []
    for (const [index, unit] of units.entries()) {
        if (index % UNITS_AT_ONCE === 0) {
            await progress((0.8 * index) / units.length)
        }
        for (const year of plannedYears(periods)) {
            for (const stage of STAGES) {
                const cell = { unit, year, stage }
                rows.push({ ...cell, target: targetPopulation(analysis, cell) })
            }
        }
    }
    return rows
}

const HEADER =
    'level,org_unit,org_unit_id,year,stage,basis,source,target_population,range_low,range_high,per_quarter,per_month,flags'

const figuresOf = (target: TargetPopulation | null): (number | null)[] =>
    target
        ? [
              target.size,
              target.range.low,
              target.range.high,
              forPartYear(target.size, MONTHS_IN_QUARTER),
              forPartYear(target.size, 1),
          ]
        : [null, null, null, null, null]

/** With ids and decimal points in any language, as the results' CSV has. */
export const targetsCsv = ({ units }: Analysis, rows: TargetRow[]): string =>
    [
        HEADER,
        ...rows.map(({ unit, year, stage, target }) => {
            const { level, name, id } = units[unit]
            const { mix, onSource } = target?.restsOn ?? {}
            return [
                level,
                textCells([name, id]),
                year,
                stage,
                target?.basis,
                mix ? 'mixed' : onSource?.source,
                ...figuresOf(target).map(figureCell),
                target ? target.flags.join(';') : 'no-denominator',
            ].join(',')
        }),
        '',
    ].join('\n')

export const targetSheets = (
    report: Report & { periods: Periods },
    rows: TargetRow[]
): Sheet[] => {
    const { periods } = report
    const placeColumns: Column[] = [
        ...unitColumns(),
        [i18n.t('Target population'), 26],
    ]
    const placeCells = ({ unit, stage }: TargetRow) => [
        ...unitCells(report, unit),
        stageName(stage),
    ]
    const byYear = listSheet(
        i18n.t('Target populations'),
        [
            ...placeColumns,
            [i18n.t('Year'), 10],
            [i18n.t('Whole year'), 13],
            [i18n.t('Range, low'), 13],
            [i18n.t('Range, high'), 13],
            [i18n.t('Each quarter'), 13],
            [i18n.t('Each month'), 13],
            [i18n.t('Basis'), 22],
            [i18n.t('Source'), 26],
            [i18n.t('Flags'), 40],
        ],
        rows.map((row) => {
            const { target } = row
            const { mix, onSource } = target?.restsOn ?? {}
            return [
                ...placeCells(row),
                periods.yearLabel(row.year),
                ...figuresOf(target).map((value) => figure(value)),
                target && targetBasisName(target.basis),
                onSource ? sourceName(mix ? 'decided' : onSource.source) : null,
                (target?.flags ?? (['no-denominator'] as const))
                    .map(flagName)
                    .join(', '),
            ]
        })
    )
    const byMonth = plannedYears(periods).map((year) => {
        const months = monthsOf({ year, first: 0, months: MONTHS_IN_YEAR })
        return listSheet(
            i18n.t('{{name}}, cumulative', {
                name: periods.yearLabel(year).replace('/', '-'),
            }),
            [
                ...placeColumns,
                ...months.map((month): Column => [
                    periods.monthLabel(year, month),
                    13,
                ]),
            ],
            rows
                .filter((row) => row.year === year)
                .map((row) => [
                    ...placeCells(row),
                    ...months.map((month) =>
                        figure(
                            row.target &&
                                forPartYear(row.target.size, month + 1)
                        )
                    ),
                ])
        )
    })
    const about = [
        forecastSentence(),
        i18n.t('An empty cell means no value, not zero.'),
        report.provenance,
    ]
    return [
        byYear,
        ...byMonth,
        {
            name: sheetName(i18n.t('About')),
            widths: [110],
            rows: about.map((text) => [text]),
            isList: false,
        },
    ]
}
