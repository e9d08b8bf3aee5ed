import {
    formatNumber,
    formatPercent,
    formatSigned,
    NO_VALUE,
} from '../../language/format'
import { i18n } from '../../language/i18n'
import {
    sortedColumn,
    type TextColumn,
    type TextTable,
} from '../../language/text-table'
import type { Facility } from '../../method/facilities/district-facilities'
import { changeOf } from '../../method/facilities/facility-figures'
import type { FacilityReview } from './facility-review'
import { remarksOn, siteLabel } from './remarks'

// Among fewer, one child moves the percentage by over ten points.
const FEWEST_FOR_PERCENT = 10

const dropoutText = ({ dropout }: Facility): string => {
    if (!dropout) {
        return NO_VALUE
    }
    const { started, finished, percent } = dropout
    const people = formatNumber(started - finished)
    return started < FEWEST_FOR_PERCENT
        ? people
        : `${people} (${formatPercent(percent, 0)})`
}

/** A column in which no facility has a figure is left out. */
export const facilityTable = (review: FacilityReview): TextTable<Facility> => {
    const { facilities, pair, nameOf, lastYearName } = review
    const figures: (TextColumn<Facility> | null)[] = [
        lastYearName === null
            ? null
            : sortedColumn(lastYearName, ({ lastYear }) => lastYear),
        sortedColumn(
            review.countsWomen
                ? i18n.t('Women lost or gained')
                : i18n.t('Children lost or gained'),
            changeOf,
            (change) => formatSigned(change, 0)
        ),
        pair && {
            id: 'dropout',
            title: i18n.t('Dropout from {{first}} to {{last}}', {
                first: nameOf(pair.first),
                last: nameOf(pair.last),
            }),
            numeric: true,
            cell: dropoutText,
            sortKey: ({ dropout }) =>
                dropout && dropout.started - dropout.finished,
        },
        sortedColumn(i18n.t('Catchment'), ({ catchment }) => catchment),
        sortedColumn(
            i18n.t('Coverage of catchment'),
            ({ coverage }) => coverage,
            (coverage) => formatPercent(coverage, 0)
        ),
        sortedColumn(i18n.t('Planning target'), (one) => one.planningTarget),
    ]
    const remarks = (one: Facility) => remarksOn(review, one).join('. ')
    return {
        label: [i18n.t('Facilities'), nameOf(review.indicator)].join(', '),
        columns: [
            {
                id: 'name',
                title: i18n.t('Facility'),
                cell: siteLabel,
                sortKey: siteLabel,
            },
            sortedColumn(review.periodName, ({ count }) => count),
            ...figures.flatMap((column) =>
                column &&
                facilities.some((one) => column.cell(one) !== NO_VALUE)
                    ? column
                    : []
            ),
            ...(facilities.some(remarks)
                ? [{ id: 'remarks', title: i18n.t('Flags'), cell: remarks }]
                : []),
        ],
        rows: facilities,
        rowKey: ({ site }) => site.id,
    }
}
