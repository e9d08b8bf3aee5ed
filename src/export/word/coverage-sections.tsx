// The coverage that the denominators give, and what its flags mean.
import { IntervalChart } from '../../charts/interval/interval-chart'
import { unitIntervals } from '../../charts/interval/interval-data'
import { TrendChart } from '../../charts/trend/trend-chart'
import { coverageTrend } from '../../charts/trend/trend-data'
import {
    coverageFinding,
    placedTitle,
    spreadFinding,
} from '../../findings/coverage'
import { rangeFinding } from '../../findings/range'
import { coverageColumns } from '../../findings/tables/coverage-columns'
import { neededColumns } from '../../findings/tables/value-column'
import { dropoutOnlyNote } from '../../findings/trend-note'
import {
    commonSource,
    unitValues,
    type UnitValue,
} from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import { wordColumn } from '../../language/text-table'
import { indicatorOf } from '../../method/analysis'
import { groupOfStage, STAGES } from '../../method/ids'
import { readValue } from '../../method/values/value'
import {
    byLabel,
    cellOf,
    coverageMap,
    documentUnits,
    mainIndicators,
    type Boundaries,
} from '../report/main-results'
import type { Report } from '../report/report'
import {
    finalValue,
    flagMeanings,
    type FlagMeaning,
} from '../report/value-text'
import {
    CHART_WIDTH,
    figure,
    heading,
    paragraph,
    subheading,
    table,
    type Block,
} from './blocks'

type LabelledRow = Pick<UnitValue, 'label' | 'value'>

const coverageTable = (
    label: string,
    first: string,
    rows: LabelledRow[]
): Block[] =>
    table<LabelledRow>({
        label,
        rows: rows.some(({ value }) => value.numerator !== null) ? rows : [],
        columns: [
            wordColumn(first, (row) => row.label),
            ...neededColumns<LabelledRow>(
                Object.values(coverageColumns()),
                rows
            ),
        ],
    })

const indicatorPart = (
    report: Report,
    indicator: string,
    boundaries: Boundaries
): Block[] => {
    const { analysis, place, settings } = report
    const cell = cellOf(report, indicator)
    const name = indicatorName(indicator, settings.indicators)
    const own = readValue(analysis, cell)
    const values = unitValues(analysis, cell, documentUnits(report)).sort(
        byLabel
    )
    const hasValues = values.some(({ value }) => value.coverage !== null)
    const { stage } = indicatorOf(analysis, indicator)
    const source =
        commonSource(values) ??
        analysis.choices.sources[groupOfStage(stage)].subnational
    const [finding, spread] = [
        coverageFinding(report, cell),
        spreadFinding(values),
    ]
    const title = `${placedTitle(`${i18n.t('Coverage')}, ${name}`, report, place)} (${sourceName(source)})`
    const rows = values.map(({ unit, label, value }) => ({
        unit,
        value,
        label:
            value.source === source
                ? label
                : `${label} (${sourceName(value.source)})`,
    }))
    const trend = coverageTrend(report, cell)
    const map =
        hasValues &&
        coverageMap(report, values, {
            boundaries,
            width: CHART_WIDTH,
            maxHeight: 380,
        })
    return [
        subheading(name),
        paragraph(
            finding,
            spread,
            !own.reason &&
                dropoutOnlyNote(
                    analysis,
                    { indicator, source: own.source },
                    name
                ),
            !own.reason && rangeFinding(analysis, indicator, own)
        ),
        figure(
            trend.series.length > 0 && (
                <TrendChart {...trend} width={CHART_WIDTH} height={200} />
            ),
            [
                i18n.t('Coverage over the years'),
                name,
                analysis.units[place.unit].name,
            ].join(', '),
            finding
        ),
        map
            ? figure(
                  map.chart,
                  [`${i18n.t('Map')} – ${title}`, map.note]
                      .filter(Boolean)
                      .join('. '),
                  spread
              )
            : [],
        figure(
            hasValues && (
                <IntervalChart
                    {...unitIntervals(analysis, cell, rows)}
                    width={CHART_WIDTH}
                />
            ),
            title,
            spread
        ),
        coverageTable(title, i18n.t('Org unit'), values),
    ].flat()
}

const ownCoverage = (report: Report): LabelledRow[] =>
    [...report.analysis.indicators.keys()].map((indicator) => ({
        label: indicatorName(indicator, report.settings.indicators),
        value: readValue(report.analysis, cellOf(report, indicator)),
    }))

export const coverageSection = (
    report: Report,
    boundaries: Boundaries
): Block[] =>
    [
        heading(i18n.t('Coverage')),
        coverageTable(
            placedTitle(i18n.t('Coverage'), report, report.place),
            i18n.t('Indicator'),
            ownCoverage(report)
        ),
        ...mainIndicators(report.analysis).map((indicator) =>
            indicatorPart(report, indicator, boundaries)
        ),
    ].flat()

/** Explains the flags that the two sections above show. */
export const flagsSection = (report: Report): Block[] => {
    const { analysis } = report
    const rows = flagMeanings([
        ...STAGES.map((stage) => finalValue(report, stage)),
        ...[
            ...ownCoverage(report),
            ...mainIndicators(analysis).flatMap((indicator) =>
                unitValues(
                    analysis,
                    cellOf(report, indicator),
                    documentUnits(report)
                )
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
