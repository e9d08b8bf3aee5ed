// The engine's input straight from a country, with no server between: for tests and benchmarks.
import {
    MONTHS_IN_YEAR,
    POPULATIONS,
    type Dataset,
    type OrgUnit,
} from '../../src/method/dataset'
import { periodAt, seriesLength } from '../../src/method/indexing'
import { blanks } from '../../src/method/numbers'
import type { NamedItem, Settings } from '../../src/settings/schema'
import { addTo } from './add-to'
import type { Country } from './country'
import { fromTo, monthNumber, monthOfPeriod } from './months'

/** The units down to a level, and for each of the country's units the one that holds its values. */
export const unitsDownTo = (
    country: Country,
    analysisLevel: number
): { units: OrgUnit[]; holders: number[] } => {
    const units: OrgUnit[] = []
    const holders: number[] = []
    for (const { id, name, parent } of country.units) {
        const holder = parent < 0 ? -1 : holders[parent]
        const above: OrgUnit | undefined = units[holder]
        if (above?.level === analysisLevel) {
            holders.push(holder)
            continue
        }
        holders.push(units.length)
        units.push({
            id,
            name,
            level: (above?.level ?? 0) + 1,
            parent: holder,
            ancestorIds: above ? [...above.ancestorIds, above.id] : [],
        })
    }
    return { units, holders }
}

const seriesOf = (country: Country, items: NamedItem[]): Float64Array[] =>
    items.flatMap((item) => {
        const [elementId, comboId] = item.id.split('.')
        const combos = country.elements
            .find(({ id }) => id === elementId)
            ?.combos.filter(({ id }) => !comboId || id === comboId)
        if (!combos?.length) {
            throw new Error(`${item.name} is no element of ${country.name}.`)
        }
        return combos.map(({ values }) => values)
    })

/** Analysis years are the calendar's own, and every month that the country has is finished. */
export const toDataset = (
    country: Country,
    settings: Settings = country.settings
): Dataset => {
    const { firstYear, lastYear, startMonth } = settings.period
    if (startMonth !== 1) {
        throw new Error('Load financial years through the stand-in.')
    }
    const { units, holders } = unitsDownTo(country, settings.analysisLevel)
    const years = fromTo(firstYear, lastYear ?? Math.max(...country.years))
    const firstMonth = monthOfPeriod(country.months[0])

    /** `shift` is the place of the country's first period among the `width` periods wanted. */
    const summed = (all: Float64Array[], width: number, shift: number) => {
        const sums = blanks(units.length * width)
        for (const series of all) {
            const held = series.length / holders.length
            const end = Math.min(held, width - shift)
            holders.forEach((holder, unit) => {
                for (let at = Math.max(0, -shift); at < end; at++) {
                    const value = series[periodAt(held, unit, at)]
                    addTo(sums, periodAt(width, holder, at + shift), value)
                }
            })
        }
        for (let unit = units.length - 1; unit > 0; unit--) {
            for (let at = 0; at < width; at++) {
                const value = sums[periodAt(width, unit, at)]
                addTo(sums, periodAt(width, units[unit].parent, at), value)
            }
        }
        return sums
    }
    const monthly = (all: Float64Array[]) =>
        summed(
            all,
            seriesLength({ years }),
            firstMonth - monthNumber(firstYear, 1)
        )

    const dataset: Dataset = {
        units,
        years,
        finishedMonths: years.map((year) => {
            const past =
                firstMonth + country.months.length - monthNumber(year, 1)
            return Math.max(0, Math.min(MONTHS_IN_YEAR, past))
        }),
        counts: {},
        reports: {},
        zerosDropped: [],
        population: {},
    }
    for (const { id, items, dataSet } of settings.indicators) {
        dataset.counts[id] = monthly(seriesOf(country, items))
        if (!country.keepsZeros) {
            dataset.counts[id] = dataset.counts[id].map((count) => count || NaN)
            dataset.zerosDropped.push(id)
        }
        const source = country.dataSets.find(({ id }) => id === dataSet?.id)
        if (source?.reports) {
            dataset.reports[source.id] ??= {
                expected: monthly([source.reports.expected]),
                received: monthly([source.reports.received]),
            }
        }
    }
    for (const population of POPULATIONS) {
        const items = settings.population[population]
        if (items.length > 0) {
            dataset.population[population] = summed(
                seriesOf(country, items),
                years.length,
                country.years[0] - firstYear
            )
        }
    }
    return dataset
}
