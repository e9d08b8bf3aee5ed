// The survey's part in a summed denominator. Units that use one survey value share its error, so
// their errors add in full; separate survey values are independent, so their errors partly cancel.
import type { AnchorSums, SourceInputs } from '../analysis'
import type { Limits } from '../assumptions'
import type { AnchorCoverage } from '../surveys/anchor-coverage'
import type { Tree } from '../tree'
import { ErrorSum } from './width'

/** The part of one unit's denominator that rests on one survey area. */
interface Share {
    unit: number
    area: number
    parent: Share | null
    /** Those of the area's own org units that lie at or below the unit. */
    members: number[]
    size: number
}

const sharesOf = (
    { units, indexById }: Tree,
    { areas, areaOfUnit }: AnchorCoverage
) => {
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
    const own = units.map((_, unit) =>
        areaOfUnit[unit] < 0 ? null : shareAt(unit, areaOfUnit[unit])
    )
    areas.forEach(({ orgUnitIds }, area) => {
        const ids =
            orgUnitIds.length > 0
                ? orgUnitIds
                : units.filter(({ level }) => level === 1).map(({ id }) => id)
        for (const member of ids.flatMap((id) => indexById.get(id) ?? [])) {
            for (
                let share: Share | null = shareAt(member, area);
                share;
                share = share.parent
            ) {
                share.members.push(member)
            }
        }
    })
    return { own, ofUnit: ofUnit.map((shares) => [...shares.values()]) }
}

// A denominator is count / coverage, so it is lowest where coverage is highest.
const addError = (
    errors: ErrorSum,
    size: number,
    { proportion, low, high }: Limits & { proportion: number }
): void =>
    errors.add(size * (1 - proportion / high), size * (proportion / low - 1))

export interface EntrySizes {
    /** Yearly: what each unit holds itself. */
    own: Float64Array
    /** Yearly: the same, summed upward. */
    total: Float64Array
}

/** Fills in the survey and borrowing arrays of `sums`. */
export const addSurveyError = (
    tree: SourceInputs,
    { own, total }: EntrySizes,
    sums: AnchorSums
): void => {
    const { years } = tree
    const coverage = tree.anchors[sums.id]
    const shares = sharesOf(tree, coverage)
    years.forEach((_, y) => {
        const at = (unit: number): number => unit * years.length + y
        for (let unit = tree.units.length - 1; unit >= 0; unit--) {
            const survey = new ErrorSum()
            const borrowed = new ErrorSum()
            for (const share of shares.ofUnit[unit]) {
                const size =
                    share.size +
                    ((share === shares.own[unit] && own[at(unit)]) || 0)
                share.size = 0
                if (size <= 0) {
                    continue
                }
                if (share.parent) {
                    share.parent.size += size
                }
                const { orgUnitIds, byYear } = coverage.areas[share.area]
                const value = byYear[sums.referenceYearIndex ?? y]
                addError(survey, size / total[at(unit)], value)
                if (value.spread) {
                    // Over the whole of an area, its units' departures from the area's value cancel.
                    const holdsArea =
                        share.members.length === Math.max(1, orgUnitIds.length)
                    const areaSize = holdsArea
                        ? share.members.reduce(
                              (all, member) => all + (total[at(member)] || 0),
                              0
                          )
                        : Infinity
                    const exposed =
                        (size / total[at(unit)]) *
                        Math.max(0, 1 - size / areaSize)
                    addError(borrowed, exposed, {
                        proportion: value.proportion,
                        ...value.spread,
                    })
                }
                sums.borrowed[at(unit)] |= share.members.length === 0 ? 1 : 0
            }
            const [surveyWidth, borrowedWidth] = [
                survey.width(),
                borrowed.width(),
            ]
            sums.surveyDown[at(unit)] = -Math.log1p(-surveyWidth.down)
            sums.surveyUp[at(unit)] = Math.log1p(surveyWidth.up)
            sums.borrowedDown[at(unit)] = -Math.log1p(-borrowedWidth.down)
            sums.borrowedUp[at(unit)] = Math.log1p(borrowedWidth.up)
        }
    })
}
