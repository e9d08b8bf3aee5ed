// Reaching Every District sorts areas by access (Penta1 coverage) and utilisation (dropout after Penta1).
import type { Analysis, Cell } from '../../method/analysis'
import { countQuality } from '../../method/cleaning/count-quality'
import { anchorOf, type SourceChoice, type SourceId } from '../../method/ids'
import type { Place } from '../../method/indexing'
import {
    DROPOUTS,
    readDropout,
    type Dropout,
    type DropoutPair,
} from '../../method/values/dropout'
import { readValue, type Value } from '../../method/values/value'
import { unitLabels } from '../unit-values'
import { isSound, standingOf } from './indicator-review'

export const GOOD_ACCESS = 90
export const HIGH_DROPOUT = 10

/** 1 has no problem, 2 poor utilisation, 3 poor access, 4 both. */
export type Category = 1 | 2 | 3 | 4

export interface Grade {
    isGood: boolean
    /** False when the interval reaches across the mark. */
    isClear: boolean
}

export interface UnitAccess {
    label: string
    cell: Cell
    penta1: Value
    dropout: Dropout | null
    /** Null where Penta1 coverage cannot be taken at its word. */
    access: Grade | null
    /** Null without a dropout, or where its counts are doubtful. */
    utilisation: Grade | null
    category: Category | null
}

export interface Access {
    source: SourceId
    pair: DropoutPair
    own: UnitAccess
    /** The worst first. */
    below: UnitAccess[]
}

/** What is lacking where there are no categories. */
export type AccessLack = 'indicators' | 'source'

/** True when either count is far from its usual level, so that their dropout means nothing. */
export const isBrokenPair = (
    analysis: Analysis,
    place: Place,
    { first, last }: DropoutPair
): boolean =>
    [first, last].some(
        (indicator) =>
            countQuality(analysis, { ...place, indicator }).levelBreak
    )

const utilisationOf = (dropout: Dropout | null): Grade | null =>
    dropout && dropout.percent >= 0
        ? {
              isGood: dropout.percent <= HIGH_DROPOUT,
              isClear:
                  dropout.interval.high <= HIGH_DROPOUT ||
                  dropout.interval.low > HIGH_DROPOUT,
          }
        : null

const accessOf = (penta1: Value): Grade | null =>
    isSound(penta1)
        ? {
              isGood: (penta1.coverage ?? 0) >= GOOD_ACCESS,
              isClear: standingOf(penta1, GOOD_ACCESS) !== 'unclear',
          }
        : null

const categoryOf = (access: Grade, utilisation: Grade): Category => {
    if (access.isGood) {
        return utilisation.isGood ? 1 : 2
    }
    return utilisation.isGood ? 3 : 4
}

/** A denominator that owes nothing to Penta1, as close to the decision as there is. */
export const sourceForPenta1 = (
    analysis: Analysis,
    place: Place
): SourceId | null => {
    const { child, maternal } = analysis.choices.sources
    const read = (source: SourceChoice) =>
        readValue(analysis, { ...place, indicator: 'penta1', source })
    const candidates = [
        read('decided').source,
        child.subnational,
        maternal.subnational,
        ...analysis.sources,
    ].filter(
        (source) =>
            analysis.sources.includes(source) && anchorOf(source) !== 'penta1'
    )
    return (
        candidates.find((source) => read(source).coverage !== null) ??
        candidates.at(0) ??
        null
    )
}

const severity = ({ category, access, utilisation }: UnitAccess): number =>
    category ??
    (access?.isGood === false || utilisation?.isGood === false ? 1.5 : 1.2)

export const reviewAccess = (
    analysis: Analysis,
    place: Place,
    unitsBelow: number[]
): Access | AccessLack => {
    const { indicators } = analysis
    const pair = DROPOUTS.find(
        ({ first, last }) =>
            first === 'penta1' && indicators.has(first) && indicators.has(last)
    )
    if (!pair) {
        return 'indicators'
    }
    const source = sourceForPenta1(analysis, place)
    if (!source) {
        return 'source'
    }
    const assess = (unit: number, label: string): UnitAccess => {
        const cell = { unit, year: place.year, indicator: 'penta1', source }
        const penta1 = readValue(analysis, cell)
        const dropout = readDropout(analysis, cell, pair)
        const access = accessOf(penta1)
        const utilisation = isBrokenPair(analysis, cell, pair)
            ? null
            : utilisationOf(dropout)
        const category =
            access && utilisation && categoryOf(access, utilisation)
        return { label, cell, penta1, dropout, access, utilisation, category }
    }
    return {
        source,
        pair,
        own: assess(place.unit, analysis.units[place.unit].name),
        below: unitLabels(analysis, unitsBelow)
            .map((label, index) => assess(unitsBelow[index], label))
            .sort(
                (a, b) =>
                    severity(b) - severity(a) ||
                    (b.dropout?.percent ?? 0) - (a.dropout?.percent ?? 0)
            ),
    }
}
