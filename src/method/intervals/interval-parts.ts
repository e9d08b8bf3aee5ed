// The six parts of a 95% interval. Coverage is count / anchor × survey coverage / cascade factors,
// a product, so each part is a width on the log scale.
import type { AnalysedIndicator, Analysis } from '../analysis'
import type {
    SourceDenominator,
    ChosenDenominator,
} from '../denominators/find-denominator'
import { isDrawnFrom, PARTS, repeatsAnchor, type PartId } from '../ids'
import { inYearIndex, yearIndexAt } from '../indexing'
import { chanceWidth, countLimits } from './chance'
import {
    estimatedSd,
    estimatedWidth,
    nestedCorrelation,
} from './estimated-error'
import { effectOfK } from './reporting-error'
import {
    blendByShare,
    combine,
    effectMinus,
    flip,
    NO_EFFECT,
    NO_WIDTH,
    widthOfEffect,
    type Effect,
    type Width,
} from './width'

export type Parts = Record<PartId, Width>

const anchorIsSameYear = (
    { years }: Analysis,
    { sums, year }: SourceDenominator
): boolean =>
    sums.anchor !== null &&
    (sums.anchor.referenceYearIndex === null ||
        years[sums.anchor.referenceYearIndex] === year)

export const isCircular = (
    analysis: Analysis,
    onSource: SourceDenominator,
    indicator: string
): boolean =>
    onSource.sums.anchor !== null &&
    repeatsAnchor(indicator, onSource.sums.anchor.id) &&
    anchorIsSameYear(analysis, onSource)

const anchorReportingEffect = (
    { assumptions }: Analysis,
    { sums: { anchor }, at, entrySize }: SourceDenominator
): Effect =>
    anchor
        ? effectOfK(
              assumptions.uncertainty.kRange,
              anchor.atZeroK[at] / entrySize,
              anchor.addedPerK[at] / entrySize
          )
        : NO_EFFECT

/** What k does to coverage. It moves count and anchor together, so it cancels within a data set. */
export const reportingEffect = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { used, atZeroK, addedPerK }: AnalysedIndicator
): Effect => {
    const { at } = onSource
    const count = used[at] || NaN
    return effectMinus(
        effectOfK(
            analysis.assumptions.uncertainty.kRange,
            atZeroK[at] / count,
            addedPerK[at] / count
        ),
        anchorReportingEffect(analysis, onSource)
    )
}

// Count and anchor are both drawn from the earlier, larger of their two stages.
const cohortSize = ({ size, entrySize }: SourceDenominator): number =>
    Math.max(size, entrySize)

const anchorChance = (onSource: SourceDenominator): Width => {
    const {
        at,
        entrySize,
        sums: { anchor },
    } = onSource
    return anchor
        ? chanceWidth(
              anchor.count[at],
              (anchor.cohort[at] * cohortSize(onSource)) / entrySize
          )
        : NO_WIDTH
}

/** A nested count is drawn from the anchor's. Any other is taken as independent of it, which errs wide. */
const coverageChance = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { id, count }: { id: string; count: number }
): Width => {
    const { anchor } = onSource.sums
    if (isCircular(analysis, onSource, id)) {
        return NO_WIDTH
    }
    if (
        anchor &&
        isDrawnFrom(id, anchor.id) &&
        anchorIsSameYear(analysis, onSource)
    ) {
        return chanceWidth(count, anchor.count[onSource.at])
    }
    return combine([
        chanceWidth(count, cohortSize(onSource)),
        flip(anchorChance(onSource)),
    ])
}

const anchorEstimatedSd = (
    analysis: Analysis,
    { at, sums: { anchor } }: SourceDenominator
): number => {
    const counts = anchor && analysis.indicators.get(anchor.id)
    const yearIndex = anchor?.referenceYearIndex ?? yearIndexAt(analysis, at)
    return counts
        ? estimatedSd(counts, inYearIndex(analysis, at, yearIndex))
        : 0
}

