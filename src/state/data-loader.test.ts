import { connected } from '../../test/support/connected'
import { serviceItem } from '../../tools/country/catalogue'
import { analyse } from '../method/analyse'
import { ResultsStore } from './results-store'
import { loadSession } from './session'

const opened = async () => {
    const { standIn, api, country, sent } = await connected()
    const session = await loadSession(api, await api.get('system/info'))
    const engine = { analyse: async (...inputs) => analyse(...inputs) }
    const store = new ResultsStore(session, engine)
    const show = async (id) => {
        await store.request({
            settings: country.settings,
            decision: null,
            roots: session.user.viewRoots,
            indicatorIds: [id],
        })
        return store.getState().results
    }
    /** Late reports double these counts, and analytics runs. */
    const doubleAndRun = (...ids) => {
        for (const id of ids) {
            const { values } = country.elements.find(
                (element) => element.id === serviceItem(id).id
            ).combos[0]
            values.forEach((value, at) => (values[at] = 2 * value))
        }
        standIn.runAnalytics()
    }
    const until = (holds) =>
        new Promise((resolve) => {
            const look = () => holds(store.getState()) && resolve()
            store.subscribe(look)
            look()
        })
    const filed = async () => {
        const write = jest.spyOn(session.cache, 'write')
        await show('penta3')
        while (
            write.mock.calls.length === 0 ||
            sent('system/info').length < 2
        ) {
            await new Promise((resolve) => setTimeout(resolve, 20))
        }
        return write.mockClear()
    }
    return { standIn, session, store, show, doubleAndRun, until, filed, sent }
}

const total = (results, id) =>
    results.dataset.counts[id].reduce((sum, value) => sum + (value || 0), 0)

test('after analytics has run, another indicator comes with new anchors and a new date, and none of it is filed under the old run', async () => {
    const { session, store, show, doubleAndRun, filed } = await opened()
    const write = await filed()
    const before = await show('penta3')
    doubleAndRun('penta1', 'measles1')
    const after = await show('measles1')
    expect(total(after, 'penta1')).toBe(2 * total(before, 'penta1'))
    const { server, cache } = store.getState().session
    expect(server.analyticsRun > session.server.analyticsRun).toBe(true)
    expect(cache.analyticsRun).toBe(server.analyticsRun)
    expect(write).not.toHaveBeenCalled()
})

test('the first figure waits for no check, and is replaced if the check finds a newer run', async () => {
    const { standIn, session, show, doubleAndRun, until } = await opened()
    let answer
    const held = new Promise((resolve) => (answer = resolve))
    standIn.intercept = ({ resource }) =>
        resource === 'system/info' ? held : undefined
    const before = await show('penta3')
    doubleAndRun('penta1')
    answer()
    await until((state) => state.session !== session)
    expect(total(await show('penta3'), 'penta1')).toBe(
        2 * total(before, 'penta1')
    )
})

test('more counts are not shown beside the old ones while their run cannot be confirmed', async () => {
    const { standIn, store, show, filed, sent } = await opened()
    await filed()
    standIn.intercept = ({ resource }) =>
        resource === 'system/info' ? { kind: 502, when: 'before' } : undefined
    expect((await show('measles1')).indicatorIds).toEqual(['penta3'])
    expect(store.getState().error).toMatchObject({ kind: 'unavailable' })

    standIn.intercept = undefined
    const asked = sent('analytics').length
    expect((await show('measles1')).indicatorIds).toContain('measles1')
    expect(sent('analytics')).toHaveLength(asked)
})

test('a load ends though analytics runs during every attempt', async () => {
    const { standIn, show, filed } = await opened()
    await filed()
    standIn.intercept = ({ resource }) =>
        void (resource === 'system/info' && standIn.runAnalytics())
    expect((await show('measles1')).indicatorIds).toContain('measles1')
})
