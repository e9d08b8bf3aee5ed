// The exceptions that would take a source's weak areas off its anchor.
import type { Analysis } from '../analysis'
import type { SourceChoices } from '../assumptions'
import { anchorOf, defaultOrder, type Group, type SourceId } from '../ids'
import { nearest } from '../tree'
import { anchorAreas, type AnchorArea } from './anchor-areas'
import { sourceFault } from './source-faults'

export interface WeakArea {
    name: string
    /** The anchor's survey coverage. */
    percent: number
    /** Its loaded org units that no exception covers yet. */
    units: number[]
    /** Null where no other source would do better. */
    instead: SourceId | null
}

// In points. A smaller lead of another weak anchor could be the survey's chance.
const CLEARLY_STRONGER = 10

/** Of the sources without faults: an anchor that is good in the area, else the projection, else an anchor that is clearly stronger there. */
const replacement = (
    sound: SourceId[],
    values: AnchorArea['values'],
    weak: number
): SourceId | null => {
    const valueOf = (source: SourceId) => {
        const anchor = anchorOf(source)
        return anchor ? values[anchor] : undefined
    }
    return (
        sound.find(
            (source) => !anchorOf(source) || valueOf(source)?.grade === 'good'
        ) ??
        sound.find(
            (source) =>
                (valueOf(source)?.percent ?? 0) >= weak + CLEARLY_STRONGER
        ) ??
        null
    )
}

/** The areas where the anchor of the source below the country is weak, the lowest first. */
export const weakAreas = (
    analysis: Analysis,
    { sources, exceptions }: SourceChoices,
    group: Group
): WeakArea[] => {
    const anchor = anchorOf(sources[group].subnational)
    if (!anchor) {
        return []
    }
    const { units, indexById, assumptions } = analysis
    const excepted = new Map(
        exceptions
            .filter((one) => one.group === group)
            .map(({ orgUnitId }) => [orgUnitId, true])
    )
    const weak = anchorAreas(assumptions).flatMap(
        ({ name, orgUnitIds, values }) => {
            const value = values[anchor]
            const left = orgUnitIds
                .flatMap((id) => indexById.get(id) ?? [])
                .filter(
                    (unit) =>
                        units[unit].level > 1 && !nearest(units[unit], excepted)
                )
            return value && value.grade !== 'good' && left.length > 0
                ? { name, percent: value.percent, units: left, values }
                : []
        }
    )
    // A survey may also give the region around a weak district. Its other districts go by their own values.
    const { areaOfUnit, areas } = analysis.anchors[anchor]
    const inUse = new Set(
        [...areaOfUnit].flatMap((area, unit) =>
            analysis.children[unit].length === 0
                ? (areas[area]?.orgUnitIds ?? [])
                : []
        )
    )
    const sound =
        weak.length > 0
            ? defaultOrder(group).filter(
                  (source) =>
                      analysis.sources.includes(source) &&
                      !sourceFault(analysis, source)
              )
            : []
    return weak
        .filter((area) => area.units.some((unit) => inUse.has(units[unit].id)))
        .map(({ values, ...area }) => ({
            ...area,
            instead: replacement(sound, values, area.percent),
        }))
        .sort((a, b) => a.percent - b.percent)
}
