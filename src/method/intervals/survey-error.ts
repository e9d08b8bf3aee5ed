// The survey's part in a summed denominator. Units that use one survey value share its error, so
// their errors add in full; separate survey values are independent, so their errors partly cancel.
import type { AnchorSums, SourceInputs } from '../analysis'
import type { Limits } from '../assumptions'
import { yearlyAt } from '../indexing'
import { sharesOf, type Share } from './survey-shares'
import { ErrorSum } from './width'

/**
 * A denominator is count / coverage, so at another coverage it changes by coverage / other − 1.
 * @example A survey's 80%, with limits of 64% and 100%, moves the denominator by +25% and −20%.
 */
export const denominatorChange = (coverage: number, other: number): number =>
    coverage / other - 1

/**
 * Over the whole of a survey area, its units' departures from the area's value cancel. So of a
 * denominator that holds the whole area, the part exposed to them is 1 − borrowing size / area's size.
 * @example If units with 600 of an area's 1,000 births use its value, 0.4 of their error remains.
 */
export const uncancelledPart = (size: number, areaSize: number): number =>
    Math.max(0, 1 - size / areaSize)

/** `weight` is the part of the denominator that the error applies to. */
const addError = (
    errors: ErrorSum,
    weight: number,
    { proportion, low, high }: Limits & { proportion: number }
): void =>
    errors.add(
        weight * -denominatorChange(proportion, high),
        weight * denominatorChange(proportion, low)
    )

export interface EntrySizes {
    /** Yearly: what each unit holds itself. */
    unsummed: Float64Array
    /** Yearly: the same, summed upward. */
    total: Float64Array
    /** Where `total` leaves out the units on other sources, the same with them. */
    ofAllUnits?: Float64Array
}

/** Fills in the survey and borrowing arrays of `sums`. */
export const addSurveyError = (
    inputs: SourceInputs,
    { unsummed, total, ofAllUnits = total }: EntrySizes,
    sums: AnchorSums
): void => {
    const { units, years } = inputs
    const coverage = inputs.anchors[sums.id]
    const shares = sharesOf(inputs, coverage)

    // Nothing cancels in a unit that holds only part of the area.
    const uncancelled = (
        { area, members }: Share,
        size: number,
        yearIndex: number
    ): number => {
        if (
            members.length !==
            Math.max(1, coverage.areas[area].orgUnitIds.length)
        ) {
            return 1
        }
        let areaSize = 0
        for (const member of members) {
            areaSize += ofAllUnits[yearlyAt(inputs, member, yearIndex)] || 0
        }
        return uncancelledPart(size, areaSize)
    }

    const survey = new ErrorSum()
    const borrowed = new ErrorSum()
    for (let yearIndex = 0; yearIndex < years.length; yearIndex++) {
        // Children come first, and hand their sizes up to their parent's shares.
        for (let unit = units.length - 1; unit >= 0; unit--) {
            const at = yearlyAt(inputs, unit, yearIndex)
            survey.clear()
            borrowed.clear()
            for (const share of shares.ofUnit[unit]) {
                const held = share === shares.inUse[unit] ? unsummed[at] : 0
                const size = share.size + (held || 0)
                share.size = 0
                if (size <= 0) {
                    continue
                }
                if (share.parent) {
                    share.parent.size += size
                }
                const { byYear } = coverage.areas[share.area]
                const value = byYear[sums.referenceYearIndex ?? yearIndex]
                const weight = size / total[at]
                addError(survey, weight, value)
                if (value.spread) {
                    addError(
                        borrowed,
                        weight * uncancelled(share, size, yearIndex),
                        {
                            proportion: value.proportion,
                            low: value.spread.low,
                            high: value.spread.high,
                        }
                    )
                }
                if (share.members.length === 0) {
                    sums.borrowed[at] = 1
                }
            }
            // The sums are proportional changes, and widths are on the log scale.
            const surveyChange = survey.width()
            const borrowedChange = borrowed.width()
            sums.surveyDown[at] = -Math.log1p(-surveyChange.down)
            sums.surveyUp[at] = Math.log1p(surveyChange.up)
            sums.borrowedDown[at] = -Math.log1p(-borrowedChange.down)
            sums.borrowedUp[at] = Math.log1p(borrowedChange.up)
        }
    }
}
