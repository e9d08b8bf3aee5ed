// The two cleaning rules in words, and what switching between them would change.
import { formatNumber, formatPercent, formatSigned } from '../language/format'
import { i18n } from '../language/i18n'
import { cleaningRuleName } from '../language/names'
import {
    sortedColumn,
    wordColumn,
    type TextTable,
} from '../language/text-table'
import { CLEANING_RULES, type CleaningRule } from '../method/assumptions'
import type { RuleComparison } from '../method/cleaning/compare-rules'
import type { CountCell } from '../method/cleaning/count-quality'
import { cellNames, type AnalysisWithNames } from './quality'

export const ruleDescription = (rule: CleaningRule): string =>
    rule === 'cautious'
        ? i18n.t(
              'The cautious rule corrects entry errors and missing reports, and keeps what happened. A lone high spike and a month whose reports are missing take the level of the months around them. A stock-out, a strike, a catch-up or a lasting change stays as reported.'
          )
        : i18n.t(
              'Countdown’s rule gives every outlier, high or low, and every missing month the median of the other months of that year. It can turn a stock-out or a strike into a normal year. It is for countries that must match Countdown to 2030.'
          )

export const switchFinding = (
    results: AnalysisWithNames,
    cell: CountCell,
    rows: RuleComparison[]
): string => {
    const differing = rows.filter(
        ({ points }) => Math.abs(points ?? 0) > 1
    ).length
    return differing > 0
        ? i18n.t(
              'For {{indicator}} in {{unit}}, the two rules differ by over a point in {{number}} of {{total}} values, over all years. Choose another indicator to see its own.',
              cellNames(results, cell),
              {
                  number: formatNumber(differing),
                  total: formatNumber(
                      rows.filter(({ points }) => points !== null).length
                  ),
              }
          )
        : i18n.t(
              'For {{indicator}} in {{unit}}, no value differs by over a point between the two rules, in any year. Choose another indicator to see its own.',
              cellNames(results, cell)
          )
}

export const switchTable = (
    results: AnalysisWithNames,
    { indicator }: CountCell,
    rows: RuleComparison[]
): TextTable<RuleComparison> => {
    const names = (row: RuleComparison) =>
        cellNames(results, { ...row, indicator })
    return {
        label: i18n.t('The two rules side by side'),
        rows,
        rowKey: ({ unit, year }) => `${unit}/${year}`,
        columns: [
            wordColumn(i18n.t('Org unit'), (row) => names(row).unit),
            wordColumn(i18n.t('Year'), (row) => names(row).year),
            sortedColumn(
                i18n.t('Reported'),
                ({ cautious }) => cautious.reportedNumerator
            ),
            ...CLEANING_RULES.map((rule) =>
                sortedColumn<RuleComparison>(
                    `${i18n.t('Count')} – ${cleaningRuleName(rule)}`,
                    (row) => row[rule].numerator
                )
            ),
            ...CLEANING_RULES.map((rule) =>
                sortedColumn<RuleComparison>(
                    `${i18n.t('Coverage')} – ${cleaningRuleName(rule)}`,
                    (row) => row[rule].coverage,
                    formatPercent
                )
            ),
            sortedColumn(
                i18n.t('Difference in points'),
                ({ points }) => points,
                (points) => formatSigned(points, 1)
            ),
        ],
    }
}
