// Data approval in analytics: the level at which each value stood at a run, and the levels that a user may see.
import type { Call } from '../http'
import type { Instance } from '../instance'
import { dataSetsOf, isWithin, type MetaObject } from '../metadata/model'
import type { Period } from '../periods'
import { hasAnyAuthority } from '../users'
import type { Column } from './tables'

export interface Approval {
    workflow: string
    period: string
    orgUnit: string
    /** 1 is the highest. */
    level: number
}

/** Below this unit, a user sees what is approved at this level or a higher one. */
export type Clearance = [orgUnit: string, level: number]

const NEEDS_NONE = 0
const UNAPPROVED = 999

export const hidesUnapproved = ({ systemSettings }: Instance): boolean =>
    systemSettings.keyIgnoreAnalyticsApprovalYearThreshold >= 0

/** Undefined for a user from whom nothing is hidden. */
export const clearancesOf = ({
    instance,
    user,
}: Call): Clearance[] | undefined => {
    if (
        !hidesUnapproved(instance) ||
        hasAnyAuthority(user, ['F_VIEW_UNAPPROVED_DATA'])
    ) {
        return undefined
    }
    const { organisationUnits, dataApprovalLevels } = instance.metadata
    const levels = [...dataApprovalLevels.values()].sort(
        (a, b) => Number(a.level) - Number(b.level)
    )
    // A user sees what the level below their own has approved, and at the lowest level everything.
    const levelAt = (id: string) => {
        const depth = Number(organisationUnits.get(id)?.level)
        const own = levels.find((one) => Number(one.orgUnitLevel) >= depth)
        if (!own) {
            return NEEDS_NONE
        }
        return own.level === levels.length ? UNAPPROVED : Number(own.level) + 1
    }
    const approvesBelow = hasAnyAuthority(user, ['F_APPROVE_DATA_LOWER_LEVELS'])
    const viewed = user.viewOrgUnitIds.length
        ? user.viewOrgUnitIds
        : [...organisationUnits.values()]
              .filter(({ level }) => level === 1)
              .map(({ id }) => id)
    return [...new Set([...user.orgUnitIds, ...viewed])].map((id) => [
        id,
        approvesBelow && user.orgUnitIds.includes(id)
            ? UNAPPROVED
            : levelAt(id),
    ])
}

export class ApprovalTable {
    private readonly approvals: Approval[]
    /** Earlier years need no approval. */
    private readonly firstYear: number

    constructor(
        private readonly instance: Instance,
        private readonly units: MetaObject[]
    ) {
        const years =
            instance.systemSettings.keyIgnoreAnalyticsApprovalYearThreshold
        const isOn = years >= 0 && instance.metadata.dataApprovalLevels.size > 0
        const since = years && instance.now().getUTCFullYear() - years + 1
        this.approvals = [...instance.approvals.values()]
        this.firstYear = isOn ? since : Infinity
    }

    /** Blanks, in place, the entered values that are not approved high enough. */
    hide(
        column: Column,
        { element, period }: { element: MetaObject; period: Period },
        clearances: Clearance[]
    ): void {
        const { workflow } =
            dataSetsOf(this.instance.metadata, element.id).find(
                (set) => set.workflow
            ) ?? {}
        if (!workflow || period.firstMonth < this.firstYear * 12) {
            return
        }
        const given = this.approvals.filter(
            (one) => one.workflow === workflow.id && one.period === period.id
        )
        this.units.forEach((unit, at) => {
            const level = Math.min(
                UNAPPROVED,
                ...given
                    .filter(({ orgUnit }) => isWithin(unit, [orgUnit]))
                    .map((one) => one.level)
            )
            const isSeen = clearances.some(
                ([id, lowest]) => level <= lowest && isWithin(unit, [id])
            )
            column[at] = isSeen ? column[at] : NaN
        })
    }
}
