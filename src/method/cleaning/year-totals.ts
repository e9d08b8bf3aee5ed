// From a unit's months to its years, before any sum over units.
import type { Dataset, Reports, Values } from '../dataset'
import {
    monthInSeries,
    monthlyAt,
    partYearIndex,
    seriesLength,
    seriesStart,
    yearlyAt,
    yearlyLength,
} from '../indexing'
import { blanks, plus, TOLERANCE } from '../numbers'
import type { Tree } from '../tree'
import type { CleanedAndReported } from './count-totals'
import { yearVariance } from './estimate-variance'
import { isMostlyOutliers } from './level-break'
import { STATUS } from './month-status'
import { adjustmentFactor, missingPerReceived } from './non-reporting'
import { reportsCounted, type MonthlyReporting } from './reporting-rate'
import type { Series } from './series'

const {
    filled: FILLED,
    missing: MISSING,
    'not-started': NOT_STARTED,
    'topped-up': TOPPED_UP,
    'outlier-replaced': REPLACED,
    'outlier-left': LEFT,
} = STATUS

/**
 * A year's count = the sum of its finished months, from `first` to just before `end`. Blank months
 * add nothing, and a year of blanks is blank, not 0.
 *
 * Source: this project, in which missing is never zero.
 *
 * @example yearTotal(Float64Array.of(100, NaN, 120), 0, 3) // 220
 */
export const yearTotal = (
    months: Float64Array,
    first: number,
    end: number
): number => {
    let total = NaN
    for (let month = first; month < end; month++) {
        total = plus(total, months[month])
    }
    return total
}

/**
 * What a parent holds beyond its children in a month = its count − the sum of theirs, or all of its
 * count if they have none. NaN when it holds no more than they do.
 *
 * Source: this project. A hospital may report straight to a region.
 *
 * @example countBeyondChildren(130, 100) // 30
 */
export const countBeyondChildren = (
    parent: number,
    children: number
): number => {
    const beyond = parent - (children || 0)
    return Number.isNaN(children) || beyond > parent * TOLERANCE ? beyond : NaN
}

/** The year before the part year, over the months that the part year has finished. */
const sameMonthsTotal = (months: Float64Array, dataset: Dataset): number => {
    const partYear = partYearIndex(dataset)
    return yearTotal(
        months,
        monthInSeries(partYear - 1, 0),
        monthInSeries(partYear - 1, dataset.finishedMonths[partYear])
    )
}

/** Sets the years of the analysis unit that `series` holds. */
export const totalAnalysisUnit = (
    { cleaned, asReported }: CleanedAndReported,
    series: Series,
    { actualRate, rateUsed }: MonthlyReporting
): void => {
    const { dataset, unit, k, reported, adjusted, status } = series
    const { finishedMonths } = dataset
    for (let y = 0; y < finishedMonths.length; y++) {
        const first = monthInSeries(y, 0)
        const end = monthInSeries(y, finishedMonths[y])
        // Plain variables, because this is the method's hottest loop.
        let atZeroK = 0
        let addedPerK = 0
        let addedPerKAsReported = 0
        let outliers = 0
        let filled = 0
        let missing = 0
        let blank = 0
        let estimated = 0
        for (let month = first; month < end; month++) {
            const code = status[month]
            // The interval goes by the month's real rate, however poor, unless its count was made up from other months.
            const added =
                (reported[month] || 0) *
                missingPerReceived(actualRate[month] || rateUsed[month])
            addedPerKAsReported += added
            if (code === FILLED || code === REPLACED || code === TOPPED_UP) {
                estimated++
                blank += code === FILLED ? 1 : 0
                filled += code === REPLACED ? 0 : 1
                const unadjusted =
                    adjusted[month] / adjustmentFactor(rateUsed[month], k)
                atZeroK += unadjusted
                addedPerK += unadjusted * missingPerReceived(rateUsed[month])
            } else {
                atZeroK += reported[month] || 0
                addedPerK += added
            }
            outliers += code === REPLACED || code === LEFT ? 1 : 0
            missing += code === MISSING || code === NOT_STARTED ? 1 : 0
        }
        const at = yearlyAt(dataset, unit, y)
        const levelBreak = isMostlyOutliers(outliers, finishedMonths[y]) ? 1 : 0
        cleaned.used[at] = yearTotal(adjusted, first, end)
        cleaned.atZeroK[at] = atZeroK
        cleaned.addedPerK[at] = addedPerK
        cleaned.outliers[at] = outliers
        cleaned.filled[at] = filled
        cleaned.missing[at] = missing
        cleaned.levelBreak[at] = levelBreak
        if (estimated > 0 && cleaned.estimatedVariance) {
            cleaned.estimatedVariance[at] = yearVariance(
                series,
                { first, end },
                estimated
            )
        }
        asReported.used[at] = yearTotal(reported, first, end)
        asReported.addedPerK[at] = addedPerKAsReported
        asReported.missing[at] = missing + blank
        asReported.levelBreak[at] = levelBreak
    }
    if (cleaned.sameMonths.length > 0) {
        cleaned.sameMonths[unit] = sameMonthsTotal(adjusted, dataset)
        asReported.sameMonths[unit] = sameMonthsTotal(reported, dataset)
    }
}

