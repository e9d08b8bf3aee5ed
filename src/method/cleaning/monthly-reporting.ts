// Step 1 of Countdown's cleaning: the reporting rate that each month is adjusted by.
import { MONTHS_IN_YEAR, type Dataset, type Reports } from '../dataset'
import { blanks, TOLERANCE } from '../numbers'
import { medianInPlace } from './median'

// A rate of 0, or none, adds nothing.
const silentShare = (rate: number): number => (rate > 0 ? 1 / rate - 1 : 0)

/** One unit's months in one data set. `read` reuses the arrays for the next unit. */
export class MonthlyReporting {
    /** Received over expected, at most 1. NaN where none is expected, or that is not known. */
    readonly actual: Float64Array
    /** The same, with poor and unknown months at the median of the good ones. NaN when none is good. */
    readonly used: Float64Array
    /** What silent facilities add to a count for each unit of k: at the rate used, and at the actual one where there is one. */
    readonly silentUsed: Float64Array
    readonly silentActual: Float64Array
    /** 1 where a month is finished and a report was expected, or may have been. */
    readonly open: Uint8Array
    private readonly good: Float64Array

    constructor(
        private readonly finishedMonths: Dataset['finishedMonths'],
        private readonly minRate: number
    ) {
        const months = finishedMonths.length * MONTHS_IN_YEAR
        this.actual = blanks(months)
        this.used = blanks(months)
        this.silentUsed = blanks(months)
        this.silentActual = blanks(months)
        this.open = new Uint8Array(months)
        this.good = new Float64Array(months)
    }

    read(reports: Reports | undefined, unit: number): void {
        const { actual, used, open, good } = this
        const months = actual.length
        const start = unit * months
        let first = -1
        let last = -1
        let goodMonths = 0
        for (let month = 0; month < months; month++) {
            const finished =
                month % MONTHS_IN_YEAR <
                this.finishedMonths[Math.floor(month / MONTHS_IN_YEAR)]
            const expected = reports ? reports.expected[start + month] : NaN
            open[month] = finished && expected !== 0 ? 1 : 0
            actual[month] = NaN
            if (reports && finished && expected > 0) {
                first = first < 0 ? month : first
                last = month
                actual[month] = Math.min(
                    1,
                    (reports.received[start + month] || 0) / expected
                )
                if (this.isGood(actual[month])) {
                    good[goodMonths++] = actual[month]
                }
            }
        }
        // DHIS2 gives no row before a unit opens or after it closes. A gap in between is only unknown.
        if (first >= 0) {
            open.fill(0, 0, first).fill(0, last + 1)
        }
        const usual = medianInPlace(good, goodMonths)
        for (let month = 0; month < months; month++) {
            used[month] = this.isGood(actual[month]) ? actual[month] : usual
            this.silentUsed[month] = silentShare(used[month])
            this.silentActual[month] = silentShare(actual[month] || used[month])
        }
    }

    private isGood(rate: number): boolean {
        return rate > 0 && rate >= this.minRate - TOLERANCE
    }
}
