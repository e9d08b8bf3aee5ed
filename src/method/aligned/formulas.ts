// The small-area (Fay–Herriot) model's formulas. Proportions are 0 to 1; y is a logit, and x is ln(facility coverage).
import { sum, TOLERANCE } from '../numbers'

export interface Normal {
    mean: number
    variance: number
}

/** The SD of a year's drift between the truth and the facility trend, as a logit. */
export const YEARLY_DRIFT = 0.25

export const logit = (p: number): number => Math.log(p / (1 - p))

export const inverseLogit = (y: number): number => 1 / (1 + Math.exp(-y))

/**
 * With k = p n: y = ln((k + ½) / (n − k + ½)), and v = 1 / (k + ½) + 1 / (n − k + ½). The halves keep 0% and 100% finite.
 * @example 0.8 of 100 people gives y = 1.368, with v = 0.0612.
 */
export const surveyLogit = (proportion: number, size: number): Normal => {
    const reached = proportion * size + 0.5
    const missed = (1 - proportion) * size + 0.5
    return {
        mean: Math.log(reached / missed),
        variance: 1 / reached + 1 / missed,
    }
}

/**
 * A surveyed area = fit + γ (y − fit), where γ = σ² / (σ² + v). Its variance is γ v, before that of the fit.
 * @example A survey's 1.0 with v = 0.1 and a fit of 0.5 with σ² = 0.3 give γ = 0.75, so 0.875 with a variance of 0.075.
 */
export const shrink = (
    survey: Normal,
    fit: number,
    scatter: number
): Normal & { onSurvey: number } => {
    const onSurvey = scatter / (scatter + survey.variance)
    return {
        mean: fit + onSurvey * (survey.mean - fit),
        variance: onSurvey * survey.variance,
        onSurvey,
    }
}

/**
 * A change in x moves the logit by b × that change, but the estimate by no greater a factor than the facility
 * figure moved. The logit alone would turn a strike that halves the counts into a fall of nine tenths.
 * @example From 0.9 with b = 5, a facility fall of 1% moves the logit by −0.05. One of 50% stops at 0.45.
 */
export const logitMove = (
    from: number,
    slope: number,
    change: number
): number => {
    const move = slope * change
    const furthest = inverseLogit(from) * Math.exp(change)
    return furthest > 0 && furthest < 1
        ? Math.sign(move) *
              Math.min(Math.abs(move), Math.abs(logit(furthest) - from))
        : move
}

/**
 * Drift = 0.25 × √(years from the survey's reference year), as an SD.
 * @example Four years on, it is 0.5.
 */
export const driftAfter = (years: number): number =>
    YEARLY_DRIFT * Math.sqrt(Math.abs(years))

/**
 * The share of σ² that applies to some of an area's units: all of it to one of many, and none to all, whose mean is known.
 * @example 3 of 5 units keep a half.
 */
export const scatterLeft = (held: number, all: number): number =>
    all > 1 ? Math.max(0, all - held) / (all - 1) : 0

const FURTHEST_OFFSET = 40

/**
 * The c at which the weighted mean of inverseLogit(c + shift) is the area's estimate.
 * @example Shifts of −1 and 1, weighted alike, come to 0.5 at c = 0, and to 0.8 at c = 1.67.
 */
export const offsetForMean = (
    units: { shift: number; weight: number }[],
    target: number
): number => {
    const total = sum(units.map(({ weight }) => weight))
    let [low, high] = [-FURTHEST_OFFSET, FURTHEST_OFFSET]
    let offset = logit(target)
    while (high - low > TOLERANCE) {
        let excess = -target * total
        let slope = 0
        for (const { shift, weight } of units) {
            const p = inverseLogit(offset + shift)
            excess += weight * p
            slope += weight * p * (1 - p)
        }
        if (Math.abs(excess) <= TOLERANCE * total) {
            break
        }
        if (excess > 0) {
            high = offset
        } else {
            low = offset
        }
        // Newton's step, or halving where that would leave the bracket.
        const next = offset - excess / slope
        offset = next > low && next < high ? next : (low + high) / 2
    }
    return offset
}
