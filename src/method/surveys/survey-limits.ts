// The precision of one survey value, and how far a single area may lie from it. All as proportions.
import jStat from 'jstat'
import type { Limits, SurveyValue } from '../assumptions'
import { Z95 } from '../intervals/width'

const ASSUMED_SIZE = { country: 1000, area: 100 }
// Beyond this the interval is a few hundredths of a point, and the beta quantile stops converging.
const LARGEST_SIZE = 1e6

export interface SurveyEstimate extends Limits {
    proportion: number
    /** True when the survey gave no usable precision, so that a sample size was assumed. */
    sizeAssumed: boolean
}

const betaLimits = (alpha: number, beta: number, around: number): Limits => ({
    low:
        around === 0 ? 0 : Math.min(around, jStat.ibetainv(0.025, alpha, beta)),
    high:
        around === 1 ? 1 : Math.max(around, jStat.ibetainv(0.975, alpha, beta)),
})

/**
 * Effective size = p (100 − p) / SE², else sample size / design effect. An SE says nothing at 0% and
 * 100%, where surveys print it as 0.
 * @example 90% with an SE of 3 points is worth 100 people, and so is a sample of 150 at a design effect of 1.5.
 */
export const effectiveSize = (
    { percent, se, sampleSize }: SurveyValue,
    designEffect: number
): number | undefined =>
    se && percent > 0 && percent < 100
        ? (percent * (100 - percent)) / se ** 2
        : sampleSize && sampleSize / designEffect

const assumedSize = ({ orgUnitIds }: SurveyValue): number =>
    orgUnitIds.length === 0 ? ASSUMED_SIZE.country : ASSUMED_SIZE.area

/** The effective size by the same order of evidence as `surveyEstimate`. An interval gives SE = its width / 3.92. */
export const sizeOrAssumed = (
    value: SurveyValue,
    designEffect: number
): number => {
    const { ciLow, ciHigh } = value
    const se =
        ciLow && ciHigh && ciLow < ciHigh
            ? (ciHigh - ciLow) / (2 * Z95)
            : value.se
    return Math.min(
        effectiveSize({ ...value, se }, designEffect) || assumedSize(value),
        LARGEST_SIZE
    )
}

/**
 * Jeffreys' interval: the 2.5% and 97.5% points of Beta(p n + ½, (1 − p) n + ½).
 * @example 0.9 of 100 people gives 0.830 to 0.947.
 */
export const jeffreysLimits = (proportion: number, size: number): Limits =>
    betaLimits(
        proportion * size + 0.5,
        (1 - proportion) * size + 0.5,
        proportion
    )

/** The survey's own interval where it has one, else Jeffreys' on the effective sample size. */
export const surveyEstimate = (
    value: SurveyValue,
    designEffect: number
): SurveyEstimate => {
    const proportion = value.percent / 100
    const { ciLow, ciHigh } = value
    if (ciLow && ciHigh && ciLow < ciHigh) {
        return {
            proportion,
            low: ciLow / 100,
            high: ciHigh / 100,
            sizeAssumed: false,
        }
    }
    const known = effectiveSize(value, designEffect)
    const size = Math.min(known ?? assumedSize(value), LARGEST_SIZE)
    const { low, high } = jeffreysLimits(proportion, size)
    return { proportion, low, high, sizeAssumed: known === undefined }
}

/**
 * Where 95% of areas lie around a borrowed value p: Beta(p n, (1 − p) n), with n = p (1 − p) / SD² − 1.
 * Near 100% its long tail points down.
 * @example 0.9 with an SD of 0.0905 is Beta(9, 1), which gives 0.664 to 0.997.
 */
export const areaLimits = (proportion: number, sd: number): Limits => {
    if (sd === 0) {
        return { low: proportion, high: proportion }
    }
    // A mean of 100% leaves no room for a spread, and a wide one must stay a single hump.
    const centre = Math.min(proportion, 0.99)
    const size = Math.min(
        Math.max((centre * (1 - centre)) / sd ** 2 - 1, 1 / centre),
        LARGEST_SIZE
    )
    return betaLimits(centre * size, (1 - centre) * size, proportion)
}
