// How a figure was computed, step by step, and what makes its interval wide.
import {
    indicatorOf,
    reportingRate,
    type Analysis,
    type Cell,
    type StageCell,
} from '../analysis'
import type { Limits } from '../assumptions'
import {
    pathBetween,
    stepFactor,
    twinRuleOf,
    type Crossing,
} from '../denominators/cascade'
import {
    findDenominator,
    stageSize,
    type SourceDenominator,
    type ChosenDenominator,
} from '../denominators/find-denominator'
import {
    entryStage,
    isNationalOnly,
    PARTS,
    type AnchorId,
    type PartId,
    type SourceId,
    type Stage,
} from '../ids'
import { finishedMonthsIn, yearlyIndex, type Place } from '../indexing'
import {
    coverageParts,
    denominatorParts,
    type Parts,
} from '../intervals/interval-parts'
import { limitsAround } from '../intervals/width'
import { orNull, sum } from '../numbers'
import { explainMix, type MixPart } from '../sums/explain-mix'
import { sizeInSum } from '../sums/lacking'
import { surveyUses, type SurveyUse } from '../surveys/survey-use'
import { analysisUnits } from '../tree'
import { coveragePercent } from './coverage'
import {
    readDenominator,
    readValue,
    type DenominatorValue,
    type Value,
} from './value'

export interface CountExplanation {
    year: number
    reported: number | null
    adjusted: number | null
    /** The one of the two that the figures rest on. */
    used: number | null
    /** 0 to 1. */
    reportingRate: number | null
    /** These three count months of analysis units. A month is filled or still missing, never both. */
    outliers: number
    filled: number
    missing: number
    /** Analysis units below with no count all year. */
    unitsWithout: number
}

export interface StepExplanation extends Crossing {
    /** The rate, or for a sum of units their weighted mean. */
    rate: number
    /** What the earlier stage is multiplied by to give the later. */
    factor: number
    /** The stage arrived at, and its size. */
    stage: Stage
    size: number
}

export interface PartExplanation {
    id: PartId
    /** Its share of the variance, 0 to 1. */
    share: number
    /** The interval, were this the only part. */
    alone: Limits
}

export interface Derivation {
    source: SourceId
    /** Null for a projected source. For a growth source, the count is the reference year's. */
    anchor: {
        id: AnchorId
        count: CountExplanation
        surveyPercent: number
        cohort: number
        surveys: SurveyUse[]
    } | null
    /** For a growth source: growth since the reference year, times the share of the year that is finished. */
    growth: number | null
    finishedMonths: number
    entry: { stage: Stage; size: number }
    steps: StepExplanation[]
    /** Analysis units below that add nothing to this denominator. */
    unitsWithout: number
    /** For a sum over several sources, the largest first. The fields above then describe the first alone. */
    mix: MixPart[] | null
}

export interface DenominatorExplanation {
    value: DenominatorValue
    /** Null when there is no denominator. */
    derivation: Derivation | null
    /** The widest first; those that add nothing are left out. */
    parts: PartExplanation[]
}

export interface Explanation extends DenominatorExplanation {
    value: Value
    count: CountExplanation
}

const unitsBelowWithout = (
    analysis: Analysis,
    { unit, year }: Place,
    sizeAt: (at: number) => number
): number =>
    analysisUnits(analysis, unit).filter(
        (part) =>
            part !== unit &&
            Number.isNaN(sizeAt(yearlyIndex(analysis, { unit: part, year })))
    ).length

export const explainCount = (
    analysis: Analysis,
    cell: Omit<Cell, 'source'>
): CountExplanation => {
    const counts = indicatorOf(analysis, cell.indicator)
    const at = yearlyIndex(analysis, cell)
    return {
        year: cell.year,
        reported: orNull(counts.reported[at]),
        adjusted: orNull(counts.adjusted[at]),
        used: orNull(counts.used[at]),
        reportingRate: reportingRate(counts, at),
        outliers: counts.outliers[at],
        filled: analysis.assumptions.cleaning.enabled ? counts.filled[at] : 0,
        missing: counts.missing[at],
        unitsWithout: unitsBelowWithout(
            analysis,
            cell,
            (part) => counts.used[part]
        ),
    }
}

