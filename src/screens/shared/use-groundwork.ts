import { startTransition, useEffect, useMemo, useReducer } from 'react'
import { letBrowserPaint } from '../../browser/let-browser-paint'
import type { Analysis } from '../../method/analysis'
import { subtree } from '../../method/tree'

/** Works out remembered sums, and yields after each. */
export type Groundwork = () => Iterator<void>

/** With fewer org units a screen is drawn at once, which keeps the page in place between choices. */
const MANY_UNITS = 1000
const LONGEST_TURN_MS = 16

const runInTurns = async (
    steps: Iterator<void>,
    signal: AbortSignal
): Promise<void> => {
    let turnBegan = -Infinity
    while (!signal.aborted) {
        if (performance.now() - turnBegan > LONGEST_TURN_MS) {
            await letBrowserPaint()
            turnBegan = performance.now()
        } else if (steps.next().done) {
            return
        }
    }
}

const finished = new WeakSet<Groundwork>()

/**
 * Whether a unit's figures can be read without freezing the page. For a large one, that is once the
 * groundwork has run in short turns. It runs again whenever it changes, so wrap it in `useCallback`.
 */
export const useGroundwork = (
    { analysis, unit }: { analysis: Analysis; unit: number },
    groundwork: Groundwork
): boolean => {
    const isLarge = useMemo(
        () => subtree(analysis, unit).length > MANY_UNITS,
        [analysis, unit]
    )
    const [, redraw] = useReducer((count: number) => count + 1, 0)
    useEffect(() => {
        if (!isLarge) {
            return
        }
        const run = new AbortController()
        const finish = () => {
            if (!run.signal.aborted) {
                finished.add(groundwork)
                // So that React draws in slices too.
                startTransition(redraw)
            }
        }
        // A failure here is met again, and shown, in the drawing.
        runInTurns(groundwork(), run.signal).then(finish, finish)
        return () => run.abort()
    }, [isLarge, groundwork])
    return !isLarge || finished.has(groundwork)
}
