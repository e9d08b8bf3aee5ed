import type { Cleaning } from '../../method/assumptions'
import { useResults } from '../../state/results'
import { useStored } from '../../state/stored'

/** The latest rules, which the results follow a moment later, and a way to try others. */
export const useCleaning = (): [Cleaning, (cleaning: Cleaning) => void] => {
    const results = useResults()
    const stored = useStored()
    const settings = stored.settings ?? results.settings
    return [
        settings.cleaning,
        (cleaning) => stored.tryOut({ ...settings, cleaning }),
    ]
}
