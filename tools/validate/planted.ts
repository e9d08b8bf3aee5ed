// Plants known faults in real counts, and measures what a cleaning rule makes of them.
import { UserError } from '../../src/language/user-error'
import type { Assumptions } from '../../src/method/assumptions'
import { usualLevel } from '../../src/method/cleaning/cautious/neighbours'
import { findSharedRises } from '../../src/method/cleaning/cautious/shared-rises'
import { estimateOf } from '../../src/method/cleaning/cautious/spikes'
import { cleanUnit } from '../../src/method/cleaning/clean-unit'
import { emptyReporting } from '../../src/method/cleaning/reporting-rate'
import { emptySeries } from '../../src/method/cleaning/series'
import { MONTHS_IN_YEAR, type Dataset } from '../../src/method/dataset'
import {
    monthInSeries,
    seriesLength,
    seriesStart,
    yearIndexInSeries,
} from '../../src/method/indexing'
import { mean, sum } from '../../src/method/numbers'
import { allAnalysisUnits, treeOf } from '../../src/method/tree'

export interface Country {
    dataset: Dataset
    settings: Assumptions
}

const STRIKE_MONTHS = 5
const LEFT_IN_STRIKE = 0.4

/** Cleans one unit at a time. Each call overwrites the months of the last. */
export const cleanerOf = (
    { dataset, settings }: Country,
    indicator: string
) => {
    const spec = settings.indicators.find(({ id }) => id === indicator)
    if (!spec) {
        throw new UserError(`The workbook has no ${indicator}. Check the file.`)
    }
    const reporting = emptyReporting(dataset, spec, settings.cleaning)
    const series = emptySeries(dataset, spec, settings.cleaning)
    return (unit: number) => {
        cleanUnit(unit, reporting, [series])
        return { series, reporting }
    }
}

const blanksAsZero = (months: Float64Array): number[] =>
    [...months].map((count) => count || 0)

const yearOf = (months: number[], yearIndex: number): number[] =>
    months.slice(monthInSeries(yearIndex, 0), monthInSeries(yearIndex + 1, 0))

const withCounts = (country: Country, indicator: string) => {
    const counts = Float64Array.from(country.dataset.counts[indicator])
    const dataset = { ...country.dataset, counts: { [indicator]: counts } }
    return { counts, planted: { ...country, dataset } }
}

const isClose = (error: number, year: number): boolean =>
    Math.abs(error / year) <= 0.03

const yearAround = (months: Float64Array, month: number): number => {
    const first = monthInSeries(yearIndexInSeries(month), 0)
    return months
        .subarray(first, first + MONTHS_IN_YEAR)
        .reduce((total, count) => total + (count || 0), 0)
}

/** Tries every month of every unit, so that no seed can be lucky. */
const shareOfMonths = (
    { dataset }: Country,
    trialsIn: (unit: number) => (month: number) => boolean
): number =>
    mean(
        allAnalysisUnits(treeOf(dataset.units)).flatMap((unit) => {
            const passes = trialsIn(unit)
            return Array.from({ length: seriesLength(dataset) }, (_, month) =>
                Number(passes(month))
            )
        })
    )

/** The share of months that, multiplied, leave their unit's cleaned year within 3% of what it was. */
export const spikesUndone = (
    country: Country,
    indicator: string,
    factor: number
): number => {
    const { counts, planted } = withCounts(country, indicator)
    const clean = cleanerOf(planted, indicator)
    return shareOfMonths(country, (unit) => {
        const unplanted = clean(unit).series.adjusted.slice()
        return (month) => {
            const at = seriesStart(country.dataset, unit) + month
            const before = yearAround(unplanted, month)
            counts[at] *= factor
            const after = yearAround(clean(unit).series.adjusted, month)
            counts[at] = country.dataset.counts[indicator][at]
            return isClose(after - before, before)
        }
    })
}

/** The same share if the cautious rule were told which month is wrong, and had only to replace it. */
export const undoneIfTold = (country: Country, indicator: string): number => {
    const clean = cleanerOf(country, indicator)
    return shareOfMonths(country, (unit) => {
        const { series, reporting } = clean(unit)
        return (month) => {
            const level = usualLevel(series, reporting, month)
            const estimate = estimateOf(series, reporting, { month, level })
            return isClose(
                estimate - series.adjusted[month],
                yearAround(series.adjusted, month)
            )
        }
    })
}

const nationalMonths = (country: Country, indicator: string): number[] => {
    const clean = cleanerOf(country, indicator)
    return allAnalysisUnits(treeOf(country.dataset.units))
        .map((unit) => blanksAsZero(clean(unit).series.adjusted))
        .reduce((total, months) => total.map((count, i) => count + months[i]))
}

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
