// Which survey areas each unit's denominator rests on.
import type { AnchorCoverage } from '../surveys/anchor-coverage'
import type { Tree } from '../tree'

/** The part of one unit's denominator that rests on one survey area. */
export interface Share {
    unit: number
    area: number
    parent: Share | null
    /** Those of the area's own org units that lie at or below the unit. */
    members: number[]
    /** What the units below have handed up so far, in the year being summed. */
    size: number
}

interface Shares {
    /** For each unit, the share of the area whose value it uses itself. */
    inUse: (Share | null)[]
    /** For each unit, the shares of every area at or below it. */
    ofUnit: Share[][]
}

export const sharesOf = (
    { units, indexById }: Tree,
    { areas, areaOfUnit }: AnchorCoverage
): Shares => {
    const ofUnit = units.map(() => new Map<number, Share>())
    const shareAt = (unit: number, area: number): Share => {
        const { parent } = units[unit]
        const share = ofUnit[unit].get(area) ?? {
            unit,
            area,
            parent: parent < 0 ? null : shareAt(parent, area),
            members: [],
            size: 0,
        }
        ofUnit[unit].set(area, share)
        return share
    }
    const inUse = units.map((_, unit) =>
        areaOfUnit[unit] < 0 ? null : shareAt(unit, areaOfUnit[unit])
    )
    areas.forEach(({ orgUnitIds }, area) => {
        const ids =
            orgUnitIds.length > 0
                ? orgUnitIds
                : units.filter(({ level }) => level === 1).map(({ id }) => id)
        for (const id of ids) {
            const member = indexById.get(id) ?? -1
            for (
                let share = member < 0 ? null : shareAt(member, area);
                share;
                share = share.parent
            ) {
                share.members.push(member)
            }
        }
    })
    return { inUse, ofUnit: ofUnit.map((shares) => [...shares.values()]) }
}
