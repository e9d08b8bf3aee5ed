// What a review says about a district's facilities, in every medium.
import { formatList, formatNumber, formatSigned } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Facility } from '../../method/facilities/district-facilities'
import { changeOf } from '../../method/facilities/facility-figures'
import { sum } from '../../method/numbers'
import { markedTable, type Block, type OutlineSection } from '../review/blocks'
import type { FacilityReview } from './facility-review'
import { facilityPoints } from './points'
import { facilityTable } from './table'

const A_FEW = 5

/** In place of the list, where there is none to give. */
export const whyNoFacilities = (review: FacilityReview): string | null => {
    const { lacking, facilities, unitName: unit } = review
    const indicator = review.nameOf(review.indicator)
    if (lacking === 'facilities') {
        return i18n.t('{{unit}} has no facilities below it in DHIS2.', { unit })
    }
    if (lacking === 'items') {
        return i18n.t(
            'DHIS2 gives no counts for this indicator ({{indicator}}). Check its data items in Setup.',
            { indicator }
        )
    }
    return facilities.every(({ site }) => site.isArea)
        ? i18n.t(
              'No facility reported this service or owed a report for it ({{indicator}}, {{period}}).',
              { indicator, period: review.periodName }
          )
        : null
}

const driverSentence = ({ change }: FacilityReview): string | null => {
    if (!change || change.drivers.length === 0) {
        return null
    }
    const { lost, gained, drivers } = change
    const size = (one: Facility) => Math.abs(changeOf(one) ?? 0)
    const words = {
        names: formatList(drivers.map(({ site }) => site.name)),
        part: formatNumber(sum(drivers.map(size))),
        number: formatNumber(drivers.length),
        lost: formatNumber(lost),
        gained: formatNumber(gained),
    }
    const both = i18n.t(
        'Facilities that fell lost {{lost}}, and those that rose gained {{gained}}.',
        words
    )
    const [few, many] =
        lost >= gained
            ? [
                  i18n.t('Most of the loss ({{part}}) is at {{names}}.', words),
                  i18n.t(
                      'The loss is spread out, as it takes {{number}} facilities to make up half of it.',
                      words
                  ),
              ]
            : [
                  i18n.t('Most of the gain ({{part}}) is at {{names}}.', words),
                  i18n.t(
                      'The gain is spread out, as it takes {{number}} facilities to make up half of it.',
                      words
                  ),
              ]
    return `${both} ${drivers.length > A_FEW ? many : few}`
}

export const facilitiesFinding = (review: FacilityReview): string => {
    const { count, lastYear, change } = review
    const words = {
        indicator: review.nameOf(review.indicator),
        period: review.periodName,
        now: formatNumber(count),
        before: formatNumber(lastYear),
        rest: formatSigned(change?.rest, 0),
    }
    if (count === null) {
        return i18n.t(
            '{{indicator}}, {{period}} – nothing was reported.',
            words
        )
    }
    return [
        lastYear === null
            ? i18n.t('{{indicator}}, {{period}} – {{now}} reported.', words)
            : i18n.t(
                  '{{indicator}}, {{period}} – {{now}} reported, against {{before}} a year before.',
                  words
              ),
        driverSentence(review),
        change &&
            Math.abs(change.rest) >= 1 &&
            i18n.t(
                'The rest of the difference ({{rest}}) cannot be compared, because of missing reports, spikes or counts outside facilities.',
                words
            ),
    ]
        .filter(Boolean)
        .join(' ')
}

/** What a reader must know to read the table rightly. */
export const facilityNotes = (review: FacilityReview): string[] => {
    const { facilities, change } = review
    return [
        review.isOutOfStep &&
            i18n.t(
                'These counts differ from the review’s, because DHIS2’s data changed in between. Reload the page.'
            ),
        review.approvedOnly &&
            i18n.t('You see approved data only, so counts may be too low.'),
        i18n.t('Counts are as reported, with no cleaning.'),
        change &&
            i18n.t(
                'Losses and gains leave out months with a missing report or a spike in either year. A facility that moved counts where it is now, in both years.'
            ),
        facilities.some(({ site }) => site.isArea) &&
            i18n.t(
                '“Not at a facility” was entered above facility level, or by a facility that has moved since analytics last ran.'
            ),
        facilities.some(({ coverage }) => coverage !== null) &&
            i18n.t(
                'Coverage rests on the catchment population in DHIS2, for the months that were reported. People cross catchments, so it can pass 100%.'
            ),
        facilities.some(({ planningTarget }) => planningTarget !== null) &&
            i18n.t(
                'A planning target is the facility’s share of the whole target population, by its workload over 12 months. It is no catchment, and gives no coverage.'
            ),
    ].flatMap((note) => note || [])
}

const blocksOf = (review: FacilityReview): Block[] => {
    const empty = whyNoFacilities(review)
    if (empty) {
        return [{ kind: 'empty', text: empty }]
    }
    const points = facilityPoints(review)
    const table = markedTable(facilityTable(review), {})
    return [
        { kind: 'finding', text: facilitiesFinding(review) },
        ...(points.length > 0 ? [{ kind: 'points', points } as const] : []),
        { kind: 'table', table, isWorstFirst: true },
        { kind: 'footnote', text: facilityNotes(review).join(' ') },
    ]
}

export const facilitiesSection = (review: FacilityReview): OutlineSection => ({
    id: 'facilities',
    title: i18n.t('Facilities'),
    blocks: blocksOf(review),
})
