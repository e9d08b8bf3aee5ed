// Which source the decision gives each unit.
import type { DecidedSources } from '../analysis'
import type { SourceChoices } from '../assumptions'
import type { OrgUnit } from '../dataset'
import { SOURCES, type Group, type SourceId } from '../ids'
import { nearest } from '../tree'

/** Until a decision is recorded, each group takes its own anchor, or the next best that is set up. */
export const defaultChoices = (available: SourceId[]): SourceChoices => {
    const first = (...preferred: SourceId[]) => {
        const source =
            preferred.find((candidate) => available.includes(candidate)) ??
            preferred[0]
        return { national: source, subnational: source }
    }
    return {
        sources: {
            maternal: first('anc1', 'penta1', 'bcg', 'projection'),
            child: first('penta1', 'anc1', 'bcg', 'projection'),
        },
        exceptions: [],
    }
}

export const decidedSources = (
    units: OrgUnit[],
    choices: SourceChoices,
    group: Group
): DecidedSources => {
    const { national, subnational } = choices.sources[group]
    const exceptions = new Map(
        choices.exceptions
            .filter((exception) => exception.group === group)
            .map(({ orgUnitId, source }) => [orgUnitId, source])
    )
    const source = Uint8Array.from(units, (unit) =>
        SOURCES.indexOf(
            nearest(unit, exceptions) ??
                (unit.level === 1 ? national : subnational)
        )
    )
    const mixed = new Uint8Array(units.length)
    for (let unit = units.length - 1; unit >= 0; unit--) {
        const { parent } = units[unit]
        // A national source of its own stands apart: the country is then no sum of its parts.
        if (
            parent >= 0 &&
            (units[parent].level > 1 || national === subnational)
        ) {
            mixed[parent] |=
                mixed[unit] || source[unit] !== source[parent] ? 1 : 0
        }
    }
    return { source, mixed }
}
