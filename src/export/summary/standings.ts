// Where the main indicators stand, as the review judges them.
import { alignedValues } from '../../findings/figures/aligned-values'
import { nearestSurvey } from '../../findings/figures/survey-gap'
import type { IndicatorReview } from '../../findings/review/indicator-review'
import { indicatorReview } from '../../findings/review/review'
import { unitValues, type UnitValue } from '../../findings/unit-values'
import {
    findAligned,
    type Aligned,
    type NoAligned,
} from '../../method/aligned/aligned'
import type { JudgedFigure } from '../../method/aligned/judged'
import type { SurveyPoint } from '../../method/aligned/survey-points'
import type { Cell } from '../../method/analysis'
import { mayServeFor } from '../../method/values/trust'
import type { FigureId } from '../../settings/item-choice'
import { cellOf, documentUnits, mainIndicators } from '../report/main-results'
import type { Report } from '../report/report'

export interface Standing extends Pick<
    IndicatorReview,
    'cell' | 'name' | 'value' | 'target' | 'standing' | 'lastYear'
> {
    judged: JudgedFigure
    /** Given even where the decision keeps verdicts to the facility figure. */
    aligned: Aligned | NoAligned
    /** The unit's own or pooled value, from the survey nearest to the year. */
    point: SurveyPoint | null
}

export const standingOf = (report: Report, cell: Cell): Standing => {
    const { analysis } = report
    const point = nearestSurvey(analysis, cell)
    return {
        ...indicatorReview(report, cell, cell.indicator),
        aligned: findAligned(analysis, cell),
        point: point?.of === 'wider-area' ? null : point,
    }
}

export const mainStandings = (report: Report): Standing[] =>
    mainIndicators(report.analysis).map((indicator) =>
        standingOf(report, cellOf(report, indicator))
    )

export const estimateOf = ({ aligned }: Standing): Aligned | null =>
    typeof aligned === 'string' ? null : aligned

/** Those that may be judged, the lowest first. */
export const soundOnes = (standings: Standing[]): Standing[] =>
    standings
        .filter(({ judged }) => mayServeFor('judging', judged))
        .sort((a, b) => (a.judged.coverage ?? 0) - (b.judged.coverage ?? 0))

/** The one to map: furthest under a target that it clearly misses, else the lowest that may be judged. */
export const leadOf = (standings: Standing[]): Standing => {
    const shortfall = ({ standing, target, judged }: Standing) =>
        standing === 'missed' ? (target ?? 0) - (judged.coverage ?? 0) : 0
    return (
        soundOnes(standings)
            .sort((a, b) => shortfall(b) - shortfall(a))
            .at(0) ?? standings[0]
    )
}

export const judgedOn = ({ judged }: Standing): FigureId =>
    judged.aligned ? 'aligned' : 'facility'

/** The listed units, on the figure that the standing's own verdict rests on. */
export const judgedUnits = (
    report: Report,
    standing: Standing
): UnitValue[] => {
    const { analysis } = report
    const values = unitValues(analysis, standing.cell, documentUnits(report))
    return judgedOn(standing) === 'aligned'
        ? (alignedValues(analysis, standing.cell, values) ?? [])
        : values
}
