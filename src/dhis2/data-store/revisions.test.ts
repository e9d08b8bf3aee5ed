import { connected } from '../../../test/support/connected'
import { mergeSettings } from '../../settings/merge-settings'
import {
    NAMESPACE,
    RevisionConflict,
    settingsStore,
    UnreadableRevision,
} from './revisions'

const [first, second] = ['First', 'Second'].map((name) => ({ id: name, name }))

const setUp = async () => {
    const { api, standIn, country } = await connected()
    const withTarget = (id, target) => ({
        ...country.settings,
        targets: { ...country.settings.targets, [id]: target },
    })
    const put = (key, value) => standIn.dataStore.set(NAMESPACE, key, value)
    return {
        standIn,
        put,
        withTarget,
        base: country.settings,
        store: settingsStore(api),
    }
}

test('a first run finds nothing, without a 404', async () => {
    const { store, standIn } = await setUp()
    expect([await store.latest(), await store.history()]).toEqual([null, []])
    expect(standIn.requests.filter(({ status }) => status !== 200)).toEqual([])
})

test('the latest of many comes in one request, whatever else is stored', async () => {
    const { store, standIn, put, withTarget } = await setUp()
    put('zz-notes-000001', {})
    for (let after = 0; after < 11; after++) {
        await store.save(withTarget('bcg', after), { after, user: first })
    }
    const before = standIn.requests.length
    expect(await store.latest()).toMatchObject({
        number: 11,
        savedBy: first,
        value: withTarget('bcg', 10),
    })
    expect(standIn.requests).toHaveLength(before + 1)

    put('settings-backup', {})
    expect((await store.latest()).number).toBe(11)
    expect((await store.history()).map(({ number }) => number)).toEqual([
        11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
    ])
})

test('the history is read from a bare list, as DHIS2 sends it without paging', async () => {
    const { base } = await setUp()
    const value = { savedAt: '2025-01-01', savedBy: first, value: base }
    const get = async () => [{ key: 'settings-000001', value }]
    expect(await settingsStore({ get }).history()).toEqual([
        { number: 1, ...value },
    ])
})

test('two people who save at once lose nothing', async () => {
    const { store, base, withTarget } = await setUp()
    await store.save(base, { after: 0, user: first })
    const saveMerging = (mine, user) =>
        store.save(mine, { after: 1, user }).catch((conflict) => {
            expect(conflict).toBeInstanceOf(RevisionConflict)
            const { value, number } = conflict.theirs
            return store.save(mergeSettings(base, mine, value).merged, {
                after: number,
                user,
            })
        })
    await Promise.all([
        saveMerging(withTarget('bcg', 1), first),
        saveMerging(withTarget('anc4', 2), second),
    ])
    expect(await store.latest()).toMatchObject({
        number: 3,
        value: { targets: { bcg: 1, anc4: 2 } },
    })
})

test.each(['drop', 504])(
    'a save whose reply was lost (%s) is recognised, and one that never arrived is not',
    async (kind) => {
        const { store, standIn, base } = await setUp()
        const failPosts = (when) =>
            (standIn.intercept = ({ method }) =>
                method === 'POST' ? { kind, when } : undefined)
        failPosts('before')
        await expect(
            store.save(base, { after: 0, user: first })
        ).rejects.toMatchObject({ name: 'ApiError' })
        failPosts('after')
        expect((await store.save(base, { after: 0, user: first })).number).toBe(
            1
        )
        standIn.intercept = undefined
        expect((await store.save(base, { after: 0, user: first })).number).toBe(
            1
        )
        expect(await store.history()).toHaveLength(1)
    }
)

test('invalid settings are not stored', async () => {
    const { store, withTarget } = await setUp()
    await expect(
        store.save(withTarget('bcg', NaN), { after: 0, user: first })
    ).rejects.toThrow(/targets\.bcg/)
    expect(await store.latest()).toBeNull()
})

test.each([
    ['damaged', () => 'text', false, /damaged/],
    [
        'invalid',
        (good) => ({ ...good, value: { ...good.value, analysisLevel: 0 } }),
        false,
        /analysisLevel/,
    ],
    [
        'newer',
        (good) => ({ ...good, value: { format: 99 } }),
        true,
        /update the app/,
    ],
])(
    'a %s revision is reported and left as it is',
    async (...[, spoil, isNewer, message]) => {
        const { store, standIn, put, base } = await setUp()
        const good = await store.save(base, { after: 0, user: first })
        put('settings-000002', spoil(good))
        const error = await store.latest().catch((thrown) => thrown)
        expect(error).toBeInstanceOf(UnreadableRevision)
        expect(error).toMatchObject({ number: 2, isNewer, lastReadable: good })
        expect(error.message).toMatch(message)
        await expect(
            store.save(base, { after: 1, user: first })
        ).rejects.toThrow(UnreadableRevision)
        expect(standIn.dataStore.get(NAMESPACE, 'settings-000002')).toEqual(
            spoil(good)
        )
    }
)
