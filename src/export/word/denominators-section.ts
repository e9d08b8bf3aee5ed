// The denominators in use, for the selected unit and those below it.
import { denominatorFinding, placedTitle } from '../../findings/coverage'
import { cascadeSentences } from '../../findings/decided-cascade'
import { denominatorColumns } from '../../findings/tables/denominator-columns'
import {
    neededColumns,
    type ValueRow,
} from '../../findings/tables/value-column'
import { unitLabels } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { stageName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import { STAGES } from '../../method/ids'
import { figureColumn } from '../report/grid'
import { byLabel, documentUnits } from '../report/main-results'
import {
    listedUnits,
    MOST_DOCUMENT_UNITS,
    unitsTitle,
    type Report,
} from '../report/report'
import { finalName, finalValue, MAIN_STAGES } from '../report/value-text'
import { heading, paragraph, table, type Block } from './blocks'

export const unitDenominatorsSection = (report: Report): Block[] => {
    const units = documentUnits(report)
    const { denominator, interval, source } = denominatorColumns()
    const rows = unitLabels(report.analysis, units)
        .map((label, index) => ({
            label,
            byStage: MAIN_STAGES.map((stage) => ({
                value: finalValue(report, stage, units[index]),
            })),
        }))
        .sort(byLabel)
    type Row = (typeof rows)[number]
    const sourceOf = ({ byStage }: Row) =>
        [...new Set(byStage.map(source.cell))].join(' / ')
    const sources = new Set(rows.map(sourceOf))
    const { narrowed } = listedUnits(report, MOST_DOCUMENT_UNITS)
    return [
        heading(units.length > 0 && i18n.t('Denominators by area')),
        paragraph(narrowed),
        table<Row>({
            label:
                placedTitle(finalName(report), report, report.place) +
                (sources.size === 1 ? ` (${[...sources][0]})` : ''),
            rows,
            columns: [
                wordColumn(unitsTitle(report, units), ({ label }) => label),
                ...MAIN_STAGES.flatMap((stage, index) => [
                    figureColumn<Row>(stageName(stage), ({ byStage }) =>
                        denominator.cell(byStage[index])
                    ),
                    figureColumn<Row>(interval.title, ({ byStage }) =>
                        interval.cell(byStage[index])
                    ),
                ]),
                ...(sources.size > 1
                    ? [wordColumn(source.title, sourceOf)]
                    : []),
            ],
        }),
    ].flat()
}

export const denominatorsSection = (report: Report): Block[] => {
    const { place } = report
    const rows = STAGES.map((stage) => ({
        stage,
        value: finalValue(report, stage),
    }))
    const findings = (['pregnancies', 'infantsDpt1'] as const).map((stage) =>
        denominatorFinding(report, { ...place, stage, source: 'decided' })
    )
    return [
        heading(finalName(report)),
        paragraph(...new Set(findings)),
        paragraph(...cascadeSentences(report)),
        table<(typeof rows)[number]>({
            label: placedTitle(finalName(report), report, place),
            rows: rows.some(({ value }) => !value.reason) ? rows : [],
            columns: [
                wordColumn(i18n.t('Population'), ({ stage }) =>
                    stageName(stage)
                ),
                ...neededColumns<ValueRow>(
                    Object.values(denominatorColumns()),
                    rows
                ).filter(({ cell }) => rows.some(cell)),
            ],
        }),
    ].flat()
}
