import { connected, smallCountry } from '../../../../test/support/connected'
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
