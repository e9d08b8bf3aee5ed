// The six parts of a 95% interval. Coverage is count / anchor × survey coverage / cascade factors,
// a product, so each part is a width on the log scale.
import type { AnalysedIndicator, Analysis } from '../analysis'
import type {
    SourceDenominator,
    ChosenDenominator,
} from '../denominators/find-denominator'
import { PARTS, repeatsAnchor, type AnchorId, type PartId } from '../ids'
import { chanceWidth, countLimits } from './chance'
import { estimatedWidth, nestedCorrelation } from './estimated-error'
import {
    anchorChance,
    anchorErrors,
    cohortSize,
    countErrors,
} from './shared-errors'
import {
    blendByShare,
    combineTwo,
    effectMinus,
    flip,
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

const isAmong = (
    anchors: AnchorId[],
    { sums: { anchor } }: SourceDenominator
): boolean =>
    anchors.length > 0 && anchor !== null && anchors.includes(anchor.id)

export const isCircular = (
    analysis: Analysis,
    onSource: SourceDenominator,
    indicator: string
): boolean =>
    onSource.sums.anchor !== null &&
    repeatsAnchor(indicator, onSource.sums.anchor.id) &&
    anchorIsSameYear(analysis, onSource)

/** The same for a loaded indicator, without looking it up. */
export const repeatsSurvey = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { repeats }: AnalysedIndicator
): boolean => isAmong(repeats, onSource) && anchorIsSameYear(analysis, onSource)

const isNested = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { drawnFrom }: AnalysedIndicator
): boolean =>
    isAmong(drawnFrom, onSource) && anchorIsSameYear(analysis, onSource)

/** What k does to coverage. It moves count and anchor together, so it cancels within a data set. */
export const reportingEffect = (
    analysis: Analysis,
    onSource: SourceDenominator,
    indicator: AnalysedIndicator
): Effect => {
    const { at } = onSource
    return effectMinus(
        countErrors(analysis, indicator, at).reporting,
        anchorErrors(analysis, onSource).reporting
    )
}

/** How large a count of 0 might have been by chance. */
export const highestForZero = (onSource: SourceDenominator): number =>
    countLimits(0, cohortSize(onSource)).high

const denominatorPartsOn = (
    analysis: Analysis,
    onSource: SourceDenominator
): Parts => {
    const ofAnchor = anchorErrors(analysis, onSource)
    return {
        survey: flip(ofAnchor.survey),
        borrowed: flip(ofAnchor.borrowed),
        rates: onSource.rateWidth,
        reporting: widthOfEffect(ofAnchor.reporting),
        chance: flip(anchorChance(onSource, ofAnchor)),
        estimated: estimatedWidth(ofAnchor.estimatedSd),
    }
}

// The denominator divides, so what takes it up takes coverage down.
const coveragePartsOn = (
    analysis: Analysis,
    onSource: SourceDenominator,
    { indicator, share }: { indicator: AnalysedIndicator; share: number }
): Parts => {
    const {
        at,
        anchorCounts,
        sums: { anchor },
    } = onSource
    const ofAnchor = anchorErrors(analysis, onSource)
    const ofCount = countErrors(analysis, indicator, at)
    let chance = NO_WIDTH
    let estimated = NO_WIDTH
    if (!repeatsSurvey(analysis, onSource, indicator)) {
        const count = share * indicator.used[at]
        const nested = isNested(analysis, onSource, indicator)
        // A nested count is drawn from the anchor's. Any other is taken as independent of it, which errs wide.
        chance =
            anchor && nested
                ? chanceWidth(count, anchor.count[at])
                : combineTwo(
                      chanceWidth(count, cohortSize(onSource)),
                      anchorChance(onSource, ofAnchor)
                  )
        if (ofCount.estimatedSd + ofAnchor.estimatedSd !== 0) {
            estimated = estimatedWidth(
                ofCount.estimatedSd,
                ofAnchor.estimatedSd,
                nested && anchorCounts
                    ? nestedCorrelation(indicator, anchorCounts, at)
                    : 0
            )
        }
    }
    return {
        survey: ofAnchor.survey,
        borrowed: ofAnchor.borrowed,
        rates: flip(onSource.rateWidth),
        reporting: widthOfEffect(
            effectMinus(ofCount.reporting, ofAnchor.reporting)
        ),
        chance,
        estimated,
    }
}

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
            survey.down * survey.down +
                borrowed.down * borrowed.down +
                rates.down * rates.down +
                reporting.down * reporting.down +
                chance.down * chance.down +
                estimated.down * estimated.down
        ),
        up: Math.sqrt(
            survey.up * survey.up +
                borrowed.up * borrowed.up +
                rates.up * rates.up +
                reporting.up * reporting.up +
                chance.up * chance.up +
                estimated.up * estimated.up
        ),
    }
}
