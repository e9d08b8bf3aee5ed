// The trend of one unit's denominator, which a strike or one bad year does not set.
import { plausibleGrowth } from '../cleaning/anchor-shift'
import { median } from '../cleaning/median'
import { Z95, type Width } from '../intervals/width'
import { mean, sum } from '../numbers'

export interface YearSize {
    year: number
    size: number
}

export interface Trend {
    /** The latest year that it follows, and its line's size there. */
    year: number
    size: number
    /** From one year to the next: 1.02 is 2%. */
    growth: number
    /** The SD of a year about the line, on the log scale. */
    scatter: number
    /** The latest years that agree with one another, which set the level. */
    levelYears: number[]
    /** The years that lie too far from that level to be followed. */
    setAside: number[]
}

export const YEARS_IN_TREND = 5
const YEARS_IN_LEVEL = 3
/** As for an anchor's shift. On the log scale. */
const FARTHEST = Math.log(1.1)
/** A year that is further out widens the range no more than this. */
const WIDEST_MISS = 0.2
/** Assumed until the unit's own years say more: the SD of a derived figure about its line, and what that is worth in years. */
const USUAL_SCATTER = 0.04
const USUAL_SCATTER_YEARS = 2
/** The SD of yearly growth between places. */
const GROWTH_SPREAD = 0.02

/**
 * The slope = the median over all pairs of years (Theil and Sen), on the log scale. It is 0 with one year.
 * @example 100, 102, 70 and 106.12 in four years running grow by 2% a year.
 */
export const medianSlope = (sizes: YearSize[]): number => {
    const slopes: number[] = []
    for (let later = 1; later < sizes.length; later++) {
        for (let earlier = 0; earlier < later; earlier++) {
            slopes.push(
                Math.log(sizes[later].size / sizes[earlier].size) /
                    (sizes[later].year - sizes[earlier].year)
            )
        }
    }
    return median(slopes) || 0
}

/**
 * A slope is believed as far as it stands out from its own error: slope × spread² / (spread² + error²).
 * @example A slope of 0.03 with an error of 0.02 becomes 0.015. With no error it stays.
 */
export const believedSlope = (slope: number, error: number): number =>
    (slope * GROWTH_SPREAD ** 2) / (GROWTH_SPREAD ** 2 + error ** 2)

const plausibleSlope = (slope: number): number =>
    Math.log(plausibleGrowth(Math.exp(slope)))

/** The log of each size, moved along a slope to one year. */
const movedTo = (sizes: YearSize[], to: number, slope: number): number[] =>
    sizes.map(({ year, size }) => Math.log(size) + slope * (to - year))

/** Within 10% of the median of the last three. Of only two that disagree it is the larger, because faults mostly lose counts. */
const yearsFollowed = (sizes: YearSize[]): YearSize[] => {
    const levels = movedTo(
        sizes,
        sizes[0].year,
        plausibleSlope(medianSlope(sizes))
    )
    const level =
        sizes.length === 2
            ? Math.max(...levels)
            : median(levels.slice(-YEARS_IN_LEVEL))
    return sizes.filter((_, i) => Math.abs(levels[i] - level) <= FARTHEST)
}

const slopeError = (sizes: YearSize[], usualScatter: number): number => {
    const levels = movedTo(sizes, sizes[0].year, medianSlope(sizes))
    const squares = (values: number[]): number => {
        const centre = mean(values)
        return sum(values.map((value) => (value - centre) ** 2))
    }
    const variance =
        sizes.length > 2
            ? squares(levels) / (sizes.length - 2)
            : usualScatter ** 2
    return Math.sqrt(variance / squares(sizes.map(({ year }) => year))) || 0
}

/** `history` is in order, with at least one year. A figure that is not derived from counts has no scatter but its own. */
export const fitTrend = (history: YearSize[], isDerived: boolean): Trend => {
    const sizes = history.slice(-YEARS_IN_TREND)
    const followed = yearsFollowed(sizes)
    const usualScatter = isDerived ? USUAL_SCATTER : 0
    const slope = plausibleSlope(
        believedSlope(medianSlope(followed), slopeError(followed, usualScatter))
    )
    const recent = followed.slice(-YEARS_IN_LEVEL)
    const { year } = recent[recent.length - 1]
    const level = median(movedTo(recent, year, slope))
    const misses = movedTo(sizes, year, slope).map(
        (one) => Math.min(Math.abs(one - level), WIDEST_MISS) ** 2
    )
    const chance = isDerived ? Math.exp(-level) : 0
    return {
        year,
        size: Math.exp(level),
        growth: Math.exp(slope),
        scatter: Math.sqrt(
            (USUAL_SCATTER_YEARS * (usualScatter ** 2 + chance) + sum(misses)) /
                (USUAL_SCATTER_YEARS + sizes.length - 1)
        ),
        levelYears: recent.map((one) => one.year),
        setAside: sizes
            .filter((one) => !followed.includes(one))
            .map((one) => one.year),
    }
}

/**
 * Forecast = the line's size × growth, once for each year ahead.
 * @example 10,000 in 2024 and a growth of 1.02 give 10,404 in 2026.
 */
export const forecastSize = (
    { year, size, growth }: Pick<Trend, 'year' | 'size' | 'growth'>,
    to: number
): number => size * growth ** (to - year)

/**
 * A forecast's SD = √(scatter² × (1 + 1 / years in the level) + (growth's spread × years ahead)²).
 * @example A scatter of 0.03 and three years reach 1.96 × 0.04 = 0.078 each way, one year ahead.
 */
export const forecastWidth = (
    {
        year,
        scatter,
        levelYears,
    }: Pick<Trend, 'year' | 'scatter' | 'levelYears'>,
    to: number
): Width => {
    const reach =
        Z95 *
        Math.sqrt(
            scatter ** 2 * (1 + 1 / levelYears.length) +
                (GROWTH_SPREAD * (to - year)) ** 2
        )
    return { down: reach, up: reach }
}
