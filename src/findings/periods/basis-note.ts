import { i18n } from '../../language/i18n'
import type { PeriodBasis } from '../../method/months/period-value'

const NOTES: Record<PeriodBasis, () => string | null> = {
    'whole-year': () => null,
    'share-of-year': () =>
        i18n.t(
            'The target population is these months’ share of the year’s denominator. One worked out from their own counts would hide a strike or a stock-out.'
        ),
    'share-of-forecast': () =>
        i18n.t(
            'The target population is these months’ share of this year’s forecast, which follows the trend of earlier years. One worked out from their own counts would hide a strike or a stock-out.'
        ),
    'share-of-months-so-far': () =>
        i18n.t(
            'There is no finished year to go by, so the target population comes from this year’s counts so far. It may hide a strike or a stock-out.'
        ),
}

/** What a period's target population is. A whole year needs no note. */
export const basisNote = (basis: PeriodBasis): string | null => NOTES[basis]()
