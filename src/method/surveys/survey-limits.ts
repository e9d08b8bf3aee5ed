// The precision of one survey value, and how far a single area may lie from it. All as proportions.
import jStat from 'jstat'
import type { Limits, SurveyValue } from '../assumptions'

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
        around === 0 ? 0 : Math.min(around, jStat.beta.inv(0.025, alpha, beta)),
    high:
        around === 1 ? 1 : Math.max(around, jStat.beta.inv(0.975, alpha, beta)),
})

// An SE says nothing at 0% and 100%, where surveys print it as 0.
const effectiveSize = (
    { percent, se, sampleSize }: SurveyValue,
    designEffect: number
): number | undefined =>
    se && percent > 0 && percent < 100
        ? (percent * (100 - percent)) / se ** 2
        : sampleSize && sampleSize / designEffect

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
    const assumed =
        value.orgUnitIds.length === 0 ? ASSUMED_SIZE.country : ASSUMED_SIZE.area
    const size = Math.min(known ?? assumed, LARGEST_SIZE)
    return {
        proportion,
        ...betaLimits(
            proportion * size + 0.5,
            (1 - proportion) * size + 0.5,
            proportion
        ),
        sizeAssumed: known === undefined,
    }
}

/** Where 95% of areas lie around a mean, as a beta distribution: near 100% its long tail points down. */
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
