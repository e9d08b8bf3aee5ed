// What is doubtful about a count in some months. Reports and cleaning are judged in those months alone.
import { indicatorOf } from '../analysis'
import type { FlagId } from '../ids'
import { finishedMonthsIn, yearlyIndex } from '../indexing'
import { sum, TOLERANCE } from '../numbers'
import { countFlags, PASSES_FROM } from '../sums/figure-flags'
import { INCOMPLETE_SHARE } from '../sums/incomplete-sum'
import { remembered } from '../sums/remembered'
import { usualAt } from '../sums/usual'
import { isHeavilyAdjusted } from '../values/as-reported'
import {
    enteredIn,
    partCount,
    periodCount,
    type MonthlySubject,
    type PeriodCell,
    type PeriodCount,
} from './monthly-counts'

/** With fewer finished months, a low year may be one stock-out, which a review is there to find. */
const MONTHS_TO_SHOW_A_BREAK = 6

/** Too few reports arrived, or too few of the months that were due have a count. */
const isPoorlyReported = (
    { analysis }: MonthlySubject,
    { expected, received, due, missing }: PeriodCount,
    isSum: boolean
): boolean => {
    const lowest = analysis.assumptions.cleaning.minReportingRate - TOLERANCE
    return (
        received / expected < lowest || (!isSum && 1 - missing / due < lowest)
    )
}

/** Of the analysis units at or below a unit: their weight in all, that of the poorly reported, and that of the missing months. */
interface Weights {
    all: number
    poor: number
    missing: number
}

/** A unit weighs at least what it usually counts, so that one whose count is gone still matters. */
const weighUnit = (subject: MonthlySubject, cell: PeriodCell): Weights => {
    const { analysis } = subject
    const { year, months } = cell.period
    const { reported } = indicatorOf(analysis, cell.indicator)
    const share = months / finishedMonthsIn(analysis, year)
    const entered = enteredIn(subject, cell)
    const at = yearlyIndex(analysis, { unit: cell.unit, year })
    const usual = usualAt(analysis, reported, at) || reported[at] || 0
    const all = Math.max(entered.count, share * usual)
    // A unit with all its counts and reports has neither fault.
    if (entered.isComplete) {
        return { all, poor: 0, missing: 0 }
    }
    const count = partCount(subject, cell)
    return {
        all,
        poor: isPoorlyReported(subject, count, false) ? all : 0,
        missing: all * (count.missing / months || 0),
    }
}

const ofParents = remembered<Weights>()

const weightsOf = (subject: MonthlySubject, cell: PeriodCell): Weights => {
    const { unit, indicator, period } = cell
    const children = subject.analysis.children[unit]
    if (children.length === 0) {
        return weighUnit(subject, cell)
    }
    const key = [indicator, period.year, period.first, period.months, unit]
    return ofParents(subject.analysis, key, () => {
        const parts = children.map((child) =>
            weightsOf(subject, { unit: child, indicator, period })
        )
        return {
            all: sum(parts.map(({ all }) => all)),
            poor: sum(parts.map(({ poor }) => poor)),
            missing: sum(parts.map(({ missing }) => missing)),
        }
    })
}

/** `reported` is the sum's own count, which may hold more than its analysis units do. */
const flagsFromParts = (
    { all, poor, missing }: Weights,
    reported: number
): FlagId[] => {
    const whole = Math.max(all, reported || 0)
    const flags: FlagId[] = []
    if (
        poor / whole >=
        (PASSES_FROM['low-reporting'] ?? Infinity) - TOLERANCE
    ) {
        flags.push('low-reporting')
    }
    if (missing / whole >= INCOMPLETE_SHARE) {
        flags.push('incomplete-sum')
    }
    return flags
}

export const periodCountFlags = (
    subject: MonthlySubject,
    cell: PeriodCell
): FlagId[] => {
    const { analysis } = subject
    const { unit, period } = cell
    const count = periodCount(subject, cell)
    const isSum = analysis.children[unit].length > 0
    const flags = countFlags(
        analysis,
        { unit, year: period.year },
        indicatorOf(analysis, cell.indicator)
    ).filter(
        (flag) =>
            flag === 'approved-only' ||
            (flag === 'level-break' &&
                finishedMonthsIn(analysis, period.year) >=
                    MONTHS_TO_SHOW_A_BREAK)
    )
    if (isPoorlyReported(subject, count, isSum)) {
        flags.push('low-reporting')
    }
    if (isHeavilyAdjusted(count.reported || 0, count.used)) {
        flags.push('heavily-adjusted')
    }
    return isSum
        ? [
              ...flags,
              ...flagsFromParts(weightsOf(subject, cell), count.reported),
          ]
        : flags
}
