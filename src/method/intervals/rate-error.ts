// What the range of each cascade rate does to a denominator. One rate is one error, shared by every unit.
import type { Assumptions, Limits, Rates } from '../assumptions'
import {
    pathBetween,
    stepFactor,
    twinRuleOf,
    type Crossing,
} from '../denominators/cascade'
import type { TwinRule } from '../denominators/cascade-steps'
import { entryStage, type RateId, type SourceId, type Stage } from '../ids'
import type { Effect } from './width'

// A range may push a rate so far that nobody would reach the next stage.
const HIGHEST_RATE = 0.99
const SMALLEST_FACTOR = 0.01

/**
 * Effect = log(the step's factor at each end of the rate's range / its factor at the rate), with the
 * opposite sign going up the cascade. The range is given as multiples of the rate.
 * @example Neonatal mortality of 0.03, from half to one and a half times that, moves infants by
 * log(0.985 / 0.97) = 0.0153 and log(0.955 / 0.97) = −0.0156.
 */
export const effectOfRate = (
    { step, direction }: Crossing,
    { rate, range }: { rate: number; range: Limits },
    rule: TwinRule
): Effect => {
    const factorAt = (multiple: number): number =>
        Math.max(
            stepFactor(step, Math.min(rate * multiple, HIGHEST_RATE), rule),
            SMALLEST_FACTOR
        )
    return {
        atLow: direction * Math.log(factorAt(range.low) / factorAt(1)),
        atHigh: direction * Math.log(factorAt(range.high) / factorAt(1)),
    }
}

/** One effect for each rate crossed between the source's entry and the stage. */
export const rateEffects = (
    { multipleBirthsRule, uncertainty }: Assumptions,
    { source, stage }: { source: SourceId; stage: Stage },
    rates: Rates
): (Effect & { rate: RateId })[] => {
    const rule = twinRuleOf(source, multipleBirthsRule)
    return pathBetween(entryStage(source), stage).map((crossing) => {
        const id = crossing.step.rate
        const { atLow, atHigh } = effectOfRate(
            crossing,
            { rate: rates[id], range: uncertainty.rateRanges[id] },
            rule
        )
        return { rate: id, atLow, atHigh }
    })
}
