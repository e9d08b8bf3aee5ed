import { useCallback } from 'react'
import {
    reviewOutline,
    type Outline,
    type Recorded,
} from '../../findings/review/outline'
import type { Review } from '../../findings/review/review'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'

type Outliner = (
    review: Review,
    recorded: Omit<Recorded, 'today' | 'yearLabel'>
) => Outline

/** `reviewOutline`, with the server's date and calendar filled in. */
export const useOutliner = (): Outliner => {
    const { today } = useSession().server
    const { yearLabel } = useResults().periods
    return useCallback(
        (review, recorded) =>
            reviewOutline(review, { ...recorded, today, yearLabel }),
        [today, yearLabel]
    )
}
