// A country as the objects of a metadata import.
import type { Country, CountryElement } from '../../country/country'
import { monthOfPeriod } from '../../country/months'
import { uidOf } from '../../country/uid'
import { calendarMonth } from '../../sample-country/calendar-month'
import type { Reporter } from './facilities'

/** Starts the code of every org unit that the live suite creates. */
export const OUR_CODE = 'FD_LIVE_'

export type Metadata = Record<string, { id: string }[]>

const DAY = 86_400_000
const LONG_AGO = '1970-01-01'

const dayOf = (count: number) =>
    new Date(count * DAY).toISOString().slice(0, 10)

/** In days since 1970, in any calendar. */
const firstDayOf = (month: number, calendar: Country['calendar']): number => {
    let [before, within] = [0, Math.floor(Date.now() / DAY) + 3660]
    while (within - before > 1) {
        const middle = Math.floor((before + within) / 2)
        if (calendarMonth(dayOf(middle), calendar) < month) {
            before = middle
        } else {
            within = middle
        }
    }
    return within
}

const named = (id: string, name: string, access = 'r-------') => ({
    id,
    name,
    shortName: name.slice(0, 50),
    sharing: { public: access },
})

const refs = (objects: { id: string }[]) => objects.map(({ id }) => ({ id }))

export const orgUnitOf = (id: string, name: string, parentId?: string) => ({
    id,
    code: OUR_CODE + id,
    name: name.slice(0, 230),
    shortName: name.slice(0, 50),
    openingDate: LONG_AGO,
    parent: parentId ? { id: parentId } : undefined,
})

/** A parent comes before its children. */
export const orgUnitsOf = (
    { units, months, calendar }: Country,
    reporters: Reporter[][]
): { id: string }[] => {
    const starts = months.map((id) => firstDayOf(monthOfPeriod(id), calendar))
    const datesOf = ({ first, last }: Reporter) => ({
        openingDate: first === 0 ? LONG_AGO : dayOf(starts[first]),
        closedDate:
            last === months.length - 1
                ? undefined
                : dayOf(starts[last + 1] - 1),
    })
    return [
        ...units.map(({ id, name, parent, geometry, closedDate }, unit) => {
            const itself = reporters[unit].find((one) => one.id === id)
            return {
                ...orgUnitOf(id, name, units[parent]?.id),
                geometry,
                closedDate,
                ...(itself && datesOf(itself)),
            }
        }),
        ...reporters.flat().flatMap((one) =>
            one.name
                ? {
                      ...orgUnitOf(one.id, one.name, units[one.unit].id),
                      ...datesOf(one),
                  }
                : []
        ),
    ]
}

export const isSplit = ({ combos }: CountryElement): boolean =>
    combos[0].name !== 'default'

const comboIdOf = ({ combos }: CountryElement) =>
    uidOf(combos.map(({ id }) => id).join())

const categoriesOf = (elements: CountryElement[]): Metadata => {
    const split = [
        ...new Map(
            elements.filter(isSplit).map((one) => [comboIdOf(one), one])
        ),
    ]
    const optionOf = ({ id, name }: { id: string; name: string }) =>
        named(uidOf(id, 'option'), name, 'rwrw----')
    const dimension = (id: string, { combos }: CountryElement) => ({
        ...named(id, combos.map(({ name }) => name).join(' or ')),
        dataDimensionType: 'DISAGGREGATION',
    })
    return {
        categoryOptions: split.flatMap(([, one]) => one.combos.map(optionOf)),
        categories: split.map(([id, one]) => ({
            ...dimension(uidOf(id, 'category'), one),
            categoryOptions: refs(one.combos.map(optionOf)),
        })),
        categoryCombos: split.map(([id, one]) => ({
            ...dimension(id, one),
            categories: [{ id: uidOf(id, 'category') }],
        })),
        categoryOptionCombos: split.flatMap(([id, one]) =>
            one.combos.map((combo) => ({
                id: combo.id,
                name: combo.name,
                categoryCombo: { id },
                categoryOptions: refs([optionOf(combo)]),
            }))
        ),
    }
}

const unitsWithValues = ({ units }: Country, elements: CountryElement[]) =>
    units.filter((_, unit) =>
        elements.some(({ combos }) =>
            combos.some(({ values }) => {
                const width = values.length / units.length
                return values
                    .subarray(unit * width, (unit + 1) * width)
                    .some((value) => !Number.isNaN(value))
            })
        )
    )

/** Without `reporters`, the form is given to the units that hold its values. */
export const dataSetOf = (
    country: Country,
    form: { id: string; name: string; periodType: string },
    {
        elements,
        reporters,
    }: { elements: CountryElement[]; reporters?: Reporter[] }
) => ({
    ...named(form.id, form.name, 'r-r-----'),
    periodType: form.periodType,
    dataSetElements: elements.map(({ id }) => ({
        dataElement: { id },
        dataSet: { id: form.id },
    })),
    organisationUnits: refs(reporters ?? unitsWithValues(country, elements)),
})

export const dataItemsOf = (
    country: Country,
    reporters: Reporter[][]
): Metadata => {
    const typeId = (factor: number) => uidOf(`factor ${factor}`)
    const factors = new Set(country.indicators.map(({ factor }) => factor))
    return {
        ...categoriesOf(country.elements),
        dataElements: country.elements.map((element) => ({
            ...named(element.id, element.name),
            code: element.code,
            valueType: 'NUMBER',
            domainType: 'AGGREGATE',
            aggregationType: element.aggregationType,
            zeroIsSignificant: country.keepsZeros,
            ...(isSplit(element) && {
                categoryCombo: { id: comboIdOf(element) },
            }),
        })),
        dataSets: country.dataSets.map((form) =>
            dataSetOf(country, form, {
                elements: country.elements.filter(
                    ({ dataSetId }) => dataSetId === form.id
                ),
                reporters:
                    form.reports &&
                    reporters
                        .flat()
                        .filter(({ dataSetIds }) =>
                            dataSetIds.includes(form.id)
                        ),
            })
        ),
        indicatorTypes: [...factors].map((factor) => ({
            id: typeId(factor),
            name: `Per ${factor}`,
            factor,
        })),
        indicators: country.indicators.map(({ factor, ...indicator }) => ({
            ...indicator,
            ...named(indicator.id, indicator.name),
            indicatorType: { id: typeId(factor) },
        })),
    }
}

export const levelsOf = ({ levelNames }: Country, reporters: Reporter[][]) => {
    const isDeeper =
        !levelNames.includes('Facility') &&
        reporters.flat().some(({ name }) => name)
    return [...levelNames, ...(isDeeper ? ['Facility'] : [])].map(
        (name, index) => ({
            id: uidOf(`level ${index}`),
            name,
            level: index + 1,
        })
    )
}
