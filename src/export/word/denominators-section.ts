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
import { groupName, stageName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import { groupOfStage, GROUPS, STAGES, type Group } from '../../method/ids'
import { figureColumn } from '../report/grid'
import { byLabel, documentUnits } from '../report/main-results'
import { listedUnits, MOST_DOCUMENT_UNITS, type Report } from '../report/report'
import { finalName, finalValue } from '../report/value-text'
import { heading, paragraph, table, type Block } from './blocks'

const unitDenominators = (report: Report, group: Group): Block[] => {
    const units = documentUnits(report)
    const stages = STAGES.filter((stage) => groupOfStage(stage) === group)
    const { denominator, interval, source } = denominatorColumns()
    const rows = unitLabels(report.analysis, units)
        .map((label, index) => ({
            label,
            byStage: stages.map((stage) => ({
                value: finalValue(report, stage, units[index]),
            })),
        }))
        .sort(byLabel)
    type Row = (typeof rows)[number]
    const sourceOf = ({ byStage }: Row) => source.cell(byStage[0])
    const sources = new Set(rows.map(sourceOf))
    return table<Row>({
        label: `${placedTitle(groupName(group), report, report.place)} (${[...(sources.size === 1 ? sources : []), interval.title].join(', ')})`,
        rows,
        columns: [
            wordColumn(i18n.t('Org unit'), ({ label }) => label),
            ...stages.map((stage, index) =>
                figureColumn<Row>(
                    stageName(stage),
                    ({ byStage: { [index]: row } }) =>
                        row.value.reason
                            ? denominator.cell(row)
                            : `${denominator.cell(row)}\n${interval.cell(row)}`
                )
            ),
            ...(sources.size > 1 ? [wordColumn(source.title, sourceOf)] : []),
        ],
    })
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
                ),
            ],
        }),
        ...GROUPS.map((group) => unitDenominators(report, group)),
        paragraph(listedUnits(report, MOST_DOCUMENT_UNITS).narrowed),
    ].flat()
}
