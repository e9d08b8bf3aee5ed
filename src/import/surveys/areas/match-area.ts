// One name against the hierarchy.
import { fold } from '../../../language/fold'
import type { OrgUnit } from '../../../method/dataset'
import type { AreaMatch } from '../preview'
import { isSubgroup, withoutEither } from '../words/subgroups'
import { isNational, isTotal, parseAreaName } from './area-names'
import { countryOf } from './countries'
import { toAreaIds, type UnitIndex } from './unit-index'

export interface FileArea extends Pick<
    AreaMatch,
    'key' | 'name' | 'row' | 'parents'
> {
    ids: string[]
    /** The heading or category that lists it, such as "Region". */
    category: string
    /** The file gives reason to think that it is not the place of that name. */
    isDoubtful: boolean
    hasChildren: boolean
    years: Set<number | null>
}

export type Verdict = Pick<
    AreaMatch,
    'sureness' | 'orgUnitIds' | 'candidateIds'
>

const MAX_CANDIDATES = 5

const matched = (sureness: Verdict['sureness'], units: OrgUnit[]): Verdict => ({
    sureness,
    orgUnitIds: toAreaIds(units),
    candidateIds: units.map(({ id }) => id),
})

const undecided = (units: OrgUnit[]): Verdict => ({
    sureness: units.length > 0 ? 'unsure' : 'none',
    orgUnitIds: null,
    candidateIds: units.slice(0, MAX_CANDIDATES).map(({ id }) => id),
})

const isUnder = (unit: OrgUnit, above: OrgUnit): boolean =>
    unit.ancestorIds.includes(above.id)

/** Whether the units lie one inside the other, given parents before children. */
export const areNested = (units: OrgUnit[]): boolean =>
    units.slice(1).every((unit, at) => isUnder(unit, units[at]))

const narrow = (units: OrgUnit[], keep: (unit: OrgUnit) => boolean) =>
    units.some(keep) ? units.filter(keep) : units

/** Whether the file puts the area under a unit that is indeed above this one. */
export const parentAgrees = (
    area: FileArea,
    unit: OrgUnit,
    index: UnitIndex
): boolean =>
    index
        .named(area.parents.at(-1) ?? '')
        .some((parent) => isUnder(unit, parent))

const byId = (area: FileArea, index: UnitIndex): Verdict => {
    const units = area.ids.flatMap((id) => index.byId.get(id) ?? [])
    const named = index.named(area.name)
    if (units.length < area.ids.length) {
        return undecided(named)
    }
    // A name that belongs to another unit suggests that one column was sorted without the other.
    return units.length === 1 && named.length > 0 && !named.includes(units[0])
        ? undecided([...units, ...named])
        : matched('id', units)
}

const byName = (area: FileArea, index: UnitIndex): Verdict => {
    const name = parseAreaName(area.name)
    const isExact = (unit: OrgUnit) => fold(unit.name) === name.folded
    let units = index.named(area.name)
    if (units.length === 0) {
        const [top] = index.units
        const country = countryOf(area.name)
        return country && top?.level === 1 && countryOf(top.name) === country
            ? matched('close', [top])
            : undecided(index.resembling(area.name))
    }
    for (const parent of area.parents) {
        const above = index.named(parent)
        units = narrow(units, (unit) => above.some((a) => isUnder(unit, a)))
    }
    if (area.hasChildren) {
        units = narrow(units, (unit) => index.childCount(unit) > 0)
    }
    // A bare "Lake" may mean "Lake Region" as much as a district called "Lake".
    if (
        name.kinds.length > 0 ||
        units.every((u) => u.level === units[0].level)
    ) {
        units = narrow(units, isExact)
    }
    const isOnePlace =
        areNested(units) &&
        units.slice(0, -1).every((unit) => index.childCount(unit) === 1)
    if (!isOnePlace) {
        return undecided(units)
    }
    const unit = units[area.hasChildren ? 0 : units.length - 1]
    const hasOtherParent =
        index.named(area.parents.at(-1) ?? '').length > 0 &&
        !parentAgrees(area, unit, index)
    return matched(isExact(unit) && !hasOtherParent ? 'exact' : 'close', [unit])
}

export const matchArea = (area: FileArea, index: UnitIndex): Verdict => {
    if (area.ids.length > 0) {
        return byId(area, index)
    }
    if (isSubgroup(area.name)) {
        return undecided([])
    }
    if (area.isDoubtful) {
        return undecided(index.named(area.name))
    }
    if (area.key === '' || isNational(area.name)) {
        return matched('exact', [])
    }
    // "Either source" and "Both sexes" are totals too.
    if (isTotal(area.name) || (fold(area.name) && !withoutEither(area.name))) {
        return index.units[0]?.level === 1
            ? matched('close', [])
            : undecided(index.units.slice(0, 1))
    }
    return byName(area, index)
}
