// The org units that a chart or table lists, with their names and values.
import type { Analysis, Cell } from '../method/analysis'
import type { SourceId } from '../method/ids'
import { subtree, type Tree } from '../method/tree'
import { readValue, type Value } from '../method/values/value'

/** The most rows that a chart can show and still be read. */
export const MOST_ROWS = 60

export interface UnitValue {
    unit: number
    label: string
    value: Value
    /** Why there is no figure, where the value gives no reason. */
    note?: string
}

/** The units below one, by level, from the top down. */
export const unitsByLevel = (
    tree: Tree,
    top: number
): Map<number, number[]> => {
    const levels = new Map<number, number[]>()
    for (const unit of subtree(tree, top).slice(1)) {
        const { level } = tree.units[unit]
        const known = levels.get(level) ?? []
        known.push(unit)
        levels.set(level, known)
    }
    return levels
}

/** The analysis level where its units fit one chart, else the children's. Undefined with nothing below. */
export const defaultLevel = (
    levels: Map<number, number[]>
): number | undefined => {
    const all = [...levels]
    const lowest = all.at(-1)
    return (lowest && lowest[1].length <= MOST_ROWS ? lowest : all[0])?.[0]
}

/** Their names, with the parent's added where two are the same. */
export const unitLabels = ({ units }: Tree, listed: number[]): string[] => {
    const uses = new Map<string, number>()
    for (const unit of listed) {
        uses.set(units[unit].name, (uses.get(units[unit].name) ?? 0) + 1)
    }
    return listed.map((unit) => {
        const { name, parent } = units[unit]
        return uses.get(name) !== 1 && parent >= 0
            ? `${name} (${units[parent].name})`
            : name
    })
}

export const unitValues = (
    analysis: Analysis,
    cell: Cell,
    units: number[]
): UnitValue[] =>
    unitLabels(analysis, units).map((label, index) => ({
        unit: units[index],
        label,
        value: readValue(analysis, { ...cell, unit: units[index] }),
    }))

/** The source that all of them rest on, if there is just one. */
export const commonSource = (
    values: Pick<UnitValue, 'value'>[]
): SourceId | undefined => {
    const sources = new Set(values.map(({ value }) => value.source))
    return sources.size === 1 ? [...sources][0] : undefined
}
