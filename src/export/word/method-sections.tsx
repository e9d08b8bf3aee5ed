// How the denominators are made, and from what.
import { CascadeChart } from '../../charts/cascade/cascade-chart'
import { cascadeData } from '../../charts/cascade/cascade-data'
import { ruleDescription } from '../../findings/cleaning-rule'
import {
    availableRatios,
    consistencyFinding,
    ratioName,
} from '../../findings/consistency'
import { denominatorFinding, placedTitle } from '../../findings/coverage'
import {
    lowReportingFinding,
    qualityFinding,
    qualityTable,
} from '../../findings/quality'
import { projectionCaveat } from '../../findings/range'
import { formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, sourceName } from '../../language/names'
import { sourceFor } from '../../method/denominators/find-denominator'
import { ANCHORS, isGrowthSource } from '../../method/ids'
import { alignedSentence, intervalSentence } from '../report/assumptions'
import type { Report } from '../report/report'
import { estimateOf, type Standing } from '../summary/standings'
import {
    bullets,
    CHART_WIDTH,
    figure,
    heading,
    paragraph,
    table,
    type Block,
} from './blocks'

export const methodSection = (
    report: Report,
    standings: Standing[]
): Block[] => {
    const { analysis, place } = report
    const cell = { ...place, stage: 'infantsDpt1', source: 'decided' } as const
    const source = sourceFor(analysis, cell)
    const cascade = cascadeData(analysis, { ...place, source })
    return [
        heading(i18n.t('Method')),
        paragraph(
            i18n.t(
                'Population projections drift between censuses, most of all below national level. Following Countdown to 2030, the population that needs a service can instead be derived from a service that nearly everyone uses, called the anchor. The yearly count of ANC1 divided by its survey coverage gives pregnancies, that of DPT1 gives infants, and that of BCG gives live births. Rates of pregnancy loss, multiple births, stillbirth and death then lead to the other populations.'
            )
        ),
        paragraph(
            i18n.t(
                'Each org unit uses its own survey value, or else that of the nearest larger area. Denominators are worked out at the analysis level and summed upward. A part year counts finished months only.'
            ),
            analysis.sources.some(isGrowthSource) &&
                i18n.t(
                    'A source with growth takes the derived figure of the year that the survey describes, and moves it to other years as the projection grows.'
                )
        ),
        figure(
            cascade && <CascadeChart {...cascade} width={CHART_WIDTH} />,
            `${placedTitle(i18n.t('From pregnancies to children'), report, place)} (${sourceName(source)})`,
            denominatorFinding(report, { ...cell, source })
        ),
        paragraph(
            i18n.t(
                'Coverage is the count divided by its denominator, and is never capped at 100%.'
            ),
            intervalSentence(),
            projectionCaveat()
        ),
        paragraph(standings.some(estimateOf) && alignedSentence()),
    ].flat()
}

export const qualitySection = (report: Report): Block[] => {
    const { analysis, place, settings, periods } = report
    const anchors = ANCHORS.filter((id) => analysis.indicators.has(id)).map(
        (indicator) => ({ ...place, indicator })
    )
    const { enabled, rule, excludedYears, keptOutliers, sharedRises } =
        settings.cleaning
    return [
        heading(i18n.t('Data quality')),
        paragraph(
            enabled
                ? i18n.t(
                      'Counts are cleaned before use. Each month is raised to allow for the facilities that did not report, each taken to do a share (k) of what a reporting one does.'
                  )
                : i18n.t(
                      'Counts are used as reported. The adjusted figures show what cleaning would change.'
                  ),
            enabled && ruleDescription(rule),
            enabled &&
                rule === 'cautious' &&
                sharedRises.length > 0 &&
                i18n.t(
                    '{{count}} rise that a whole area shared, as in a campaign, is kept.',
                    {
                        count: sharedRises.length,
                        defaultValue_plural:
                            '{{count}} rises that a whole area shared, as in a campaign, are kept.',
                    }
                ),
            enabled &&
                keptOutliers.length > 0 &&
                `${i18n.t('Outliers kept as real')} – ${formatNumber(keptOutliers.length)}.`,
            enabled &&
                excludedYears.length > 0 &&
                `${i18n.t('Excluded years')} – ${formatList(
                    excludedYears.map(
                        ({ year, indicator }) =>
                            `${periods.yearLabel(year)} (${indicator ? indicatorName(indicator, settings.indicators) : i18n.t('All indicators')})`
                    )
                )}.`
        ),
        bullets(
            ...anchors.map((cell) =>
                analysis.children[place.unit].length > 0 &&
                analysis.indicators.get(cell.indicator)?.reports
                    ? `${qualityFinding(report, cell)} ${lowReportingFinding(report, cell)}`
                    : qualityFinding(report, cell)
            ),
            ...availableRatios(analysis).map(
                (spec) =>
                    `${ratioName(spec)} – ${consistencyFinding(report, place, spec)}`
            )
        ),
    ].flat()
}

export const countsSection = (report: Report): Block[] => {
    const counts = qualityTable(
        report,
        { ...report.place, indicator: '' },
        'indicator'
    )
    const rows = counts.rows.filter(
        ({ reported, adjusted }) => reported !== null || adjusted !== null
    )
    return [
        ...heading(rows.length > 0 && counts.label),
        ...table({
            ...counts,
            label: placedTitle(counts.label, report, report.place),
            rows,
        }),
    ]
}
