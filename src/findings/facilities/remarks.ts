// What there is to say about one facility, in a few words each.
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import type { Facility } from '../../method/facilities/district-facilities'
import { HIGH_DROPOUT } from '../review/access'
import type { FacilityReview } from './facility-review'

type Suspect = Facility['suspects'][number]

// These need a vaccine or a drug. Any other service can collapse too, but not for want of stock.
const STOCKED = /^(bcg|penta\d|measles\d|ipt\d)$/

export const needsStock = ({ indicator }: Suspect): boolean =>
    STOCKED.test(indicator)

export const suspectsOf = (
    { suspects }: Facility,
    kind: Suspect['kind']
): Suspect[] => suspects.filter((one) => one.kind === kind)

/** As in the review, only a dropout after Penta1 is judged. */
export const hasHighDropout = (
    { pair }: FacilityReview,
    { dropout }: Facility
): boolean =>
    pair?.first === 'penta1' &&
    dropout !== null &&
    dropout.interval.low > HIGH_DROPOUT

/** Three or more in a row are a range. */
export const monthNames = (
    { monthName }: FacilityReview,
    given: number[]
): string => {
    const months = [...new Set(given)].sort((a, b) => a - b)
    const [first, last] = [months[0], months[months.length - 1]]
    return months.length > 2 && last - first === months.length - 1
        ? `${monthName(first)} – ${monthName(last)}`
        : formatList(months.map(monthName))
}

export const suspectWords = (review: FacilityReview, suspects: Suspect[]) => ({
    indicators: formatList([
        ...new Set(suspects.map(({ indicator }) => review.nameOf(indicator))),
    ]),
    months: monthNames(
        review,
        suspects.flatMap(({ months }) => months)
    ),
})

export const siteLabel = ({ site: { name, isArea } }: Facility): string =>
    isArea ? i18n.t('{{unit}}, not at a facility', { unit: name }) : name

export const remarksOn = (review: FacilityReview, one: Facility): string[] => {
    const { event, missing, blank, unconfirmed, compared } = one
    const [collapses, spikes] = [
        suspectsOf(one, 'collapse'),
        suspectsOf(one, 'spike'),
    ]
    const during = (months: number[]) => ({
        months: monthNames(review, months),
    })
    const isPartlyCompared =
        compared &&
        (compared.now !== (one.count ?? 0) ||
            compared.before !== (one.lastYear ?? 0))
    return [
        collapses.length > 0 &&
            (collapses.some(needsStock)
                ? i18n.t(
                      'Possible stock-out ({{indicators}}, {{months}})',
                      suspectWords(review, collapses)
                  )
                : i18n.t(
                      'Sudden fall ({{indicators}}, {{months}})',
                      suspectWords(review, collapses)
                  )),
        spikes.length > 0 &&
            i18n.t(
                'Spike ({{indicators}}, {{months}})',
                suspectWords(review, spikes)
            ),
        missing.length > 0 &&
            i18n.t('Report missing ({{months}})', during(missing)),
        blank.length > 0 && i18n.t('Left blank ({{months}})', during(blank)),
        unconfirmed.length > 0 &&
            i18n.t('Not marked complete ({{months}})', during(unconfirmed)),
        event?.kind === 'opened' &&
            i18n.t(
                'Opened or began to report ({{months}})',
                during([event.month])
            ),
        event?.kind === 'closed' &&
            i18n.t('Closed ({{months}})', during([event.month])),
        hasHighDropout(review, one) && i18n.t('High dropout'),
        isPartlyCompared &&
            i18n.t('Compared over {{count}} month', {
                count: compared.months,
                defaultValue_plural: 'Compared over {{count}} months',
            }),
    ].flatMap((remark) => remark || [])
}
