// The facility figures that the model reads: bare, because thousands are read and none is shown.
import type { AnalysedIndicator, Analysis } from '../analysis'
import { findDenominator } from '../denominators/find-denominator'
import { anchorOf, isNationalOnly, type SourceId } from '../ids'
import { isWholeYear, type Place } from '../indexing'
import { countFlagSet, denominatorFlagSet } from '../sums/figure-flags'
import { remembered } from '../sums/remembered'
import { analysisUnits } from '../tree'
import { coveragePercent } from '../values/coverage'
import { flagList } from '../values/flag-set'
import { isImplausiblyLow } from '../values/plausible'
import { isBroken } from '../values/trust'

/** One indicator on one source. */
export interface Subject {
    analysis: Analysis
    indicator: AnalysedIndicator
    source: SourceId
}

export interface FacilityFigure {
    /** ln(count / denominator). A count of 0 is taken as a half. */
    x: number
    denominator: number
}

/** An anchor on its own denominator, grown or not, is tied to the survey already. */
export const isOwnDenominator = ({ indicator, source }: Subject): boolean =>
    indicator.repeats.some((anchor) => anchor === anchorOf(source))

/** The units that have an estimate of their own, of which all others are means. */
export const modelUnits = (
    analysis: Analysis,
    unit: number,
    source: SourceId
): number[] => (isNationalOnly(source) ? [unit] : analysisUnits(analysis, unit))

export const facilityFigure = (
    { analysis, indicator, source }: Subject,
    { unit, year }: Place
): FacilityFigure | null => {
    const chosen = findDenominator(analysis, {
        unit,
        year,
        source,
        stage: indicator.stage,
    })
    if (typeof chosen === 'string') {
        return null
    }
    const count = indicator.used[chosen.onSource.at]
    return count >= 0
        ? {
              x: Math.log(Math.max(count, 0.5) / chosen.size),
              denominator: chosen.size,
          }
        : null
}

const isSound = (
    { analysis, indicator, source }: Subject,
    { unit, year }: Place
): boolean => {
    const cell = { unit, year, source, stage: indicator.stage }
    const chosen = findDenominator(analysis, cell)
    if (typeof chosen === 'string') {
        return false
    }
    const count = indicator.used[chosen.onSource.at]
    return (
        count > 0 &&
        !isImplausiblyLow(indicator.id, coveragePercent(count, chosen.size)) &&
        !isBroken({
            flags: flagList(
                denominatorFlagSet(analysis, cell, chosen) |
                    countFlagSet(analysis, indicator, chosen.onSource)
            ),
        })
    )
}

/** The whole years, the nearest to a year first, and of two as near the earlier. */
export const wholeYearsAround = (analysis: Analysis, year: number): number[] =>
    analysis.years
        .filter((one) => isWholeYear(analysis, one))
        .sort((a, b) => Math.abs(a - year) - Math.abs(b - year))

export interface Baseline extends FacilityFigure {
    year: number
}

const baselines = remembered<(Baseline | null | undefined)[]>()

/**
 * Gives each unit's figure to set beside a survey. Where that year's is missing or broken, the nearest sound
 * year stands in, or else the fault would read as a change in every other year.
 */
export const baselinesFor = (
    subject: Subject,
    surveyYear: number
): ((unit: number) => Baseline | null) => {
    const { analysis, indicator, source } = subject
    const years = wholeYearsAround(analysis, surveyYear)
    const known = baselines(
        analysis,
        [indicator.id, source, surveyYear],
        () => new Array(analysis.units.length)
    )
    const find = (unit: number): Baseline | null => {
        const year =
            years.find((year) => isSound(subject, { unit, year })) ??
            years.find((year) => facilityFigure(subject, { unit, year }))
        if (year === undefined) {
            return null
        }
        const figure = facilityFigure(subject, { unit, year })
        return figure && { x: figure.x, denominator: figure.denominator, year }
    }
    return (unit) => (known[unit] ??= find(unit))
}
