// A whole review away from its page, for paper and slides. A part that cannot be loaded says so.
import type { OutlineSection } from '../../findings/review/blocks'
import { reviewOutline, type Outline } from '../../findings/review/outline'
import { buildReview, type Review } from '../../findings/review/review'
import { i18n } from '../../language/i18n'
import type { Place } from '../../method/indexing'
import { periodById, type ReviewPeriod } from '../../periods/review-periods'
import type { Results } from '../results-store'
import type { Session } from '../session'
import { itemsWithUnsent, todayOf } from './meeting-items'
import { sharedAbove } from './shared-areas'

/** The period whose facilities a review lists. Null where it has analysis units below it instead. */
export const facilityPeriod = ({
    subject: { analysis, periods },
    unit,
    year,
    months,
}: Review): ReviewPeriod | null =>
    analysis.children[unit].length > 0
        ? null
        : (months ?? periodById(periods, periods.yearId(year)))

export const facilitiesOf = async (
    session: Session,
    results: Results,
    review: Review
): Promise<OutlineSection | null> => {
    const period = facilityPeriod(review)
    return (
        period &&
        import('../facilities')
            .then(({ loadFacilitiesSection }) =>
                loadFacilitiesSection(session, results, {
                    unit: review.unit,
                    period,
                })
            )
            .catch((): OutlineSection => ({
                id: 'facilities',
                title: i18n.t('Facilities'),
                blocks: [
                    {
                        kind: 'unloaded',
                        text: i18n.t('The facilities could not be loaded'),
                    },
                ],
            }))
    )
}

export const outlineWithItems = async (
    session: Session,
    review: Review,
    facilities: OutlineSection | null = null
): Promise<Outline> => {
    const { id } = review.analysis.units[review.unit]
    const items = await itemsWithUnsent(session, id).catch(() => undefined)
    return reviewOutline(
        review,
        { items, today: todayOf(session) },
        { facilities }
    )
}

export const loadYearOutline = async (
    session: Session,
    results: Results,
    place: Place
): Promise<Outline> => {
    const shared = await sharedAbove(session, results).catch(() => undefined)
    const { levels } = session
    const review = buildReview(results, { ...place, shared, levels })
    return outlineWithItems(
        session,
        review,
        await facilitiesOf(session, results, review)
    )
}
