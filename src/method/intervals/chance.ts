// Chance in a count, given how many people it is drawn from: Wilson's score limits for a binomial.
import type { Limits } from '../assumptions'
import { NO_WIDTH, widthOfLimits, Z95, type Width } from './width'

const Z2 = Z95 * Z95

/** 95% limits for the expected count. */
export const countLimits = (count: number, people: number): Limits => {
    if (count > people) {
        // No binomial gives more than everyone. The excess comes from elsewhere, as a Poisson count.
        const reach = Z95 * Math.sqrt(count - people + Z2)
        return { low: (count * count) / (count + reach), high: count + reach }
    }
    const reach = Z95 * Math.sqrt(count * (1 - count / people) + Z2 / 4)
    const shrink = people / (people + Z2)
    return {
        low: Math.max(0, (count + Z2 / 2 - reach) * shrink),
        high: (count + Z2 / 2 + reach) * shrink,
    }
}

/** A count of 0 has no width on the log scale: its caller works from `countLimits`. */
export const chanceWidth = (count: number, people: number): Width => {
    if (!(count > 0)) {
        return NO_WIDTH
    }
    const { down, up } = widthOfLimits(count, countLimits(count, people))
    // Below about a millionth, rounding takes the lower limit to 0.
    return { down: Math.min(down, 30), up: Math.max(0, up) }
}
