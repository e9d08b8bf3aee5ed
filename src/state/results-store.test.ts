import { connected } from '../../test/support/connected'
import { loadChildren } from '../dhis2/metadata/org-units'
import { analyse } from '../method/analyse'
import { ResultsStore } from './results-store'
import { loadSession } from './session'

const opened = async () => {
    const { standIn, api, country, sent } = await connected()
    const session = await loadSession(api, await api.get('system/info'))
    const engine = { analyse: jest.fn(async (...inputs) => analyse(...inputs)) }
    const store = new ResultsStore(session, engine)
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
    return { standIn, api, engine, store, wanted, withLoss, sent }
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
    // A load after the first has ended its check of the analytics run too.
    await store.request(wanted)
    await store.loadAll()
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

test("a region uses the decision's calibrations only under the settings that they were measured with", async () => {
    const { api, store, wanted, withLoss } = await opened()
    await store.request(wanted)
    const { analysis } = store.getState().results
    const calibrations = [
        { indicator: 'penta3', source: 'penta1', tau: 0.08, bias: 1, areas: 9 },
    ]
    const value = {
        ...analysis.choices,
        settings: wanted.settings,
        calibrations,
    }
    const [region] = await loadChildren(api, wanted.roots[0].id)
    const ofRegion = { decision: { value }, roots: [region] }
    const usedWith = async (request) => {
        await store.request({ ...request, ...ofRegion })
        expect(store.getState().error).toBeUndefined()
        return store.getState().results.analysis.calibrations
    }
    expect(await usedWith(wanted)).toEqual(calibrations)
    expect(await usedWith(withLoss(0.07))).toEqual([])
    // A target moves no denominator.
    const settings = { ...wanted.settings, targets: { penta3: 42 } }
    expect(await usedWith({ ...wanted, settings })).toEqual(calibrations)
})

test('a new decision is followed, though the settings stay the same', async () => {
    const { store, wanted } = await opened()
    await store.request(wanted)
    const projection = { national: 'projection', subnational: 'projection' }
    const choices = {
        sources: { maternal: projection, child: projection },
        exceptions: [],
    }
    const value = { ...choices, settings: wanted.settings, calibrations: [] }
    await store.request({ ...wanted, decision: { value } })
    expect(store.getState().results.analysis.choices).toEqual(choices)
})

test('a changed data item is fetched, for an indicator and for a population', async () => {
    const { store, wanted } = await opened()
    const datasetWith = async (parts) => {
        await store.request({
            ...wanted,
            settings: { ...wanted.settings, ...parts },
        })
        return store.getState().results.dataset
    }
    const before = await datasetWith({})
    expect(before.counts.penta3).not.toEqual(before.counts.bcg)
    expect(before.population.under1).not.toEqual(before.population.total)

    const { items } = wanted.settings.indicators.find(({ id }) => id === 'bcg')
    const indicators = wanted.settings.indicators.map((indicator) =>
        indicator.id === 'penta3' ? { ...indicator, items } : indicator
    )
    const { counts } = await datasetWith({ indicators })
    expect(counts.penta3.join()).toBe(before.counts.bcg.join())

    const { population } = wanted.settings
    const after = await datasetWith({
        indicators,
        population: { ...population, under1: population.total },
    })
    expect(after.population.under1.join()).toBe(before.population.total.join())
})

test('a load that fails after the user has left it spoils nothing later', async () => {
    const { standIn, store, wanted, withLoss } = await opened()
    await store.request(wanted)
    standIn.intercept = () => ({ kind: 502, when: 'before' })
    const more = { ...wanted, indicatorIds: ['measles1'] }
    await Promise.all([store.request(more), store.request(wanted)])
    standIn.intercept = undefined
    for (const request of [more, withLoss(0.05)]) {
        await store.request(request)
        expect(store.getState().error).toBeUndefined()
        expect(store.getState().results.indicatorIds).toContain('measles1')
    }
})

test('a change of assumption does not wait for, or fail with, a load that the user has left', async () => {
    const { standIn, store, wanted, withLoss } = await opened()
    await store.request(wanted)
    standIn.intercept = () => ({ kind: 502, when: 'before' })
    await Promise.all([
        store.request({ ...wanted, indicatorIds: ['measles1'] }),
        store.request(withLoss(0.05)),
    ])
    expect(store.getState().results.settings.rates.pregnancyLoss).toBe(0.05)
})

test('when the engine fails after a new decision, the old results give way to the error', async () => {
    const { engine, store, wanted } = await opened()
    await store.request(wanted)
    const { choices } = store.getState().results.analysis
    const decision = {
        value: { ...choices, settings: wanted.settings, calibrations: [] },
    }
    const error = new Error('out of memory')
    engine.analyse.mockRejectedValueOnce(error)
    await store.request({ ...wanted, decision })
    expect(store.getState()).toMatchObject({ results: null, error })
    await store.retry()
    expect(store.getState().results.decision).toBe(decision)
})

test('the counts as reported change the analysis, but not the settings that a screen could save', async () => {
    const { store, wanted, sent } = await opened()
    await store.request(wanted)
    const asked = sent('analytics').length
    await store.request({ ...wanted, asReported: true })
    const { analysis, settings } = store.getState().results
    expect(analysis.assumptions.cleaning.enabled).toBe(false)
    expect(settings.cleaning.enabled).toBe(true)
    expect(sent('analytics')).toHaveLength(asked)
    await store.request(wanted)
    expect(store.getState().results.analysis.assumptions.cleaning.enabled).toBe(
        true
    )
})
