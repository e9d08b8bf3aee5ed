import { useCallback, useMemo } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import { groundwork } from '../../findings/review/groundwork'
import { subtree } from '../../method/tree'
import { useResults } from '../../state/results'
import { useSelection } from '../../state/selection'
import { useAsync } from '../../ui/use-async'
import { useReviewPeriod } from './period-picker'

/** With fewer org units a review is drawn at once, which keeps the page in place between periods. */
const MANY_UNITS = 1000
const LONGEST_TURN_MS = 30

/** Whether the review can be built without freezing the page. */
export const useGroundwork = (): boolean => {
    const results = useResults()
    const { unit, year: yearInRoute } = useSelection()
    const period = useReviewPeriod()
    const year = period?.year ?? yearInRoute
    const isLarge = useMemo(
        () => subtree(results.analysis, unit).length > MANY_UNITS,
        [results, unit]
    )
    const { loading } = useAsync(
        useCallback(
            async (signal) => {
                const steps = groundwork(results, { unit, year, period })
                let turnBegan = performance.now()
                while (isLarge && !signal.aborted && !steps.next().done) {
                    if (performance.now() - turnBegan > LONGEST_TURN_MS) {
                        await letBrowserPaint()
                        turnBegan = performance.now()
                    }
                }
            },
            [results, isLarge, unit, year, period]
        )
    )
    // A failure here is met again, and shown, when the review is built.
    return !isLarge || !loading
}
