import type { OrgUnit } from '../../../method/dataset'
import {
    kindsAgree,
    parseAreaName,
    resembles,
    type AreaName,
} from './area-names'

/** The org units, to be looked up by id and by name. */
export class UnitIndex {
    readonly byId: Map<string, OrgUnit>
    private readonly names = new Map<OrgUnit, AreaName>()
    private readonly byCore = new Map<string, OrgUnit[]>()
    private readonly byBare = new Map<string, OrgUnit[]>()
    private readonly childCounts = new Map<OrgUnit, number>()

    constructor(readonly units: OrgUnit[]) {
        this.byId = new Map(units.map((unit) => [unit.id, unit]))
        for (const unit of units) {
            const name = parseAreaName(unit.name)
            this.names.set(unit, name)
            this.byCore.set(name.core, [
                ...(this.byCore.get(name.core) ?? []),
                unit,
            ])
            this.byBare.set(name.bare, [
                ...(this.byBare.get(name.bare) ?? []),
                unit,
            ])
            const parent = units[unit.parent]
            this.childCounts.set(parent, this.childCount(parent) + 1)
        }
    }

    childCount(unit: OrgUnit): number {
        return this.childCounts.get(unit) ?? 0
    }

    /** The units whose name differs only in spaces, punctuation and words such as County, or else in an office or a number. */
    named(text: string): OrgUnit[] {
        const name = parseAreaName(text)
        return (
            this.byCore.get(name.core) ??
            this.byBare.get(name.bare) ??
            []
        ).filter((unit) => kindsAgree(name, this.names.get(unit) ?? name))
    }

    resembling(text: string): OrgUnit[] {
        const name = parseAreaName(text)
        return [...this.names]
            .filter(([, other]) => resembles(name, other))
            .map(([unit]) => unit)
    }
}

/** The country is stored as no unit at all. */
export const toAreaIds = (units: OrgUnit[]): string[] =>
    units.some(({ level }) => level === 1) ? [] : units.map(({ id }) => id)

/** Equal for areas that cover the same units. */
export const areaIdentity = (orgUnitIds: string[]): string =>
    [...orgUnitIds].sort().join()
