// What the range of each cascade rate does to a denominator. One rate is one error, shared by every unit.
import type { Assumptions, Rates } from '../assumptions'
import { pathBetween, stepFactor, twinRuleOf } from '../denominators/cascade'
import { entryStage, type RateId, type SourceId, type Stage } from '../ids'
import type { Effect } from './width'

// A range may push a rate so far that nobody would reach the next stage.
const HIGHEST_RATE = 0.99
const SMALLEST_FACTOR = 0.01

/** One effect for each rate crossed between the source's entry and the stage. */
export const rateEffects = (
    { multipleBirthsRule, uncertainty }: Assumptions,
    { source, stage }: { source: SourceId; stage: Stage },
    rates: Rates
): (Effect & { rate: RateId })[] => {
    const rule = twinRuleOf(source, multipleBirthsRule)
    return pathBetween(entryStage(source), stage).map(({ step, direction }) => {
        const factorAt = (multiple: number): number =>
            Math.max(
                stepFactor(
                    step,
                    Math.min(rates[step.rate] * multiple, HIGHEST_RATE),
                    rule
                ),
                SMALLEST_FACTOR
            )
        const { low, high } = uncertainty.rateRanges[step.rate]
        return {
            rate: step.rate,
            atLow: direction * Math.log(factorAt(low) / factorAt(1)),
            atHigh: direction * Math.log(factorAt(high) / factorAt(1)),
        }
    })
}
