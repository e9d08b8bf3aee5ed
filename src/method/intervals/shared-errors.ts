// Errors that many figures share: a count's on every source, and an anchor's for every indicator.
// Tables and files read a place's figures together, so those of the last place read are kept.
import type { AnalysedIndicator, Analysis, Denominators } from '../analysis'
import type { SourceDenominator } from '../denominators/find-denominator'
import { inYearIndex, yearIndexAt } from '../indexing'
import { chanceWidth } from './chance'
import { estimatedSd } from './estimated-error'
import { effectOfK } from './reporting-error'
import { flip, NO_EFFECT, NO_WIDTH, type Effect, type Width } from './width'

interface CountErrors {
    at: number
    reporting: Effect
    estimatedSd: number
}

/** The widths are those of a coverage, which the denominator divides. */
interface AnchorErrors extends CountErrors {
    survey: Width
    borrowed: Width
    /** Chance differs by stage. This is it for the last number of `people` asked for. */
    chance: Width
    people: number
}

const noErrors = (): AnchorErrors => ({
    at: -1,
    reporting: NO_EFFECT,
    estimatedSd: 0,
    survey: NO_WIDTH,
    borrowed: NO_WIDTH,
    chance: NO_WIDTH,
    people: NaN,
})
const WITHOUT_ANCHOR = noErrors()

const lastOfCount = new WeakMap<AnalysedIndicator, CountErrors>()
const lastOfAnchor = new WeakMap<Denominators, AnchorErrors>()

/** Overwritten when the indicator is next read in another place. */
export const countErrors = (
    { assumptions }: Analysis,
    indicator: AnalysedIndicator,
    at: number
): CountErrors => {
    let errors = lastOfCount.get(indicator)
    if (!errors) {
        errors = noErrors()
        lastOfCount.set(indicator, errors)
    }
    if (errors.at !== at) {
        const count = indicator.used[at] || NaN
        errors.at = at
        errors.reporting = effectOfK(
            assumptions.uncertainty.kRange,
            indicator.atZeroK[at] / count,
            indicator.addedPerK[at] / count
        )
        errors.estimatedSd = estimatedSd(indicator, at)
    }
    return errors
}

/** Overwritten when the source is next read in another place. */
export const anchorErrors = (
    analysis: Analysis,
    { at, sums, anchorCounts, entrySize }: SourceDenominator
): AnchorErrors => {
    const { anchor } = sums
    if (!anchor) {
        return WITHOUT_ANCHOR
    }
    let errors = lastOfAnchor.get(sums)
    if (!errors) {
        errors = noErrors()
        lastOfAnchor.set(sums, errors)
    }
    if (errors.at !== at) {
        const yearIndex = anchor.referenceYearIndex ?? yearIndexAt(analysis, at)
        errors.at = at
        errors.reporting = effectOfK(
            analysis.assumptions.uncertainty.kRange,
            anchor.atZeroK[at] / entrySize,
            anchor.addedPerK[at] / entrySize
        )
        errors.estimatedSd = anchorCounts
            ? estimatedSd(anchorCounts, inYearIndex(analysis, at, yearIndex))
            : 0
        errors.survey = flip({
            down: anchor.surveyDown[at],
            up: anchor.surveyUp[at],
        })
        errors.borrowed = flip({
            down: anchor.borrowedDown[at],
            up: anchor.borrowedUp[at],
        })
        errors.people = NaN
    }
    return errors
}

/** Count and anchor are both drawn from the earlier, larger of their two stages. */
export const cohortSize = ({ size, entrySize }: SourceDenominator): number =>
    Math.max(size, entrySize)

/** What chance in the anchor's count does to a coverage. */
export const anchorChance = (
    onSource: SourceDenominator,
    errors: AnchorErrors
): Width => {
    const {
        at,
        entrySize,
        sums: { anchor },
    } = onSource
    if (!anchor) {
        return NO_WIDTH
    }
    const people = (anchor.cohort[at] * cohortSize(onSource)) / entrySize
    if (errors.people !== people) {
        errors.people = people
        errors.chance = flip(chanceWidth(anchor.count[at], people))
    }
    return errors.chance
}
