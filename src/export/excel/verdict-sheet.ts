// The main indicators of each org unit against the survey and the target.
import { figureName } from '../../findings/figures/figure'
import { surveyLabel } from '../../findings/figures/survey-gap'
import { i18n } from '../../language/i18n'
import { kindOf } from '../../method/values/trust'
import { readValue } from '../../method/values/value'
import { cellOf, mainIndicators } from '../report/main-results'
import type { Report } from '../report/report'
import { verdictText } from '../summary/key-table'
import {
    estimateOf,
    judgedOn,
    standingOf,
    type Standing,
} from '../summary/standings'
import {
    figure,
    listSheet,
    unitCells,
    unitColumns,
    type Column,
    type Sheet,
    type SheetCell,
} from './sheet'

const percent = (value: number | null | undefined): SheetCell =>
    figure(value, '0.0')

/** An assumed figure agrees with the survey by construction, so it has no gap. */
const gapOf = (
    { analysis }: Report,
    { point, cell }: Standing
): number | null =>
    typeof point?.facility === 'number' &&
    kindOf(readValue(analysis, { ...cell, year: point.year })) !== 'assumed'
        ? point.facility - point.percent
        : null

const cellsOf = (report: Report, row: Standing): SheetCell[] => [
    row.name,
    percent(row.value.coverage),
    percent(estimateOf(row)?.percent),
    percent(row.target),
    verdictText(row),
    row.standing && figureName(judgedOn(row)),
    row.point && surveyLabel(row.point),
    row.point && report.periods.yearLabel(row.point.year),
    percent(row.point?.percent),
    percent(gapOf(report, row)),
]

export const verdictSheet = async (
    report: Report,
    units: number[],
    pause: () => Promise<void>
): Promise<Sheet> => {
    const columns: Column[] = [
        [i18n.t('Indicator'), 32],
        [`${figureName('facility')} (%)`, 18],
        [`${figureName('aligned')} (%)`, 18],
        [`${i18n.t('Target')} (%)`, 12],
        [i18n.t('Verdict'), 28],
        [i18n.t('The verdict rests on'), 34],
        [i18n.t('Survey'), 24],
        [i18n.t('Reference year'), 14],
        [i18n.t('Survey coverage (%)'), 16],
        [i18n.t('Facilities less survey in that year (points)'), 24],
    ]
    const rows: SheetCell[][] = []
    for (const indicator of mainIndicators(report.analysis)) {
        await pause()
        for (const unit of units) {
            const standing = standingOf(report, {
                ...cellOf(report, indicator),
                unit,
            })
            rows.push([
                ...unitCells(report, unit),
                ...cellsOf(report, standing),
            ])
        }
    }
    return listSheet(
        i18n.t('Targets and survey'),
        [...unitColumns(), ...columns],
        rows
    )
}
