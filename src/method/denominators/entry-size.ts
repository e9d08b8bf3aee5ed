// The formulas by which a source gives the size of the stage at which it enters the cascade.
import { MONTHS_IN_YEAR } from '../dataset'

/**
 * Cohort = anchor count / the anchor's survey coverage, as a proportion (Countdown to 2030).
 * @example 100,000 first visits at 0.95 mean 105,263 pregnancies.
 */
export const cohortFromAnchor = (
    count: number,
    surveyCoverage: number
): number => count / surveyCoverage

/**
 * Growth = the projected population of a year / that of the reference year. A growth source is the
 * reference year's cohort times this.
 * @example 20,600 projected infants after 20,000 are a growth of 1.03.
 */
export const growthFactor = (
    projected: number,
    projectedInReferenceYear: number
): number => projected / projectedInReferenceYear

/**
 * Live births = total population × crude birth rate / 1,000.
 * @example 500,000 people at 30 per 1,000 have 15,000 live births.
 */
export const birthsFromBirthRate = (
    population: number,
    crudeBirthRate: number
): number => population * (crudeBirthRate / 1000)

/**
 * A part year's figure = the whole year's × finished months / 12.
 * @example 15,000 live births a year are 5,000 after 4 months.
 */
export const forPartYear = (
    wholeYear: number,
    finishedMonths: number
): number => (wholeYear * finishedMonths) / MONTHS_IN_YEAR
