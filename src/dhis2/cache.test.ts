import { allNumbers, connected } from '../../test/support/connected'
import { serviceItem } from '../../tools/country/catalogue'
import { toDataset } from '../../tools/country/to-dataset'
import { cachedSeries } from './analytics/cached-series'
import { openCache, usableServer } from './cache'

let stored
beforeEach(() => {
    stored = new Map()
    globalThis.caches = {
        keys: async () => [...stored.keys()],
        delete: async (name) => stored.delete(name),
        match: async (url, { cacheName }) =>
            stored.get(cacheName)?.get(url)?.clone(),
        open: async (name) => {
            stored.set(name, stored.get(name) ?? new Map())
            return {
                put: async (url, reply) => stored.get(name).set(url, reply),
            }
        },
    }
})

const visit = (analyticsRun = '2025-08-20T00:00:00.000', userId = 'me') => ({
    cache: openCache({ userId, analyticsRun }),
})
const LATER = '2025-08-21T00:00:00.000'

/** The requests that an action makes, besides those for the server and the user. */
const requestsOf = async (standIn, action) => {
    const before = standIn.requests.length
    await action()
    return standIn.requests
        .slice(before)
        .filter(({ resource }) => !['me', 'system/info'].includes(resource))
}

const cutOff = ({ resource }) =>
    ['me', 'system/info'].includes(resource) ? undefined : { kind: 'drop' }

test('a second visit fetches nothing, and gets the same numbers', async () => {
    const { load, standIn, country } = await connected()
    const first = await load(visit())
    first.dataset.counts.anc1.fill(-1)
    standIn.intercept = cutOff
    const { dataset } = await load(visit())
    expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
    expect(dataset.zerosDropped).toEqual(first.dataset.zerosDropped)
})

test.each(['fetched', 'read from an earlier visit'])(
    'a series that was %s is held once, however many loads use it',
    async (how) => {
        const { api, country } = await connected()
        const dx = [serviceItem('bcg').id]
        const block = { dx, ou: [country.units[0].id], pe: ['202401'] }
        const seriesIn = async (one) =>
            (await cachedSeries(api, block, one)).get(dx[0])
        if (how !== 'fetched') {
            await seriesIn(visit())
        }
        const now = visit()
        const first = await seriesIn(now)
        expect((await seriesIn(now)).buffer).toBe(first.buffer)
        await now.cache.clear()
        expect((await seriesIn(now)).buffer).not.toBe(first.buffer)
    }
)

test('even one figure is asked for by another query for each user, and again once they may see unapproved data', async () => {
    const { api, country, sent } = await connected()
    const block = {
        dx: [serviceItem('bcg').id],
        ou: [country.units[0].id],
        pe: ['202401'],
    }
    const users = [
        { userId: 'me' },
        { userId: 'you' },
        { userId: 'me', seesUnapproved: true },
        { userId: 'me' },
    ]
    for (const user of users) {
        await cachedSeries(api, block, {
            cache: openCache({ ...user, analyticsRun: LATER }),
        })
    }
    const queries = sent('analytics').map(({ params }) => String(params))
    expect(queries).toHaveLength(3)
    expect(new Set(queries).size).toBe(3)
})

test('one more indicator fetches one more item: by month, by quarter, and in parents for the unfinished quarter', async () => {
    const { load, standIn } = await connected()
    await load({ ...visit(), indicatorIds: [] })
    const requests = await requestsOf(standIn, () =>
        load({ ...visit(), indicatorIds: ['penta3'] })
    )
    expect(
        requests.map(({ params }) => params.get('dimension').split(',')[0])
    ).toEqual(Array(3).fill(`dx:${serviceItem('penta3').id}`))
})

test.each([
    [
        'years',
        (settings) => ({
            ...settings,
            period: { ...settings.period, firstYear: 2023 },
        }),
    ],
    ['units', (settings) => ({ ...settings, analysisLevel: 2 })],
])('other %s are not served from what was kept', async (_, change) => {
    const { load, country } = await connected()
    await load(visit())
    const settings = change(country.settings)
    const { dataset } = await load({ ...visit(), settings })
    expect(allNumbers(dataset)).toEqual(
        allNumbers(toDataset(country, settings))
    )
})

