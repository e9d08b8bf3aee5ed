// Is the projection credible? Against the UN's estimates, against itself, and over time.
import type { Analysis } from '../analysis'
import { POPULATIONS, type PopulationId } from '../dataset'
import { yearlyIndex, type Place } from '../indexing'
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

/** The projected figure of a whole year, as DHIS2 holds it. */
export const projected = (
    analysis: Analysis,
    place: Place,
    id: PopulationId
): number | null =>
    analysis.years.includes(place.year)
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
    const figure = (id: PopulationId, at: number): number =>
        projected(analysis, { unit, year: at }, id) ?? NaN
    const unIn = (at: number) =>
        unEstimates.find((estimate) => estimate.year === at)
    const un = unIn(year)
    const unTotal = un?.totalPopulation ?? NaN

    const total = figure('total', year)
    const growth = 100 * Math.log(total / figure('total', year - 1))
    const birthRate =
        (1000 * figure('liveBirths', year)) / total ||
        (population.crudeBirthRate ?? NaN)
    const unGrowth =
        un?.growthPercent ??
        100 * Math.log(unTotal / (unIn(year - 1)?.totalPopulation ?? NaN))
    const unBirthRate =
        un?.crudeBirthRate ?? (1000 * (un?.liveBirths ?? NaN)) / unTotal
    const deathRate = birthRate - 10 * growth

    const check = (
        id: ProjectionCheckId,
        [own, theirs]: number[],
        excess: number
    ): ProjectionCheck => ({
        id,
        projected: orNull(own),
        un: orNull(theirs),
        suspect: Number.isNaN(excess) ? null : excess > 0,
    })
    return [
        check(
            'population',
            [total, unTotal],
            100 * Math.abs(total / unTotal - 1) - PROJECTION_LIMITS.population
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
                        (at) =>
                            projected(
                                analysis,
                                { unit, year: at },
                                population
                            ) ?? NaN
                    )
                    const percent = 100 * (to / from - 1)
                    return Math.abs(percent) > JUMP_PERCENT
                        ? [{ unit, year, population, from, to, percent }]
                        : []
                })
            )
        )
        .sort((a, b) => Math.abs(b.percent) - Math.abs(a.percent))
