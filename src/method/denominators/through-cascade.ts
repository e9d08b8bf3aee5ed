import type { Cascaded, RateSet, SourceInputs } from '../analysis'
import type { Rates } from '../assumptions'
import { entryStage, STAGES, type SourceId } from '../ids'
import { parentAt, stageAt } from '../indexing'
import { rateEffects } from '../intervals/rate-error'
import { combine, widthOfEffect } from '../intervals/width'
import { sumUpward } from '../tree'
import {
    STAGE_INDEX,
    stageFactors,
    stepRate,
    STEPS,
    twinRuleOf,
} from './cascade'

/** Every stage of every unit, at the positions that `stageAt` gives. */
const summedStages = (
    units: SourceInputs['units'],
    unsummed: Float64Array,
    { rateSets, rateSetOf }: Omit<Cascaded, 'entrySizes'>
): Float64Array => {
    const stages = new Float64Array(unsummed.length * STAGES.length)
    for (let at = 0; at < unsummed.length; at++) {
        const { factors } = rateSets[rateSetOf[at]]
        for (let stage = 0; stage < STAGES.length; stage++) {
            stages[stageAt(at, stage)] = unsummed[at] * factors[stage]
        }
    }
    sumUpward(units, stages)
    return stages
}

/** Takes what each unit holds itself at the source's entry stage through its own rates, then sums upward. */
export const throughCascade = (
    inputs: SourceInputs,
    source: SourceId,
    unsummed: Float64Array
): Cascaded => {
    const { units, rates, assumptions } = inputs
    const rule = twinRuleOf(source, assumptions.multipleBirthsRule)
    const rateSets: RateSet[] = []
    const add = (set: Rates, factors: number[]): number => {
        const widths = STAGES.map((stage) =>
            combine(
                rateEffects(assumptions, { source, stage }, set).map(
                    widthOfEffect
                )
            )
        )
        return rateSets.push({ rates: set, factors, widths }) - 1
    }
    const indexes = new Map<Rates, number>()
    const rateSetOf = new Uint32Array(unsummed.length)
    rates.forEach((set, at) => {
        let index = indexes.get(set)
        if (index === undefined) {
            index = add(set, stageFactors(entryStage(source), set, rule))
            indexes.set(set, index)
        }
        rateSetOf[at] = index
    })
    const entrySizes = unsummed.slice()
    sumUpward(units, entrySizes)
    const cascaded = { entrySizes, rateSets, rateSetOf }
    if (rateSets.length === 1) {
        return cascaded
    }

    // A sum of units with different rates has their weighted mean, which its own stages reveal.
    const stages = summedStages(units, unsummed, cascaded)
    const addMean = (at: number): number => {
        const factors = STAGES.map(
            (_, stage) => stages[stageAt(at, stage)] / entrySizes[at]
        )
        const mean = { ...rates[at] }
        for (const step of STEPS) {
            const [from, to] = [step.from, step.to].map(
                (stage) => factors[STAGE_INDEX[stage]]
            )
            mean[step.rate] =
                from > 0 ? stepRate(step, to / from, rule) : mean[step.rate]
        }
        return add(mean, factors)
    }
    const isMixed = new Uint8Array(unsummed.length)
    for (let at = unsummed.length - 1; at >= 0; at--) {
        const above = parentAt(inputs, at)
        if (above !== null && (isMixed[at] || rates[at] !== rates[above])) {
            isMixed[above] = 1
        }
        if (isMixed[at]) {
            rateSetOf[at] = addMean(at)
        }
    }
    return cascaded
}