test('another user gets nothing that was kept', async () => {
    const { load, standIn } = await connected()
    await load(visit())
    standIn.intercept = cutOff
    await expect(load(visit(undefined, 'you'))).rejects.toMatchObject({
        kind: 'network',
    })
})

test('a new run is fetched under new URLs, and evicts the old one only once it has loaded', async () => {
    const { load, standIn } = await connected()
    const urls = async (given) =>
        (await requestsOf(standIn, () => load(given)))
            .filter(({ resource }) => resource === 'analytics')
            .map(({ url }) => url)
    const before = await urls(visit())
    const [oldRun] = stored.keys()

    standIn.intercept = cutOff
    await expect(load(visit(LATER))).rejects.toMatchObject({ kind: 'network' })
    const server = { analyticsRun: LATER }
    expect(await usableServer(server, 'me')).toBe(server)
    globalThis.navigator = { onLine: false }
    await load(visit((await usableServer(server, 'me')).analyticsRun))
    delete globalThis.navigator

    standIn.intercept = undefined
    const after = await urls(visit(LATER))
    expect(new Set([...before, ...after]).size).toBe(2 * before.length)
    expect([...stored.keys()]).toEqual([expect.not.stringMatching(oldRun)])
})

test('a load that failed goes on from the items that it had', async () => {
    const { load, standIn, sent, country } = await connected({ maxRows: 1000 })
    standIn.intercept = () =>
        sent('analytics').length > 14 ? { kind: 502 } : undefined
    await expect(load(visit())).rejects.toMatchObject({ kind: 'unavailable' })
    standIn.intercept = undefined
    const steps = []
    const { dataset } = await load({
        ...visit(),
        onProgress: (done) => steps.push(done),
    })
    expect(steps[1] + steps[2]).toBeGreaterThan(3 * dataset.units.length)
    expect(allNumbers(dataset)).toEqual(allNumbers(toDataset(country)))
})

test('a dropped item stays dropped without a connection, and returns once it is shared', async () => {
    const { load, standIn } = await connected({ user: { authorities: [] } })
    const element = standIn.metadata.dataElements.get(serviceItem('anc4').id)
    element.sharing = { public: '--------' }
    await load(visit())
    standIn.intercept = cutOff
    expect((await load(visit())).droppedItems).toHaveLength(1)
    standIn.intercept = undefined
    element.sharing = { public: 'r-------' }
    expect((await load(visit())).droppedItems).toEqual([])
})

test('a kept org unit that has been deleted fails one load, not every load', async () => {
    const { load, standIn, country } = await connected()
    await load({ ...visit(), indicatorIds: [] })
    standIn.metadata.organisationUnits.delete(country.units.at(-1).id)
    await expect(load(visit())).rejects.toThrow(
        /left out some of the org units/
    )
    expect((await load(visit())).dataset.units).toHaveLength(
        country.units.length - 1
    )
})

test.each([
    ['missing', () => delete globalThis.caches],
    [
        'full',
        () =>
            (caches.open = async () => ({
                put: () => Promise.reject(new Error('Quota')),
            })),
    ],
])('memory serves where CacheStorage is %s', async (_, breakStorage) => {
    breakStorage()
    const { load, standIn } = await connected()
    const session = visit()
    await load(session)
    expect(await requestsOf(standIn, () => load(session))).toEqual([])
})

test('fractions and large numbers are kept exactly', async () => {
    const values = { a: [0.1, NaN], b: [123456789, 0], c: [12, NaN] }
    const block = { dx: Object.keys(values), ou: ['x', 'y'], pe: ['2024'] }
    const get = jest.fn(async () => ({
        headers: ['dx', 'ou', 'pe', 'value'].map((name) => ({ name })),
        metaData: { dimensions: block },
        rows: block.dx.flatMap((id) =>
            block.ou.map((ou, at) => [
                id,
                ou,
                '2024',
                String(values[id][at]).replace('NaN', ''),
            ])
        ),
    }))
    await cachedSeries({ get }, block, visit())
    const series = await cachedSeries({ get }, block, visit())
    expect(get).toHaveBeenCalledTimes(1)
    expect(block.dx.map((id) => [...series.get(id)])).toEqual(
        Object.values(values)
    )
})