const coverageEstimated = (
    analysis: Analysis,
    onSource: SourceDenominator,
    indicator: AnalysedIndicator
): Width => {
    const ofCount = estimatedSd(indicator, onSource.at)
    const ofAnchor = anchorEstimatedSd(analysis, onSource)
    if (
        ofCount + ofAnchor === 0 ||
        isCircular(analysis, onSource, indicator.id)
    ) {
        return NO_WIDTH
    }
    const id = onSource.sums.anchor?.id
    const nestedIn =
        id &&
        isDrawnFrom(indicator.id, id) &&
        anchorIsSameYear(analysis, onSource) &&
        analysis.indicators.get(id)
    return estimatedWidth(
        ofCount,
        ofAnchor,
        nestedIn ? nestedCorrelation(indicator, nestedIn, onSource.at) : 0
    )
}

/** How large a count of 0 might have been by chance. */
export const highestForZero = (onSource: SourceDenominator): number =>
    countLimits(0, cohortSize(onSource)).high

const surveyWidth = ({ at, sums: { anchor } }: SourceDenominator): Width =>
    anchor ? { down: anchor.surveyDown[at], up: anchor.surveyUp[at] } : NO_WIDTH

const borrowedWidth = ({ at, sums: { anchor } }: SourceDenominator): Width =>
    anchor
        ? { down: anchor.borrowedDown[at], up: anchor.borrowedUp[at] }
        : NO_WIDTH

const denominatorPartsOn = (
    analysis: Analysis,
    onSource: SourceDenominator
): Parts => ({
    survey: surveyWidth(onSource),
    borrowed: borrowedWidth(onSource),
    rates: onSource.rateWidth,
    reporting: widthOfEffect(anchorReportingEffect(analysis, onSource)),
    chance: anchorChance(onSource),
    estimated: estimatedWidth(anchorEstimatedSd(analysis, onSource)),
})

// The denominator divides, so what takes it up takes coverage down.
const coveragePartsOn = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { indicator, share }: { indicator: AnalysedIndicator; share: number }
): Parts => ({
    survey: flip(surveyWidth(onSource)),
    borrowed: flip(borrowedWidth(onSource)),
    rates: flip(onSource.rateWidth),
    reporting: widthOfEffect(reportingEffect(analysis, onSource, indicator)),
    chance: coverageChance(analysis, onSource, {
        id: indicator.id,
        count: share * indicator.used[onSource.at],
    }),
    estimated: coverageEstimated(analysis, onSource, indicator),
})

// A sum over several sources takes each source's widths in proportion to its share, and the count likewise.
const blend = (
    mix: NonNullable<ChosenDenominator['mix']>,
    partsOn: (onSource: SourceDenominator, share: number) => Parts
): Parts => {
    const weighted = mix.map((entry) => ({
        parts: partsOn(entry.onSource, entry.share),
        share: entry.share,
    }))
    return Object.fromEntries(
        PARTS.map((id) => [
            id,
            blendByShare(
                weighted.map(({ parts, share }) => ({
                    width: parts[id],
                    share,
                }))
            ),
        ])
    ) as Parts
}

export const denominatorParts = (
    analysis: Analysis,
    chosen: ChosenDenominator
): Parts =>
    chosen.mix
        ? blend(chosen.mix, (onSource) =>
              denominatorPartsOn(analysis, onSource)
          )
        : denominatorPartsOn(analysis, chosen.onSource)

export const coverageParts = (
    analysis: Analysis,
    chosen: ChosenDenominator,
    indicator: AnalysedIndicator
): Parts =>
    chosen.mix
        ? blend(chosen.mix, (onSource, share) =>
              coveragePartsOn(analysis, onSource, { indicator, share })
          )
        : coveragePartsOn(analysis, chosen.onSource, { indicator, share: 1 })

/** As `combine`, without the list, because every figure that is read comes here. */
export const totalWidth = (parts: Parts): Width => {
    const { survey, borrowed, rates, reporting, chance, estimated } = parts
    return {
        down: Math.sqrt(
            survey.down ** 2 +
                borrowed.down ** 2 +
                rates.down ** 2 +
                reporting.down ** 2 +
                chance.down ** 2 +
                estimated.down ** 2
        ),
        up: Math.sqrt(
            survey.up ** 2 +
                borrowed.up ** 2 +
                rates.up ** 2 +
                reporting.up ** 2 +
                chance.up ** 2 +
                estimated.up ** 2
        ),
    }
}
