// How well target populations foretell the decided denominator, against carrying the last year forward.
import { analyse } from '../../src/method/analyse'
import type { Analysis } from '../../src/method/analysis'
import { median } from '../../src/method/cleaning/median'
import type { Stage } from '../../src/method/ids'
import { isWholeYear, monthlyAt, yearlyIndex } from '../../src/method/indexing'
import { limitsAround } from '../../src/method/intervals/width'
import { mean } from '../../src/method/numbers'
import { targetPopulation } from '../../src/method/targets/target-population'
import { allAnalysisUnits } from '../../src/method/tree'
import { markdownTable, percent, type Columns } from './markdown-table'
import type { Country } from './planted'

/** One for each of the two anchors that the default decision uses. */
const TESTED: Stage[] = ['pregnancies', 'infantsDpt1']
/** With one year to go by, the two forecasts are the same. */
const FEWEST_YEARS = 2

interface Forecast {
    /** Both as shares of the figure that came. */
    error: number
    carriedError: number
    isHeld: boolean
    reach: number
}

export interface BackTest {
    stage: Stage
    yearsAhead: number
    /** A strike was planted in the last year that was known. */
    afterStrike: boolean
    forecasts: number
    /** Mean absolute errors, as shares. */
    error: number
    carriedError: number
    /** How many figures fell in the range, and its median upward reach. Only the forecast's part of it counts, as the rest is in both. */
    held: number
    reach: number
}

/** Later months are unfinished, so that not even the cleaning sees them. */
const asOf = ({ dataset, settings }: Country, lastYear: number): Analysis =>
    analyse(
        {
            ...dataset,
            finishedMonths: dataset.finishedMonths.map((months, index) =>
                dataset.years[index] <= lastYear ? months : 0
            ),
        },
        settings
    )

const forecastsOf = (
    { then, now }: { then: Analysis; now: Analysis },
    { stage, from, to }: { stage: Stage; from: number; to: number }
): Forecast[] =>
    allAnalysisUnits(now).flatMap((unit) => {
        const forecast = targetPopulation(then, { unit, stage, year: to })
        const carried = targetPopulation(then, { unit, stage, year: from })
        const came = targetPopulation(now, { unit, stage, year: to })
        if (!forecast || !carried || !came) {
            return []
        }
        const { low, high } = limitsAround(
            forecast.size,
            forecast.forecastWidth
        )
        return {
            error: Math.abs(forecast.size / came.size - 1),
            carriedError: Math.abs(carried.size / came.size - 1),
            isHeld: low <= came.size && came.size <= high,
            reach: high / forecast.size - 1,
        }
    })

const summaryOf = (forecasts: Forecast[]) => ({
    forecasts: forecasts.length,
    error: mean(forecasts.map(({ error }) => error)),
    carriedError: mean(forecasts.map(({ carriedError }) => carriedError)),
    held: forecasts.filter(({ isHeld }) => isHeld).length,
    reach: median(forecasts.map(({ reach }) => reach)),
})

const STRIKE = { months: [3, 4, 5], shareLeft: 0.2 }

const withStrike = ({ dataset, settings }: Country, year: number): Country => {
    const struck = Object.entries(dataset.counts).map(([id, counts]) => {
        const copy = Float64Array.from(counts)
        for (const unit of dataset.units.keys()) {
            const at = yearlyIndex(dataset, { unit, year })
            for (const month of STRIKE.months) {
                copy[monthlyAt(at, month)] *= STRIKE.shareLeft
            }
        }
        return [id, copy] as const
    })
    return {
        dataset: { ...dataset, counts: Object.fromEntries(struck) },
        settings,
    }
}

const CASES = [
    { yearsAhead: 1, afterStrike: false },
    { yearsAhead: 2, afterStrike: false },
    { yearsAhead: 1, afterStrike: true },
]

/** From the end of each year, every analysis unit's later years. */
export const backTest = (country: Country): BackTest[] => {
    const now = analyse(country.dataset, country.settings)
    const years = now.years.filter((year) => isWholeYear(now, year))
    return CASES.flatMap(({ yearsAhead, afterStrike }) => {
        const origins = years
            .slice(FEWEST_YEARS - 1, -yearsAhead)
            .map((from) => ({
                from,
                then: asOf(
                    afterStrike ? withStrike(country, from) : country,
                    from
                ),
            }))
        return TESTED.map((stage) => ({
            stage,
            yearsAhead,
            afterStrike,
            ...summaryOf(
                origins.flatMap(({ from, then }) =>
                    forecastsOf(
                        { then, now },
                        { stage, from, to: from + yearsAhead }
                    )
                )
            ),
        }))
    })
}

const COLUMNS: Columns<BackTest> = {
    'Target population': ({ stage }) => stage,
    'Years ahead': ({ yearsAhead, afterStrike }) =>
        `${yearsAhead}${afterStrike ? ', after a planted strike' : ''}`,
    'Error of the forecast': ({ error }) => percent(error),
    'Of the last year carried forward': ({ carriedError }) =>
        percent(carriedError),
    'Range holds': ({ held, forecasts }) => `${held} of ${forecasts}`,
    'Its reach': ({ reach }) => percent(reach),
}

export const backTestTable = (rows: BackTest[]): string =>
    markdownTable(COLUMNS, rows)
