// Steps 2 to 4 of Countdown's cleaning, for one indicator, a unit at a time: adjust for silent
// facilities, find outliers by the median absolute deviation (MAD), and fill from the same year.
import type { Cleaning, IndicatorSpec } from '../assumptions'
import { MONTHS_IN_YEAR, type Dataset, type Values } from '../dataset'
import { blanks } from '../numbers'
import { isExcluded, kOf } from './cleaning-settings'
import { medianInPlace } from './median'
import { STATUS } from './month-status'
import type { MonthlyReporting } from './monthly-reporting'

const MAD_TO_SD = 1.4826

const { reported: REPORTED, missing: MISSING, 'outlier-left': OUTLIER } = STATUS

/** `clean` reuses the arrays for the next unit. */
export class SeriesCleaner {
    readonly reported: Float64Array
    /** After adjusting for reporting, before outliers and gaps are treated. */
    readonly completed: Float64Array
    readonly adjusted: Float64Array
    readonly status: Uint8Array
    readonly k: number
    readonly excluded: boolean[]
    /** A month outside these is an outlier. NaN when the MAD is 0. */
    lowest = NaN
    highest = NaN

    private readonly scratch: Float64Array
    private readonly counts: Values
    private readonly zerosDropped: boolean
    private readonly baselineMonths: number
    /** As `unit id/month`. */
    private readonly kept: Set<string>

    constructor(
        private readonly dataset: Dataset,
        indicator: IndicatorSpec,
        private readonly cleaning: Cleaning
    ) {
        const { years, finishedMonths } = dataset
        const months = years.length * MONTHS_IN_YEAR
        this.reported = blanks(months)
        this.completed = blanks(months)
        this.adjusted = blanks(months)
        this.scratch = blanks(months)
        this.status = new Uint8Array(months)
        this.k = kOf(cleaning, indicator)
        this.counts = dataset.counts[indicator.id]
        this.zerosDropped = dataset.zerosDropped.includes(indicator.id)
        this.excluded = years.map((year) =>
            isExcluded(cleaning, indicator.id, year)
        )
        const lastYear = finishedMonths.findLastIndex(
            (finished, y) => finished > 0 && !this.excluded[y]
        )
        this.baselineMonths = lastYear * MONTHS_IN_YEAR
        this.kept = new Set(
            cleaning.keptOutliers
                .filter((kept) => kept.indicator === indicator.id)
                .map(
                    ({ orgUnitId, year, month }) =>
                        `${orgUnitId}/${(year - years[0]) * MONTHS_IN_YEAR + month}`
                )
        )
    }

    clean(unit: number, reporting: MonthlyReporting): void {
        this.complete(unit, reporting)
        this.findOutliers(unit)
        this.adjusted.set(this.completed)
        this.dataset.finishedMonths.forEach((finished, y) =>
            this.fillYear(y * MONTHS_IN_YEAR, finished, reporting)
        )
    }

    private complete(
        unit: number,
        { actual, silentUsed, open }: MonthlyReporting
    ): void {
        const { reported, completed, status, counts } = this
        const start = unit * reported.length
        // Years before a unit's first value are not zeros: the item was not collected there yet.
        let zerosFrom = Infinity
        for (
            let month = 0;
            this.zerosDropped && month < reported.length;
            month++
        ) {
            if (!Number.isNaN(counts[start + month])) {
                zerosFrom = month - (month % MONTHS_IN_YEAR)
                break
            }
        }
        for (let month = 0; month < reported.length; month++) {
            const y = Math.floor(month / MONTHS_IN_YEAR)
            let count = counts[start + month]
            if (month % MONTHS_IN_YEAR >= this.dataset.finishedMonths[y]) {
                count = NaN
                status[month] = STATUS.unfinished
            } else if (!Number.isNaN(count)) {
                status[month] = REPORTED
            } else if (month >= zerosFrom && actual[month] === 1) {
                count = 0
                status[month] = STATUS['read-as-zero']
            } else {
                status[month] = open[month] ? MISSING : STATUS['not-expected']
            }
            reported[month] = count
            completed[month] = count * (1 + silentUsed[month] * this.k)
            if (this.excluded[y] && status[month] !== STATUS.unfinished) {
                completed[month] = NaN
                status[month] = STATUS.excluded
            }
        }
    }

    private gather(months: number): number {
        let length = 0
        for (let month = 0; month < months; month++) {
            if (!Number.isNaN(this.completed[month])) {
                this.scratch[length++] = this.completed[month]
            }
        }
        return length
    }

    private findOutliers(unit: number): void {
        const { completed, scratch, status } = this
        const length =
            this.gather(this.baselineMonths) || this.gather(completed.length)
        const centre = medianInPlace(scratch, length)
        for (let i = 0; i < length; i++) {
            scratch[i] = Math.abs(scratch[i] - centre)
        }
        const reach =
            this.cleaning.outlierMads *
                MAD_TO_SD *
                medianInPlace(scratch, length) || NaN
        this.lowest = centre - reach
        this.highest = centre + reach
        for (let month = 0; month < completed.length; month++) {
            if (Math.abs(completed[month] - centre) > reach) {
                const kept =
                    this.kept.size > 0 &&
                    this.kept.has(`${this.dataset.units[unit].id}/${month}`)
                status[month] = kept ? STATUS['outlier-kept'] : OUTLIER
            }
        }
    }

    private fillYear(
        start: number,
        finished: number,
        { open }: MonthlyReporting
    ): void {
        const { completed, scratch, status } = this
        let ordinary = 0
        for (let month = start; month < start + finished; month++) {
            if (status[month] !== OUTLIER && !Number.isNaN(completed[month])) {
                scratch[ordinary++] = completed[month]
            }
        }
        if (ordinary === 0 || ordinary === finished) {
            return
        }
        const usual = medianInPlace(scratch, ordinary)
        for (let month = start; month < start + finished; month++) {
            if (
                open[month] &&
                (status[month] === OUTLIER || status[month] === MISSING)
            ) {
                this.adjusted[month] = usual
                status[month] =
                    status[month] === OUTLIER
                        ? STATUS['outlier-replaced']
                        : STATUS.filled
            }
        }
    }
}
