// The six steps of the cascade, after Countdown to 2030. Each gives the size of a stage for one
// person at the stage before. The examples follow one cohort at the default rates.
import type { MultipleBirthsRule } from '../assumptions'

/** `projected` is the simple rule as Countdown applies it from projected births: deliveries = births × (1 − rate). */
export type TwinRule = MultipleBirthsRule | 'projected'

/**
 * Deliveries = pregnancies × (1 − pregnancy loss).
 * @example At 0.03, 105,263 pregnancies give 102,105 deliveries.
 */
export const deliveriesPerPregnancy = (pregnancyLoss: number): number =>
    1 - pregnancyLoss

/**
 * Births = deliveries × (1 + rate) by the `simple` rule, deliveries / (1 − rate / 2) by the rule of
 * Countdown's R package, and deliveries / (1 − rate) by the `projected` one.
 * @example At 0.015, 102,105 deliveries give 103,637, 102,877 and 103,660 births.
 */
export const birthsPerDelivery = (
    multipleBirths: number,
    rule: TwinRule
): number => {
    switch (rule) {
        case 'simple':
            return 1 + multipleBirths
        case 'countdown':
            return 1 / (1 - multipleBirths / 2)
        case 'projected':
            return 1 / (1 - multipleBirths)
    }
}

/**
 * Live births = births × (1 − stillbirths).
 * @example At 0.02, 103,637 births give 101,564 live births.
 */
export const liveBirthsPerBirth = (stillbirths: number): number =>
    1 - stillbirths

/**
 * Infants due DPT1 = live births × (1 − neonatal mortality).
 * @example At 0.03, 101,564 live births give 98,517 infants.
 */
export const dueDpt1PerLiveBirth = (neonatalMortality: number): number =>
    1 - neonatalMortality

/**
 * Infants due measles 1 = infants due DPT1 × (1 − post-neonatal mortality).
 * @example At 0.02, 98,517 infants give 96,547.
 */
export const dueMeasles1PerDueDpt1 = (postNeonatalMortality: number): number =>
    1 - postNeonatalMortality

/**
 * Children due measles 2 = infants due DPT1 × (1 − 2 × post-neonatal mortality).
 * @example At 0.02, 98,517 infants give 94,576 children.
 */
export const dueMeasles2PerDueDpt1 = (postNeonatalMortality: number): number =>
    1 - 2 * postNeonatalMortality
