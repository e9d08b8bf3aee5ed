// The national team's figures for comparison: making them, and finding those that fit a user's results.
import { digest } from '../../dhis2/cache'
import {
    loadSharedAreas,
    shareAreas,
} from '../../dhis2/data-store/shared-figures-store'
import { keepCopy, orCopy } from '../../dhis2/offline-copies'
import {
    areasToShare,
    figuresToShare,
} from '../../findings/review/figures-to-share'
import { countryOf } from '../../method/tree'
import { BEARING_ON_RESULTS } from '../../settings/decision'
import {
    readSharedArea,
    SHARED_FORMAT,
    type SharedArea,
} from '../../settings/shared-figures'
import type { Results } from '../results-store'
import type { Session } from '../session'

// The data store changes the order of keys.
const inKeyOrder = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
        ? Object.entries(value)
              .filter(([, inner]) => inner !== undefined)
              .sort(([a], [b]) => (a < b ? -1 : 1))
        : value

export const basisOf = ({ settings, decision, asReported }: Results): string =>
    digest(
        JSON.stringify(
            [
                BEARING_ON_RESULTS.map((part) => settings[part]),
                decision?.value.sources,
                decision?.value.exceptions,
                Boolean(asReported),
            ],
            inKeyOrder
        )
    )

export const shareFigures = (
    { api, user, server }: Session,
    results: Results
): Promise<void> => {
    const basis = basisOf(results)
    function* areas(): Generator<SharedArea> {
        for (const unit of areasToShare(results.analysis)) {
            const { id, name, level } = results.analysis.units[unit]
            yield {
                format: SHARED_FORMAT,
                id,
                name,
                level,
                sharedBy: user.name,
                asOf: (server.analyticsRun ?? server.today).slice(0, 10),
                basis,
                figures: figuresToShare(results, unit),
            }
        }
    }
    return shareAreas(api, areas())
}

/** Those above what is loaded. Figures on other settings or sources would mislead, and are left out. */
export const sharedAbove = async (
    { api }: Session,
    results: Results
): Promise<SharedArea[]> => {
    const { analysis } = results
    if (countryOf(analysis) >= 0) {
        return []
    }
    const tops = analysis.units.filter(({ parent }) => parent < 0)
    const ids = [...new Set(tops.flatMap(({ ancestorIds }) => ancestorIds))]
    const name = `comparison-${digest(ids.join())}`
    const { value } = await orCopy(name, {
        load: async () => {
            const areas = await loadSharedAreas(api, ids)
            await keepCopy(name, areas)
            return areas
        },
        read: (copy) => [copy].flat().map(readSharedArea),
    })
    const basis = value.length > 0 && basisOf(results)
    return value.filter((area) => area.basis === basis)
}
