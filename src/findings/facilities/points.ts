// What a meeting should ask its facilities. Each point names them, so that it can become an action.
import { formatNumber, formatPercent } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Facility } from '../../method/facilities/district-facilities'
import { distanceFromUsual } from '../../method/facilities/suspect-months'
import { sum } from '../../method/numbers'
import { HIGH_DROPOUT } from '../review/access'
import type { Point } from '../review/points'
import { firstNames } from '../unit-names'
import type { FacilityReview } from './facility-review'
import {
    hasHighDropout,
    monthNames,
    needsStock,
    suspectsOf,
    suspectWords,
} from './remarks'

const MOST = { collapses: 3, falls: 2, spikes: 2 }
// Both years' counts vary by chance, and a district compares many facilities at once.
const CLEAR_FALL = { distance: 3 * Math.SQRT2, share: 0.2 }

const namesOf = (some: Facility[]): string =>
    firstNames(some.map(({ site }) => site.name))

const largestFirst = (some: Facility[], size: (one: Facility) => number) =>
    some.filter((one) => size(one) > 0).sort((a, b) => size(b) - size(a))

/** The suspects that are furthest from the usual, in children, first. */
const worstOf = (one: Facility, kind: 'collapse' | 'spike') =>
    suspectsOf(one, kind)
        .map((suspect) => {
            const expected = suspect.usual * suspect.months.length
            return {
                ...suspect,
                expected,
                off: Math.abs(expected - suspect.count),
            }
        })
        .sort((a, b) => b.off - a.off)

const withSuspects = (review: FacilityReview, kind: 'collapse' | 'spike') =>
    largestFirst(review.facilities, (one) => worstOf(one, kind).at(0)?.off ?? 0)

const againstUsual = (
    review: FacilityReview,
    [worst]: ReturnType<typeof worstOf>
): string =>
    i18n.t(
        'It reported {{number}} ({{indicator}}, {{months}}), where about {{usual}} is usual.',
        {
            number: formatNumber(worst.count),
            indicator: review.nameOf(worst.indicator),
            months: monthNames(review, worst.months),
            usual: formatNumber(worst.expected),
        }
    )

const collapses = (review: FacilityReview): Point[] => {
    const all = withSuspects(review, 'collapse')
    const texts = all.slice(0, MOST.collapses).map((one) => {
        const suspects = worstOf(one, 'collapse')
        const words = {
            facility: one.site.name,
            ...suspectWords(review, suspects),
        }
        return [
            suspects.some(needsStock)
                ? i18n.t(
                      '{{facility}} may have run out of stock ({{indicators}}).',
                      words
                  )
                : i18n.t(
                      '{{facility}} all but stopped a service ({{indicators}}).',
                      words
                  ),
            againstUsual(review, suspects),
            i18n.t('Find the cause, and plan a catch-up.'),
        ].join(' ')
    })
    if (all.length > MOST.collapses) {
        const others = all.slice(MOST.collapses)
        texts.push(
            i18n.t('{{count}} more facility had a sudden fall ({{names}}).', {
                count: others.length,
                names: namesOf(others),
                defaultValue_plural:
                    '{{count}} more facilities had a sudden fall ({{names}}).',
            })
        )
    }
    return texts.map((text) => ({ kind: 'gap', weight: 69, text }))
}

export const hasClearFall = ({ compared }: Facility): boolean =>
    compared !== null &&
    compared.now <= (1 - CLEAR_FALL.share) * compared.before &&
    distanceFromUsual(compared.now, compared.before) <= -CLEAR_FALL.distance

const falls = (review: FacilityReview): Point[] =>
    review.facilities
        .filter(
            (one) =>
                hasClearFall(one) && suspectsOf(one, 'collapse').length === 0
        )
        .slice(0, MOST.falls)
        .map(({ site, compared, event }) => {
            const fall = i18n.t(
                '{{facility}} fell from {{before}} to {{now}} on the same months of last year ({{indicator}}).',
                {
                    facility: site.name,
                    before: formatNumber(compared?.before),
                    now: formatNumber(compared?.now),
                    indicator: review.nameOf(review.indicator),
                }
            )
            const step =
                event?.kind === 'closed'
                    ? i18n.t('It has closed. Check who serves its people now.')
                    : i18n.t('Find the cause, and plan a catch-up.')
            return { kind: 'gap', weight: 60, text: `${fall} ${step}` }
        })

const missingReports = ({ facilities }: FacilityReview): Point[] => {
    // One that has never reported has no workload, and still counts.
    const silent = largestFirst(
        facilities,
        ({ missing, workload }) => missing.length * (workload + 1)
    )
    const text = i18n.t(
        'Reports are missing from {{count}} facility ({{names}}). Collect and enter them.',
        {
            count: silent.length,
            names: namesOf(silent),
            defaultValue_plural:
                'Reports are missing from {{count}} facilities ({{names}}). Collect and enter them.',
        }
    )
    return silent.length > 0 ? [{ kind: 'data', weight: 58, text }] : []
}

const spikes = (review: FacilityReview): Point[] =>
    withSuspects(review, 'spike')
        .slice(0, MOST.spikes)
        .map((one) => ({
            kind: 'data',
            weight: 56,
            text: [
                i18n.t('{{facility}} has a spike.', {
                    facility: one.site.name,
                }),
                againstUsual(review, worstOf(one, 'spike')),
                i18n.t('Check it against the register.'),
            ].join(' '),
        }))

const highDropout = (review: FacilityReview): Point[] => {
    const droppedOut = ({ dropout }: Facility) =>
        dropout ? dropout.started - dropout.finished : 0
    const high = largestFirst(
        review.facilities.filter((one) => hasHighDropout(review, one)),
        droppedOut
    )
    const text = i18n.t(
        'Dropout from Penta1 to {{last}} is over {{limit}} at {{count}} facility ({{names}}). Trace its {{number}} children.',
        {
            count: high.length,
            last: review.nameOf(review.pair ? review.pair.last : ''),
            limit: formatPercent(HIGH_DROPOUT, 0),
            names: namesOf(high),
            number: formatNumber(sum(high.map(droppedOut))),
            defaultValue_plural:
                'Dropout from Penta1 to {{last}} is over {{limit}} at {{count}} facilities ({{names}}). Trace their {{number}} children.',
        }
    )
    return high.length > 0 ? [{ kind: 'gap', weight: 50, text }] : []
}

/** The most pressing first. */
export const facilityPoints = (review: FacilityReview): Point[] =>
    [collapses, falls, missingReports, spikes, highDropout].flatMap((find) =>
        find(review)
    )
