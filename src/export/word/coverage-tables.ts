// The tables of coverage, and what their flags mean.
import { placedTitle } from '../../findings/coverage'
import { withAligned } from '../../findings/figures/aligned-values'
import {
    coverageColumns,
    type CoverageRow,
} from '../../findings/tables/coverage-columns'
import { sharedFlags } from '../../findings/tables/shared-flags'
import { neededColumns } from '../../findings/tables/value-column'
import { commonSource, unitValues } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import { readAligned } from '../../method/aligned/aligned'
import { STAGES } from '../../method/ids'
import { readValue } from '../../method/values/value'
import {
    byLabel,
    cellOf,
    documentUnits,
    mainIndicators,
} from '../report/main-results'
import { unitsTitle, type Report } from '../report/report'
import {
    finalValue,
    flagMeanings,
    type FlagMeaning,
} from '../report/value-text'
import { heading, note, paragraph, table, type Block } from './blocks'

type Row = CoverageRow & { label: string }

const coverageTable = (label: string, first: string, rows: Row[]): Block[] => {
    const { column: shared, sentence } = sharedFlags(rows)
    const { reported, ...columns } = coverageColumns(rows)
    // A page has no room for a column that few rows fill.
    const cell = (row: CoverageRow): string =>
        [
            shared.cell(row),
            reported.cell(row) && `${reported.title} – ${reported.cell(row)}`,
        ]
            .filter(Boolean)
            .join('\n')
    const flags = { ...shared, cell, isNeeded: () => rows.some(cell) }
    return rows.some(({ value }) => value.numerator !== null)
        ? [
              ...table<Row>({
                  label,
                  rows,
                  columns: [
                      wordColumn(first, (row) => row.label),
                      ...neededColumns<Row>(
                          Object.values({ ...columns, flags }),
                          rows
                      ),
                  ],
              }),
              ...note(sentence),
          ]
        : []
}

const indicatorRows = (report: Report): Row[] =>
    [...report.analysis.indicators.keys()].map((indicator) => {
        const cell = cellOf(report, indicator)
        return {
            aligned: readAligned(report.analysis, cell),
            label: indicatorName(indicator, report.settings.indicators),
            value: readValue(report.analysis, cell),
        }
    })

const unitRows = (report: Report, indicator: string): Row[] => {
    const cell = cellOf(report, indicator)
    const values = unitValues(report.analysis, cell, documentUnits(report))
    return withAligned(report.analysis, cell, values).sort(byLabel)
}

export const indicatorsTable = (report: Report): Block[] =>
    coverageTable(
        placedTitle(i18n.t('Coverage'), report, report.place),
        i18n.t('Indicator'),
        indicatorRows(report)
    )

export const unitCoverageSection = (report: Report): Block[] => {
    const tables = mainIndicators(report.analysis).flatMap((indicator) => {
        const rows = unitRows(report, indicator)
        const source = commonSource(rows)
        const name = indicatorName(indicator, report.settings.indicators)
        return coverageTable(
            placedTitle(name, report, report.place) +
                (source ? ` (${sourceName(source)})` : ''),
            unitsTitle(report, documentUnits(report)),
            rows
        )
    })
    return [
        ...heading(tables.length > 0 && i18n.t('Coverage by area')),
        ...tables,
    ]
}

export const flagsSection = (report: Report): Block[] => {
    const rows = flagMeanings([
        ...STAGES.map((stage) => finalValue(report, stage)),
        ...[
            ...indicatorRows(report),
            ...mainIndicators(report.analysis).flatMap((indicator) =>
                unitRows(report, indicator)
            ),
        ].map(({ value }) => value),
    ])
    return [
        heading(i18n.t('Flags')),
        paragraph(rows.length === 0 && i18n.t('No value is flagged.')),
        table<FlagMeaning>({
            label: i18n.t('What the flags mean'),
            rows,
            columns: [
                wordColumn(i18n.t('Flag'), ({ name }) => name),
                wordColumn(i18n.t('Meaning'), ({ advice }) => advice),
            ],
        }),
    ].flat()
}
