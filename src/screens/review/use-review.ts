import { useCallback, useMemo } from 'react'
import {
    buildReview,
    type Review,
    type ReviewRequest,
} from '../../findings/review/review'
import { countryOf } from '../../method/tree'
import type { SharedArea } from '../../settings/shared-figures'
import { useResults } from '../../state/results'
import { sharedAbove } from '../../state/review/shared-areas'
import { useRoute } from '../../state/route'
import { useSelection } from '../../state/selection'
import { useSession } from '../../state/session'
import { useAsync, type Async } from '../../ui/use-async'
import { useReviewPeriod } from './period-picker'

interface InView {
    review: Review
    request: ReviewRequest
    shared: Async<SharedArea[]>
}

/** The review that the address asks for. */
export const useReview = (): InView => {
    const session = useSession()
    const results = useResults()
    const { unit, year: yearInRoute } = useSelection()
    const period = useReviewPeriod()
    const year = period?.year ?? yearInRoute
    const withAllDeliveries = useRoute().params.get('deliveries') === 'all'
    const shared = useAsync(
        useCallback(() => sharedAbove(session, results), [session, results])
    )
    // A user who loads the whole country has nothing to wait for, so their review is built once.
    const areas = countryOf(results.analysis) < 0 ? shared.value : undefined
    const { levels } = session
    const request = useMemo(
        () => ({
            unit,
            year,
            period,
            levels,
            withAllDeliveries,
            shared: areas,
        }),
        [unit, year, period, levels, withAllDeliveries, areas]
    )
    const review = useMemo(
        () => buildReview(results, request),
        [results, request]
    )
    return { review, request, shared }
}