const addMonths = (
    total: Float64Array,
    counts: Values,
    start: number
): void => {
    for (let month = 0; month < total.length; month++) {
        total[month] = plus(total[month], counts[start + month])
    }
}

/** Sets a parent's years to what it holds beyond its children, which is taken as reported. */
export const totalBeyondChildren = (
    { cleaned, asReported }: CleanedAndReported,
    { dataset, indicator, isYearExcluded }: Series,
    { unit, children }: { unit: number; children: number[] }
): void => {
    const counts = dataset.counts[indicator]
    const beyond = blanks(seriesLength(dataset))
    for (const child of children) {
        addMonths(beyond, counts, seriesStart(dataset, child))
    }
    const start = seriesStart(dataset, unit)
    for (let month = 0; month < beyond.length; month++) {
        beyond[month] = countBeyondChildren(
            counts[start + month],
            beyond[month]
        )
    }
    dataset.finishedMonths.forEach((finished, y) => {
        const at = yearlyAt(dataset, unit, y)
        asReported.used[at] = yearTotal(
            beyond,
            monthInSeries(y, 0),
            monthInSeries(y, finished)
        )
        asReported.beyondChildren[at] = asReported.used[at]
        cleaned.used[at] = isYearExcluded[y] ? NaN : asReported.used[at]
        cleaned.atZeroK[at] = cleaned.used[at] || 0
        cleaned.beyondChildren[at] = cleaned.used[at]
    })
    if (cleaned.sameMonths.length > 0) {
        asReported.sameMonths[unit] = sameMonthsTotal(beyond, dataset)
        cleaned.sameMonths[unit] = isYearExcluded[partYearIndex(dataset) - 1]
            ? NaN
            : asReported.sameMonths[unit]
    }
}

/** Each analysis unit's reports in the finished months of each year. Parents are left at 0. */
export const totalReports = (
    { expected, received }: Reports,
    dataset: Dataset,
    { children }: Tree
): Record<keyof Reports, Float64Array> => {
    const { finishedMonths } = dataset
    const yearly = {
        expected: new Float64Array(yearlyLength(dataset)),
        received: new Float64Array(yearlyLength(dataset)),
    }
    for (let unit = 0; unit < children.length; unit++) {
        if (children[unit].length > 0) {
            continue
        }
        for (let y = 0; y < finishedMonths.length; y++) {
            const at = yearlyAt(dataset, unit, y)
            const end = monthlyAt(at, finishedMonths[y])
            for (let month = monthlyAt(at, 0); month < end; month++) {
                yearly.expected[at] += expected[month] || 0
                yearly.received[at] += reportsCounted(
                    received[month],
                    expected[month]
                )
            }
        }
    }
    return yearly
}
