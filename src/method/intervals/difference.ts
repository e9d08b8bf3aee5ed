// Whether two coverage figures really differ. An error that both share, such as one national survey
// value or one mortality rate, moves them together and cancels, so overlapping intervals can still differ.
import { indicatorOf, type Analysis, type Cell } from '../analysis'
import type { Limits } from '../assumptions'
import {
    findDenominator,
    type SourceDenominator,
} from '../denominators/find-denominator'
import { surveyUses } from '../surveys/survey-use'
import type { SameMonths } from '../values/same-months'
import { readValue } from '../values/value'
import { coverageParts, reportingEffect } from './interval-parts'
import { rateEffects } from './rate-error'
import {
    combine,
    effectMinus,
    ErrorSum,
    flip,
    limitsAround,
    NO_EFFECT,
    widthOfEffect,
    type Effect,
    type Width,
} from './width'

export interface Difference {
    /** The first coverage minus the second. */
    points: number
    /** Its 95% limits. */
    limits: Limits
    /** True when those leave out 0. */
    real: boolean
}

/**
 * An error that two figures share moves their ratio by the first's effect minus the second's.
 * @example Effects of −0.03 and +0.02 on one, and −0.01 and +0.02 on the other, leave 0.02 down and 0 up.
 */
export const widthAfterCancelling = (first: Effect, second: Effect): Width =>
    widthOfEffect(effectMinus(first, second))

/**
 * Limits of a difference = the first coverage, moved by the width of the two's ratio, minus the second.
 * @example 80% against 75%, with a ratio known to 0.05 each way, differ by 1.1 to 9.1 points.
 */
export const differenceLimits = (
    first: number,
    second: number,
    ratioWidth: Width
): Limits => {
    const { low, high } = limitsAround(first, ratioWidth)
    return { low: low - second, high: high - second }
}

type Figure = { coverage: number; interval: Limits }

/** A coverage of 0 has no ratio, and so no width for one. There the two intervals must lie apart. */
export const differenceOf = (
    a: Figure,
    b: Figure,
    ratioWidth: Width | null
): Difference => {
    const limits = ratioWidth
        ? differenceLimits(a.coverage, b.coverage, ratioWidth)
        : {
              low: a.interval.low - b.interval.high,
              high: a.interval.high - b.interval.low,
          }
    return {
        points: a.coverage - b.coverage,
        limits,
        real: limits.low > 0 || limits.high < 0,
    }
}

/** By the name of the error, so that two figures' effects can be paired. */
type Effects = Map<string, Effect>

const surveyEffects = (
    analysis: Analysis,
    onSource: SourceDenominator
): Effects =>
    new Map(
        surveyUses(analysis, onSource).flatMap(({ area, value, share }) =>
            value.surveys.map(({ id, weight }) => [
                `${onSource.sums.anchor?.id}/${id}/${area.orgUnitIds.join()}`,
                {
                    atLow:
                        share * weight * Math.log(value.low / value.proportion),
                    atHigh:
                        share *
                        weight *
                        Math.log(value.high / value.proportion),
                },
            ])
        )
    )

const coverageRateEffects = (
    analysis: Analysis,
    onSource: SourceDenominator
): Effects =>
    new Map(
        rateEffects(analysis.assumptions, onSource, onSource.rates).map(
            (effect) => [effect.rate, effectMinus(NO_EFFECT, effect)]
        )
    )

const unshared = (a: Effects, b: Effects): Width[] =>
    [...new Set([...a.keys(), ...b.keys()])].map((key) =>
        widthAfterCancelling(a.get(key) ?? NO_EFFECT, b.get(key) ?? NO_EFFECT)
    )

/** What is left of two denominators' survey and rate errors in the ratio of the coverages on them. */
export const unsharedWidths = (
    analysis: Analysis,
    first: SourceDenominator,
    second: SourceDenominator
): Width[] => {
    const survey = new ErrorSum()
    unshared(
        surveyEffects(analysis, first),
        surveyEffects(analysis, second)
    ).forEach(({ down, up }) => survey.add(down, up))
    return [
        survey.width(),
        ...unshared(
            coverageRateEffects(analysis, first),
            coverageRateEffects(analysis, second)
        ),
    ]
}

const measure = (analysis: Analysis, cell: Cell) => {
    const indicator = indicatorOf(analysis, cell.indicator)
    const { coverage, interval, flags } = readValue(analysis, cell)
    const chosen = findDenominator(analysis, {
        ...cell,
        stage: indicator.stage,
    })
    if (
        coverage === null ||
        !interval ||
        flags.includes('circular') ||
        typeof chosen === 'string'
    ) {
        return null
    }
    const { onSource } = chosen
    return {
        coverage,
        interval,
        onSource,
        parts: coverageParts(analysis, chosen, indicator),
        reporting: reportingEffect(analysis, onSource, indicator),
    }
}

type Measured = NonNullable<ReturnType<typeof measure>>

const widthOfRatio = (analysis: Analysis, a: Measured, b: Measured): Width => {
    // How far a unit lies from the area whose survey value it borrows is the same from year to year.
    const sameBorrower =
        a.onSource.unit === b.onSource.unit &&
        a.onSource.sums.anchor?.id === b.onSource.sums.anchor?.id
    return combine([
        ...unsharedWidths(analysis, a.onSource, b.onSource),
        widthAfterCancelling(a.reporting, b.reporting),
        ...(sameBorrower ? [] : [a.parts.borrowed, flip(b.parts.borrowed)]),
        a.parts.chance,
        flip(b.parts.chance),
        a.parts.estimated,
        b.parts.estimated,
    ])
}

/** Some months of a year. Fewer months hold fewer people, so chance moves them by 1 / √share as much. */
const inPart = (whole: Measured, { coverage, share }: SameMonths): Measured => {
    const widened = ({ down, up }: Width): Width => ({
        down: down / Math.sqrt(share),
        up: up / Math.sqrt(share),
    })
    const { chance, estimated } = whole.parts
    return {
        ...whole,
        coverage,
        parts: {
            ...whole.parts,
            chance: widened(chance),
            estimated: widened(estimated),
        },
    }
}

/** Null when either figure is missing, or is an anchor on its own denominator. `part` cuts the second to some months. */
export const difference = (
    analysis: Analysis,
    first: Cell,
    second: Cell & { part?: SameMonths }
): Difference | null => {
    const [a, whole] = [measure(analysis, first), measure(analysis, second)]
    if (!a || !whole) {
        return null
    }
    const b = second.part ? inPart(whole, second.part) : whole
    return differenceOf(
        a,
        b,
        a.coverage > 0 && b.coverage > 0 ? widthOfRatio(analysis, a, b) : null
    )
}
