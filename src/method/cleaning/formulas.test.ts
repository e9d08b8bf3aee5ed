// The example in each formula's header, and the edges that the header names.
import {
    isLevelBreak,
    isMostlyOutliers,
    scaledToWholeYear,
    usualYear,
} from './level-break'
import { STATUS } from './month-status'
import { adjustmentFactor, missingPerReceived } from './non-reporting'
import { allowedDistance, isOutlier, madInPlace } from './outliers'
import { needsReplacing, replacementCount } from './replacement'
import { blankMeansZero } from './reported-counts'
import {
    isGoodRate,
    monthlyReportingRate,
    rateToAdjustBy,
    reportsCounted,
} from './reporting-rate'
import { countBeyondChildren, yearTotal } from './year-totals'

describe('step 1, the reporting rate', () => {
    test('reports count up to the number expected', () => {
        expect(reportsCounted(12, 10)).toBe(10)
        expect(reportsCounted(NaN, 10)).toBe(0)
    })

    test('is received over expected, at most 1', () => {
        expect(monthlyReportingRate(8, 10)).toBe(0.8)
        expect(monthlyReportingRate(12, 10)).toBe(1)
        expect(monthlyReportingRate(NaN, 10)).toBe(0)
        expect(monthlyReportingRate(3, 0)).toBeNaN()
    })

    test('is good from the threshold up, and never at 0', () => {
        expect(isGoodRate(0.75, 0.75)).toBe(true)
        expect(isGoodRate(0.74, 0.75)).toBe(false)
        expect(isGoodRate(0, 0)).toBe(false)
    })

    test('a low or unknown one gives way to the median good one', () => {
        expect(rateToAdjustBy(0.2, 0.75, 0.9)).toBe(0.9)
        expect(rateToAdjustBy(NaN, 0.75, 0.9)).toBe(0.9)
        expect(rateToAdjustBy(0.8, 0.75, 0.9)).toBe(0.8)
    })
})

test('a blank is 0 only with all reports in, once the item is collected', () => {
    expect(blankMeansZero(1, 1, true)).toBe(true)
    expect(blankMeansZero(0.95, 0.75, true)).toBe(true)
    expect(blankMeansZero(0.95, 1, true)).toBe(false)
    expect(blankMeansZero(1, 1, false)).toBe(false)
})

describe('step 2, facilities that did not report', () => {
    test('missing reports for each one received', () => {
        expect(missingPerReceived(0.8)).toBe(0.25)
        expect([0, NaN].map(missingPerReceived)).toEqual([0, 0])
    })

    test('the factor runs from 1 at k = 0 to 1/c at k = 1', () => {
        expect(adjustmentFactor(0.8, 0.25)).toBe(1.0625)
        expect(adjustmentFactor(0.8, 0)).toBe(1)
        expect(adjustmentFactor(0.8, 1)).toBe(1.25)
    })
})

describe('step 3, outliers', () => {
    test('the MAD is not moved by a spike', () => {
        expect(madInPlace(Float64Array.of(96, 98, 100, 101, 900), 5, 100)).toBe(
            2
        )
    })

    test('the limits lie 5 scaled MADs from the median, and a MAD of 0 has none', () => {
        expect(allowedDistance(2, 5)).toBeCloseTo(14.826, 9)
        expect(isOutlier(900, 100, allowedDistance(0, 5))).toBe(false)
    })

    test('a month beyond either limit is one', () => {
        expect(
            [85, 86, 114, 115, NaN].map((count) =>
                isOutlier(count, 100, 14.826)
            )
        ).toEqual([true, false, false, true, false])
    })
})

describe('step 4, replacement', () => {
    const year = {
        completed: Float64Array.of(98, 900, NaN, 100, 104),
        status: Uint8Array.from(
            ['reported', 'outlier-left', 'missing', 'reported', 'reported'],
            (name) => STATUS[name]
        ),
        scratch: new Float64Array(5),
    }

    test('is the median of the ordinary months, if there are any', () => {
        expect(replacementCount(year, 0, 5)).toBe(100)
        expect(replacementCount(year, 1, 3)).toBeNaN()
    })

    test('is for outliers and missing months in which a report was due', () => {
        expect(needsReplacing(STATUS.missing, true)).toBe(true)
        expect(needsReplacing(STATUS['outlier-left'], true)).toBe(true)
        expect(needsReplacing(STATUS['outlier-left'], false)).toBe(false)
        expect(needsReplacing(STATUS['outlier-kept'], true)).toBe(false)
    })
})

describe('yearly totals', () => {
    test('leave blanks out, and are blank when all months are', () => {
        const months = Float64Array.of(100, NaN, 120)
        expect(yearTotal(months, 0, 3)).toBe(220)
        expect(yearTotal(months, 1, 2)).toBeNaN()
    })

    test('a parent keeps what it holds beyond its children', () => {
        expect(countBeyondChildren(130, 100)).toBe(30)
        expect(countBeyondChildren(130, NaN)).toBe(130)
        expect(countBeyondChildren(100, 100)).toBeNaN()
    })
})

describe('level breaks', () => {
    test('a part year is scaled to twelve months', () => {
        expect(scaledToWholeYear(300, 3)).toBe(1200)
    })

    test('the usual year is the median, or the other of two', () => {
        expect(usualYear(400, 1000, 3)).toBe(1000)
        expect(usualYear(400, 700, 2)).toBe(1000)
    })

    test('under half or over double the usual year is one', () => {
        expect(
            [499, 500, 2000, 2001].map((count) => isLevelBreak(count, 1000))
        ).toEqual([true, false, false, true])
    })

    test('so is a year of mostly outliers', () => {
        expect(isMostlyOutliers(7, 12)).toBe(true)
        expect(isMostlyOutliers(6, 12)).toBe(false)
    })
})
