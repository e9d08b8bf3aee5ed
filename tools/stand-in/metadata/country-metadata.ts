// A country's org units, data elements, data sets and indicators as DHIS2 objects.
import type { Country, CountryElement } from '../../country/country'
import { uidOf } from '../../country/uid'
import {
    DEFAULT_CATEGORY,
    DEFAULT_COMBO,
    DEFAULT_OPTION,
    DEFAULT_OPTION_COMBO,
    KINDS,
    type Kind,
    type Metadata,
    type MetaObject,
} from './model'

type Add = (kind: Kind, object: MetaObject) => MetaObject

const CREATED = '2015-01-01T00:00:00.000'

const addUnits = ({ units, levelNames }: Country, add: Add) => {
    const added: MetaObject[] = []
    for (const { id, name, parent, geometry, closedDate } of units) {
        const above: MetaObject | undefined = added[parent]
        above?.children?.push({ id })
        added.push(
            add('organisationUnits', {
                id,
                name,
                shortName: name.slice(0, 50),
                level: (above?.level ?? 0) + 1,
                path: `${above?.path ?? ''}/${id}`,
                parent: above && { id: above.id },
                children: [],
                geometry,
                openingDate: '1970-01-01T00:00:00.000',
                closedDate: closedDate && `${closedDate}T00:00:00.000`,
            })
        )
    }
    levelNames.forEach((name, index) =>
        add('organisationUnitLevels', {
            id: uidOf(`level ${index}`),
            name,
            level: index + 1,
        })
    )
}

const addCombo = (
    add: Add,
    options: Pick<CountryElement['combos'][number], 'id' | 'name'>[]
) => {
    const isDefault = options[0].name === 'default'
    const id = isDefault
        ? DEFAULT_COMBO
        : uidOf(options.map((option) => option.id).join())
    const categoryOptionCombos = options.map(({ id: optionId, name }) => ({
        id: add('categoryOptionCombos', {
            id: isDefault ? DEFAULT_OPTION_COMBO : optionId,
            name,
            categoryCombo: { id },
            categoryOptions: isDefault ? [{ id: DEFAULT_OPTION }] : [],
        }).id,
    }))
    add('categoryCombos', {
        id,
        name: options.map(({ name }) => name).join(' or '),
        code: isDefault ? 'default' : undefined,
        isDefault,
        skipTotal: false,
        categories: isDefault ? [{ id: DEFAULT_CATEGORY }] : [],
        dataDimensionType: 'DISAGGREGATION',
        categoryOptionCombos,
    })
    return { id }
}

/** A data set is assigned to the units that owe it a report or hold its values. */
const unitsWithValues = ({ units }: Country, arrays: Float64Array[]) =>
    units
        .filter((_, unit) =>
            arrays.some((values) => {
                const width = values.length / units.length
                return values
                    .subarray(unit * width, (unit + 1) * width)
                    .some((value) => value > 0)
            })
        )
        .map(({ id }) => ({ id }))

const addDataItems = (country: Country, add: Add) => {
    const named = (id: string, name: string, access = 'rw------') => ({
        id,
        name,
        shortName: name.slice(0, 50),
        sharing: { public: access, users: {}, userGroups: {} },
    })
    for (const { id, name, code, ...element } of country.elements) {
        add('dataElements', {
            ...named(id, name),
            code,
            valueType: 'NUMBER',
            domainType: 'AGGREGATE',
            aggregationType: element.aggregationType,
            zeroIsSignificant: country.keepsZeros,
            categoryCombo: addCombo(add, element.combos),
        })
    }
    for (const { id, name, periodType, reports } of country.dataSets) {
        const elements = country.elements.filter((one) => one.dataSetId === id)
        add('dataSets', {
            ...named(id, name, 'rwrw----'),
            periodType,
            categoryCombo: { id: DEFAULT_COMBO },
            openFuturePeriods: 0,
            expiryDays: 0,
            dataSetElements: elements.map((element) => ({
                dataElement: { id: element.id },
                dataSet: { id },
            })),
            organisationUnits: unitsWithValues(
                country,
                reports
                    ? [reports.expected]
                    : elements.map(({ combos }) => combos[0].values)
            ),
        })
    }
    for (const { id, name, factor, ...indicator } of country.indicators) {
        const type = add('indicatorTypes', {
            id: uidOf(`factor ${factor}`),
            name: factor === 1 ? 'Number' : `Per ${factor}`,
            number: factor === 1,
            factor,
        })
        add('indicators', {
            ...named(id, name),
            ...indicator,
            annualized: false,
            indicatorType: { id: type.id },
        })
    }
}

export const countryMetadata = (country: Country): Metadata => {
    const metadata = Object.fromEntries(
        KINDS.map((kind) => [kind, new Map()])
    ) as Metadata
    const add: Add = (kind, object) => {
        const stored = { created: CREATED, lastUpdated: CREATED, ...object }
        metadata[kind].set(object.id, stored)
        return stored
    }
    addUnits(country, add)
    add('categoryOptions', {
        id: DEFAULT_OPTION,
        name: 'default',
        isDefault: true,
        sharing: { public: 'rwrw----', users: {}, userGroups: {} },
    })
    add('categories', {
        id: DEFAULT_CATEGORY,
        name: 'default',
        categoryOptions: [{ id: DEFAULT_OPTION }],
    })
    addCombo(add, [{ id: DEFAULT_OPTION_COMBO, name: 'default' }])
    addDataItems(country, add)
    return metadata
}
