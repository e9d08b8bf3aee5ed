// Step 4 of the cautious rule: fill what missing reports left out, and nothing else.
import { monthInSeries, yearIndexInSeries } from '../../indexing'
import { medianInPlace } from '../median'
import { STATUS } from '../month-status'
import { REACH, type MonthlyReporting } from '../reporting-rate'
import type { Series } from '../series'
import { FEWEST_NEIGHBOURS, isPoorRate } from './neighbours'
import { LEAST_RISE, LOW } from './real-rises'

const { missing: MISSING, reported: REPORTED } = STATUS

/** Under this usual level, chance alone gives months of 0. */
const RARE = 5

/**
 * A poorly reported month is raised to the usual level, but no higher than reported / rate, which
 * is what all its facilities would have done at the pace of those that reported.
 *
 * Source: this project.
 *
 * @example toppedUp(300, 0.25, 1000) // 1000
 * @example toppedUp(200, 0.5, 1000) // 400
 */
export const toppedUp = (
    reported: number,
    rate: number,
    level: number
): number => (rate > 0 ? Math.min(level, reported / rate) : level)

/**
 * The share of a gap's shortfall that is still to fill = 1 − the next month's excess / the shortfall,
 * where that month has risen. A third or less counts as none: the counts were entered late.
 *
 * Source: this project.
 *
 * @example shareToFill(2700, 900, 1800) // 0
 * @example shareToFill(1800, 900, 3600) // 0.75
 * @example shareToFill(950, 900, 1800) // 1
 */
export const shareToFill = (
    next: number,
    level: number,
    shortfall: number
): number => {
    const share =
        next >= LEAST_RISE * level ? 1 - (next - level) / shortfall : 1
    return share > 1 / 3 ? share : 0
}

/** After two months with next to nothing, a month may hold a quarter's total. */
const mayHoldQuarter = (
    { adjusted, completed }: Series,
    month: number
): boolean =>
    month >= 2 &&
    !(completed[month - 1] >= adjusted[month] / 4) &&
    !(completed[month - 2] >= adjusted[month] / 4)

const isGap = (
    { status }: Series,
    { actualRate, threshold }: MonthlyReporting,
    month: number
): boolean =>
    status[month] === MISSING ||
    (status[month] === REPORTED && isPoorRate(actualRate[month], threshold))

interface Search {
    month: number
    reach: number
    /** Whether poorly reported months count. */
    takesAny: boolean
}

/** The median of the neighbours that hold one month's count. NaN unless they are three, or all there are. */
const levelWithin = (
    series: Series,
    { actualRate, threshold }: MonthlyReporting,
    { month, reach, takesAny }: Search
): number => {
    const { completed, adjusted, status, scratch, firstWithValue } = series
    const last = Math.min(month + reach, completed.length - 1)
    let length = 0
    let leftOut = 0
    for (
        let other = Math.max(month - reach, firstWithValue);
        other <= last;
        other++
    ) {
        if (Number.isNaN(completed[other])) {
            continue
        }
        if (
            (!takesAny && isPoorRate(actualRate[other], threshold)) ||
            mayHoldQuarter(series, other)
        ) {
            leftOut++
        } else {
            scratch[length++] =
                status[other] === STATUS['topped-up']
                    ? completed[other]
                    : adjusted[other]
        }
    }
    return length >= FEWEST_NEIGHBOURS || (takesAny && leftOut === 0)
        ? medianInPlace(scratch, length)
        : NaN
}

/** A blank may look twice as far as a month with a count, and then at poorly reported months. */
const levelToFill = (
    series: Series,
    reporting: MonthlyReporting,
    month: number
): number => {
    const near = levelWithin(series, reporting, {
        month,
        reach: REACH,
        takesAny: false,
    })
    return near >= 0 || series.status[month] !== MISSING
        ? near
        : levelWithin(series, reporting, {
              month,
              reach: 2 * REACH,
              takesAny: true,
          })
}

const hasCountInYear = ({ completed }: Series, month: number): boolean => {
    const yearIndex = yearIndexInSeries(month)
    const end = monthInSeries(yearIndex + 1, 0)
    for (let other = monthInSeries(yearIndex, 0); other < end; other++) {
        if (completed[other] >= 0) {
            return true
        }
    }
    return false
}

/** Months from `first` to just before `end`, each blank or poorly reported. */
interface Gap {
    first: number
    end: number
}

const fillMonth = (
    series: Series,
    reporting: MonthlyReporting,
    { first, end, month }: Gap & { month: number }
): void => {
    const { reported, completed, adjusted, status, dropsZeros } = series
    const rate = reporting.actualRate[month]
    const isBlank = status[month] === MISSING
    // A year with no count stays without one, and a long run of low counts is a change of level.
    if (isBlank ? !hasCountInYear(series, month) : end - first > REACH) {
        return
    }
    const level = levelToFill(series, reporting, month)
    if (isBlank && level < RARE && (rate > 0 || (dropsZeros && rate !== 0))) {
        adjusted[month] = 0
        status[month] = STATUS['rare-zero']
        return
    }
    const count = completed[month] || 0
    const target = isBlank ? level : toppedUp(reported[month], rate, level)
    if (!(isBlank ? level >= 0 : count < LOW * level && count < target)) {
        return
    }
    let shortfall = 0
    for (let other = Math.max(first, end - REACH); other < end; other++) {
        shortfall += Math.max(0, level - (completed[other] || 0))
    }
    const next = end < adjusted.length ? adjusted[end] : NaN
    const share =
        level > 0 && end - month <= REACH
            ? shareToFill(next, level, shortfall)
            : 1
    if (share === 0) {
        status[month] = STATUS['entered-later']
    } else {
        adjusted[month] = count + share * (target - count)
        status[month] = isBlank ? STATUS.filled : STATUS['topped-up']
    }
}

/** Adds to `adjusted`, and sets the status of each month that it treats. */
export const fillGaps = (series: Series, reporting: MonthlyReporting): void => {
    const { status, firstWithValue } = series
    for (let month = 0; month < firstWithValue; month++) {
        if (status[month] === MISSING) {
            status[month] = STATUS['not-started']
        }
    }
    for (let first = firstWithValue; first < status.length; first++) {
        let end = first
        while (end < status.length && isGap(series, reporting, end)) {
            end++
        }
        for (let month = first; month < end; month++) {
            fillMonth(series, reporting, { first, end, month })
        }
        first = end
    }
}
