// Chance in a count, given how many people it is drawn from: Wilson's score limits for a binomial.
import type { Limits } from '../assumptions'
import { NO_WIDTH, widthOfLimits, Z95, type Width } from './width'

const Z2 = Z95 * Z95

/**
 * Wilson's (1927) score limits for x of n people: (x + z²/2 ± z √(x (1 − x/n) + z²/4)) × n / (n + z²).
 * @example 80 of 100 give 71.1 to 86.7.
 */
export const wilsonLimits = (count: number, people: number): Limits => {
    const reach = Z95 * Math.sqrt(count * (1 - count / people) + Z2 / 4)
    const shrink = people / (people + Z2)
    return {
        low: Math.max(0, (count + Z2 / 2 - reach) * shrink),
        high: (count + Z2 / 2 + reach) * shrink,
    }
}

/**
 * No binomial gives more than everyone, so the excess is a Poisson count: the upper limit is
 * x + z √(x − n + z²), and the lower lies as far below on the log scale.
 * @example 120 among 100 people give 111.1 to 129.6.
 */
export const excessLimits = (count: number, people: number): Limits => {
    const high = count + Z95 * Math.sqrt(count - people + Z2)
    return { low: (count * count) / high, high }
}

/** 95% limits for the expected count. */
export const countLimits = (count: number, people: number): Limits =>
    count > people ? excessLimits(count, people) : wilsonLimits(count, people)

/** A count of 0 has no width on the log scale: its caller works from `countLimits`. */
export const chanceWidth = (count: number, people: number): Width => {
    if (!(count > 0)) {
        return NO_WIDTH
    }
    const { down, up } = widthOfLimits(count, countLimits(count, people))
    // Below about a millionth, rounding takes the lower limit to 0.
    return { down: Math.min(down, 30), up: Math.max(0, up) }
}
