import type { Analysis } from '../analysis'

interface Branch<T> {
    value: T | undefined
    /** Null at the tips, of which there can be thousands. */
    below: Map<string | number, Branch<T>> | null
}

const newBranch = <T>(): Branch<T> => ({ value: undefined, below: null })

/**
 * A store for what takes a pass over every unit, so that it is worked out only if a parent is read, and once.
 * The keys are looked up in turn, which is several times faster than joining them.
 */
export const remembered = <T>(): ((
    analysis: Analysis,
    keys: (string | number)[],
    workOut: () => T
) => T) => {
    const byAnalysis = new WeakMap<Analysis, Branch<T>>()
    return (analysis, keys, workOut) => {
        let branch = byAnalysis.get(analysis)
        if (!branch) {
            branch = newBranch()
            byAnalysis.set(analysis, branch)
        }
        for (let depth = 0; depth < keys.length; depth++) {
            const key = keys[depth]
            branch.below ??= new Map()
            let next: Branch<T> | undefined = branch.below.get(key)
            if (!next) {
                next = newBranch()
                branch.below.set(key, next)
            }
            branch = next
        }
        branch.value ??= workOut()
        return branch.value
    }
}
