// The columns of every coverage table. An entry here reaches the screen, Word and Excel; the plugin and the poster pick theirs by name.
import { flagName } from '../../language/flags'
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import { numberColumn } from '../../language/text-table'
import type { Aligned } from '../../method/aligned/aligned'
import { alignedFlags, mayServeFor } from '../../method/values/trust'
import type { Value } from '../../method/values/value'
import type { FigureId } from '../../settings/item-choice'
import { figureName, limitsName } from '../figures/figure'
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

export interface CoverageRow extends ValueRow<Value> {
    aligned?: Aligned | null
}

const percent = ({ value }: CoverageRow): number | null => value.coverage

const estimate = ({ aligned }: CoverageRow): number | null =>
    aligned?.percent ?? null

const hasAligned = (rows: CoverageRow[]): boolean =>
    rows.some(({ aligned }) => aligned)

/** Where `rows` have an aligned estimate, the facility figure is named so, to tell the two apart. */
export const coverageColumns = (rows: CoverageRow[] = []) =>
    ({
        count: countColumn(
            i18n.t('Count'),
            ({ value }: CoverageRow) => value.numerator
        ),
        denominator: denominatorColumns().denominator,
        coverage: {
            ...numberColumn(
                hasAligned(rows) ? figureName('facility') : i18n.t('Coverage'),
                percent,
                (coverage) =>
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
        aligned: {
            ...numberColumn(figureName('aligned'), estimate, formatPercent),
            numbers: [
                {
                    title: `${figureName('aligned')} (%)`,
                    decimals: 1,
                    of: estimate,
                },
            ],
            sortKey: (row: CoverageRow) =>
                mayServeFor('ranking', { flags: alignedFlags(row.value) })
                    ? estimate(row)
                    : null,
            isNeeded: hasAligned,
        },
        alignedRange: {
            ...limitsColumn(
                {
                    both: limitsName('aligned'),
                    low: i18n.t('Aligned, lower 95% limit'),
                    high: i18n.t('Aligned, upper 95% limit'),
                },
                ({ aligned }: CoverageRow) => aligned?.range ?? null,
                1
            ),
            isNeeded: hasAligned,
        },
        source: {
            ...sourceColumn(),
            // One source for all rows is named once, beside the table.
            isNeeded: (listed: CoverageRow[]) =>
                listed.some(
                    ({ value }) =>
                        value.mixed || value.source !== listed[0].value.source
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

/** The figure in view with its limits, then the other one. The facility figure always keeps its interval. */
export const figureColumns = (
    rows: CoverageRow[],
    figure: FigureId
): ValueColumn<CoverageRow>[] => {
    const { coverage, interval, reported, aligned, alignedRange } =
        coverageColumns(rows)
    return figure === 'aligned'
        ? [aligned, alignedRange, coverage, interval, reported]
        : [coverage, interval, reported, aligned, alignedRange]
}
