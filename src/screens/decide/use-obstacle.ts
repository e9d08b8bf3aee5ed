import { useCallback } from 'react'
import { describeError } from '../../dhis2/errors'
import { loadUnits, TooManyUnitsError } from '../../dhis2/metadata/org-units'
import { canManage } from '../../dhis2/user'
import { i18n } from '../../language/i18n'
import { countryOf } from '../../method/tree'
import { approvalObstacle } from '../../settings/item-warnings'
import { useResults } from '../../state/results'
import { useSession } from '../../state/session'
import { useStored } from '../../state/stored'
import { useAsync } from '../../ui/use-async'

/** Why a decision cannot be recorded now and what to do, or null if it can. */
export const useObstacle = (): string | null => {
    const { api, user, cache } = useSession()
    const { analysis, settings, asReported } = useResults()
    const { isTrial } = useStored()
    const level = settings.analysisLevel
    const couldSeeMore =
        countryOf(analysis) < 0 &&
        user.viewRoots.some((root) => root.level === 1)
    const country = useAsync(
        useCallback(
            async (signal) =>
                couldSeeMore &&
                loadUnits(api, { roots: user.viewRoots, level, cache, signal }),
            [couldSeeMore, api, user, level, cache]
        )
    )
    if (!canManage(user)) {
        return i18n.t(
            'Recording a decision needs the authority to manage Facility Denominators. Ask an administrator for it.'
        )
    }
    if (analysis.approvedOnly) {
        return approvalObstacle()
    }
    if (isTrial) {
        return i18n.t(
            'A decision rests on saved settings. Save or end the trial first.'
        )
    }
    if (asReported) {
        return i18n.t(
            'A decision rests on the cleaned counts. Untick “Counts as reported” first.'
        )
    }
    if (!couldSeeMore || country.error instanceof TooManyUnitsError) {
        return null
    }
    if (country.loading) {
        return i18n.t('Loading')
    }
    return country.error === undefined
        ? i18n.t(
              'A decision rests on the whole country. Choose “Load another area” above to load it.'
          )
        : describeError(country.error)
}
