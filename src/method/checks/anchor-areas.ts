import type { Assumptions } from '../assumptions'
import { ANCHORS, type AnchorId } from '../ids'
import {
    anchorFitness,
    type AnchorFitness,
    type GradedValue,
} from './anchor-fitness'

export interface AnchorArea {
    key: string
    name: string
    orgUnitIds: string[]
    values: Partial<Record<AnchorId, GradedValue>>
}

// A survey may have thousands of areas, and every sentence and table on the anchors starts here.
const known = new WeakMap<Assumptions['surveys'], AnchorFitness[]>()

/** In the order of `ANCHORS`. */
export const allAnchorFitness = (assumptions: Assumptions): AnchorFitness[] => {
    const all =
        known.get(assumptions.surveys) ??
        ANCHORS.map((anchor) => anchorFitness(assumptions, anchor))
    known.set(assumptions.surveys, all)
    return all
}

/** Each surveyed area with all its anchors, the one with the lowest value first. */
export const anchorAreas = (assumptions: Assumptions): AnchorArea[] => {
    const areas = new Map<string, AnchorArea>()
    allAnchorFitness(assumptions)
        .flatMap(({ anchor, areas }) =>
            areas.map((value) => ({ anchor, value }))
        )
        .sort((a, b) => a.value.percent - b.value.percent)
        .forEach(({ anchor, value }) => {
            const { areaName: name, orgUnitIds } = value
            const key =
                orgUnitIds.length > 1
                    ? [...orgUnitIds].sort().join()
                    : orgUnitIds[0]
            const area = areas.get(key) ?? { key, name, orgUnitIds, values: {} }
            area.values[anchor] = value
            areas.set(key, area)
        })
    return [...areas.values()]
}
