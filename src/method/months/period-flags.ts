// What is doubtful about a count in some months. Reports and cleaning are judged in those months alone.
import { indicatorOf } from '../analysis'
import type { FlagId } from '../ids'
import { finishedMonthsIn, yearlyIndex } from '../indexing'
import { sum, TOLERANCE } from '../numbers'
import { countFlags, PASSES_FROM } from '../sums/figure-flags'
import { INCOMPLETE_SHARE } from '../sums/incomplete-sum'
import { remembered } from '../sums/remembered'
import { usualAt } from '../sums/usual'
import { analysisUnits } from '../tree'
import { isHeavilyAdjusted } from '../values/as-reported'
import {
    enteredIn,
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

/** A unit weighs at least what it usually counts, so that one whose count is gone still matters. */
const flagsFromParts = (
    subject: MonthlySubject,
    cell: PeriodCell
): FlagId[] => {
    const { analysis } = subject
    const { year, months } = cell.period
    const { reported } = indicatorOf(analysis, cell.indicator)
    const share = months / finishedMonthsIn(analysis, year)
    const parts: { count: PeriodCount; weight: number }[] = []
    let weights = 0
    for (const unit of analysisUnits(analysis, cell.unit)) {
        const part = { unit, indicator: cell.indicator, period: cell.period }
        const { count, isComplete } = enteredIn(subject, part)
        const at = yearlyIndex(analysis, { unit, year })
        const usual = usualAt(analysis, reported, at) || reported[at] || 0
        const weight = Math.max(count, share * usual)
        weights += weight
        // A unit with all its counts and reports has neither fault.
        if (!isComplete) {
            parts.push({ count: periodCount(subject, part), weight })
        }
    }
    const all = Math.max(weights, periodCount(subject, cell).reported || 0)
    const shareWith = (fault: (count: PeriodCount) => number): number =>
        sum(parts.map(({ count, weight }) => weight * fault(count))) / all
    const flags: FlagId[] = []
    if (
        shareWith((count) => Number(isPoorlyReported(subject, count, false))) >=
        (PASSES_FROM['low-reporting'] ?? Infinity) - TOLERANCE
    ) {
        flags.push('low-reporting')
    }
    if (shareWith(({ missing }) => missing / months || 0) >= INCOMPLETE_SHARE) {
        flags.push('incomplete-sum')
    }
    return flags
}

const fromParts = remembered<FlagId[]>()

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
    const key = [cell.indicator, period.year, period.first, period.months, unit]
    return isSum
        ? [
              ...flags,
              ...fromParts(analysis, key, () => flagsFromParts(subject, cell)),
          ]
        : flags
}
