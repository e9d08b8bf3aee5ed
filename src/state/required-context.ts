import { createContext, useContext, type Provider } from 'react'

/** A provider and the hook that reads it, which fails outside it. */
export const requiredContext = <T>(
    name: string
): [Provider<T | null>, () => T] => {
    const context = createContext<T | null>(null)
    const useValue = (): T => {
        const value = useContext(context)
        if (value === null) {
            throw new Error(`There is no ${name} here`)
        }
        return value
    }
    return [context.Provider, useValue]
}
