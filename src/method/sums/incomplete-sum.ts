// A sum is incomplete when some of its units lack the count or the denominator that the others have.
import {
    indicatorOf,
    type AnalysedIndicator,
    type Analysis,
    type Cell,
    type Denominators,
    type StageCell,
} from '../analysis'
import { isNationalOnly, SOURCES } from '../ids'
import { inYearIndex, yearIndexOf, yearlyAt } from '../indexing'
import { sum } from '../numbers'
import {
    birthsSeen,
    firstContacts,
    servesOwnPeople,
    shouldGive,
    sizeInSum,
    wasClosed,
    wasOpen,
} from './lacking'
import { partSources, type PartSources } from './part-sources'
import { remembered } from './remembered'
import { usualAt } from './usual'

/** Leaving this share out of one side moves coverage by about 3 points. */
export const INCOMPLETE_SHARE = 0.03
/** Units that are left out of both sides bend nothing, but from this share the rest no longer stands for the whole. */
export const SILENT_SHARE = 0.2

export interface LackingUnit {
    unit: number
    lacks: 'count' | 'denominator' | 'both'
    /** Roughly how many clients that concerns. */
    clients: number
}

/** One pass over the analysis units: a year, the source of each, and the count if there is one. */
interface Pass {
    analysis: Analysis
    yearIndex: number
    sources: PartSources
    indicator: AnalysedIndicator | null
    /** By parent. */
    found: Map<number, LackingUnit[]>
    /** By source and parent, what the parent holds of the denominator beyond its children. */
    held: Map<Denominators, Map<number, number>>
}

const sizeHeldBy = (
    { analysis, yearIndex, held }: Pass,
    sums: Denominators | undefined,
    parent: number
): number => {
    if (!sums) {
        return 0
    }
    const sizeOf = (unit: number): number =>
        sizeInSum(sums, yearlyAt(analysis, unit, yearIndex))
    const known = held.get(sums) ?? new Map<number, number>()
    const size =
        known.get(parent) ??
        sizeOf(parent) - sum(analysis.children[parent].map(sizeOf))
    held.set(sums, known.set(parent, size))
    return size
}

/** Notes the unit in each sum above it for which `inSum` gives a lack. The nearest comes first. */
const noteAbove = (
    { analysis, yearIndex, found }: Pass,
    unit: number,
    inSum: (parent: number, at: number) => Omit<LackingUnit, 'unit'> | null
): void => {
    const { units } = analysis
    for (let up = units[unit].parent; up >= 0; up = units[up].parent) {
        const lack = inSum(up, yearlyAt(analysis, up, yearIndex))
        if (lack && lack.clients > 0) {
            const lacking = found.get(up) ?? []
            lacking.push({ unit, ...lack })
            found.set(up, lacking)
        }
    }
}

// What a parent holds itself stands for the units below that have nothing, from that parent upward.
const isMadeUpFor = (held: number, lacking: number): boolean =>
    held > 0 && held >= lacking / 2

const noteNoCount = (
    pass: Pass,
    indicator: AnalysedIndicator,
    unit: number
): void => {
    const { analysis, yearIndex } = pass
    const { used, beyondChildren } = indicator
    const at = yearlyAt(analysis, unit, yearIndex)
    const sums = analysis.denominators[pass.sources.of(unit)]
    const size = sizeInSum(sums, at)
    const usual = usualAt(analysis, used, at)
    const births = size || birthsSeen(analysis, sums, at)
    const isDue =
        usual > 0 ||
        (used[at] !== 0 &&
            shouldGive(analysis, indicator, { at, size: births }))
    if (!isDue) {
        return
    }
    let hasSize = size > 0
    let isHeldAbove = false
    noteAbove(pass, unit, (parent, above) => {
        const clients =
            usual || births * Math.min(1, used[above] / sizeInSum(sums, above))
        isHeldAbove ||= isMadeUpFor(beyondChildren[above], clients)
        hasSize ||= isMadeUpFor(sizeHeldBy(pass, sums, parent), births)
        const isClosed =
            wasClosed(indicator, at, above) && !firstContacts(analysis, at)
        if (isHeldAbove || isClosed) {
            return null
        }
        if (hasSize) {
            return { lacks: 'count', clients }
        }
        return wasOpen(analysis, indicator, at)
            ? { lacks: 'both', clients }
            : null
    })
}

