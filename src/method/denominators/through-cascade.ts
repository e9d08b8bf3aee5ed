import type { Cascaded, RateSet, SourceInputs } from '../analysis'
import type { Rates } from '../assumptions'
import { entryStage, STAGES, type SourceId } from '../ids'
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

/** Every stage of every unit, indexed `yearly index * STAGES.length + stage`. */
const summedStages = (
    units: SourceInputs['units'],
    own: Float64Array,
    { rateSets, rateSetOf }: Omit<Cascaded, 'entrySizes'>
): Float64Array => {
    const stages = new Float64Array(own.length * STAGES.length)
    for (let at = 0; at < own.length; at++) {
        const { factors } = rateSets[rateSetOf[at]]
        for (let stage = 0; stage < STAGES.length; stage++) {
            stages[at * STAGES.length + stage] = own[at] * factors[stage]
        }
    }
    sumUpward(units, stages)
    return stages
}

/** Takes what each unit holds itself at the source's entry stage through its own rates, then sums upward. */
export const throughCascade = (
    { units, years, rates, assumptions }: SourceInputs,
    source: SourceId,
    own: Float64Array
): Cascaded => {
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
    const rateSetOf = new Uint32Array(own.length)
    rates.forEach((set, at) => {
        let index = indexes.get(set)
        if (index === undefined) {
            index = add(set, stageFactors(entryStage(source), set, rule))
            indexes.set(set, index)
        }
        rateSetOf[at] = index
    })
    const entrySizes = own.slice()
    sumUpward(units, entrySizes)
    const cascaded = { entrySizes, rateSets, rateSetOf }
    if (rateSets.length === 1) {
        return cascaded
    }

    // A sum of units with different rates has their weighted mean, which its own stages reveal.
    const stages = summedStages(units, own, cascaded)
    const addMean = (at: number): number => {
        const factors = STAGES.map(
            (_, stage) => stages[at * STAGES.length + stage] / entrySizes[at]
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
    const isMixed = new Uint8Array(own.length)
    for (let at = own.length - 1; at >= 0; at--) {
        const { parent } = units[Math.floor(at / years.length)]
        const above = parent * years.length + (at % years.length)
        if (parent >= 0 && (isMixed[at] || rates[at] !== rates[above])) {
            isMixed[above] = 1
        }
        if (isMixed[at]) {
            rateSetOf[at] = addMean(at)
        }
    }
    return cascaded
}
