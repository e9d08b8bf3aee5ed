import { connected } from '../../../test/support/connected'
import { populationItem, serviceItem } from '../../../tools/country/catalogue'
import { toDataset } from '../../../tools/country/to-dataset'
import {
    describeItems,
    loadReportDataSets,
    loadYearTotals,
    searchItems,
} from './data-items'

const names = (items) => items.map(({ name }) => name)

test('any word matches a name or code, in one request for each kind', async () => {
    const { api, sent } = await connected()
    expect(
        names(await searchItems(api, ['PENTA 3', 'epi_bcg', ' '])).sort()
    ).toEqual(['BCG doses', 'Penta 3 coverage', 'Penta 3 doses'])
    expect([sent('dataElements').length, sent('indicators').length]).toEqual([
        1, 1,
    ])
})

test('tracker and text elements are not offered, and typed text stays text', async () => {
    const { api, standIn } = await connected()
    const change = (service, changes) =>
        Object.assign(
            standIn.metadata.dataElements.get(serviceItem(service).id),
            changes
        )
    change('penta1', { domainType: 'TRACKER' })
    change('penta2', { valueType: 'TEXT' })
    change('bcg', { name: 'MOH 710: BCG, [<1] 100%' })
    expect(names(await searchItems(api, ['epi_penta']))).toEqual([
        'Penta 3 doses',
    ])
    expect(await searchItems(api, ['710: bcg, [<1] 100%'])).toHaveLength(1)
    expect(await searchItems(api, ['penta%doses', 'doses,id:!null'])).toEqual(
        []
    )
})

test('elements, operands and indicators are described, and unknown ids left out', async () => {
    const { api, country } = await connected()
    const anc1 = country.elements.find(({ code }) => code === 'ANC1')
    const ids = [
        `${anc1.id}.${anc1.combos[0].id}`,
        'Deleted0001',
        populationItem('total').id,
        country.indicators[0].id,
        'a],b',
    ]
    expect(await describeItems(api, ids)).toMatchObject([
        {
            kind: 'operand',
            name: 'ANC 1st visit Under 20 years',
            periodType: 'Monthly',
            dataSets: [{ id: anc1.dataSetId }],
        },
        {
            kind: 'element',
            aggregationType: 'AVERAGE_SUM_ORG_UNIT',
            periodType: 'Yearly',
        },
        { kind: 'indicator', aggregationType: null, elementIds: [anc1.id] },
    ])
    expect(await loadReportDataSets(api)).toHaveLength(3)
})

test('year totals add the roots, and leave out empty years and unknown items', async () => {
    const { api, country } = await connected()
    const { units, counts } = toDataset(country)
    const { id } = serviceItem('bcg')
    const totals = await loadYearTotals(api, {
        itemIds: [id, 'Deleted0001'],
        rootIds: units
            .filter(({ level }) => level === 2)
            .map((unit) => unit.id),
        periods: { years: [2020, 2021], yearId: String },
    })
    const total = counts.bcg.slice(0, 12).reduce((a, b) => a + b)
    expect(totals).toEqual(new Map([[id, new Map([[2021, total]])]]))
})
