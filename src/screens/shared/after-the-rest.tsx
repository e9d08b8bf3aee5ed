import { startTransition, useEffect, useState, type ReactNode } from 'react'

/** For a long table below the fold: it is first drawn in slices, once the rest of the screen is up. */
export const AfterTheRest = ({ children }: { children: ReactNode }) => {
    const [isDue, setDue] = useState(false)
    useEffect(() => startTransition(() => setDue(true)), [])
    return isDue && children
}
