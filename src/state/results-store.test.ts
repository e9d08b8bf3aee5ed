import { connected } from '../../test/support/connected'
import { analyse } from '../method/analyse'
import { ResultsStore } from './results-store'
import { loadSession } from './session'

const opened = async () => {
    const { standIn, api, country, sent } = await connected()
    const session = await loadSession(api, await api.get('system/info'))
    const store = new ResultsStore(session, {
        analyse: async (...inputs) => analyse(...inputs),
    })
    const wanted = {
        settings: country.settings,
        decision: null,
        roots: session.user.viewRoots,
        indicatorIds: ['penta3'],
    }
    const withLoss = (pregnancyLoss) => ({
        ...wanted,
        settings: {
            ...country.settings,
            rates: { ...country.settings.rates, pregnancyLoss },
        },
    })
    return { standIn, store, wanted, withLoss, sent }
}

test('only what the view needs is loaded, until a download asks for the rest', async () => {
    const { store, wanted } = await opened()
    await store.request(wanted)
    expect(
        [...store.getState().results.analysis.indicators.keys()].sort()
    ).toEqual(['anc1', 'bcg', 'penta1', 'penta3'])
    expect((await store.loadAll()).analysis.indicators.size).toBe(16)
})

test('of several changes of assumption the last wins, and none fetches anything', async () => {
    const { standIn, store, wanted, withLoss } = await opened()
    await store.request(wanted)
    const before = standIn.requests.length
    await Promise.all(
        [0.05, 0.06, 0.07].map((loss) => store.request(withLoss(loss)))
    )
    expect(
        store.getState().results.analysis.assumptions.rates.pregnancyLoss
    ).toBe(0.07)
    expect(standIn.requests).toHaveLength(before)
})

test('when loading more fails, the download is refused and what was loaded stays usable', async () => {
    const { standIn, store, wanted, withLoss } = await opened()
    await store.request(wanted)
    standIn.intercept = () => ({ kind: 502, when: 'before' })
    await expect(store.loadAll()).rejects.toMatchObject({ kind: 'unavailable' })
    await store.request(withLoss(0.05))
    expect(store.getState()).toMatchObject({
        error: undefined,
        results: { indicatorIds: ['penta3'] },
    })
})

test('going to a screen that needs nothing new keeps the very same results', async () => {
    const { store, wanted } = await opened()
    await store.request(wanted)
    const { results } = store.getState()
    await store.request({ ...wanted, indicatorIds: [] })
    expect(store.getState().results).toBe(results)
})
