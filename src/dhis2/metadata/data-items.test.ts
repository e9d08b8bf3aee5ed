import { connected } from '../../../test/support/connected'
import { populationItem, serviceItem } from '../../../tools/country/catalogue'
import { toDataset } from '../../../tools/country/to-dataset'
import {
    describeItems,
    listItemNames,
    loadReportDataSets,
    loadYearTotals,
} from './data-items'

test('all names are listed in one request for each kind, without tracker elements', async () => {
    const { api, standIn, sent, country } = await connected()
    standIn.metadata.dataElements.get(serviceItem('penta1').id).domainType =
        'TRACKER'
    const listed = await listItemNames(api)
    expect(listed).toHaveLength(
        country.elements.length + country.indicators.length - 1
    )
    expect(listed).toContainEqual({
        ...serviceItem('bcg'),
        otherNames: ['EPI_BCG'],
    })
    expect(listed.map(({ name }) => name)).not.toContain('Penta 1 doses')
    expect([sent('dataElements').length, sent('indicators').length]).toEqual([
        1, 1,
    ])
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
