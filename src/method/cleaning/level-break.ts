// Years whose count is on another level than the unit's other years.
import { MONTHS_IN_YEAR } from '../dataset'
import { yearlyAt } from '../indexing'
import { medianInPlace } from './median'
import type { Series } from './series'

/**
 * A part year is compared as a whole one: count × 12 / finished months.
 *
 * Source: this project.
 *
 * @example scaledToWholeYear(300, 3) // 1200
 */
export const scaledToWholeYear = (
    count: number,
    finishedMonths: number
): number => (count * MONTHS_IN_YEAR) / finishedMonths

/**
 * A unit's usual year is its median year. Of only two years it is the other one, because their
 * median lies halfway and would hide a break.
 *
 * Source: this project.
 *
 * @example usualYear(400, 1000, 3) // 1000
 * @example usualYear(400, 700, 2) // 1000: the years are 400 and 1,000
 */
export const usualYear = (
    count: number,
    medianYear: number,
    yearsWithCount: number
): number => (yearsWithCount === 2 ? 2 * medianYear - count : medianYear)

/**
 * A year breaks the level when its count is under half or over double the usual year's.
 *
 * Source: this project.
 *
 * @example isLevelBreak(499, 1000) // true
 * @example isLevelBreak(2000, 1000) // false
 */
export const isLevelBreak = (count: number, usual: number): boolean =>
    count < usual / 2 || count > usual * 2

/**
 * It also does when more than half of its finished months are outliers.
 *
 * Source: this project.
 *
 * @example isMostlyOutliers(7, 12) // true
 */
export const isMostlyOutliers = (
    outliers: number,
    finishedMonths: number
): boolean => outliers > finishedMonths / 2

/**
 * The cautious rule calls no run of months outliers. There a year also breaks the level when it is under
 * two thirds or over one and a half times the usual year, by more than the 3 × √usual of chance.
 *
 * Source: this project.
 *
 * @example isOnAnotherLevel(1600, 1000) // true
 * @example isOnAnotherLevel(16, 10) // false
 */
export const isOnAnotherLevel = (count: number, usual: number): boolean =>
    (count < usual / 1.5 || count > usual * 1.5) &&
    Math.abs(count - usual) > 3 * Math.sqrt(usual)

/** Sets `breaks` to 1 where a year breaks the level. Both arrays are yearly. */
export const markLevelBreaks = (
    totals: Float64Array,
    { dataset, cleaning }: Pick<Series, 'dataset' | 'cleaning'>,
    breaks: Uint8Array
): void => {
    const { units, years, finishedMonths } = dataset
    const wholeYears = new Float64Array(years.length)
    const scratch = new Float64Array(years.length)
    for (let unit = 0; unit < units.length; unit++) {
        let yearsWithCount = 0
        for (let y = 0; y < years.length; y++) {
            const count = totals[yearlyAt(dataset, unit, y)]
            wholeYears[y] = scaledToWholeYear(count, finishedMonths[y])
            if (!Number.isNaN(count)) {
                scratch[yearsWithCount++] = wholeYears[y]
            }
        }
        const medianYear = medianInPlace(scratch, yearsWithCount)
        for (let y = 0; y < years.length; y++) {
            const usual = usualYear(wholeYears[y], medianYear, yearsWithCount)
            const share = finishedMonths[y] / MONTHS_IN_YEAR
            if (
                isLevelBreak(wholeYears[y], usual) ||
                (cleaning.rule === 'cautious' &&
                    isOnAnotherLevel(wholeYears[y] * share, usual * share))
            ) {
                breaks[yearlyAt(dataset, unit, y)] = 1
            }
        }
    }
}
