// Where the main indicators stand, as the review judges them.
import {
    reviewIndicator,
    type IndicatorReview,
} from '../../findings/review/indicator-review'
import { unitValues, type UnitValue } from '../../findings/unit-values'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import {
    findAligned,
    type Aligned,
    type NoAligned,
} from '../../method/aligned/aligned'
import { judgedFigure, type JudgedFigure } from '../../method/aligned/judged'
import {
    surveyPoints,
    type SurveyPoint,
} from '../../method/aligned/survey-points'
import type { Cell } from '../../method/analysis'
import { mayServeFor } from '../../method/values/trust'
import { targetFor } from '../../settings/targets'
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
    const { analysis, settings } = report
    const target = targetFor(settings, analysis.units[cell.unit], cell)
    const name = indicatorName(cell.indicator, settings.indicators)
    const review = reviewIndicator(
        analysis,
        { cell, name, target },
        settings.smallestChange
    )
    const judged = judgedFigure(analysis, cell)
    const age = ({ year }: SurveyPoint) => Math.abs(cell.year - year)
    const { interval } = judged
    return {
        ...review,
        standing:
            !judged.aligned || !interval || target === null
                ? review.standing
                : !mayServeFor('judging', judged)
                  ? null
                  : interval.low >= target
                    ? 'met'
                    : interval.high < target
                      ? 'missed'
                      : 'unclear',
        judged,
        aligned: findAligned(analysis, cell),
        point:
            surveyPoints(analysis, cell)
                .filter(({ of }) => of !== 'wider-area')
                .sort((a, b) => age(a) - age(b))
                .at(0) ?? null,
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

/** The listed units, on the same kind of figure as the standing's own verdict. A unit that lacks it has no value. */
export const judgedUnits = (
    report: Report,
    { cell, judged }: Standing
): UnitValue[] =>
    unitValues(report.analysis, cell, documentUnits(report)).map((entry) => {
        if (!judged.aligned || entry.value.reason) {
            return entry
        }
        const { aligned, coverage, interval, flags } = judgedFigure(
            report.analysis,
            { ...cell, unit: entry.unit },
            entry.value
        )
        return {
            ...entry,
            value: aligned
                ? { ...entry.value, coverage, interval, flags, range: null }
                : {
                      ...entry.value,
                      coverage: null,
                      interval: null,
                      flags: ['no-denominator'],
                  },
        }
    })

export const figureName = ({ judged }: Standing): string =>
    judged.aligned
        ? i18n.t('Survey-aligned estimate')
        : i18n.t('Facility figure')
