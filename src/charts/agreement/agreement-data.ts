// In both, `index` is a place in the scorecard's `figures`, and null means that there is nothing to draw.
import { plainScores } from '../../findings/survey'
import type { Scorecard } from '../../method/checks/scorecard'
import type { SourceId } from '../../method/ids'
import { coverageDomain } from '../parts/coverage-domain'
import type { AgreementChartData } from './agreement-chart'
import type { SurveyBarsData } from './survey-bars'

export const nationalBars = (
    card: Scorecard,
    index: number
): SurveyBarsData | null => {
    const survey = card.figures[index].national?.survey
    const bars = plainScores(card).flatMap(({ source, comparisons }) => {
        const facility = comparisons[index].national?.facility
        return facility ? [{ source, facility }] : []
    })
    return survey && bars.length > 0 ? { survey, bars } : null
}

/** All sources share one scale, so that their charts can be compared. */
export const areaAgreement = (
    { scores }: Scorecard,
    index: number,
    source: SourceId
): AgreementChartData | null => {
    const pairs =
        scores.find((score) => score.source === source)?.comparisons[index]
            .areas ?? []
    const percents = new Set<number>()
    for (const { facility, survey } of scores.flatMap(
        ({ comparisons }) => comparisons[index].areas
    )) {
        percents
            .add(Math.round(facility.percent))
            .add(Math.round(survey.percent))
    }
    return pairs.length > 0
        ? { source, pairs, domain: coverageDomain([], [...percents]) }
        : null
}
