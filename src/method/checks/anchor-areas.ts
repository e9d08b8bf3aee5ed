import type { Assumptions } from '../assumptions'
import { usableAnchors } from '../denominators/offered-sources'
import { ANCHORS, isMainAnchor, type AnchorId } from '../ids'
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
const fitnessBySurveys = new WeakMap<Assumptions['surveys'], AnchorFitness[]>()

/** The main anchors, and any other that is set up, in the order of `ANCHORS`. */
export const allAnchorFitness = (assumptions: Assumptions): AnchorFitness[] => {
    const all =
        fitnessBySurveys.get(assumptions.surveys) ??
        ANCHORS.map((anchor) => anchorFitness(assumptions, anchor))
    fitnessBySurveys.set(assumptions.surveys, all)
    const usable = usableAnchors(assumptions)
    return all.filter(
        ({ anchor }) => isMainAnchor(anchor) || usable.includes(anchor)
    )
}

/** Each surveyed area with all its anchors, the one with the lowest main anchor first. */
export const anchorAreas = (assumptions: Assumptions): AnchorArea[] => {
    const areas = new Map<string, AnchorArea>()
    allAnchorFitness(assumptions)
        .flatMap(({ anchor, areas }) =>
            areas.map((value) => ({ anchor, value }))
        )
        .sort(
            (a, b) =>
                Number(isMainAnchor(b.anchor)) -
                    Number(isMainAnchor(a.anchor)) ||
                a.value.percent - b.value.percent
        )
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
