// The coverage target of an org unit in a year.
import { i18n } from '../language/i18n'
import type { OrgUnit } from '../method/dataset'
import type { Settings } from './schema'

export type Targets = Pick<Settings, 'targets' | 'targetOverrides'>

/** As with rates, the nearest unit's wins, and at one unit a year's own beats one for every year. */
export const targetFor = (
    { targets, targetOverrides }: Targets,
    { id, ancestorIds }: Pick<OrgUnit, 'id' | 'ancestorIds'>,
    { indicator, year }: { indicator: string; year: number }
): number | null => {
    // The whole country is null, and may also have been picked by its id.
    const owners = [null, ...ancestorIds, id]
    let found = Object.hasOwn(targets, indicator) ? targets[indicator] : null
    let nearest = -1
    for (const one of targetOverrides) {
        if (one.indicator !== indicator || (one.year ?? year) !== year) {
            continue
        }
        const rank =
            2 * owners.indexOf(one.orgUnitId) + Number(one.year !== null)
        if (rank > nearest) {
            nearest = rank
            found = one.value
        }
    }
    return found
}

/** More caesarean sections are not simply better. */
export const mayHaveTarget = ({ id }: { id: string }): boolean =>
    id !== 'csection'

export const targetProblem = (target: number): string | null =>
    target >= 0 && target <= 100
        ? null
        : i18n.t('Enter a percentage from 0 to 100.')

/** Null removes the indicator's target. */
export const withTarget = (
    targets: Targets['targets'],
    id: string,
    target: number | null
): Targets['targets'] => {
    const others = Object.entries(targets).filter(([other]) => other !== id)
    return Object.fromEntries(
        target === null ? others : [...others, [id, target]]
    )
}
