// The items and data sets that a first run starts from.
import { STANDARD_INDICATORS } from '../../method/ids'
import type { DataItem } from '../data-item'
import { standardIndicator } from '../defaults'
import type { Indicator, NamedItem, Settings } from '../schema'
import type { Choice } from './choices'
import { DOUBT } from './names/match-name'
import type { Target } from './names/senses'
import type { RankedChoice } from './rank-choices'

export const named = ({ id, name }: NamedItem): NamedItem => ({ id, name })

/** The monthly data set that holds most of the items, or else the quarterly one. */
export const proposeDataSet = (items: DataItem[]): NamedItem | null => {
    const all = items.flatMap(({ dataSets }) => dataSets)
    const ofType = (type: string) =>
        all.filter(({ periodType }) => periodType.startsWith(type))
    const uses = ({ id }: NamedItem) =>
        all.filter((other) => other.id === id).length
    const [best] = ['Monthly', 'Quarterly'].flatMap((type) =>
        ofType(type).sort((a, b) => uses(b) - uses(a))
    )
    return best ? named(best) : null
}

/** Where one item replaced another, the newest form and then those before it. */
export const proposeForms = ({
    items,
    kind,
}: Pick<Choice, 'items' | 'kind'>): Pick<
    Indicator,
    'dataSet' | 'otherDataSets'
> => {
    const groups =
        kind === 'succession' ? items.map((item) => [item]).reverse() : [items]
    const forms = groups.flatMap((group) => proposeDataSet(group) ?? [])
    const [dataSet = null, ...others] = new Map(
        forms.map((form) => [form.id, form])
    ).values()
    return { dataSet, ...(others.length > 0 && { otherDataSets: others }) }
}

// A part of a count could not reach this share of the births.
const TELLING_SIZE = 0.3

/** A word that is not accounted for may narrow what is counted, unless the item is too large for that. */
const isProposable = ({ kind, doubt, size }: RankedChoice): boolean =>
    kind !== 'part' &&
    (doubt < DOUBT.sure ||
        (doubt < DOUBT.settledBySize &&
            size?.fits === true &&
            size.ratio >= TELLING_SIZE))

/** For each target its best choice, if that is likely enough. No choice serves two. */
export const proposeItems = (
    ranked: RankedChoice[]
): Pick<Settings, 'indicators' | 'population'> => {
    const best = new Map<Target, RankedChoice>()
    const taken = new Set<string>()
    // Where analytics has nothing at all, an empty item is no sign of a wrong one.
    const hasData = ranked.some(({ stretch }) => stretch)
    const inUse = ranked.filter(({ stretch }) => stretch !== null || !hasData)
    for (const choice of inUse.filter(isProposable)) {
        if (!best.has(choice.target) && !taken.has(choice.items[0].id)) {
            best.set(choice.target, choice)
            choice.items.forEach(({ id }) => taken.add(id))
        }
    }
    const itemsOf = (target: Target) => best.get(target)?.items.map(named) ?? []
    return {
        indicators: STANDARD_INDICATORS.flatMap((id) => {
            const choice = best.get(id)
            return choice
                ? {
                      ...standardIndicator(id, itemsOf(id)),
                      ...proposeForms(choice),
                  }
                : []
        }),
        population: {
            total: itemsOf('total'),
            under1: itemsOf('under1'),
            liveBirths: itemsOf('liveBirths'),
            crudeBirthRate: null,
        },
    }
}
