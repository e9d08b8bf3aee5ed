// Fits the model to one survey, which takes the whole country's counts.
import type { AnalysedIndicator, Analysis } from '../analysis'
import type { Survey } from '../assumptions'
import { sum } from '../numbers'
import { countryOf } from '../tree'
import {
    baselinesFor,
    isOwnDenominator,
    modelUnits,
    wholeYearsAround,
    type Baseline,
    type Subject,
} from './facility'
import type { AreaFit, Fit } from './fit-record'
import { inverseLogit, offsetForMean } from './formulas'
import {
    AREAS_TO_FIT,
    fitLine,
    type Line,
    type Observation,
} from './regression'
import {
    areaLevel,
    isOneUnit,
    surveyedAreas,
    type SurveyedArea,
} from './survey-areas'

export interface ObservedArea extends SurveyedArea, Observation {
    level: number
    denominator: number
    units: Baseline[]
}

export interface Observed {
    year: number
    all: ObservedArea[]
    /** Those that the line is fitted on: below the country, and with no place counted twice. */
    fitted: ObservedArea[]
}

/** The level with most areas goes first, and another area joins it if it shares no unit with those taken. */
const withoutOverlap = (areas: ObservedArea[]): ObservedArea[] => {
    const atLevel = new Map<number, number>()
    areas.forEach(({ level }) =>
        atLevel.set(level, (atLevel.get(level) ?? 0) + 1)
    )
    const peers = ({ level }: ObservedArea): number => atLevel.get(level) ?? 0
    const taken = new Set<Baseline>()
    return [...areas]
        .sort((a, b) => peers(b) - peers(a) || b.level - a.level)
        .filter(({ units }) => {
            const isApart = !units.some((unit) => taken.has(unit))
            if (isApart) {
                units.forEach((unit) => taken.add(unit))
            }
            return isApart
        })
}

/** The survey's areas that have a facility figure. Null without a whole year of counts. */
export const observe = (subject: Subject, survey: Survey): Observed | null => {
    const { analysis, indicator, source } = subject
    const year = wholeYearsAround(analysis, survey.referenceYear).at(0)
    if (year === undefined || isOwnDenominator(subject)) {
        return null
    }
    const baselineOf = baselinesFor(subject, year)
    const all = surveyedAreas(analysis, survey, indicator.id).flatMap(
        (area) => {
            const tops = area.tops ?? []
            const units = tops
                .flatMap((top) => modelUnits(analysis, top, source))
                .map(baselineOf)
                .filter((unit) => unit !== null)
            if (units.length === 0) {
                return []
            }
            const denominator = sum(units.map((unit) => unit.denominator))
            const count = sum(
                units.map((unit) => Math.exp(unit.x) * unit.denominator)
            )
            const { level } = analysis.units[tops[0]]
            const { position, value, isCountry } = area
            // Spelt out, because a spread gives each a shape of its own, and the regression reads them a hundred times.
            return {
                position,
                value,
                survey: area.survey,
                isCountry,
                tops,
                level,
                units,
                denominator,
                x: Math.log(count / denominator),
            }
        }
    )
    return {
        year,
        all,
        fitted: withoutOverlap(all.filter(({ isCountry }) => !isCountry)),
    }
}

// Far finer than anything shown, and it halves what is stored.
const rounded = (value: number): number => Number(value.toPrecision(7))

const roundedLine = (line: Line): Line => {
    const copy = { ...line }
    for (const key of Object.keys(line) as (keyof Line)[]) {
        copy[key] = rounded(line[key])
    }
    return copy
}

const areaFit = (area: ObservedArea, line: Line): AreaFit => {
    const x = rounded(area.x)
    const offset = offsetForMean(
        area.units.map((unit) => ({
            shift: line.slope * (unit.x - x),
            weight: unit.denominator,
        })),
        inverseLogit(areaLevel(area, line, x).mean)
    )
    return {
        position: area.position,
        x,
        offset: rounded(offset),
        units: area.units.length,
    }
}

/** An area whose units all lie in smaller ones gives none its level, and so need not be stored. */
const inUse = (areas: ObservedArea[]): ObservedArea[] => {
    const served = new Set<Baseline>()
    return [...areas]
        .sort((a, b) => b.level - a.level || a.units.length - b.units.length)
        .filter(({ units }) => {
            const before = served.size
            units.forEach((unit) => served.add(unit))
            return served.size > before
        })
}

export const fitSurvey = (subject: Subject, survey: Survey): Fit | null => {
    const observed = observe(subject, survey)
    if (!observed || observed.all.length === 0) {
        return null
    }
    const { analysis, indicator, source } = subject
    const { year, all, fitted } = observed
    const country = all.find(({ isCountry }) => isCountry)
    const line = roundedLine(
        fitLine(fitted.length > 0 ? fitted : all.slice(0, 1))
    )
    // The line speaks for the units with no survey value if it was fitted on most of the country. Else the national value does.
    const coversMost =
        fitted.length >= AREAS_TO_FIT &&
        sum(fitted.map(({ denominator }) => denominator)) >
            (country?.denominator ?? 0) / 2
    return {
        indicator: indicator.id,
        source,
        surveyId: survey.id,
        year,
        line,
        areas: inUse(all)
            .filter((area) =>
                area.isCountry
                    ? area === country && !coversMost
                    : !isOneUnit(analysis, area)
            )
            .map((area) => areaFit(area, line)),
    }
}

/** One fit for each survey that has the indicator. None for part of a country, whose fit would differ from the whole's. */
export const fitSurveys = (subject: Subject): Fit[] =>
    countryOf(subject.analysis) < 0
        ? []
        : subject.analysis.assumptions.surveys.flatMap(
              (survey) => fitSurvey(subject, survey) ?? []
          )

export const fitsOf = (
    analysis: Analysis,
    indicator: AnalysedIndicator
): Fit[] =>
    analysis.sources.flatMap((source) =>
        fitSurveys({ analysis, indicator, source })
    )

/** What a decision stores: the fits of every loaded indicator on every source. */
export const allFits = (analysis: Analysis): Fit[] =>
    [...analysis.indicators.values()].flatMap((indicator) =>
        fitsOf(analysis, indicator)
    )
