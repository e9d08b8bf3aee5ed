import { useState } from 'react'

/** The user was asked, and said no. The work ends without an error to show. */
export class Declined extends Error {}

export interface Action {
    /** Never rejects: a failure lands in `error`. Resolves to whether the work succeeded. */
    run: (work: () => Promise<unknown>) => Promise<boolean>
    busy: boolean
    error: unknown
}

/** The state of something that the user starts, such as a save or an export. */
export const useAction = (): Action => {
    const [state, setState] = useState<{ busy: boolean; error: unknown }>({
        busy: false,
        error: undefined,
    })
    const run = async (work: () => Promise<unknown>): Promise<boolean> => {
        setState({ busy: true, error: undefined })
        try {
            await work()
            setState({ busy: false, error: undefined })
            return true
        } catch (error) {
            setState({
                busy: false,
                error: error instanceof Declined ? undefined : error,
            })
            return false
        }
    }
    return { run, ...state }
}
