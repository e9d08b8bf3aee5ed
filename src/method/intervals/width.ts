// How far a 95% interval reaches each way, on the log scale. Widths combine side by side in
// quadrature: the method of variance estimates recovery (MOVER; Zou and Donner, 2008).
import type { Limits } from '../assumptions'
import { sum } from '../numbers'

export const Z95 = 1.959963984540054

export interface Width {
    down: number
    up: number
}

/** The signed change in a value when an assumption moves to each end of its range. */
export interface Effect {
    atLow: number
    atHigh: number
}

export const NO_WIDTH: Width = { down: 0, up: 0 }
export const NO_EFFECT: Effect = { atLow: 0, atHigh: 0 }

/**
 * The furthest that an assumption's range moves a value each way.
 * @example Changes of +0.01 and −0.02 reach 0.02 down and 0.01 up.
 */
export const widthOfEffect = ({ atLow, atHigh }: Effect): Width => ({
    down: Math.max(0, -atLow, -atHigh),
    up: Math.max(0, atLow, atHigh),
})

export const effectMinus = (a: Effect, b: Effect): Effect => ({
    atLow: a.atLow - b.atLow,
    atHigh: a.atHigh - b.atHigh,
})

/** The width of the reciprocal. */
export const flip = ({ down, up }: Width): Width => ({ down: up, up: down })

/**
 * MOVER: down = √(Σ down²) and up = √(Σ up²), for independent errors.
 * @example Parts of 0.03 and 0.04 down, and 0.05 and 0.12 up, give 0.05 down and 0.13 up.
 */
export const combine = (widths: Width[]): Width => {
    let down = 0
    let up = 0
    for (const width of widths) {
        down += width.down * width.down
        up += width.up * width.up
    }
    return { down: Math.sqrt(down), up: Math.sqrt(up) }
}

/** As `combine`, without the list. */
export const combineTwo = (a: Width, b: Width): Width => ({
    down: Math.sqrt(a.down * a.down + b.down * b.down),
    up: Math.sqrt(a.up * a.up + b.up * b.up),
})

/**
 * Limits = value × exp(−down) and value × exp(up).
 * @example 80% with 0.05 down and 0.13 up runs from 76.1% to 91.1%.
 */
export const limitsAround = (value: number, { down, up }: Width): Limits => ({
    low: value * Math.exp(-down),
    high: value * Math.exp(up),
})

/** The inverse of `limitsAround`. */
export const widthOfLimits = (value: number, { low, high }: Limits): Width => ({
    down: Math.log(value / low),
    up: Math.log(high / value),
})

/**
 * The width of a sum over several sources = Σ share × that source's width, each side by itself.
 * @example A quarter at 0.08 and three quarters at 0.04 give 0.05.
 */
export const blendByShare = (
    terms: { width: Width; share: number }[]
): Width => ({
    down: sum(terms.map(({ width, share }) => width.down * share)),
    up: sum(terms.map(({ width, share }) => width.up * share)),
})

/**
 * The survey-calibrated range is the interval with 1.96 × τ as one more part.
 * @example A width of 0.05 and τ = 0.1 give √(0.05² + 0.196²) = 0.202.
 */
export const calibratedWidth = (width: Width, tau: number): Width =>
    combineTwo(width, { down: Z95 * tau, up: Z95 * tau })

/**
 * The width of a sum of many independent, lopsided errors. Plain MOVER would keep the sum as
 * lopsided as its terms and miss on the short side. Here half-widths add as variances do, and
 * the lean as third moments do, so one term keeps its own limits and many tend to symmetry.
 *
 * With h = (up + down) / 2 and l = (up − down) / 2 for each term, the sum's half-width is √(Σ h²) and
 * its lean is Σ h²l / Σ h². It reaches half-width − lean down, and half-width + lean up.
 * @example Four errors of 1 down and 3 up give 3 down and 5 up, where MOVER gives 2 and 6.
 */
export class ErrorSum {
    private squares = 0
    private lean = 0

    clear(): void {
        this.squares = 0
        this.lean = 0
    }

    add(down: number, up: number): void {
        const square = ((up + down) / 2) ** 2
        this.squares += square
        this.lean += (square * (up - down)) / 2
    }

    width(): Width {
        if (this.squares === 0) {
            return NO_WIDTH
        }
        const half = Math.sqrt(this.squares)
        const lean = this.lean / this.squares
        return { down: Math.max(0, half - lean), up: Math.max(0, half + lean) }
    }
}
