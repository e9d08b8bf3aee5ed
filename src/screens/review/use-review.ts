import { useCallback, useMemo } from 'react'
import { groundwork } from '../../findings/review/groundwork'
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
import { useGroundwork } from '../shared/use-groundwork'
import { useReviewPeriod } from './period-picker'

interface InView {
    review: Review
    request: ReviewRequest
    shared: Async<SharedArea[]>
}

const useAsked = (): ReviewRequest => {
    const { unit, year: yearInRoute } = useSelection()
    const period = useReviewPeriod()
    const year = period?.year ?? yearInRoute
    const withAllDeliveries = useRoute().params.get('deliveries') === 'all'
    return useMemo(
        () => ({ unit, year, period, withAllDeliveries }),
        [unit, year, period, withAllDeliveries]
    )
}

/** Whether `useReview` can be called without freezing the page. */
export const useReviewIsReady = (): boolean => {
    const results = useResults()
    const { unit, year, period } = useAsked()
    return useGroundwork(
        { analysis: results.analysis, unit },
        useCallback(
            () => groundwork(results, { unit, year, period }),
            [results, unit, year, period]
        )
    )
}

/** The review that the address asks for. */
export const useReview = (): InView => {
    const session = useSession()
    const results = useResults()
    const asked = useAsked()
    const shared = useAsync(
        useCallback(() => sharedAbove(session, results), [session, results])
    )
    // A user who loads the whole country has nothing to wait for, so their review is built once.
    const areas = countryOf(results.analysis) < 0 ? shared.value : undefined
    const { levels } = session
    const request = useMemo(
        () => ({ ...asked, levels, shared: areas }),
        [asked, levels, areas]
    )
    const review = useMemo(
        () => buildReview(results, request),
        [results, request]
    )
    return { review, request, shared }
}
