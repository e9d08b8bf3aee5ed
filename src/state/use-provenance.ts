import { provenanceLine } from '../findings/provenance'
import type { SourceId } from '../method/ids'
import { changedParts, sameContent } from '../settings/decision'
import { useResults } from './results'
import { useSession } from './session'
import { useStored } from './stored'

/** The settings, the data date and the decision behind the results, in a line. */
export const useProvenance = (source?: SourceId): string => {
    const { server } = useSession()
    // The results can be a moment behind what is stored, and a file must say what it holds.
    const { analysis, settings, decision } = useResults()
    const { saved } = useStored()
    return provenanceLine({
        source,
        cleaned: analysis.assumptions.cleaning.enabled,
        settingsRevision:
            saved && sameContent(saved.value, settings) ? saved.number : null,
        analyticsRun: server.analyticsRun,
        decision,
        changedSinceDecision:
            decision !== null &&
            changedParts(decision.value.settings, settings).length > 0,
    })
}
