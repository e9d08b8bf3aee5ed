import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'
import { changedParts } from '../../settings/decision'
import type { Api } from '../api'
import { decisionStore, settingsStore } from '../data-store/revisions'

/** A tab left open must not act on a decision or settings that have been replaced. */
export const requireLatestDecision = async (
    api: Api,
    number: number
): Promise<void> => {
    const decision = await decisionStore(api).latest()
    const settings = await settingsStore(api).latest()
    if (
        decision?.number !== number ||
        !settings ||
        changedParts(decision.value.settings, settings.value).length > 0
    ) {
        throw new UserError(
            i18n.t(
                'Someone has changed the settings or the decision since you opened the app. Nothing was written. Reload the page.'
            )
        )
    }
}
