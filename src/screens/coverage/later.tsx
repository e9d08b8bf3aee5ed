import { useDeferredValue, type ReactNode } from 'react'

/** Redraws its children just after the rest of the screen. Until then they keep their props, so give them the results as one. */
export const Later = ({ children }: { children: ReactNode }): ReactNode =>
    useDeferredValue(children)
