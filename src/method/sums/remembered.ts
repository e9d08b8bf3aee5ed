import type { Analysis } from '../analysis'

/** A store for what takes a pass over every unit, so that it is worked out only if a parent is read, and once. */
export const remembered = <T>(): ((
    analysis: Analysis,
    key: string,
    workOut: () => T
) => T) => {
    const byAnalysis = new WeakMap<Analysis, Map<string, T>>()
    return (analysis, key, workOut) => {
        let known = byAnalysis.get(analysis)
        if (!known) {
            known = new Map()
            byAnalysis.set(analysis, known)
        }
        let found = known.get(key)
        if (found === undefined) {
            found = workOut()
            known.set(key, found)
        }
        return found
    }
}
