import type { OrgUnit } from './dataset'
import { periodAt } from './indexing'
import { plus } from './numbers'

export interface Tree {
    units: OrgUnit[]
    /** For each unit, the indexes of its children. A unit with none is an analysis unit. */
    children: number[][]
    indexById: Map<string, number>
}

export const treeOf = (units: OrgUnit[]): Tree => {
    const children: number[][] = units.map(() => [])
    units.forEach(({ parent }, unit) => children[parent]?.push(unit))
    return {
        units,
        children,
        indexById: new Map(units.map(({ id }, unit) => [id, unit])),
    }
}

/** The unit and everything below it, parents first. */
export const subtree = ({ children }: Tree, top: number): number[] => {
    const found = [top]
    for (let next = 0; next < found.length; next++) {
        children[found[next]].forEach((child) => found.push(child))
    }
    return found
}

/** The analysis units at or below a unit. */
export const analysisUnits = (tree: Tree, top: number): number[] =>
    subtree(tree, top).filter((unit) => tree.children[unit].length === 0)

export const allAnalysisUnits = ({ children }: Tree): number[] =>
    [...children.keys()].filter((unit) => children[unit].length === 0)

/** The nearest ancestor that holds more than the unit itself, or -1. A region of one county is that county. */
export const widerArea = ({ units, children }: Tree, unit: number): number => {
    let { parent } = units[unit]
    while (parent >= 0 && children[parent].length === 1) {
        parent = units[parent].parent
    }
    return parent
}

/** The country's index, or -1 when only part of it is loaded. */
export const countryOf = ({ units }: Pick<Tree, 'units'>): number =>
    units.findIndex(({ level }) => level === 1)

/** The nearest of the unit and its ancestors, loaded or not, that has an entry. */
export const nearest = <T>(
    unit: OrgUnit,
    byUnitId: Map<string, T>
): T | undefined => {
    let found = byUnitId.get(unit.id)
    for (
        let i = unit.ancestorIds.length - 1;
        found === undefined && i >= 0;
        i--
    ) {
        found = byUnitId.get(unit.ancestorIds[i])
    }
    return found
}

/** Turns what each unit holds itself into totals. The array has the same number of entries for each unit. */
export const sumUpward = (
    units: OrgUnit[],
    values: Float64Array | Uint32Array
): void => {
    const perUnit = values.length / units.length
    for (let unit = units.length - 1; unit >= 0; unit--) {
        const { parent } = units[unit]
        const from = periodAt(perUnit, unit, 0)
        const to = periodAt(perUnit, parent, 0)
        for (let i = 0; parent >= 0 && i < perUnit; i++) {
            values[to + i] = plus(values[to + i], values[from + i])
        }
    }
}
