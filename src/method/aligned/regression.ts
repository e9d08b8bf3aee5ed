// y = a + b (x − x̄) + u + e across a survey's areas. Given σ all is closed-form, so it is summed over a grid of σ.
import { mean, sum } from '../numbers'
import { inverseLogit, type Normal } from './formulas'

/** With fewer areas, b is its prior and σ is assumed. */
export const AREAS_TO_FIT = 5
const ASSUMED_SIGMA = 0.6
const SIGMAS = Array.from({ length: 100 }, (_, step) => 0.02 * (step + 1))
const REAL_SHARE_PRIOR = { mean: 0.5, sd: 0.3 }

export interface Observation {
    x: number
    survey: Normal
}

export interface Line {
    /** x̄ */
    centre: number
    /** a */
    level: number
    levelVariance: number
    /** b */
    slope: number
    slopeVariance: number
    /** σ² */
    scatter: number
    /** b (1 − p̄): the share of a facility difference that is real. */
    realShare: number
    areas: number
}

/** a + b (x − x̄) */
export const lineAt = ({ level, slope, centre }: Line, x: number): number =>
    level + slope * (x - centre)

/** 1 − p̄, with p̄ held within 0.05 to 0.95. */
const roomAbove = (meanProportion: number): number =>
    1 - Math.min(0.95, Math.max(0.05, meanProportion))

/**
 * The real share b (1 − p̄) is thought to be 0.5, with an SD of 0.3.
 * @example Around 75%, b is thought to be 2, with an SD of 1.2.
 */
export const slopePrior = (meanProportion: number): Normal => ({
    mean: REAL_SHARE_PRIOR.mean / roomAbove(meanProportion),
    variance: (REAL_SHARE_PRIOR.sd / roomAbove(meanProportion)) ** 2,
})

/** Sums over the areas at one σ, each weighted by w = 1 / (σ² + v). */
type Sums = Record<
    'sigma' | 'w' | 'logW' | 'x' | 'y' | 'xx' | 'xy' | 'yy',
    number
>

// A logarithm costs more than all the rest of a term, so the weights are multiplied until the product nears these limits.
const [TINY, HUGE] = [1e-200, 1e200]

const sumsAt = (sigma: number, areas: Observation[]): Sums => {
    let [w, logW, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0, 0]
    let product = 1
    for (const area of areas) {
        const weight = 1 / (sigma * sigma + area.survey.variance)
        const weightedX = weight * area.x
        const weightedY = weight * area.survey.mean
        w += weight
        x += weightedX
        y += weightedY
        xx += weightedX * area.x
        xy += weightedY * area.x
        yy += weightedY * area.survey.mean
        product *= weight
        if (product < TINY || product > HUGE) {
            logW += Math.log(product)
            product = 1
        }
    }
    return { sigma, w, logW: logW + Math.log(product), x, y, xx, xy, yy }
}

const without = (all: Sums, area: Observation): Sums => {
    const own = sumsAt(all.sigma, [area])
    return {
        sigma: all.sigma,
        w: all.w - own.w,
        logW: all.logW - own.logW,
        x: all.x - own.x,
        y: all.y - own.y,
        xx: all.xx - own.xx,
        xy: all.xy - own.xy,
        yy: all.yy - own.yy,
    }
}

/** Weighted least squares with a normal prior on b, and how well this σ explains the areas. σ is half-normal with scale 1. */
const given = ({ sigma, w, logW, x, y, xx, xy, yy }: Sums, prior: Normal) => {
    const precision = xx - (x * x) / w + 1 / prior.variance
    const slope = (xy - (x * y) / w + prior.mean / prior.variance) / precision
    const misfit = yy - (y * y) / w - precision * slope ** 2
    return {
        centre: x / w,
        level: y / w,
        levelVariance: 1 / w,
        slope,
        slopeVariance: 1 / precision,
        scatter: sigma ** 2,
        logWeight: (logW - Math.log(w * precision) - misfit - sigma ** 2) / 2,
    }
}

const lineFrom = (
    grid: Sums[],
    areas: number,
    meanProportion: number
): Line => {
    const prior = slopePrior(meanProportion)
    const fits = grid.map((sums) => given(sums, prior))
    const best = Math.max(...fits.map(({ logWeight }) => logWeight))
    const weights = fits.map(({ logWeight }) => Math.exp(logWeight - best))
    const expected = (of: (fit: (typeof fits)[number]) => number): number =>
        sum(fits.map((fit, i) => weights[i] * of(fit))) / sum(weights)
    const centre = expected((fit) => fit.centre)
    const fitted = expected((fit) => fit.slope)
    const isFitted = areas >= AREAS_TO_FIT
    // More services recorded are never taken to mean fewer people reached.
    const slope = isFitted ? Math.max(0, fitted) : prior.mean
    return {
        centre,
        level: expected((fit) => fit.level + slope * (centre - fit.centre)),
        levelVariance: expected((fit) => fit.levelVariance),
        slope,
        slopeVariance: isFitted
            ? expected((fit) => fit.slopeVariance + (fit.slope - fitted) ** 2)
            : prior.variance,
        scatter: expected((fit) => fit.scatter),
        realShare: slope * roomAbove(meanProportion),
        areas,
    }
}

const gridOf = (areas: Observation[], fittedOn: number): Sums[] =>
    (fittedOn >= AREAS_TO_FIT ? SIGMAS : [ASSUMED_SIGMA]).map((sigma) =>
        sumsAt(sigma, areas)
    )

const proportionOf = ({ survey }: Observation): number =>
    inverseLogit(survey.mean)

/** The posterior means, from one area or more. */
export const fitLine = (areas: Observation[]): Line =>
    lineFrom(
        gridOf(areas, areas.length),
        areas.length,
        mean(areas.map(proportionOf))
    )

/** For each of two or more areas, what `fitLine` makes of the others. Its terms are taken out of the sums, so the time grows with n and not n². */
export const linesWithoutEach = (areas: Observation[]): Line[] => {
    const others = areas.length - 1
    const grid = gridOf(areas, others)
    const total = sum(areas.map(proportionOf))
    return areas.map((area) =>
        lineFrom(
            grid.map((sums) => without(sums, area)),
            others,
            (total - proportionOf(area)) / others
        )
    )
}