const explainAnchor = (
    analysis: Analysis,
    onSource: SourceDenominator,
    share = 1
): Derivation['anchor'] => {
    const {
        unit,
        at,
        sums: { anchor },
    } = onSource
    if (!anchor) {
        return null
    }
    const year =
        anchor.referenceYearIndex === null
            ? onSource.year
            : analysis.years[anchor.referenceYearIndex]
    return {
        id: anchor.id,
        count: explainCount(analysis, { unit, year, indicator: anchor.id }),
        surveyPercent: coveragePercent(anchor.count[at], anchor.cohort[at]),
        cohort: anchor.cohort[at],
        surveys: surveyUses(analysis, onSource).map((use) => ({
            ...use,
            share: use.share * share,
        })),
    }
}

const derivationOf = (
    analysis: Analysis,
    { onSource, mix }: ChosenDenominator
): Derivation => {
    const { source, sums, at } = onSource
    const rule = twinRuleOf(source, analysis.assumptions.multipleBirthsRule)
    const entry = { stage: entryStage(source), size: onSource.entrySize }
    return {
        source,
        anchor: explainAnchor(analysis, onSource, mix?.[0].share),
        growth:
            sums.anchor && sums.anchor.referenceYearIndex !== null
                ? entry.size / sums.anchor.cohort[at]
                : null,
        finishedMonths: finishedMonthsIn(analysis, onSource.year),
        entry,
        steps: pathBetween(entry.stage, onSource.stage).map(
            ({ step, direction }) => {
                const rate = onSource.rates[step.rate]
                const factor = stepFactor(step, rate, rule)
                const stage = direction === 1 ? step.to : step.from
                return {
                    step,
                    direction,
                    rate,
                    factor,
                    stage,
                    size: stageSize(sums, at, stage),
                }
            }
        ),
        unitsWithout: isNationalOnly(source)
            ? 0
            : unitsBelowWithout(
                  analysis,
                  onSource,
                  (part) =>
                      sum(
                          (mix ?? [{ onSource }]).map((one) =>
                              sizeInSum(one.onSource.sums, part)
                          )
                      ) || NaN
              ),
        mix: mix && explainMix(analysis, mix),
    }
}

const NEGLIGIBLE_SHARE = 1e-9

const explainParts = (parts: Parts, around: number): PartExplanation[] => {
    const variance = (id: PartId): number =>
        parts[id].down ** 2 + parts[id].up ** 2
    const total = sum(PARTS.map(variance))
    return PARTS.map((id) => ({
        id,
        share: variance(id) / total,
        alone: limitsAround(around, parts[id]),
    }))
        .filter(({ share }) => share > NEGLIGIBLE_SHARE)
        .sort((a, b) => b.share - a.share)
}

export const explainDenominator = (
    analysis: Analysis,
    cell: StageCell
): DenominatorExplanation => {
    const value = readDenominator(analysis, cell)
    const chosen = findDenominator(analysis, cell)
    return typeof chosen === 'string'
        ? { value, derivation: null, parts: [] }
        : {
              value,
              derivation: derivationOf(analysis, chosen),
              parts: explainParts(
                  denominatorParts(analysis, chosen),
                  chosen.size
              ),
          }
}

export const explainValue = (analysis: Analysis, cell: Cell): Explanation => {
    const indicator = indicatorOf(analysis, cell.indicator)
    const value = readValue(analysis, cell)
    const count = explainCount(analysis, cell)
    const chosen = findDenominator(analysis, {
        ...cell,
        stage: indicator.stage,
    })
    if (typeof chosen === 'string') {
        return { value, count, derivation: null, parts: [] }
    }
    const derivation = derivationOf(analysis, chosen)
    if (!value.coverage) {
        // No multiple of 0 is anything else, so chance alone gives a count of 0 its width.
        return {
            value,
            count,
            derivation,
            parts: value.interval
                ? [{ id: 'chance', share: 1, alone: value.interval }]
                : [],
        }
    }
    return {
        value,
        count,
        derivation,
        parts: explainParts(
            coverageParts(analysis, chosen, indicator),
            value.coverage
        ),
    }
}
