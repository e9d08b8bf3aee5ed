// Whether an analysis unit lacks a count or a denominator, or rightly has none: a closed unit, a
// referral hospital, a unit that does not give the service. Only what every view loads is looked at,
// so the answer is the same in all of them.
import type { AnalysedIndicator, Analysis, Denominators } from '../analysis'
import { MONTHS_IN_YEAR } from '../dataset'
import { isStandardIndicator } from '../ids'
import { inYearIndex, yearIndexAt } from '../indexing'
import { usualAt } from './usual'

const GIVEN_EVERYWHERE = ['anc1', 'anc4', 'penta1', 'penta3', 'measles1']
/** These need a theatre, or are given only where there is malaria. */
const GIVEN_IN_SOME_PLACES = ['csection', 'ipt2', 'ipt3']
/** With fewer births a year, a unit may be a health post that gives only the basic services. */
const BIRTHS_FOR_ALL_SERVICES = 1000

const shareOfYear = (analysis: Analysis, at: number): number =>
    analysis.finishedMonths[yearIndexAt(analysis, at)] / MONTHS_IN_YEAR

/** What a unit adds to its parent's denominator, at the entry stage. One with no growth of its own adds its cohort. */
export const sizeInSum = (
    sums: Denominators | undefined,
    at: number
): number => (sums ? sums.entrySizes[at] || sums.anchor?.cohort[at] || 0 : 0)

/** Whether a unit of this size should have a count, although it never had one. */
export const shouldGive = (
    analysis: Analysis,
    { id }: AnalysedIndicator,
    { at, size }: { at: number; size: number }
): boolean =>
    GIVEN_EVERYWHERE.includes(id) ||
    (isStandardIndicator(id) &&
        !GIVEN_IN_SOME_PLACES.includes(id) &&
        size >= BIRTHS_FOR_ALL_SERVICES * shareOfYear(analysis, at))

/** The larger of this year's first visits and first doses. */
export const firstContacts = (
    { indicators }: Pick<Analysis, 'indicators'>,
    at: number
): number =>
    Math.max(
        indicators.get('anc1')?.used[at] || 0,
        indicators.get('penta1')?.used[at] || 0
    )

/** Roughly the births of a unit that has no denominator this year, by whatever else shows them. */
export const birthsSeen = (
    analysis: Analysis,
    sums: Denominators | undefined,
    at: number
): number =>
    (sums && usualAt(analysis, sums.entrySizes, at)) ||
    Math.max(
        firstContacts(analysis, at),
        sizeInSum(analysis.denominators.projection, at)
    )

/** A referral hospital's clients are in other units' denominators. It has far more of them than births of its own. */
export const servesOwnPeople = (
    { id, used }: AnalysedIndicator,
    { at, births }: { at: number; births: number }
): boolean => GIVEN_EVERYWHERE.includes(id) || births >= used[at] / 2

/** True where reports were expected in the sum at `above` and none of the unit: it was closed, or not yet open. */
export const wasClosed = (
    { reports }: AnalysedIndicator,
    at: number,
    above: number
): boolean =>
    reports !== null &&
    !(reports.expected[at] > 0) &&
    reports.expected[above] > 0

/** For a unit with no count this year: reports were expected, or it has other counts, or has this one before and after. */
export const wasOpen = (
    analysis: Analysis,
    { reports, used }: AnalysedIndicator,
    at: number
): boolean => {
    const first = inYearIndex(analysis, at, 0)
    const hasCount = (from: number, to: number): boolean =>
        used.subarray(from, to).some((count) => count > 0)
    return (
        firstContacts(analysis, at) > 0 ||
        (reports
            ? reports.expected[at] > 0
            : hasCount(first, at) &&
              hasCount(at, first + analysis.years.length))
    )
}
