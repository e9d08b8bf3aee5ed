// Is the projection credible? Against the UN's estimates, against itself, and over time.
import type { Analysis } from '../analysis'
import { POPULATIONS, type PopulationId } from '../dataset'
import { hasYear, yearlyIndex, type Place } from '../indexing'
import { orNull } from '../numbers'
import { analysisUnits, countryOf } from '../tree'

/** Population in percent, growth in points, the two rates per 1,000. The death rate is a floor. */
export const PROJECTION_LIMITS = {
    population: 5,
    growth: 0.3,
    birthRate: 5,
    deathRate: 5,
} as const
export type ProjectionCheckId = keyof typeof PROJECTION_LIMITS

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

    const check = (
        id: ProjectionCheckId,
        [inProjection, inUn]: number[],
        excess: number
    ): ProjectionCheck => ({
        id,
        projected: orNull(inProjection),
        un: orNull(inUn),
        suspect: Number.isNaN(excess) ? null : excess > 0,
    })
    return [
        check(
            'population',
            [total, unTotal],
            Math.abs(percentDifference(total, unTotal)) -
                PROJECTION_LIMITS.population
        ),
        check(
            'growth',
            [growth, unGrowth],
            Math.abs(growth - unGrowth) - PROJECTION_LIMITS.growth
        ),
        check(
            'birthRate',
            [birthRate, unBirthRate],
            Math.abs(birthRate - unBirthRate) - PROJECTION_LIMITS.birthRate
        ),
        check(
            'deathRate',
            [deathRate, un?.crudeDeathRate ?? NaN],
            PROJECTION_LIMITS.deathRate - deathRate
        ),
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
