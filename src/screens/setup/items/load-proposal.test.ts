import { connected, smallCountry } from '../../../../test/support/connected'
import { messyCountry } from '../../../../test/support/messy-country'
import { serviceItem } from '../../../../tools/country/catalogue'
import { loadSession } from '../../../state/session'
import { loadProposal } from './load-proposal'

const proposalOf = async (api) =>
    loadProposal(
        await loadSession(api, await api.get('system/info')),
        undefined
    )

test('the first year proposed is the first whole one with data', async () => {
    const country = smallCountry()
    const monthly = country.elements
        .flatMap(({ combos }) => combos ?? [])
        .filter(({ values }) => values.length % country.months.length === 0)
    for (const combo of monthly) {
        combo.values = combo.values.map((value, at) =>
            at % country.months.length < 4 ? NaN : value
        )
    }
    const { period } = await proposalOf((await connected({ country })).api)
    expect(country.months[0]).toBe('202101')
    expect(period.firstYear).toBe(2022)
})

test('an item that could not be read is not proposed', async () => {
    const { api, standIn } = await connected()
    standIn.metadata.dataElements.get(
        serviceItem('penta3').id
    ).aggregationType = 'AVERAGE'
    const { indicators, period } = await proposalOf(api)
    expect(indicators.map(({ id }) => id)).toContain('penta1')
    expect(indicators.map(({ id }) => id)).not.toContain('penta3')
    expect(period.firstYear).toBe(2021)
})

describe('on a server with messy items', () => {
    const namesOf = (settings, id) =>
        settings.indicators
            .find((one) => one.id === id)
            .items.map(({ name }) => name)

    test('the figures choose, in a few requests', async () => {
        const { api, sent } = await connected({
            country: messyCountry(smallCountry()),
        })
        const settings = await proposalOf(api)
        // The best name is on a form that only one hospital fills in.
        expect(namesOf(settings, 'anc1')).toEqual([
            '105-AN01. Femmes enceintes nouvellement inscrites en CPN',
        ])
        expect(namesOf(settings, 'penta1')).toEqual([
            'Penta 1 doses <1 year, Fixed',
            'Penta 1 doses <1 year, Outreach',
        ])
        expect(
            settings.indicators.find(({ id }) => id === 'penta3')
        ).toMatchObject({
            items: [
                { name: 'DTC-HepB-Hib3 (ancien)' },
                { name: 'Penta 3 doses' },
            ],
            dataSet: { name: 'Immunisation monthly report' },
            otherDataSets: [{ name: 'Old immunisation report' }],
        })
        expect(settings.period.firstYear).toBe(2021)
        expect(sent('analytics').length).toBe(4) // Months, quarters, populations and districts
    })

    test('the total is proposed where the options for infants hold little of it', async () => {
        const country = messyCountry(smallCountry())
        const { combos } = country.elements.find(
            ({ name }) => name === 'Penta 1 doses'
        )
        combos[2].values = combos[0].values.map((value) => 3 * value)
        const settings = await proposalOf((await connected({ country })).api)
        expect(namesOf(settings, 'penta1')).toEqual(['Penta 1 doses'])
    })

    test('an indicator that DHIS2 fails on costs no other item its figures', async () => {
        const country = messyCountry(smallCountry())
        country.indicators.push({
            id: 'BrokenAnc01',
            name: 'ANC 1',
            code: 'BROKEN',
            numerator: `#{${serviceItem('anc4').id}}`,
            denominator: '1',
            factor: 1,
        })
        const { api, standIn, sent } = await connected({ country })
        standIn.intercept = (request) =>
            request.resource === 'analytics' &&
            JSON.stringify([...request.params]).includes('BrokenAnc01')
                ? { kind: 500 }
                : undefined
        expect(namesOf(await proposalOf(api), 'anc1')).toEqual([
            '105-AN01. Femmes enceintes nouvellement inscrites en CPN',
        ])
        expect(JSON.stringify([...sent('analytics')[0].params])).toContain(
            'BrokenAnc01'
        )
    })
})
