// A country's districts spread over sub-districts and facilities, so that a server holds as many rows as a national one.
import { blanks } from '../../src/method/numbers'
import { serviceItem, type Service } from '../country/catalogue'
import type { Country, CountryUnit } from '../country/country'
import { uidOf } from '../country/uid'
import { seededRandom } from '../sample-country/random'

export interface Size {
    /** In each district. */
    subDistricts: number
    /** In each sub-district. */
    facilities: number
}

export interface SpreadUnit extends CountryUnit {
    openingDate?: string
}

export interface SpreadCountry extends Country {
    units: SpreadUnit[]
}

const YEARS = 5
const SERVICES: Service[] = [
    'anc1',
    'anc4',
    'instdeliveries',
    'instlivebirths',
    'bcg',
    'penta1',
    'penta3',
    'measles1',
    'measles2',
]
// One facility in so many opens late, and another closes early.
const CHANGING = 50

/** Whole shares that add up to the total. NaN for those without weight. */
const shareOut = (total: number, weights: number[]): number[] => {
    const all = weights.reduce((a, b) => a + b, 0)
    let [weighed, given] = [0, 0]
    return weights.map((weight) => {
        weighed += weight
        const share = Math.round((total * weighed) / all) - given
        given += share
        return weight > 0 ? share : NaN
    })
}

const middleOf = (month: string): string =>
    `${month.slice(0, 4)}-${month.slice(4)}-15`

const spreadUnits = (country: Country, months: string[], size: Size) => {
    const random = seededRandom(1)
    const units: SpreadUnit[] = country.units.map(({ id, name, parent }) => ({
        id,
        name,
        parent,
    }))
    const add = (parent: number, name: string) =>
        units.push({ id: uidOf(units[parent].id, name), name, parent }) - 1
    const parents = new Set(units.map(({ parent }) => parent))
    const districts = [...units.keys()].filter((unit) => !parents.has(unit))
    const facility = (subDistrict: number, number: number) => {
        const unit = add(subDistrict, `${units[subDistrict].name}.${number}`)
        const month = Math.floor(random.between(0, months.length))
        const open = { first: 0, last: months.length }
        if (unit % CHANGING === 0) {
            units[unit].openingDate = middleOf(months[month])
            open.first = month + 1
        } else if (unit % CHANGING === 1) {
            units[unit].closedDate = middleOf(months[month])
            open.last = month - 1
        }
        return { unit, weight: Math.exp(random.normal() / 2), ...open }
    }
    const places = districts.map((district) => {
        const subDistricts = Array.from({ length: size.subDistricts }, (_, n) =>
            add(district, `${units[district].name} ${n + 1}`)
        )
        const facilities = subDistricts.flatMap((subDistrict) =>
            Array.from({ length: size.facilities }, (_, n) =>
                facility(subDistrict, n + 1)
            )
        )
        return { district, subDistricts, facilities }
    })
    return { units, places }
}

/**
 * The last five years of nine services. Each facility reports as often as its district did, and those
 * that report share the district's count. The first district keeps a tenth of its last year's counts
 * for itself, as when a hospital reports straight to it. Populations go to the sub-districts.
 */
export const spreadCountry = (country: Country, size: Size): SpreadCountry => {
    const lastYear = Number(country.months.at(-1)?.slice(0, 4))
    const years = country.years.filter((year) => year <= lastYear).slice(-YEARS)
    const months = country.months.filter(
        (month) => Number(month.slice(0, 4)) >= years[0]
    )
    const { units, places } = spreadUnits(country, months, size)
    const random = seededRandom(2)
    const monthly = (values: Float64Array, district: number, month: number) =>
        values[(district + 1) * country.months.length - months.length + month]

    const dataSets = country.dataSets.map(({ reports, ...dataSet }) => {
        if (!reports) {
            return dataSet
        }
        const expected = blanks(units.length * months.length)
        const received = expected.slice()
        for (const { district, facilities } of places) {
            months.forEach((_, month) => {
                const rate =
                    monthly(reports.received, district, month) /
                    monthly(reports.expected, district, month)
                for (const { unit, first, last } of facilities) {
                    if (month >= first && month <= last) {
                        const at = unit * months.length + month
                        expected[at] = 1
                        received[at] = random.between(0, 1) < rate ? 1 : 0
                    }
                }
            })
        }
        return { ...dataSet, reports: { expected, received } }
    })

    const spreadCounts = (combos: Float64Array[], dataSetId: string | null) => {
        const spread = blanks(units.length * months.length)
        const form = dataSets.find(({ id }) => id === dataSetId)
        const received = form && 'reports' in form && form.reports.received
        for (const { district, facilities } of places) {
            months.forEach((period, month) => {
                const at = (unit: number) => unit * months.length + month
                let count = combos.reduce(
                    (sum, one) => sum + (monthly(one, district, month) || 0),
                    0
                )
                if (
                    district === places[0].district &&
                    period.startsWith(String(lastYear))
                ) {
                    spread[at(district)] = Math.floor(count / 10) || NaN
                    count -= Math.floor(count / 10)
                }
                const weights = facilities.map(({ unit, weight }) =>
                    !received || received[at(unit)] === 1 ? weight : 0
                )
                shareOut(count, weights).forEach((share, n) => {
                    spread[at(facilities[n].unit)] = share || NaN
                })
            })
        }
        return spread
    }
    const spreadPopulation = ([values]: Float64Array[]) => {
        const spread = blanks(units.length * years.length)
        for (const { district, subDistricts } of places) {
            const start =
                district * country.years.length +
                country.years.indexOf(years[0])
            values
                .subarray(start, start + years.length)
                .forEach((total, year) =>
                    shareOut(
                        total,
                        subDistricts.map(() => 1)
                    ).forEach((share, n) => {
                        spread[subDistricts[n] * years.length + year] = share
                    })
                )
        }
        return spread
    }

    const kept = new Set(SERVICES.map((service) => serviceItem(service).id))
    const elements = country.elements
        .filter(({ id, periodType }) => periodType === 'Yearly' || kept.has(id))
        .map((element) => {
            const combos = element.combos.map(({ values }) => values)
            const values =
                element.periodType === 'Yearly'
                    ? spreadPopulation(combos)
                    : spreadCounts(combos, element.dataSetId)
            const id = uidOf('default')
            return { ...element, combos: [{ id, name: 'default', values }] }
        })
    return {
        ...country,
        keepsZeros: false,
        levelNames: [...country.levelNames, 'Sub-district', 'Facility'],
        units,
        months,
        years,
        elements,
        dataSets,
        indicators: [],
    }
}
