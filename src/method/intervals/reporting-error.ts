// What the range of k does to a figure. k is what a facility that did not report does, compared with one that did.
import type { Limits } from '../assumptions'
import { NO_EFFECT, type Effect } from './width'

/**
 * Effect = log(figure at k / figure in use), at each end of k's range, where the figure at k is
 * atZeroK + k × addedPerK. Both are given as shares of the figure in use.
 * @example 800 doses at 80% reporting are 850 at k = 0.25. From k = 0 to 0.5 they run from 800 to
 * 900, so the effects are log(800 / 850) = −0.061 and log(900 / 850) = 0.057.
 */
export const effectOfK = (
    { low, high }: Limits,
    atZeroK: number,
    addedPerK: number
): Effect =>
    atZeroK > 0
        ? {
              atLow: Math.log(atZeroK + low * addedPerK),
              atHigh: Math.log(atZeroK + high * addedPerK),
          }
        : NO_EFFECT
