// Is the projection credible? Against the UN's estimates, against itself, and over time.
import type { Analysis } from '../analysis'
import type { Limits } from '../assumptions'
import { POPULATIONS, type PopulationId } from '../dataset'
import { hasYear, yearlyIndex, type Place } from '../indexing'
import { orNull } from '../numbers'
import { analysisUnits, countryOf } from '../tree'

export type ProjectionCheckId =
    'population' | 'growth' | 'birthRate' | 'deathRate'

/** How far from the UN's figure: population in percent, growth in points, the birth rate per 1,000. */
export const UN_MARGINS: Partial<Record<ProjectionCheckId, number>> = {
    population: 5,
    growth: 0.3,
    birthRate: 5,
}

/** What holds without UN figures too: growth in percent, the two rates per 1,000. */
export const CREDIBLE: Partial<Record<ProjectionCheckId, Limits>> = {
    growth: { low: -1, high: 5 },
    birthRate: { low: 7, high: 55 },
    deathRate: { low: 5, high: 25 },
}

/** No population grows or shrinks by this many percent in a year without a new census or boundary. */
export const JUMP_PERCENT = 10

export interface ProjectionCheck {
    id: ProjectionCheckId
    projected: number | null
    un: number | null
    /** Null when a figure that the check needs is missing. */
    suspect: boolean | null
}

/**
 * growth = 100 × ln(this year / last year), in percent.
 * Example: from 1,000,000 to 1,030,000 is 2.96.
 */
export const growthRate = (before: number, after: number): number =>
    100 * Math.log(after / before)

/**
 * crude birth rate = 1,000 × live births / total population.
 * Example: 33,000 births among 1,000,000 people are 33 per 1,000.
 */
export const crudeBirthRate = (liveBirths: number, total: number): number =>
    (1000 * liveBirths) / total

/**
 * implied death rate = birth rate − 10 × growth in percent, per 1,000, if nobody migrates.
 * Example: 33 births per 1,000 and 3% growth leave 3 deaths per 1,000, which is too few.
 */
export const impliedDeathRate = (birthRate: number, growth: number): number =>
    birthRate - 10 * growth

/**
 * difference = 100 × (figure / reference − 1), in percent.
 * Example: 1,120 against 1,000 is 12.
 */
export const percentDifference = (figure: number, reference: number): number =>
    100 * (figure / reference - 1)

/** The projected figure of a whole year, as DHIS2 holds it. */
export const projected = (
    analysis: Analysis,
    place: Place,
    id: PopulationId
): number | null =>
    hasYear(analysis, place.year)
        ? orNull(analysis.population[id]?.[yearlyIndex(analysis, place)] || NaN)
        : null

const check = (
    id: ProjectionCheckId,
    figure: number,
    un: number
): ProjectionCheck => {
    const { low, high } = CREDIBLE[id] ?? { low: NaN, high: NaN }
    const distance =
        id === 'population' ? percentDifference(figure, un) : figure - un
    const excesses = [
        low - figure,
        figure - high,
        Math.abs(distance) - (UN_MARGINS[id] ?? NaN),
    ].filter((excess) => !Number.isNaN(excess))
    return {
        id,
        projected: orNull(figure),
        un: orNull(un),
        suspect:
            excesses.length > 0 ? excesses.some((excess) => excess > 0) : null,
    }
}

/** None when only part of the country is loaded. */
export const checkProjection = (
    analysis: Analysis,
    year: number
): ProjectionCheck[] => {
    const unit = countryOf(analysis)
    if (unit < 0) {
        return []
    }
    const { unEstimates, population } = analysis.assumptions
    const figure = (id: PopulationId, inYear: number): number =>
        projected(analysis, { unit, year: inYear }, id) ?? NaN
    const unIn = (inYear: number) =>
        unEstimates.find((estimate) => estimate.year === inYear)
    const un = unIn(year)
    const unTotal = un?.totalPopulation ?? NaN

    const total = figure('total', year)
    const growth = growthRate(figure('total', year - 1), total)
    const birthRate =
        crudeBirthRate(figure('liveBirths', year), total) ||
        (population.crudeBirthRate ?? NaN)
    const unGrowth =
        un?.growthPercent ??
        growthRate(unIn(year - 1)?.totalPopulation ?? NaN, unTotal)
    const unBirthRate =
        un?.crudeBirthRate ?? crudeBirthRate(un?.liveBirths ?? NaN, unTotal)
    const deathRate = impliedDeathRate(birthRate, growth)

    return [
        check('population', total, unTotal),
        check('growth', growth, unGrowth),
        check('birthRate', birthRate, unBirthRate),
        check('deathRate', deathRate, un?.crudeDeathRate ?? NaN),
    ]
}

export interface Jump extends Place {
    population: PopulationId
    from: number
    to: number
    percent: number
}

/** In the analysis units at or below `top`, the largest first. */
export const projectionJumps = (analysis: Analysis, top: number): Jump[] =>
    analysisUnits(analysis, top)
        .flatMap((unit) =>
            POPULATIONS.flatMap((population) =>
                analysis.years.flatMap((year) => {
                    const [from, to] = [year - 1, year].map(
                        (inYear) =>
                            projected(
                                analysis,
                                { unit, year: inYear },
                                population
                            ) ?? NaN
                    )
                    const percent = percentDifference(to, from)
                    return Math.abs(percent) > JUMP_PERCENT
                        ? [{ unit, year, population, from, to, percent }]
                        : []
                })
            )
        )
        .sort((a, b) => Math.abs(b.percent) - Math.abs(a.percent))
