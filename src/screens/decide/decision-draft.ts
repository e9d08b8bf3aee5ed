// A decision that is being written.
import { useState } from 'react'
import * as v from 'valibot'
import { decisionSchema } from '../../settings/decision'
import { draftStore } from '../../state/drafts'
import { useSession } from '../../state/session'

// Only what the user has touched, so that the rest follows the recommendation or the latest decision.
const draftSchema = v.partial(
    v.pick(decisionSchema, [
        'sources',
        'exceptions',
        'alignedVerdicts',
        'reason',
    ])
)
export type DecisionDraft = v.InferOutput<typeof draftSchema>

export const decisionDrafts = draftStore({
    name: 'decision',
    read: (stored) => v.parse(draftSchema, stored),
})

export const useDecisionDraft = (): [
    DecisionDraft,
    (draft: DecisionDraft) => void,
] => {
    const { user } = useSession()
    const [draft, setDraft] = useState(
        () => decisionDrafts.recall(user.id) ?? {}
    )
    const keep = (changed: DecisionDraft) => {
        setDraft(changed)
        decisionDrafts.keep(user.id, changed)
    }
    return [draft, keep]
}
