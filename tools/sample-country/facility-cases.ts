// What a district meets among its facilities, planted in a copy of a country.
import { serviceItem, type Service } from '../country/catalogue'
import type { Country, CountryUnit } from '../country/country'
import { uidOf } from '../country/uid'
import { inventName } from './names'
import { seededRandom } from './random'

const unitNamed = ({ units }: Country, name: string): number => {
    const unit = units.findIndex((one) => one.name === name)
    if (unit < 0) {
        throw new Error(`There is no org unit named ${name}.`)
    }
    return unit
}

/** `change` is given a copy of each array, and the id of its element or data set. */
const withArrays = <C extends Country>(
    country: C,
    change: (values: Float64Array, id: string, kind: string) => Float64Array
): C => ({
    ...country,
    elements: country.elements.map((element) => ({
        ...element,
        combos: element.combos.map((combo) => ({
            ...combo,
            values: change(
                combo.values.slice(),
                element.id,
                element.periodType
            ),
        })),
    })),
    dataSets: country.dataSets.map(({ reports, ...dataSet }) => ({
        ...dataSet,
        reports: reports && {
            expected: change(reports.expected.slice(), dataSet.id, 'expected'),
            received: change(reports.received.slice(), dataSet.id, 'received'),
        },
    })),
})

interface StockOut {
    facility: string
    /** Such as `202608`. */
    months: string[]
    /** The three Penta doses unless given. */
    services?: Service[]
}

/** The facility sends its reports, with none of these services in them. */
export const withStockOut = <C extends Country>(
    country: C,
    { facility, months, services = ['penta1', 'penta2', 'penta3'] }: StockOut
): C => {
    const start = unitNamed(country, facility) * country.months.length
    const ids = services.map((service) => serviceItem(service).id)
    if (!months.every((month) => country.months.includes(month))) {
        throw new Error(`${country.name} has no data for ${months.join()}.`)
    }
    return withArrays(country, (values, id, kind) => {
        for (const month of months) {
            const at = start + country.months.indexOf(month)
            if (kind === 'received' || ids.includes(id)) {
                values[at] = kind === 'received' ? 1 : NaN
            }
        }
        return values
    })
}

const PER_WARD = 25
const REPORTING_RATE = 0.97

/**
 * Divides what a district's facilities report among `count` new ones, half of them in wards, so the
 * district's counts stay as they were. `scale` multiplies them, for facilities of a likely size.
 */
export const withFacilities = <C extends Country>(
    country: C,
    options: { district: string; count: number; scale?: number }
): C => {
    const { count, scale = 1 } = options
    const district = unitNamed(country, options.district)
    const random = seededRandom(count)
    const units: CountryUnit[] = [...country.units]
    const add = (kind: string, parent: number) => {
        const name = `${inventName(random)} ${kind}`
        const id = uidOf(name, `${units.length}`)
        return units.push({ id, name, parent }) - 1
    }
    const old = [...units.keys()].filter(
        (unit) => unit === district || units[unit].parent === district
    )
    const width = country.months.length
    let ward = district
    const added = Array.from({ length: count }, (_, n) => {
        if (n >= count / 2 && (ward === district || n % PER_WARD === 0)) {
            ward = add('Ward', district)
        }
        return {
            unit: add(n % 5 === 0 ? 'Health Centre' : 'Dispensary', ward),
            size: Math.exp(random.normal() * 0.7),
            sends: country.months.map(
                () => n === 0 || random.between(0, 1) < REPORTING_RATE
            ),
        }
    })

    return withArrays({ ...country, units }, (values, _, kind) => {
        const length = (values.length / country.units.length) * units.length
        const wider = new Float64Array(length).fill(NaN)
        wider.set(values)
        for (let month = 0; kind !== 'Yearly' && month < width; month++) {
            let left = 0
            for (const unit of old) {
                left += scale * (wider[unit * width + month] || 0)
                wider[unit * width + month] = NaN
            }
            let sizes = added.reduce(
                (all, { size, sends }) => all + (sends[month] ? size : 0),
                0
            )
            for (const { unit, size, sends } of added) {
                const at = unit * width + month
                if (kind !== 'Monthly') {
                    wider[at] = Number(kind === 'expected' || sends[month])
                } else if (sends[month]) {
                    const share = Math.min(size / sizes + 1e-9, 1)
                    wider[at] = random.binomial(left, share) || NaN
                    left -= wider[at] || 0
                    sizes -= size
                }
            }
        }
        return wider
    })
}
