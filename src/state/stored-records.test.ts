import { connected } from '../../test/support/connected'
import { settingsStore } from '../dhis2/data-store/revisions'
import { readLatest, saveSettings, SettingsClash } from './stored-records'

const twoEditors = async () => {
    const { api, country } = await connected()
    const store = settingsStore(api)
    const { settings } = country
    await store.save(settings, {
        after: 0,
        user: { id: 'first', name: 'First' },
    })
    const base = await readLatest(store)
    const save = (id, rates) =>
        saveSettings(
            store,
            { ...settings, rates: { ...settings.rates, ...rates } },
            { base, user: { id, name: id } }
        )
    return { store, save }
}

test('two people who change different settings at once both keep their change', async () => {
    const { store, save } = await twoEditors()
    await Promise.all([
        save('A', { stillbirths: 0.04 }),
        save('B', { pregnancyLoss: 0.05 }),
    ])
    expect(await store.latest()).toMatchObject({
        number: 3,
        value: { rates: { stillbirths: 0.04, pregnancyLoss: 0.05 } },
    })
})

test('the second to change the same setting is told, and keeps their values unsaved', async () => {
    const { store, save } = await twoEditors()
    await save('A', { stillbirths: 0.04, pregnancyLoss: 0.05 })
    const clash = await save('B', { stillbirths: 0.01 }).catch((error) => error)
    expect(clash).toBeInstanceOf(SettingsClash)
    expect(clash.merged.rates).toMatchObject({
        stillbirths: 0.01,
        pregnancyLoss: 0.05,
    })
    expect((await store.latest()).value.rates.stillbirths).toBe(0.04)
})
