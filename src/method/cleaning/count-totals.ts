// Yearly counts, reported and adjusted: cleaned in each analysis unit, then summed upward.
import type { Assumptions, Cleaning, IndicatorSpec } from '../assumptions'
import { MONTHS_IN_YEAR, type Dataset, type Reports } from '../dataset'
import { blanks, plus, TOLERANCE } from '../numbers'
import { sumUpward, treeOf, type Tree } from '../tree'
import { kOf } from './cleaning-settings'
import { markLevelBreaks } from './level-break'
import { STATUS } from './month-status'
import { MonthlyReporting } from './monthly-reporting'
import { SeriesCleaner } from './series-cleaner'

/** Every array is yearly, and a parent's figure is the sum over all below it unless it says otherwise. */
export interface CountTotals {
    reported: Float64Array
    adjusted: Float64Array
    /** Whichever of the two the cleaning switch selects. */
    used: Float64Array
    /** At any k, the count would be `atZeroK + k × addedPerK`. */
    atZeroK: Float64Array
    addedPerK: Float64Array
    /** What a parent holds beyond its children. It is taken as reported. NaN for none. It ends with the last parent. */
    beyondChildren: Float64Array
    /** Months that are outliers, not counting those that a user has kept. */
    outliers: Uint32Array
    filled: Uint32Array
    /** Months that were due and add nothing to `used`. */
    missing: Uint32Array
    /** The unit's own verdict, not a sum. */
    levelBreak: Uint8Array
}

/** For both positions of the cleaning switch, so that it costs little to flip. The two share most arrays. */
interface BothWays {
    cleaned: CountTotals
    asReported: CountTotals
}

export interface Totals {
    counts: Record<string, BothWays>
    /** Yearly, by data set id. No month counts more reports than it expected. */
    reports: Record<string, Reports>
}

const emptyTotals = ({ children, years }: Dataset & Tree): BothWays => {
    const size = children.length * years.length
    const lastParent = children.findLastIndex(({ length }) => length > 0)
    const shared = {
        reported: blanks(size),
        adjusted: blanks(size),
        outliers: new Uint32Array(size),
        filled: new Uint32Array(size),
    }
    const using = (used: Float64Array, atZeroK: Float64Array): CountTotals => ({
        ...shared,
        used,
        atZeroK,
        addedPerK: new Float64Array(size),
        beyondChildren: blanks((lastParent + 1) * years.length),
        missing: new Uint32Array(size),
        levelBreak: new Uint8Array(size),
    })
    return {
        cleaned: using(shared.adjusted, new Float64Array(size)),
        asReported: using(shared.reported, shared.reported),
    }
}

interface Series extends BothWays {
    id: string
    cleaner: SeriesCleaner
}

const {
    reported: REPORTED,
    filled: FILLED,
    missing: MISSING,
    'outlier-replaced': REPLACED,
    'outlier-left': LEFT,
} = STATUS

const addAnalysisUnit = (
    { cleaner, cleaned, asReported }: Series,
    unit: number,
    {
        reporting,
        finishedMonths,
    }: { reporting: MonthlyReporting; finishedMonths: number[] }
): void => {
    cleaner.clean(unit, reporting)
    finishedMonths.forEach((finished, y) => {
        const at = unit * finishedMonths.length + y
        // Plain variables, because this is the engine's hottest loop.
        let reported = NaN
        let adjusted = NaN
        let atZeroK = 0
        let addedPerK = 0
        let silentAsReported = 0
        for (
            let month = y * MONTHS_IN_YEAR;
            month < y * MONTHS_IN_YEAR + finished;
            month++
        ) {
            const status = cleaner.status[month]
            reported = plus(reported, cleaner.reported[month])
            adjusted = plus(adjusted, cleaner.adjusted[month])
            // The interval goes by the month's real rate, however poor, unless its count was made up from other months.
            const madeUp = status === FILLED || status === REPLACED
            const share = madeUp
                ? reporting.silentUsed[month]
                : reporting.silentActual[month]
            const count =
                (madeUp
                    ? cleaner.adjusted[month] / (1 + share * cleaner.k)
                    : cleaner.reported[month]) || 0
            atZeroK += count
            addedPerK += count * share
            silentAsReported +=
                (cleaner.reported[month] || 0) * reporting.silentActual[month]
            if (status !== REPORTED) {
                cleaned.outliers[at] +=
                    status === REPLACED || status === LEFT ? 1 : 0
                cleaned.filled[at] += status === FILLED ? 1 : 0
                cleaned.missing[at] += status === MISSING ? 1 : 0
            }
        }
        cleaned.used[at] = adjusted
        cleaned.atZeroK[at] = atZeroK
        cleaned.addedPerK[at] = addedPerK
        cleaned.levelBreak[at] = cleaned.outliers[at] > finished / 2 ? 1 : 0
        asReported.used[at] = reported
        asReported.addedPerK[at] = silentAsReported
        asReported.missing[at] = cleaned.missing[at] + cleaned.filled[at]
        asReported.levelBreak[at] = cleaned.levelBreak[at]
    })
}

