// The survey-calibrated range. Only the CSV gives it, so its τ is fitted when first asked for.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import type { Calibration, Limits } from '../assumptions'
import { surveyFigures, type SurveyFigures } from '../checks/survey-comparison'
import { findDenominator } from '../denominators/find-denominator'
import type { SourceId } from '../ids'
import { isAssumed } from '../sums/figure-flags'
import { remembered } from '../sums/remembered'
import { countryOf } from '../tree'
import { centreOf, coverageWidth } from '../values/measured'
import { calibrateOn } from './calibration'
import { calibratedWidth, limitsAround } from './width'

const surveyed = remembered<{ figures: SurveyFigures | null }>()
const fitted = remembered<{ calibration: Calibration | null }>()

const fit = (
    analysis: Analysis,
    indicator: string,
    source: SourceId
): Calibration | null => {
    const { figures } = surveyed(analysis, [indicator], () => ({
        figures: surveyFigures(analysis, indicator),
    }))
    return figures && calibrateOn(analysis, figures, source)
}

/** A part of the country takes the decision's, since its own would differ from the whole's. */
export const calibrationFor = (
    analysis: Analysis,
    indicator: string,
    source: SourceId
): Calibration | null =>
    fitted(analysis, [indicator, source], () => ({
        calibration:
            countryOf(analysis) >= 0
                ? fit(analysis, indicator, source)
                : (analysis.calibrations?.find(
                      (one) =>
                          one.indicator === indicator && one.source === source
                  ) ?? null),
    })).calibration

/** For a decision to store. */
export const allCalibrations = (analysis: Analysis): Calibration[] =>
    [...analysis.indicators.keys()].flatMap((indicator) =>
        analysis.sources.flatMap(
            (source) => calibrationFor(analysis, indicator, source) ?? []
        )
    )

/** Null for no figure, an assumed one, or one with no calibration. */
export const calibratedRange = (
    analysis: Analysis,
    { unit, year, source, indicator: id }: Cell
): Limits | null => {
    const indicator = indicatorOf(analysis, id)
    const { stage } = indicator
    const chosen = findDenominator(analysis, { unit, year, source, stage })
    if (typeof chosen === 'string' || isAssumed(analysis, chosen, indicator)) {
        return null
    }
    const count = indicator.used[chosen.onSource.at]
    const calibration =
        count >= 0 && calibrationFor(analysis, id, chosen.onSource.source)
    return calibration
        ? limitsAround(
              centreOf(chosen, count),
              calibratedWidth(
                  coverageWidth(analysis, chosen, indicator),
                  calibration.tau
              )
          )
        : null
}
