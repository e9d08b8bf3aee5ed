// The cascade from pregnancies to children due measles 2, after Countdown to 2030. Going down
// multiplies by each step's factor and going up divides: 105,263 pregnancies give 101,564 live births.
import type { MultipleBirthsRule, Rates } from '../assumptions'
import {
    anchorOf,
    STAGES,
    type RateId,
    type SourceId,
    type Stage,
} from '../ids'
import {
    birthsPerDelivery,
    deliveriesPerPregnancy,
    dueDpt1PerLiveBirth,
    dueMeasles1PerDueDpt1,
    dueMeasles2PerDueDpt1,
    liveBirthsPerBirth,
    type TwinRule,
} from './cascade-steps'

export interface Step {
    from: Stage
    to: Exclude<Stage, 'pregnancies'>
    rate: RateId
}

export const STEPS: Step[] = [
    { from: 'pregnancies', to: 'deliveries', rate: 'pregnancyLoss' },
    { from: 'deliveries', to: 'births', rate: 'multipleBirths' },
    { from: 'births', to: 'liveBirths', rate: 'stillbirths' },
    { from: 'liveBirths', to: 'infantsDpt1', rate: 'neonatalMortality' },
    {
        from: 'infantsDpt1',
        to: 'infantsMeasles1',
        rate: 'postNeonatalMortality',
    },
    {
        from: 'infantsDpt1',
        to: 'childrenMeasles2',
        rate: 'postNeonatalMortality',
    },
]

export const STAGE_INDEX = Object.fromEntries(
    STAGES.map((stage, index) => [stage, index])
) as Record<Stage, number>

export const twinRuleOf = (
    source: SourceId,
    rule: MultipleBirthsRule
): TwinRule => (rule === 'simple' && !anchorOf(source) ? 'projected' : rule)

const FACTOR_INTO: Record<
    Step['to'],
    (rate: number, rule: TwinRule) => number
> = {
    deliveries: deliveriesPerPregnancy,
    births: birthsPerDelivery,
    liveBirths: liveBirthsPerBirth,
    infantsDpt1: dueDpt1PerLiveBirth,
    infantsMeasles1: dueMeasles1PerDueDpt1,
    childrenMeasles2: dueMeasles2PerDueDpt1,
}

/** What the earlier stage of a step is multiplied by to give the later. */
export const stepFactor = (step: Step, rate: number, rule: TwinRule): number =>
    FACTOR_INTO[step.to](rate, rule)

/** The inverse of `stepFactor`. It gives the mean rate of a sum of units from the sum's own stages. */
export const stepRate = (
    step: Step,
    factor: number,
    rule: TwinRule
): number => {
    if (step.rate !== 'multipleBirths') {
        return (1 - factor) / (step.to === 'childrenMeasles2' ? 2 : 1)
    }
    return rule === 'simple'
        ? factor - 1
        : (1 - 1 / factor) * (rule === 'countdown' ? 2 : 1)
}

export interface Crossing {
    step: Step
    /** 1 going down the cascade, -1 going up. */
    direction: 1 | -1
}

const stepsDownTo = (stage: Stage): Step[] => {
    const last = STEPS.find((step) => step.to === stage)
    return last ? [...stepsDownTo(last.from), last] : []
}

const PATHS: Crossing[][][] = STAGES.map(stepsDownTo).map((start, _, all) =>
    all.map((end) => [
        ...start
            .filter((step) => !end.includes(step))
            .reverse()
            .map((step) => ({ step, direction: -1 as const })),
        ...end
            .filter((step) => !start.includes(step))
            .map((step) => ({ step, direction: 1 as const })),
    ])
)

/** The steps crossed between two stages, in order. */
export const pathBetween = (from: Stage, to: Stage): Crossing[] =>
    PATHS[STAGE_INDEX[from]][STAGE_INDEX[to]]

/** The size of each stage, in the order of `STAGES`, for one person at `entry`. */
export const stageFactors = (
    entry: Stage,
    rates: Rates,
    rule: TwinRule
): number[] =>
    STAGES.map((stage) =>
        pathBetween(entry, stage).reduce((size, { step, direction }) => {
            const factor = stepFactor(step, rates[step.rate], rule)
            return direction === 1 ? size * factor : size / factor
        }, 1)
    )