const addBeyondChildren = (
    { id, cleaner, cleaned, asReported }: Series,
    unit: number,
    { counts, finishedMonths, children }: Dataset & Tree
): void => {
    const months = finishedMonths.length * MONTHS_IN_YEAR
    const monthly = counts[id]
    const below = blanks(months)
    for (const child of children[unit]) {
        for (let month = 0; month < months; month++) {
            below[month] = plus(below[month], monthly[child * months + month])
        }
    }
    finishedMonths.forEach((finished, y) => {
        const at = unit * finishedMonths.length + y
        for (
            let month = y * MONTHS_IN_YEAR;
            month < y * MONTHS_IN_YEAR + finished;
            month++
        ) {
            const own = monthly[unit * months + month]
            const beyond = own - (below[month] || 0)
            if (Number.isNaN(below[month]) || beyond > own * TOLERANCE) {
                asReported.used[at] = plus(asReported.used[at], beyond)
            }
        }
        cleaned.used[at] = cleaner.excluded[y] ? NaN : asReported.used[at]
        cleaned.atZeroK[at] = cleaned.used[at] || 0
        cleaned.beyondChildren[at] = cleaned.used[at]
        asReported.beyondChildren[at] = asReported.used[at]
    })
}

const addUp = (
    { cleaned, asReported }: BothWays,
    { units, finishedMonths }: Dataset
): void => {
    // As reported, these are the same arrays as others.
    for (const once of [cleaned.atZeroK, cleaned.outliers, cleaned.filled]) {
        sumUpward(units, once)
    }
    for (const { used, addedPerK, missing, levelBreak } of [
        cleaned,
        asReported,
    ]) {
        for (const own of [used, addedPerK, missing]) {
            sumUpward(units, own)
        }
        markLevelBreaks(used, finishedMonths, levelBreak)
    }
}

const yearlyReports = (
    { expected, received }: Reports,
    { units, children, finishedMonths }: Dataset & Tree
): Reports => {
    const size = units.length * finishedMonths.length
    const yearly = {
        expected: new Float64Array(size),
        received: new Float64Array(size),
    }
    for (let at = 0; at < size; at++) {
        const isAnalysisUnit =
            children[Math.floor(at / finishedMonths.length)].length === 0
        const end =
            at * MONTHS_IN_YEAR +
            (isAnalysisUnit ? finishedMonths[at % finishedMonths.length] : 0)
        for (let month = at * MONTHS_IN_YEAR; month < end; month++) {
            yearly.expected[at] += expected[month] || 0
            yearly.received[at] +=
                Math.min(received[month], expected[month]) || 0
        }
    }
    sumUpward(units, yearly.expected)
    sumUpward(units, yearly.received)
    return yearly
}

/** All that an indicator's totals depend on, besides the data. While it stays the same, so do they. */
export const totalsKey = (cleaning: Cleaning, spec: IndicatorSpec): string => {
    const isOwn = ({ indicator }: { indicator: string | null }): boolean =>
        (indicator ?? spec.id) === spec.id
    return JSON.stringify([
        spec.dataSet?.id,
        kOf(cleaning, spec),
        {
            ...cleaning,
            enabled: null,
            defaultK: null,
            kByDataSet: null,
            keptOutliers: cleaning.keptOutliers.filter(isOwn),
            excludedYears: cleaning.excludedYears.filter(isOwn),
        },
    ])
}

/** The costly half of the analysis, for the indicators and data sets that `dataset` holds. */
export const totalCounts = (
    dataset: Dataset,
    assumptions: Pick<Assumptions, 'indicators' | 'cleaning'>
): Totals => {
    const { cleaning } = assumptions
    const { units, finishedMonths } = dataset
    const data = { ...dataset, ...treeOf(units) }
    const reporting = new MonthlyReporting(
        finishedMonths,
        cleaning.minReportingRate
    )
    const context = { reporting, finishedMonths }
    const indicators = assumptions.indicators.filter(({ id }) =>
        Object.hasOwn(dataset.counts, id)
    )
    const counts: Totals['counts'] = {}

    for (const dataSetId of new Set(
        indicators.map(({ dataSet }) => dataSet?.id)
    )) {
        const all = indicators
            .filter(({ dataSet }) => dataSet?.id === dataSetId)
            .map((indicator) => ({
                id: indicator.id,
                cleaner: new SeriesCleaner(dataset, indicator, cleaning),
                ...emptyTotals(data),
            }))
        data.children.forEach((children, unit) => {
            if (children.length > 0) {
                all.forEach((series) => addBeyondChildren(series, unit, data))
            } else {
                reporting.read(
                    dataSetId ? dataset.reports[dataSetId] : undefined,
                    unit
                )
                all.forEach((series) => addAnalysisUnit(series, unit, context))
            }
        })
        for (const { id, cleaned, asReported } of all) {
            counts[id] = { cleaned, asReported }
            addUp(counts[id], dataset)
        }
    }
    const reports = Object.entries(dataset.reports).map(
        ([id, monthly]) => [id, yearlyReports(monthly, data)] as const
    )
    return { counts, reports: Object.fromEntries(reports) }
}
