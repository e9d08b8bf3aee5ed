import { useCallback } from 'react'
import type { Api } from '../../../dhis2/api'
import { loadUnitsById } from '../../../dhis2/metadata/look-ups'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { useAsync } from '../../../ui/use-async'

const loadParentNames = async (api: Api, ids: string[]) => {
    const units = await loadUnitsById(api, ids)
    const parentIds = units.map(({ path }) => path.split('/').at(-2) ?? '')
    const parents = await loadUnitsById(api, parentIds)
    return new Map(
        units.map(({ id }, index) => [
            id,
            parents.find((parent) => parent.id === parentIds[index])?.name,
        ])
    )
}

/** Gives an org unit's name, with its parent's where another of these units shares it. */
export const useDistinctNames = (
    units: NamedItem[]
): ((unit: NamedItem) => string) => {
    const { api } = useSession()
    const idsByName = new Map<string, Set<string>>()
    for (const { id, name } of units) {
        idsByName.set(name, (idsByName.get(name) ?? new Set<string>()).add(id))
    }
    const twins = [...idsByName.values()]
        .flatMap((ids) => (ids.size > 1 ? [...ids] : []))
        .sort()
        .join()
    const parents = useAsync(
        useCallback(() => loadParentNames(api, twins.split(',')), [api, twins])
    )
    return ({ id, name }) => {
        const parent = parents.value?.get(id)
        return parent ? `${name} (${parent})` : name
    }
}
