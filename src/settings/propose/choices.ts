// The ways to count a target: one item, the infants among its category options, or items that add up.
import { POPULATIONS } from '../../method/dataset'
import type { DataItem } from '../data-item'
import type { NamedItem } from '../schema'
import { PART_DOUBT, type NameMatch } from './names/match-name'
import { areApart, coversAll, isInfancy } from './names/parts'
import { readName } from './names/read-name'
import type { Target } from './names/senses'

export interface Candidate extends NameMatch {
    item: DataItem
    /** The element's category option combinations. */
    options?: NamedItem[]
}

export interface Choice {
    target: Target
    /** They are added up. One that replaced another comes after it. */
    items: DataItem[]
    doubt: number
    kind: 'whole' | 'part' | 'parts' | 'infants' | 'succession'
    /** For `infants`, the id of the element that also counts older children. */
    allAgesId?: string
}

export const isPopulation = (target: Target): boolean =>
    POPULATIONS.some((id) => id === target)

/** Coverage of these is measured in the first year of life. */
export const isForInfants = (target: Target): boolean =>
    ['bcg', 'penta1', 'penta3', 'measles1'].includes(target)

const MOST_OPTIONS = 16

const operandOf = (element: DataItem, option: NamedItem): DataItem => ({
    ...element,
    id: `${element.id}.${option.id}`,
    name: `${element.name} ${option.name}`,
    kind: 'operand',
})

/** None unless other options are for older children. */
const infantOptions = (options: NamedItem[]): NamedItem[] => {
    const ages = options.map(({ name }) => readName(name).age)
    const infants = options.filter((_, at) => ages[at] && isInfancy(ages[at]))
    return ages.every(Boolean) && infants.length < options.length ? infants : []
}

// An indicator only repeats its elements, and an element on no form is no longer entered.
const doubtOfKind = ({ kind, dataSets }: DataItem): number =>
    kind === 'indicator' ? 0.4 : dataSets.length === 0 ? 0.25 : 0

const choicesOfOne = ({
    target,
    item,
    part,
    options = [],
    ...match
}: Candidate): Choice[] => {
    const doubt = match.doubt + doubtOfKind(item)
    const operands = (some: NamedItem[]) =>
        some.map((option) => operandOf(item, option))
    const all: Choice = {
        target,
        doubt,
        kind: part ? 'part' : 'whole',
        // DHIS2 gives no total for such an element, but it gives each option's.
        items: item.skipTotal ? operands(options) : [item],
    }
    const infants: Choice = {
        target,
        doubt: doubt - 0.2,
        kind: 'infants',
        items:
            !part && isForInfants(target)
                ? operands(infantOptions(options))
                : [],
        allAgesId: item.id,
    }
    return [infants, all].filter(
        ({ items }) => items.length > 0 && items.length <= MOST_OPTIONS
    )
}

/** Elements whose names differ only in an age, a sex or a strategy, and that together leave nobody out. */
const sumsOfParts = (candidates: Candidate[]): Choice[] => {
    const groups = new Map<string, Candidate[]>()
    for (const one of candidates) {
        const { target, stem, part, item } = one
        if (
            part &&
            item.kind === 'element' &&
            !item.skipTotal &&
            !(isForInfants(target) && part.age)
        ) {
            const key = `${target} ${stem}`
            groups.set(key, [...(groups.get(key) ?? []), one])
        }
    }
    return [...groups.values()].flatMap((group): Choice[] => {
        const parts = group.flatMap(({ part }) => part ?? [])
        const isSum =
            coversAll(parts) &&
            parts.every((a, at) =>
                parts.slice(0, at).every((b) => areApart(a, b))
            )
        return isSum
            ? [
                  {
                      target: group[0].target,
                      items: group.map(({ item }) => item),
                      doubt:
                          Math.max(...group.map(({ doubt }) => doubt)) -
                          PART_DOUBT +
                          0.3,
                      kind: 'parts',
                  },
              ]
            : []
    })
}

// Each costs the server a pass over its values.
const MOST_FOR_A_TARGET = 5

/** The likeliest few for each target, by name. */
export const choicesOf = (candidates: Candidate[]): Choice[] => {
    const all = [
        ...candidates.flatMap(choicesOfOne),
        ...sumsOfParts(candidates),
    ].sort((a, b) => a.doubt - b.doubt)
    return all.filter(
        (choice, at) =>
            all
                .slice(0, at)
                .filter(
                    ({ target, kind }) =>
                        target === choice.target && kind !== 'infants'
                ).length < MOST_FOR_A_TARGET
    )
}

export const idsOf = ({ items }: { items: NamedItem[] }): string[] =>
    items.map(({ id }) => id)
