// What the first release left on 2.43, where it could not read back its first batch. Its own code made the fixture.
import { NAMESPACE } from '../../src/dhis2/data-store/revisions'
import { isUndone, unfinished } from '../../src/dhis2/publishing/history'
import { indicatorIdentity } from '../../src/dhis2/publishing/ids'
import { hasOwnFormula } from '../../src/dhis2/publishing/indicator-formula'
import fixture from '../fixtures/formats/publication-1-broken.json'
import { smallCountry } from '../support/connected'
import { publishing } from './publishing'

const broken = async () => {
    const country = smallCountry({ districts: 2 })
    const world = await publishing({ country, version: '2.43' })
    const { dataStore, dataValues } = world.standIn
    await world.api.post('metadata', fixture.metadata)
    for (const [key, value] of Object.entries(fixture.dataStore)) {
        dataStore.set(NAMESPACE, key, value)
    }
    fixture.dataValues.forEach((value) => dataValues.set(value))
    expect(unfinished(await world.history())).toBeDefined()
    expect((await world.account()).tally).toEqual({
        done: 14,
        pending: 14,
        changed: 0,
    })
    return world
}

test('a publication that broke after its first batch is resumed', async () => {
    const world = await broken()
    expect((await world.resume()).tally.done).toBe(28)
    expect(world.values()).toHaveLength(28)
    expect(world.values()).toEqual(expect.arrayContaining(fixture.dataValues))
    expect(unfinished(await world.history())).toBeUndefined()
})

test('a publication that broke after its first batch is undone', async () => {
    const world = await broken()
    await world.undo()
    expect(world.values()).toEqual([])
    expect((await world.history()).every(isUndone)).toBe(true)
})

test('its indicators are known as the app’s own, and get the formula of today', async () => {
    const world = await broken()
    const penta3 = () =>
        world.standIn.metadata.indicators.get(indicatorIdentity('penta3').id)
    const { name, description } = penta3()
    expect(fixture.metadata.indicators.map(hasOwnFormula)).toEqual([
        true,
        true,
        true,
    ])
    await world.prepare()
    expect(penta3()).toMatchObject({
        name,
        description,
        denominator:
            '#{FDenInfDpt1} * if([days] >= 360 && [days] <= 366, 365 / [days], 1)',
    })
})
