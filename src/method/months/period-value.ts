// Coverage in a month, a quarter or the year to date. A denominator from the anchor's own months would fall
// with a strike or a stock-out and hide it, so the months take their share of the year's target population.
import { indicatorOf, type Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import { forPartYear } from '../denominators/entry-size'
import { FLAGS, type FlagId } from '../ids'
import { denominatorParts } from '../intervals/interval-parts'
import { anchorErrors } from '../intervals/shared-errors'
import {
    combine,
    effectMinus,
    flip,
    limitsAround,
    NO_EFFECT,
    widthOfEffect,
    type Effect,
    type Width,
} from '../intervals/width'
import { orNull } from '../numbers'
import {
    targetPopulation,
    type TargetBasis,
    type TargetPopulation,
} from '../targets/target-population'
import { coveragePercent } from '../values/coverage'
import { isOver100, SMALL_COUNT } from '../values/flags'
import { readValue, type Value } from '../values/value'
import {
    periodCount,
    type MonthlySubject,
    type PeriodCell,
    type PeriodCount,
} from './monthly-counts'
import {
    countReporting,
    countWidth,
    poissonLimits,
    seasonWidth,
} from './period-errors'
import { periodCountFlags } from './period-flags'
import { finishedPart, isWholeSpan } from './span'

export type PeriodBasis =
    | 'whole-year'
    | 'share-of-year'
    | 'share-of-forecast'
    | 'share-of-months-so-far'

const BASES: Record<TargetBasis, PeriodBasis> = {
    decided: 'share-of-year',
    forecast: 'share-of-forecast',
    'months-so-far': 'share-of-months-so-far',
}

/** Its `denominator` is the period's target population. */
export interface PeriodValue extends Value {
    basis: PeriodBasis
    /** The target population of the whole year. */
    yearTarget: number | null
    /** 0 to 1, in these months. */
    reportingRate: number | null
}

/** What k does to coverage. It moves the count and the anchor together. */
export const periodReporting = (
    analysis: Analysis,
    count: PeriodCount,
    { restsOn }: TargetPopulation
): Effect =>
    effectMinus(
        countReporting(analysis, count),
        restsOn.mix
            ? NO_EFFECT
            : anchorErrors(analysis, restsOn.onSource).reporting
    )

const coverageWidth = (
    analysis: Analysis,
    count: PeriodCount,
    { target, months }: { target: TargetPopulation; months: number }
): Width => {
    const { reporting, ...others } = denominatorParts(analysis, target.restsOn)
    const ofTarget = combine([
        ...Object.values(others),
        target.forecastWidth,
        seasonWidth(months),
    ])
    if (!(count.used > 0)) {
        return { down: Infinity, up: ofTarget.down }
    }
    return combine([
        flip(ofTarget),
        countWidth(count),
        widthOfEffect(periodReporting(analysis, count, target)),
        // Several anchors do not move with k as one, so nothing is taken to cancel.
        ...(target.restsOn.mix ? [flip(reporting)] : []),
    ])
}

/** Season or catching up can take a few months over 100%. It is a fault only where the interval or the whole year says so. */
const excessFlags = (
    { coverage, interval }: { coverage: number; interval: Limits },
    ofYear: Value
): FlagId[] => {
    if (isOver100(interval.low)) {
        return ['over-100', 'over-100-certain']
    }
    if (!isOver100(coverage)) {
        return []
    }
    const isYearOver =
        ofYear.flags.includes('over-100') &&
        !ofYear.flags.includes('partial-year')
    return [isYearOver ? 'over-100' : 'over-100-months']
}

const inOrder = (flags: FlagId[]): FlagId[] =>
    FLAGS.filter((flag) => flags.includes(flag))

/** On the decided denominator. Only finished months count, and a whole year is exactly `readValue`. */
export const readPeriod = (
    subject: MonthlySubject,
    asked: PeriodCell
): PeriodValue => {
    const { analysis } = subject
    const { unit, indicator } = asked
    const period = finishedPart(analysis, asked.period)
    const cell = { unit, indicator, period }
    const { year, months } = period
    const ofYear = readValue(analysis, {
        unit,
        year,
        indicator,
        source: 'decided',
    })
    const count = periodCount(subject, cell)
    const reportingRate = orNull(count.received / count.expected)
    if (isWholeSpan(period)) {
        const yearTarget = ofYear.denominator
        return { ...ofYear, basis: 'whole-year', yearTarget, reportingRate }
    }
    const { stage } = indicatorOf(analysis, indicator)
    const target = targetPopulation(analysis, { unit, year, stage })
    const size = target && months > 0 ? forPartYear(target.size, months) : null
    const flags = months > 0 ? periodCountFlags(subject, cell) : []
    const known = {
        basis: BASES[target?.basis ?? 'decided'],
        yearTarget: target?.size ?? null,
        reportingRate,
        source: target?.restsOn.onSource.source ?? ofYear.source,
        mixed: Boolean(target?.restsOn.mix),
        numerator: orNull(count.used),
        denominator: size,
        reportedNumerator: orNull(count.reported),
        reportedDenominator: size,
    }
    if (!target || size === null || !(count.used >= 0)) {
        const reason =
            target && ofYear.reason !== 'excluded-year'
                ? 'no-count'
                : (ofYear.reason ?? 'no-anchor-count')
        return {
            ...known,
            coverage: null,
            reportedCoverage: null,
            interval: null,
            flags: inOrder([...flags, 'no-denominator']),
            reason: months > 0 ? reason : 'no-finished-month',
        }
    }
    const coverage = coveragePercent(count.used, size)
    const centre = coverage || coveragePercent(poissonLimits(0).high, size)
    const width = coverageWidth(analysis, count, { target, months })
    const interval = limitsAround(centre, width)
    // A wrong data item or a lacking unit shows in the year, where a strike does not look like one.
    const fromYear: FlagId[] = ['implausibly-low', 'incomplete-sum']
    if (target.basis === 'months-so-far') {
        fromYear.push('circular')
    }
    return {
        ...known,
        coverage,
        reportedCoverage: orNull(coveragePercent(count.reported, size)),
        interval,
        flags: inOrder([
            ...flags,
            ...target.flags,
            ...ofYear.flags.filter((flag) => fromYear.includes(flag)),
            ...excessFlags({ coverage, interval }, ofYear),
            ...(size < SMALL_COUNT ? (['small-count'] as const) : []),
        ]),
        reason: null,
    }
}
