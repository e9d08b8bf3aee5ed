// How each source agrees with the survey: in words in the chapter, and in charts in the annex.
import { AgreementChart } from '../../charts/agreement/agreement-chart'
import {
    areaAgreement,
    nationalBars,
} from '../../charts/agreement/agreement-data'
import { SurveyBars } from '../../charts/agreement/survey-bars'
import {
    agreementFinding,
    agreementMissing,
    biasFindings,
    comparedNotes,
    partOnlyNote,
} from '../../findings/survey'
import {
    scorecardNote,
    scorecardTable,
} from '../../findings/tables/survey-tables'
import { i18n } from '../../language/i18n'
import { groupName, indicatorName, sourceName } from '../../language/names'
import type { Scorecard } from '../../method/checks/scorecard'
import type { SourceId } from '../../method/ids'
import type { Report } from '../report/report'
import {
    CHART_WIDTH,
    figure,
    heading,
    paragraph,
    subheading,
    table,
    type Block,
} from './blocks'

const scopeNote = ({ analysis, place }: Report): string | null =>
    partOnlyNote(analysis) ??
    (analysis.units[place.unit].level > 1
        ? i18n.t('These checks are for the whole country.')
        : null)

const sourceInUse = ({ analysis }: Report, { group }: Scorecard): SourceId =>
    analysis.choices.sources[group].subnational

const groupComparison = (report: Report, card: Scorecard): Block[] => {
    const source = sourceInUse(report, card)
    const scores = scorecardTable(card)
    const bias = biasFindings(card, source)
    return [
        subheading(groupName(card.group)),
        paragraph(
            ...comparedNotes(report, card),
            agreementFinding(report.analysis, card),
            ...agreementMissing(report, card)
        ),
        card.figures.length > 0
            ? table({
                  ...scores,
                  label: `${i18n.t('Comparison with the survey')} (${groupName(card.group)})`,
              })
            : [],
        paragraph(
            bias.length > 0 &&
                i18n.t('Denominator – {{source}}.', {
                    source: sourceName(source),
                }),
            ...bias
        ),
    ].flat()
}

export const surveySection = (report: Report, cards: Scorecard[]): Block[] =>
    [
        heading(i18n.t('Comparison with the survey')),
        paragraph(
            scopeNote(report),
            cards.some(({ figures }) => figures.length > 0) && scorecardNote()
        ),
        ...cards.map((card) => groupComparison(report, card)),
    ].flat()

const groupFigures = (report: Report, card: Scorecard): Block[] => {
    const source = sourceInUse(report, card)
    return card.figures.flatMap(({ indicator, survey }, index) => {
        const words = {
            indicator: indicatorName(indicator),
            year: report.periods.yearLabel(survey.referenceYear),
        }
        const bars = nationalBars(card, index)
        const areas = areaAgreement(card, index, source)
        return [
            ...figure(
                bars && <SurveyBars {...bars} width={CHART_WIDTH} />,
                i18n.t(
                    '{{indicator}} on each source, national, {{year}}',
                    words
                ),
                agreementFinding(report.analysis, card)
            ),
            ...figure(
                areas && areas.pairs.length > 1 && (
                    <AgreementChart
                        {...areas}
                        width={CHART_WIDTH}
                        height={200}
                    />
                ),
                `${i18n.t('{{indicator}} by area, {{year}}', words)} (${sourceName(source)})`,
                biasFindings(card, source).join(' ')
            ),
        ]
    })
}

export const comparisonFigures = (
    report: Report,
    cards: Scorecard[]
): Block[] => {
    const figures = cards.flatMap((card) => groupFigures(report, card))
    return [
        ...heading(
            figures.length > 0 && i18n.t('Facilities against the survey')
        ),
        ...figures,
    ]
}
