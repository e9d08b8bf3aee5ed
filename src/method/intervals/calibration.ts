// The extra error τ that makes facility and survey figures agree as often as they should: the value
// at which the mean of log(coverage / survey)² / (known variance + τ²) is 1.
import type { Analysis } from '../analysis'
import type { Calibration } from '../assumptions'
import {
    compareWithSurvey,
    type Pair,
    type SurveyFigures,
} from '../checks/survey-comparison'
import type { SourceId } from '../ids'
import { mean, TOLERANCE } from '../numbers'
import { widthOfLimits, Z95 } from './width'

export const AREAS_TO_CALIBRATE = 10
const MOST_STEPS = 100

export interface Discrepancy {
    /** log(facility coverage / survey coverage)². */
    squared: number
    /** What the two intervals lead one to expect of it. */
    variance: number
}

/**
 * Known variance = (the lower figure's width up² + the higher one's width down²) / 1.96². As in MOVER,
 * each figure's variance comes from the limit that faces the other.
 * @example 60% (up to 66%) against 80% (down to 72%): log(60 / 80)² = 0.0828, with a variance of 0.00525.
 */
export const discrepancy = ({ facility, survey }: Pair): Discrepancy => {
    const isBelow = facility.percent < survey.percent
    const lower = isBelow ? facility : survey
    const higher = isBelow ? survey : facility
    return {
        squared: Math.log(facility.percent / survey.percent) ** 2,
        variance:
            (widthOfLimits(lower.percent, lower).up ** 2 +
                widthOfLimits(higher.percent, higher).down ** 2) /
            Z95 ** 2,
    }
}

/** Whether the range, widened by the survey's own error, reaches the survey value. τ = 0 tests the plain interval. */
export const agrees = (pair: Pair, tau: number): boolean => {
    const { squared, variance } = discrepancy(pair)
    return squared <= Z95 ** 2 * (variance + tau ** 2)
}

/** A figure of 0 has no logarithm. */
export const isComparable = ({ facility, survey }: Pair): boolean =>
    facility.percent > 0 && survey.percent > 0

/**
 * The τ at which the mean of squared / (variance + τ²) is 1, or 0 if it is no more than 1 already.
 * @example Log ratios of 0.05 with a known SD of 0.03 leave τ = 0.04.
 */
export const solveTau = (all: Discrepancy[]): number => {
    // The mean falls ever more slowly as τ² grows, so Newton's steps from below never overshoot.
    let extra = 0
    for (let step = 0; step < MOST_STEPS; step++) {
        let excess = -all.length
        let slope = 0
        for (const { squared, variance } of all) {
            const total = Math.max(variance + extra, TOLERANCE)
            excess += squared / total
            slope += squared / (total * total)
        }
        if (excess <= TOLERANCE * all.length) {
            break
        }
        extra += excess / slope
    }
    return Math.sqrt(extra)
}

export const fitTau = (pairs: Pair[]): number =>
    solveTau(pairs.map(discrepancy))

export const calibrateOn = (
    analysis: Analysis,
    figures: SurveyFigures,
    source: SourceId
): Calibration | null => {
    const pairs = compareWithSurvey(analysis, figures, source).areas.filter(
        isComparable
    )
    return pairs.length < AREAS_TO_CALIBRATE
        ? null
        : {
              indicator: figures.indicator,
              source,
              tau: fitTau(pairs),
              bias: mean(pairs.map(({ gap }) => gap)),
              areas: pairs.length,
          }
}
