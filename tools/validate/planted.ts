// Plants known faults in real counts, and measures what a cleaning rule makes of them.
import type { Assumptions } from '../../src/method/assumptions'
import { findSharedRises } from '../../src/method/cleaning/cautious/shared-rises'
import { traceCleaning } from '../../src/method/cleaning/trace-cleaning'
import { MONTHS_IN_YEAR, type Dataset } from '../../src/method/dataset'
import {
    monthInSeries,
    seriesLength,
    seriesStart,
    yearIndexInSeries,
} from '../../src/method/indexing'
import { sum } from '../../src/method/numbers'
import { allAnalysisUnits, treeOf } from '../../src/method/tree'
import { seededRandom } from '../sample-country/random'

export interface Country {
    dataset: Dataset
    settings: Assumptions
}

const TRIALS = 1000
const STRIKE_MONTHS = 5
const LEFT_IN_STRIKE = 0.4

const cleanedMonths = (
    { dataset, settings }: Country,
    cell: { unit: number; indicator: string }
): number[] =>
    traceCleaning(dataset, settings, cell)?.months.map(
        ({ adjusted }) => adjusted ?? 0
    ) ?? []

const yearOf = (months: number[], yearIndex: number): number[] =>
    months.slice(monthInSeries(yearIndex, 0), monthInSeries(yearIndex + 1, 0))

const withCounts = (country: Country, indicator: string) => {
    const counts = Float64Array.from(country.dataset.counts[indicator])
    const dataset = { ...country.dataset, counts: { [indicator]: counts } }
    return { counts, planted: { ...country, dataset } }
}

/** The share of trials in which one month of one unit, multiplied, leaves its cleaned year within 3% of what it was. */
export const spikesUndone = (
    country: Country,
    indicator: string,
    factor: number
): number => {
    const { dataset } = country
    const units = allAnalysisUnits(treeOf(dataset.units))
    const { counts, planted } = withCounts(country, indicator)
    const random = seededRandom(factor)
    let undone = 0
    for (let trial = 0; trial < TRIALS; trial++) {
        const unit = units[Math.floor(random.between(0, 1) * units.length)]
        const month = Math.floor(random.between(0, seriesLength(dataset)))
        const at = seriesStart(dataset, unit) + month
        const yearTotal = (of: Country) =>
            sum(
                yearOf(
                    cleanedMonths(of, { unit, indicator }),
                    yearIndexInSeries(month)
                )
            )
        counts[at] *= factor
        undone += Number(
            Math.abs(yearTotal(planted) / yearTotal(country) - 1) <= 0.03
        )
        counts[at] = dataset.counts[indicator][at]
    }
    return undone / TRIALS
}

const nationalMonths = (country: Country, indicator: string): number[] =>
    allAnalysisUnits(treeOf(country.dataset.units))
        .map((unit) => cleanedMonths(country, { unit, indicator }))
        .reduce((total, months) => total.map((count, i) => count + months[i]))

/**
 * Every unit falls 60% for five months, starting in each month in turn that keeps them in one year.
 * For each such strike: the cleaned national count's distance from what it should be, as a share of that.
 */
export const strikeErrors = (country: Country, indicator: string): number[] => {
    const { dataset, settings } = country
    const before = nationalMonths(country, indicator)
    const errorOf = (yearIndex: number, start: number): number => {
        const { counts, planted } = withCounts(country, indicator)
        const first = monthInSeries(yearIndex, start)
        dataset.units.forEach((_, unit) => {
            for (let month = first; month < first + STRIKE_MONTHS; month++) {
                counts[seriesStart(dataset, unit) + month] *= LEFT_IN_STRIKE
            }
        })
        const sharedRises = [
            ...settings.cleaning.sharedRises,
            ...findSharedRises(planted.dataset, settings),
        ]
        const cleaning = { ...settings.cleaning, sharedRises }
        const after = nationalMonths(
            { ...planted, settings: { ...settings, cleaning } },
            indicator
        )
        const drop =
            (1 - LEFT_IN_STRIKE) *
            sum(before.slice(first, first + STRIKE_MONTHS))
        const right = sum(yearOf(before, yearIndex)) - drop
        return Math.abs(sum(yearOf(after, yearIndex)) / right - 1)
    }
    return dataset.years.flatMap((_, yearIndex) =>
        Array.from({ length: MONTHS_IN_YEAR - STRIKE_MONTHS + 1 }, (_, start) =>
            errorOf(yearIndex, start)
        )
    )
}