const noteNoDenominator = (pass: Pass, unit: number): void => {
    const { analysis, yearIndex, indicator } = pass
    const at = yearlyAt(analysis, unit, yearIndex)
    const sums = analysis.denominators[pass.sources.of(unit)]
    const births = birthsSeen(analysis, sums, at)
    const anchor = sums?.anchor && analysis.indicators.get(sums.anchor.id)
    const referenceYearIndex = sums?.anchor?.referenceYearIndex ?? null
    const anchorAt = (of: number): number =>
        inYearIndex(analysis, of, referenceYearIndex ?? yearIndex)
    const isDue = indicator
        ? servesOwnPeople(indicator, { at, births })
        : !anchor || wasOpen(analysis, anchor, anchorAt(at))
    if (!isDue) {
        return
    }
    const clients = indicator ? indicator.used[at] : births
    let isHeldAbove = false
    noteAbove(pass, unit, (parent, above) => {
        isHeldAbove ||= isMadeUpFor(sizeHeldBy(pass, sums, parent), clients)
        // The people of a unit that opened later are in its neighbours' figures of the reference year.
        const openedLater =
            anchor &&
            referenceYearIndex !== null &&
            wasClosed(anchor, anchorAt(at), anchorAt(above))
        return isHeldAbove || openedLater
            ? null
            : { lacks: 'denominator', clients }
    })
}

const findLacking = (pass: Pass): Pass['found'] => {
    const { analysis, yearIndex, indicator, sources } = pass
    const { children, denominators } = analysis
    // No unit below the country is meant to have a national estimate.
    const isNational = SOURCES.some(
        (source) => source === sources.key && isNationalOnly(source)
    )
    for (let unit = 0; unit < children.length; unit++) {
        if (children[unit].length > 0) {
            continue
        }
        const at = yearlyAt(analysis, unit, yearIndex)
        if (indicator && !(indicator.used[at] > 0)) {
            noteNoCount(pass, indicator, unit)
        } else if (
            !isNational &&
            !sizeInSum(denominators[sources.of(unit)], at)
        ) {
            noteNoDenominator(pass, unit)
        }
    }
    return pass.found
}

const NONE: LackingUnit[] = []
const passes = remembered<Pass['found']>()

const lackingBelow = (
    analysis: Analysis,
    cell: StageCell,
    indicator: AnalysedIndicator | null
): LackingUnit[] => {
    const sources = partSources(analysis, cell)
    const key = [sources.key, cell.year, indicator?.id ?? '']
    return (
        passes(analysis, key, () =>
            findLacking({
                analysis,
                yearIndex: yearIndexOf(analysis, cell.year),
                sources,
                indicator,
                found: new Map(),
                held: new Map(),
            })
        ).get(cell.unit) ?? NONE
    )
}

const clientsOf = (
    lacking: LackingUnit[],
    ...kinds: LackingUnit['lacks'][]
): number =>
    lacking.reduce(
        (total, { lacks, clients }) =>
            total + (kinds.includes(lacks) ? clients : 0),
        0
    )

const largestFirst = (lacking: LackingUnit[]): LackingUnit[] =>
    [...lacking].sort((a, b) => b.clients - a.clients)

/** The units that make a coverage figure incomplete, the largest first. None where too little is lacking to matter. */
export const unitsLacking = (analysis: Analysis, cell: Cell): LackingUnit[] => {
    const { unit, year, source } = cell
    if (analysis.children[unit].length === 0) {
        return NONE
    }
    const indicator = indicatorOf(analysis, cell.indicator)
    const lacking = lackingBelow(
        analysis,
        { unit, year, source, stage: indicator.stage },
        indicator
    )
    const count =
        indicator.used[yearlyAt(analysis, unit, yearIndexOf(analysis, year))]
    if (lacking.length === 0 || !(count > 0)) {
        return NONE
    }
    const whole = count + clientsOf(lacking, 'count', 'both')
    return clientsOf(lacking, 'count', 'denominator') >=
        INCOMPLETE_SHARE * whole ||
        clientsOf(lacking, 'both') >= SILENT_SHARE * whole
        ? largestFirst(lacking)
        : NONE
}

/** Likewise for a denominator of this size. */
export const unitsLackingDenominator = (
    analysis: Analysis,
    cell: StageCell,
    size: number
): LackingUnit[] => {
    if (analysis.children[cell.unit].length === 0) {
        return NONE
    }
    const lacking = lackingBelow(analysis, cell, null)
    const missing = clientsOf(lacking, 'denominator')
    return missing >= INCOMPLETE_SHARE * (size + missing)
        ? largestFirst(lacking)
        : NONE
}
