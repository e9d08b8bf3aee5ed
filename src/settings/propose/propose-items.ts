import { STANDARD_INDICATORS } from '../../method/ids'
import type { DataItem, YearTotals } from '../data-item'
import { standardIndicator } from '../defaults'
import type { NamedItem, Settings } from '../schema'
import {
    isRuledOut,
    matchName,
    type NameMatch,
    type Target,
} from './match-name'

/** What to ask DHIS2 for. Its search heeds accents, so these avoid the letters that may carry one. */
export const SEARCH_WORDS =
    'anc,cpn,natal,ipt,tpi,tip 2,tip2,tip 3,tip3,deliver,accouch,parto,birth,naissance,nascid,nados,sarea,sarien,cesarian,c-section,sba,pnc,cpon,bcg,penta,dpt,dtp,dtc,measles,rougeole,sarampo,mcv,mr1,mr 1,mr2,mr 2,rr1,rr 1,rr2,rr 2,var1,var 1,var2,var 2,popula'.split(
        ','
    )

export interface Candidate extends NameMatch {
    item: DataItem
}

const candidateOf = (item: DataItem): Candidate[] => {
    if ([item.name, item.shortName, item.code].some(isRuledOut)) {
        return []
    }
    // A code is often copied from another item, so it speaks only for a name that gives no dose.
    const match =
        matchName(item.name) ??
        (/\d|second|third|deuxi|troisi|segund|terceir/i.test(item.name)
            ? null
            : (matchName(item.shortName) ?? matchName(item.code)))
    return match ? [{ ...match, item }] : []
}

const doubt = ({ item, extraWords, isPart }: Candidate): number =>
    extraWords +
    (isPart ? 10 : 0) +
    (item.kind === 'indicator' ? 0.5 : item.dataSets.length === 0 ? 0.25 : 0)

/** The items that may be what a target counts, the likeliest first. */
export const findCandidates = (items: DataItem[]): Candidate[] =>
    items.flatMap(candidateOf).sort((a, b) => doubt(a) - doubt(b))

/** A word that is not accounted for may narrow what is counted, so such an item is only suggested. */
export const isProposable = ({ extraWords, isPart }: Candidate): boolean =>
    !isPart && extraWords === 0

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

/** One item for each target. Of several, one that is still reported beats one that was retired. */
export const proposeItems = (
    candidates: Candidate[],
    totals: YearTotals
): Pick<Settings, 'indicators' | 'population'> => {
    const lastReported = ({ id }: DataItem) =>
        Math.max(0, ...(totals.get(id)?.keys() ?? []))
    const best = (target: Target): DataItem[] =>
        candidates
            .filter((one) => one.target === target && isProposable(one))
            .map(({ item }) => item)
            .sort((a, b) => lastReported(b) - lastReported(a))
            .slice(0, 1)
    return {
        indicators: STANDARD_INDICATORS.map((id) =>
            standardIndicator(id, best(id).map(named), proposeDataSet(best(id)))
        ).filter(({ items }) => items.length > 0),
        population: {
            total: best('total').map(named),
            under1: best('under1').map(named),
            liveBirths: best('liveBirths').map(named),
            crudeBirthRate: null,
        },
    }
}
