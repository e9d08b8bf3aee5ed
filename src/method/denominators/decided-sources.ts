// Which source the decision gives each unit.
import type { Analysis, DecidedSources } from '../analysis'
import type { Assumptions, SourceChoices } from '../assumptions'
import type { OrgUnit } from '../dataset'
import {
    anchorOf,
    defaultOrder,
    SOURCES,
    type Group,
    type SourceId,
} from '../ids'
import { nearest } from '../tree'
import { defaultAnchors } from './offered-sources'

/** Until a decision is recorded, each group takes its own anchor, or the next best that is set up. */
export const defaultChoices = (
    available: SourceId[],
    assumptions: Assumptions
): SourceChoices => {
    // Only anchors that every view loads, so that the default is the same in all of them.
    const anchors = [null, ...defaultAnchors(assumptions)]
    const choiceFor = (group: Group) => {
        const order = defaultOrder(group)
        const source =
            order.find(
                (one) =>
                    available.includes(one) && anchors.includes(anchorOf(one))
            ) ?? order[0]
        return { national: source, subnational: source }
    }
    return {
        sources: { maternal: choiceFor('maternal'), child: choiceFor('child') },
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

/** The part of an analysis that follows from a decision. Spread over an analysis, it tries another one. */
export const decide = (
    units: OrgUnit[],
    choices: SourceChoices
): Pick<Analysis, 'choices' | 'decided'> => ({
    choices,
    decided: {
        maternal: decidedSources(units, choices, 'maternal'),
        child: decidedSources(units, choices, 'child'),
    },
})
