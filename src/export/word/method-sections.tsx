// How the denominators are made, and from what.
import { CascadeChart } from '../../charts/cascade/cascade-chart'
import { cascadeData } from '../../charts/cascade/cascade-data'
import { surveyName } from '../../findings/anchors'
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
import { formatExact, formatList, formatNumber } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName, rateName, sourceName } from '../../language/names'
import { numberColumn, wordColumn } from '../../language/text-table'
import type { Survey } from '../../method/assumptions'
import { sourceFor } from '../../method/denominators/find-denominator'
import { ANCHORS, isGrowthSource, RATES } from '../../method/ids'
import type { Settings } from '../../settings/schema'
import {
    intervalSentence,
    otherAssumptions,
    type Assumption,
} from '../report/assumptions'
import { figureColumn } from '../report/grid'
import { MOST_DOCUMENT_UNITS, type Report } from '../report/report'
import {
    bullets,
    CHART_WIDTH,
    figure,
    heading,
    note,
    paragraph,
    table,
    type Block,
} from './blocks'

export const methodSection = (report: Report): Block[] => {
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
            placedTitle(sourceName(source), report, place),
            denominatorFinding(report, { ...cell, source })
        ),
        paragraph(
            i18n.t(
                'Coverage is the count divided by its denominator, and is never capped at 100%.'
            ),
            intervalSentence(),
            projectionCaveat(),
            i18n.t(
                'The interval cannot see clients who cross borders, or counts that are defined differently. Where enough areas have survey values, the wider survey-calibrated range allows for these too.'
            )
        ),
    ].flat()
}

export const assumptionsSection = ({ settings, periods }: Report): Block[] => {
    const overrides = settings.rateOverrides
    const isListed = overrides.length <= MOST_DOCUMENT_UNITS
    return [
        heading(i18n.t('Assumptions')),
        table<Survey>({
            label: i18n.t('Surveys'),
            rows: settings.surveys,
            columns: [
                wordColumn(i18n.t('Survey'), surveyName),
                wordColumn(i18n.t('Reference year'), ({ referenceYear }) =>
                    periods.yearLabel(referenceYear)
                ),
                wordColumn(i18n.t('Indicators'), ({ values }) =>
                    formatList([
                        ...new Set(
                            values.map(({ indicator }) =>
                                indicatorName(indicator, settings.indicators)
                            )
                        ),
                    ])
                ),
            ],
        }),
        table<Settings['rateOverrides'][number]>({
            label: i18n.t('Rates'),
            rows: [
                ...RATES.map((rate) => ({
                    rate,
                    value: settings.rates[rate],
                    orgUnitId: null,
                    orgUnitName: '',
                    year: null,
                })),
                ...(isListed ? overrides : []),
            ],
            columns: [
                wordColumn(i18n.t('Rate'), ({ rate }) => rateName(rate)),
                wordColumn(i18n.t('Area'), ({ orgUnitId, orgUnitName }) =>
                    orgUnitId === null ? i18n.t('Whole country') : orgUnitName
                ),
                wordColumn(i18n.t('Year'), ({ year }) =>
                    year === null
                        ? i18n.t('Every year')
                        : periods.yearLabel(year)
                ),
                numberColumn(
                    i18n.t('Value'),
                    ({ value }) => value,
                    formatExact
                ),
            ],
        }),
        note(
            `${
                settings.multipleBirthsRule === 'simple'
                    ? i18n.t('Births = deliveries × (1 + rate)')
                    : i18n.t(
                          'Births = deliveries ÷ (1 − rate ÷ 2), as in Countdown to 2030'
                      )
            }.`,
            !isListed &&
                i18n.t(
                    'Another {{number}} rates for single areas or years are too many to list here. Setup shows them.',
                    {
                        number: formatNumber(overrides.length),
                    }
                )
        ),
        table<Assumption>({
            label: i18n.t('Other assumptions'),
            rows: otherAssumptions(settings),
            columns: [
                wordColumn(i18n.t('Assumption'), ({ name }) => name),
                figureColumn(i18n.t('Value'), ({ values }) => {
                    const [low, high] = values.map(formatExact)
                    return high
                        ? i18n.t('{{low}} to {{high}}', { low, high })
                        : low
                }),
            ],
        }),
    ].flat()
}

export const qualitySection = (report: Report): Block[] => {
    const { analysis, place, settings, periods } = report
    const anchors = ANCHORS.filter((id) => analysis.indicators.has(id)).map(
        (indicator) => ({ ...place, indicator })
    )
    const counts = qualityTable(
        report,
        { ...place, indicator: '' },
        'indicator'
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
                `${i18n.t('Months in which most org units rose')} – ${formatNumber(sharedRises.length)}.`,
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
        table({
            ...counts,
            label: placedTitle(counts.label, report, place),
            rows: counts.rows.filter(
                ({ reported, adjusted }) =>
                    reported !== null || adjusted !== null
            ),
        }),
    ].flat()
}
