// A decision that is being written outlives the screen, and the reload that signing in again brings.
import { useState } from 'react'
import * as v from 'valibot'
import { decisionSchema } from '../../settings/decision'
import { useSession } from '../../state/session'

// Only what the user has touched, so that the rest follows the recommendation or the latest decision.
const draftSchema = v.partial(
    v.pick(decisionSchema, ['sources', 'exceptions', 'reason'])
)
export type Draft = v.InferOutput<typeof draftSchema>

const inMemory = new Map<string, Draft>()

const recall = (key: string): Draft => {
    try {
        return (
            inMemory.get(key) ??
            v.parse(draftSchema, JSON.parse(sessionStorage.getItem(key) ?? ''))
        )
    } catch {
        return {}
    }
}

export const useDraft = (): [Draft, (draft: Draft) => void] => {
    const key = `facility-denominators-decision-${useSession().user.id}`
    const [draft, setDraft] = useState(() => recall(key))
    const keep = (changed: Draft) => {
        setDraft(changed)
        inMemory.set(key, changed)
        try {
            sessionStorage.setItem(key, JSON.stringify(changed))
        } catch {
            // Storage is forbidden or full. The draft still holds until the page is reloaded.
        }
    }
    return [draft, keep]
}
