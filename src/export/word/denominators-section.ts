// The denominators in use, for the selected unit and those below it.
import { denominatorFinding, placedTitle } from '../../findings/coverage'
import { unitLabels } from '../../findings/unit-values'
import { formatLimits, formatNumber, NO_VALUE } from '../../language/format'
import { i18n } from '../../language/i18n'
import { groupName, sourceName, stageName } from '../../language/names'
import { numberColumn, wordColumn } from '../../language/text-table'
import {
    groupOfStage,
    GROUPS,
    STAGES,
    type Group,
    type Stage,
} from '../../method/ids'
import {
    readDenominator,
    type DenominatorValue,
} from '../../method/values/value'
import { figureColumn } from '../report/grid'
import { byLabel, documentUnits } from '../report/main-results'
import { listedUnits, MOST_DOCUMENT_UNITS, type Report } from '../report/report'
import { finalName, flagsText } from '../report/value-text'
import { heading, paragraph, table, type Block } from './blocks'

const sourceText = ({ source, mixed }: DenominatorValue): string =>
    mixed ? i18n.t('With the exceptions of the decision') : sourceName(source)

export const finalValue = (
    { analysis, place }: Report,
    stage: Stage,
    unit = place.unit
): DenominatorValue =>
    readDenominator(analysis, {
        unit,
        year: place.year,
        stage,
        source: 'decided',
    })

const unitDenominators = (report: Report, group: Group): Block[] => {
    const units = documentUnits(report)
    const stages = STAGES.filter((stage) => groupOfStage(stage) === group)
    const rows = unitLabels(report.analysis, units)
        .map((label, index) => ({
            label,
            values: stages.map((stage) =>
                finalValue(report, stage, units[index])
            ),
        }))
        .sort(byLabel)
    const sources = new Set(rows.map(({ values }) => sourceText(values[0])))
    type Row = (typeof rows)[number]
    return table<Row>({
        label: `${placedTitle(groupName(group), report, report.place)} (${[...(sources.size === 1 ? sources : []), i18n.t('95% interval')].join(', ')})`,
        rows,
        columns: [
            wordColumn(i18n.t('Org unit'), ({ label }) => label),
            ...stages.map((stage, index) =>
                figureColumn<Row>(
                    stageName(stage),
                    ({
                        values: {
                            [index]: { denominator, interval },
                        },
                    }) =>
                        interval
                            ? `${formatNumber(denominator)}\n${formatLimits(interval, 0)}`
                            : NO_VALUE
                )
            ),
            ...(sources.size > 1
                ? [
                      wordColumn<Row>(i18n.t('Source'), ({ values }) =>
                          sourceText(values[0])
                      ),
                  ]
                : []),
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
        table<(typeof rows)[number]>({
            label: placedTitle(finalName(report), report, place),
            rows: rows.some(({ value }) => !value.reason) ? rows : [],
            columns: [
                wordColumn(i18n.t('Population'), ({ stage }) =>
                    stageName(stage)
                ),
                numberColumn(
                    i18n.t('Denominator'),
                    ({ value }) => value.denominator
                ),
                figureColumn(i18n.t('95% interval'), ({ value }) =>
                    formatLimits(value.interval, 0)
                ),
                wordColumn(i18n.t('Source'), ({ value }) => sourceText(value)),
                wordColumn(i18n.t('Flags'), ({ value }) => flagsText(value)),
            ],
        }),
        ...GROUPS.map((group) => unitDenominators(report, group)),
        paragraph(listedUnits(report, MOST_DOCUMENT_UNITS).narrowed),
    ].flat()
}
