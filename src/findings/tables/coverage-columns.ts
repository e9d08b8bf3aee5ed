// The columns of every coverage table. An entry here reaches the screen, Word and Excel; the plugin and the poster pick theirs by name.
import { flagName } from '../../language/flags'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { numberColumn } from '../../language/text-table'
import { mayServeFor } from '../../method/values/trust'
import type { Value } from '../../method/values/value'
import { denominatorColumns } from './denominator-columns'
import {
    countColumn,
    flagsColumn,
    intervalColumn,
    limitsColumn,
    reportedColumn,
    sourceColumn,
    type ValueColumn,
    type ValueRow,
} from './value-column'

export type CoverageRow = ValueRow<Value>

const percent = ({ value }: CoverageRow): number | null => value.coverage

export const coverageColumns = () =>
    ({
        count: countColumn(
            i18n.t('Count'),
            ({ value }: CoverageRow) => value.numerator
        ),
        denominator: denominatorColumns().denominator,
        coverage: {
            ...numberColumn(i18n.t('Coverage'), percent, (coverage) =>
                coverage === null
                    ? flagName('no-denominator')
                    : formatPercent(coverage)
            ),
            numbers: [
                { title: i18n.t('Coverage (%)'), decimals: 1, of: percent },
            ],
            // What cannot be ranked comes last in both directions.
            sortKey: ({ value }: CoverageRow) =>
                mayServeFor('ranking', value) ? value.coverage : null,
        },
        interval: intervalColumn(1),
        range: {
            ...limitsColumn(
                {
                    both: i18n.t('Survey-calibrated range'),
                    low: i18n.t('Survey-calibrated range, lowest'),
                    high: i18n.t('Survey-calibrated range, highest'),
                },
                ({ value }: CoverageRow) => value.range,
                1
            ),
            isNeeded: (rows: CoverageRow[]) =>
                rows.some(({ value }) => value.range),
        },
        source: {
            ...sourceColumn(),
            // One source for all rows is named once, beside the table.
            isNeeded: (rows: CoverageRow[]) =>
                rows.some(
                    ({ value }) =>
                        value.mixed || value.source !== rows[0].value.source
                ),
        },
        flags: flagsColumn(),
        reported: reportedColumn<CoverageRow>(
            ({ value }) =>
                `${formatPercent(value.reportedCoverage)} (${formatNumber(value.reportedNumerator)})`,
            [
                {
                    title: i18n.t('Count as reported'),
                    decimals: 0,
                    of: ({ value }) => value.reportedNumerator,
                },
                {
                    title: i18n.t('Coverage as reported (%)'),
                    decimals: 1,
                    of: ({ value }) => value.reportedCoverage,
                },
            ]
        ),
    }) satisfies Record<string, ValueColumn<CoverageRow>>
