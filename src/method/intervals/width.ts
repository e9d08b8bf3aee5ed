// How far a 95% interval reaches each way, on the log scale. Widths combine side by side in
// quadrature: the method of variance estimates recovery (MOVER; Zou and Donner, 2008).
import type { Limits } from '../assumptions'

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

export const combine = (widths: Width[]): Width => {
    let down = 0
    let up = 0
    for (const width of widths) {
        down += width.down * width.down
        up += width.up * width.up
    }
    return { down: Math.sqrt(down), up: Math.sqrt(up) }
}

export const limitsAround = (value: number, { down, up }: Width): Limits => ({
    low: value * Math.exp(-down),
    high: value * Math.exp(up),
})

export const widthOfLimits = (value: number, { low, high }: Limits): Width => ({
    down: Math.log(value / low),
    up: Math.log(high / value),
})

/**
 * The width of a sum of many independent, lopsided errors. Plain MOVER would keep the sum as
 * lopsided as its terms and miss on the short side. Here half-widths add as variances do, and
 * the lean as third moments do, so one term keeps its own limits and many tend to symmetry.
 */
export class ErrorSum {
    private squares = 0
    private lean = 0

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
