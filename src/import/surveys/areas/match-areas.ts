// All the names of a file together, where one match can settle another or cast doubt on it.
import type { Settings } from '../../../settings/schema'
import { remembering } from '../../remembering'
import type { AreaMatch, Corrections } from '../preview'
import {
    areNested,
    matchArea,
    parentAgrees,
    type FileArea,
    type Verdict,
} from './match-area'
import { areaIdentity, toAreaIds, type UnitIndex } from './unit-index'

type Claim = Verdict & { area: FileArea }

const unitsOf = (ids: string[] | null, index: UnitIndex) =>
    (ids ?? []).flatMap((id) => index.byId.get(id) ?? [])

/** In a list of regions, a name shared by a region and one of its districts means the region. */
const settleByLevel = (claims: Claim[], index: UnitIndex): Claim[] => {
    const levelsIn = remembering(
        (category) =>
            new Set(
                claims
                    .filter(({ area }) => area.category === category)
                    .flatMap(({ orgUnitIds }) =>
                        unitsOf(orgUnitIds, index).map(({ level }) => level)
                    )
            )
    )
    return claims.map((claim) => {
        const { area, sureness } = claim
        const levels = levelsIn(area.category)
        if (
            levels.size !== 1 ||
            sureness !== 'unsure' ||
            area.ids.length > 0 ||
            area.isDoubtful
        ) {
            return claim
        }
        const named = index.named(area.name)
        const unit = named.find(({ level }) => levels.has(level))
        return unit && areNested(named)
            ? { ...claim, sureness: 'close', orgUnitIds: toAreaIds([unit]) }
            : claim
    })
}

/** Two areas of one survey cannot be the same place: the weaker match, or both, go back to the user. */
const withdrawRivals = (claims: Claim[], index: UnitIndex): Claim[] => {
    const strength = ({ area, sureness, orgUnitIds }: Claim) =>
        sureness === 'exact' || sureness === 'close'
            ? Number(sureness === 'exact') +
              2 *
                  unitsOf(orgUnitIds, index).filter((unit) =>
                      parentAgrees(area, unit, index)
                  ).length
            : Infinity
    const byPlace = new Map<string, Claim[]>()
    for (const claim of claims) {
        if (claim.orgUnitIds) {
            const place = areaIdentity(claim.orgUnitIds)
            byPlace.set(place, [...(byPlace.get(place) ?? []), claim])
        }
    }
    return claims.map((claim) => {
        const rivals =
            claim.orgUnitIds && byPlace.get(areaIdentity(claim.orgUnitIds))
        const isBeaten = rivals?.some(
            (rival) =>
                rival !== claim &&
                strength(claim) < Infinity &&
                strength(rival) >= strength(claim) &&
                [...rival.area.years].some((year) => claim.area.years.has(year))
        )
        return isBeaten
            ? { ...claim, sureness: 'unsure', orgUnitIds: null }
            : claim
    })
}

export const matchAreas = (
    areas: FileArea[],
    index: UnitIndex,
    given: {
        remembered: Settings['nameMatches']['areas']
        chosen: Corrections['areas']
    }
): AreaMatch[] => {
    const remembered = new Map(Object.entries(given.remembered))
    const claims = areas.map((area): Claim => {
        const found = { area, ...matchArea(area, index) }
        const chosen = given.chosen?.get(area.key)
        if (chosen !== undefined) {
            return { ...found, sureness: 'chosen', orgUnitIds: chosen }
        }
        const ids = remembered.get(area.key)
        return ids?.every((id) => index.byId.has(id))
            ? { ...found, sureness: 'remembered', orgUnitIds: ids }
            : found
    })
    return withdrawRivals(settleByLevel(claims, index), index).map(
        ({ area: { key, name, row, parents }, ...verdict }) => ({
            key,
            name,
            row,
            parents,
            ...verdict,
        })
    )
}
