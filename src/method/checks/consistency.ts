// Countdown's consistency ratios: do the counts stand to each other as the survey says they should?
import type { Analysis } from '../analysis'
import type { Assumptions, Limits } from '../assumptions'
import { yearlyIndex, type Place } from '../indexing'
import { orNull, sum } from '../numbers'
import { unitsUnpaired } from '../sums/unpaired'
import { weightsAt } from '../surveys/interpolate'

/** `loss` allows for the pregnancies that end without an infant due DPT1. */
export const RATIOS = [
    { first: 'anc1', second: 'penta1', loss: 1.07 },
    { first: 'penta1', second: 'penta3', loss: 1 },
] as const
export type RatioSpec = (typeof RATIOS)[number]

export const NATIONAL_RATIO_MARGIN = 0.05
export const DISTRICT_RATIO_LIMITS: Limits = { low: 1, high: 1.5 }

export interface Consistency {
    reported: number | null
    adjusted: number | null
    /** From the national survey values. Null below the country, and without them. */
    expected: number | null
    /** Where the ratio should lie. Null for a country that has no expected value. */
    limits: Limits | null
    /** Whether the ratio in use does. Null when either is unknown, and for an incomplete sum. */
    within: boolean | null
    /** The units below that have only one of the two counts, if they are enough to matter. */
    unpaired: number[]
}

/**
 * expected ratio = loss × survey coverage of the first / survey coverage of the second.
 * Example: ANC1 at 99% and Penta1 at 96% give 1.07 × 99 / 96 = 1.103.
 */
export const expectedRatio = (
    first: number,
    second: number,
    loss: number
): number => (loss * first) / second

/**
 * A country's ratio should lie within 0.05 of the expected one.
 * Example: 1.10 allows 1.05 to 1.15.
 */
export const nationalRatioLimits = (expected: number): Limits => ({
    low: expected - NATIONAL_RATIO_MARGIN,
    high: expected + NATIONAL_RATIO_MARGIN,
})

const nationalPercent = (
    { surveys }: Assumptions,
    indicator: string,
    year: number
): number => {
    const measured = surveys.flatMap(({ referenceYear, values }) =>
        values
            .filter(
                (value) =>
                    value.indicator === indicator &&
                    value.orgUnitIds.length === 0
            )
            .map(({ percent }) => ({ referenceYear, percent }))
    )
    return (
        sum(
            weightsAt(measured, year).map(
                ({ item, weight }) => item.percent * weight
            )
        ) || NaN
    )
}

export const readConsistency = (
    analysis: Analysis,
    place: Place,
    { first, second, loss }: RatioSpec
): Consistency => {
    const at = yearlyIndex(analysis, place)
    const ratioOf = (kind: 'reported' | 'adjusted' | 'used'): number | null =>
        orNull(
            (analysis.indicators.get(first)?.[kind][at] ?? NaN) /
                (analysis.indicators.get(second)?.[kind][at] ?? NaN)
        )
    const surveyed = (indicator: string): number =>
        nationalPercent(analysis.assumptions, indicator, place.year)
    const isCountry = analysis.units[place.unit].level === 1
    const expected = isCountry
        ? orNull(expectedRatio(surveyed(first), surveyed(second), loss))
        : null
    const nationalLimits =
        expected === null ? null : nationalRatioLimits(expected)
    const limits = isCountry ? nationalLimits : DISTRICT_RATIO_LIMITS
    const used = ratioOf('used')
    const unpaired = unitsUnpaired(analysis, place, [first, second])
    return {
        unpaired,
        reported: ratioOf('reported'),
        adjusted: ratioOf('adjusted'),
        expected,
        limits,
        within:
            limits && used !== null && unpaired.length === 0
                ? used >= limits.low && used <= limits.high
                : null,
    }
}
