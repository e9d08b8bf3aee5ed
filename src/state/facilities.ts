// Loads a district's facilities. Import it on demand: the first figure does not need it.
import { loadSites } from '../dhis2/facilities/load-sites'
import {
    firstYearFor,
    relatedIndicators,
    reviewFacilities,
    type FacilityChoice,
    type FacilityReview,
} from '../findings/facilities/facility-review'
import { facilitiesSection } from '../findings/facilities/section'
import type { OutlineSection } from '../findings/review/blocks'
import { periodsOf } from '../periods/periods'
import { defaultIndicator } from './default-selection'
import type { Results } from './results-store'
import { RunGuard } from './run-guard'
import type { Session } from './session'

type Request = Omit<FacilityChoice, 'indicator'> & {
    indicator?: string
    signal?: AbortSignal
}

export const loadFacilities = async (
    session: Session,
    results: Results,
    { signal, ...request }: Request
): Promise<FacilityReview> => {
    const { analysis, settings } = results
    const { api, calendar } = session
    const { unit, period } = request
    const indicator =
        request.indicator ?? defaultIndicator([...analysis.indicators.keys()])
    const related = relatedIndicators(indicator)
    const guard = new RunGuard(session)
    const { cache } = guard.startLoad()
    try {
        const sites = await loadSites(api, {
            districtId: analysis.units[unit].id,
            indicators: settings.indicators.filter(({ id }) =>
                related.includes(id)
            ),
            population: settings.population,
            periods: periodsOf(calendar, {
                ...settings.period,
                firstYear: firstYearFor(analysis, period.year),
                lastYear: period.year,
            }),
            calendar,
            cache,
            signal,
        })
        return reviewFacilities(results, sites, { unit, period, indicator })
    } finally {
        guard.keepFinished()
    }
}

export const loadFacilitiesSection = async (
    session: Session,
    results: Results,
    request: Request
): Promise<OutlineSection> =>
    facilitiesSection(await loadFacilities(session, results, request))
