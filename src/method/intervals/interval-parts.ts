// The five parts of a 95% interval. Coverage is count / anchor × survey coverage / cascade factors,
// a product, so each part is a width on the log scale.
import type { AnalysedIndicator, Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import type { Basis, Resolved } from '../denominators/basis'
import { PARTS, type AnchorId, type PartId } from '../ids'
import { sum } from '../numbers'
import { chanceWidth, countLimits } from './chance'
import {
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

/** Everyone counted in these was first counted in the anchor. */
const NESTED_IN = new Map<string, AnchorId>([
    ['anc_1trimester', 'anc1'],
    ['anc4', 'anc1'],
    ['ipt2', 'anc1'],
    ['ipt3', 'anc1'],
    ['penta3', 'penta1'],
])

const anchorIsSameYear = (
    { years }: Analysis,
    { sums, year }: Basis
): boolean =>
    sums.anchor !== null &&
    (sums.anchor.referenceYear === null ||
        years[sums.anchor.referenceYear] === year)

export const isCircular = (
    analysis: Analysis,
    basis: Basis,
    indicator: string
): boolean =>
    basis.sums.anchor?.id === indicator && anchorIsSameYear(analysis, basis)

/** `base` and `silent` are shares of the figure in use. */
const effectOfK = (
    { low, high }: Limits,
    base: number,
    silent: number
): Effect =>
    base > 0
        ? {
              atLow: Math.log(base + low * silent),
              atHigh: Math.log(base + high * silent),
          }
        : NO_EFFECT

const anchorReportingEffect = (
    { assumptions }: Analysis,
    { sums: { anchor }, at, entrySize }: Basis
): Effect =>
    anchor
        ? effectOfK(
              assumptions.uncertainty.kRange,
              anchor.base[at] / entrySize,
              anchor.silent[at] / entrySize
          )
        : NO_EFFECT

/** What k does to coverage. It moves count and anchor together, so it cancels within a data set. */
export const reportingEffect = (
    analysis: Analysis,
    basis: Basis,
    { used, atZeroK, addedPerK }: AnalysedIndicator
): Effect => {
    const { at } = basis
    const count = used[at] || NaN
    return effectMinus(
        effectOfK(
            analysis.assumptions.uncertainty.kRange,
            atZeroK[at] / count,
            addedPerK[at] / count
        ),
        anchorReportingEffect(analysis, basis)
    )
}

// Count and anchor are both drawn from the earlier, larger of their two stages.
const cohortSize = ({ size, entrySize }: Basis): number =>
    Math.max(size, entrySize)

const anchorChance = (basis: Basis): Width => {
    const {
        at,
        entrySize,
        sums: { anchor },
    } = basis
    return anchor
        ? chanceWidth(
              anchor.count[at],
              (anchor.cohort[at] * cohortSize(basis)) / entrySize
          )
        : NO_WIDTH
}

const coverageChance = (
    analysis: Analysis,
    basis: Basis,
    { id, used }: AnalysedIndicator
): Width => {
    const { anchor } = basis.sums
    if (isCircular(analysis, basis, id)) {
        return NO_WIDTH
    }
    if (
        anchor &&
        NESTED_IN.get(id) === anchor.id &&
        anchorIsSameYear(analysis, basis)
    ) {
        return chanceWidth(used[basis.at], anchor.count[basis.at])
    }
    return combine([
        chanceWidth(used[basis.at], cohortSize(basis)),
        flip(anchorChance(basis)),
    ])
}

/** How large a count of 0 might have been by chance. */
export const highestForZero = (basis: Basis): number =>
    countLimits(0, cohortSize(basis)).high

const surveyWidth = ({ at, sums: { anchor } }: Basis): Width =>
    anchor ? { down: anchor.surveyDown[at], up: anchor.surveyUp[at] } : NO_WIDTH

const borrowedWidth = ({ at, sums: { anchor } }: Basis): Width =>
    anchor
        ? { down: anchor.borrowedDown[at], up: anchor.borrowedUp[at] }
        : NO_WIDTH

const denominatorPartsOn = (analysis: Analysis, basis: Basis): Parts => ({
    survey: surveyWidth(basis),
    borrowed: borrowedWidth(basis),
    rates: basis.rateWidth,
    reporting: widthOfEffect(anchorReportingEffect(analysis, basis)),
    chance: anchorChance(basis),
})

const coveragePartsOn = (
    analysis: Analysis,
    basis: Basis,
    indicator: AnalysedIndicator
): Parts => ({
    survey: flip(surveyWidth(basis)),
    borrowed: flip(borrowedWidth(basis)),
    rates: flip(basis.rateWidth),
    reporting: widthOfEffect(reportingEffect(analysis, basis, indicator)),
    chance: coverageChance(analysis, basis, indicator),
})

// A sum over several sources takes each source's widths in proportion to its share.
const blend = (
    mix: NonNullable<Resolved['mix']>,
    partsOn: (basis: Basis) => Parts
): Parts => {
    const weighted = mix.map((entry) => ({
        parts: partsOn(entry.basis),
        share: entry.share,
    }))
    const side = (id: PartId, key: keyof Width): number =>
        sum(weighted.map(({ parts, share }) => parts[id][key] * share))
    return Object.fromEntries(
        PARTS.map((id) => [id, { down: side(id, 'down'), up: side(id, 'up') }])
    ) as Parts
}

export const denominatorParts = (
    analysis: Analysis,
    resolved: Resolved
): Parts =>
    resolved.mix
        ? blend(resolved.mix, (basis) => denominatorPartsOn(analysis, basis))
        : denominatorPartsOn(analysis, resolved.basis)

export const coverageParts = (
    analysis: Analysis,
    resolved: Resolved,
    indicator: AnalysedIndicator
): Parts =>
    resolved.mix
        ? blend(resolved.mix, (basis) =>
              coveragePartsOn(analysis, basis, indicator)
          )
        : coveragePartsOn(analysis, resolved.basis, indicator)

export const totalWidth = ({
    survey,
    borrowed,
    rates,
    reporting,
    chance,
}: Parts): Width => combine([survey, borrowed, rates, reporting, chance])
