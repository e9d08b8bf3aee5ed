// Breaks a publication, and an undo, at each of its requests in turn.
import { NAMESPACE } from '../../src/dhis2/data-store/revisions'
import { keyOf } from '../../src/dhis2/publishing/changes'
import { isUndone } from '../../src/dhis2/publishing/history'
import { saveMetadata } from '../../src/dhis2/publishing/save-metadata'
import { seededRandom } from '../../tools/sample-country/random'
import { smallCountry } from '../support/connected'
import { IMPORTERS, publishing } from './publishing'

const country = smallCountry({ districts: 2 })

/** Gives a function that puts the values and the data store back as they are now. */
const snapshot = ({ dataStore, dataValues }) => {
    const values = dataValues.changed()
    const entries = dataStore
        .keys(NAMESPACE)
        .map((key) => [key, dataStore.get(NAMESPACE, key)])
    return () => {
        dataValues.changed().forEach((value) => dataValues.delete(value))
        values.forEach((value) => dataValues.set(value))
        dataStore
            .keys(NAMESPACE)
            .forEach((key) => dataStore.delete(NAMESPACE, key))
        entries.forEach(([key, value]) => dataStore.set(NAMESPACE, key, value))
    }
}

/** A publication that removes, replaces and adds values, a batch of each. */
const scene = async (version) => {
    const world = await publishing({ country, version })
    const { standIn, keyAt, units } = world
    await world.prepare()
    standIn.dataValues.set({ ...keyAt(0), value: '11', comment: 'Typed in' })
    standIn.dataValues.set({ ...keyAt(1), value: '12.5' })
    standIn.dataValues.set({ ...keyAt(0), orgUnit: units(1)[0], value: '99' })
    const previewed = await world.prepare({ years: [2023] })
    expect(previewed.plan.counts).toMatchObject({
        new: 12,
        changed: 2,
        removed: 1,
    })
    const original = world.values()
    const reset = snapshot(standIn)
    await world.confirm(previewed)
    return { world, previewed, original, reset, complete: world.values() }
}

const requestsOf = async ({ requests }, work) => {
    const before = requests.length
    await work()
    return requests.length - before
}

/** The seed picks the kind of fault, and whether it passes or the tab never gets through again. */
const breakAt = async (standIn, { at, when, random }, work) => {
    const kind = [502, 504, 'drop'][Math.floor(random.between(0, 3))]
    const lasts = random.between(0, 1) < 0.75
    let seen = 0
    standIn.intercept = () => {
        const index = seen++
        if (index === at) {
            return { kind, when }
        }
        return lasts && index > at ? { kind: 502 } : undefined
    }
    const outcome = await work().catch((error) => {
        expect(error.name).toBe('ApiError')
        return null
    })
    standIn.intercept = undefined
    expect(seen).toBeGreaterThan(at)
    return outcome
}

/** The keys at which the server's values are not yet as in `goal`. */
const differing = (values, goal) => {
    const [a, b] = [values, goal].map(
        (all) => new Map(all.map((one) => [keyOf(one), JSON.stringify(one)]))
    )
    return [...new Set([...a.keys(), ...b.keys()])]
        .filter((key) => a.get(key) !== b.get(key))
        .sort()
}

const expectTrueAccount = async (tab, values, goal) => {
    const { exceptions, tally } = await tab.account()
    expect(exceptions.map(keyOf).sort()).toEqual(differing(values, goal))
    expect(tally.changed).toBe(0)
}

describe.each(
    IMPORTERS.flatMap((version) =>
        ['before', 'after'].map((when) => [version, when])
    )
)('on %s, a break %s the server applies a request', (version, when) => {
    test('of a publication can be resumed, and can be undone', async () => {
        const { world, previewed, original, complete, reset } =
            await scene(version)
        const { standIn } = world
        const random = seededRandom(when === 'before' ? 1 : 2)
        reset()
        const count = await requestsOf(standIn, () => world.confirm(previewed))
        const states = new Set()
        for (let at = 0; at < count; at++) {
            reset()
            const outcome = await breakAt(standIn, { at, when, random }, () =>
                world.newTab().confirm(previewed)
            )
            const other = world.newTab()
            const [publication] = await other.history()
            if (outcome || publication?.tally) {
                expect(world.values()).toEqual(complete)
            }
            states.add(differing(world.values(), complete).length)
            if (!publication) {
                expect(world.values()).toEqual(original)
                await other.confirm(previewed)
                expect(world.values()).toEqual(complete)
                continue
            }
            await expectTrueAccount(other, world.values(), complete)
            world.waitForQuiet()
            const backToBreak = snapshot(standIn)
            expect((await other.resume()).tally.done).toBe(15)
            expect(world.values()).toEqual(complete)
            backToBreak()
            expect((await other.undo()).tally.done).toBe(15)
            expect(world.values()).toEqual(original)
        }
        expect([...states].sort((a, b) => a - b)).toEqual([0, 2, 14, 15])
    })

    test('of an undo can be finished', async () => {
        const { world, original, complete } = await scene(version)
        const { standIn } = world
        const random = seededRandom(when === 'before' ? 3 : 4)
        const reset = snapshot(standIn)
        const count = await requestsOf(standIn, () => world.undo())
        const states = new Set()
        for (let at = 0; at < count; at++) {
            reset()
            const outcome = await breakAt(standIn, { at, when, random }, () =>
                world.newTab().undo()
            )
            const other = world.newTab()
            const [publication] = await other.history()
            if (outcome || isUndone(publication)) {
                expect(world.values()).toEqual(original)
            }
            states.add(differing(world.values(), original).length)
            await expectTrueAccount(
                other,
                world.values(),
                publication.last.action === 'undo' ? original : complete
            )
            world.waitForQuiet()
            expect((await other.undo()).tally.done).toBe(15)
            expect(world.values()).toEqual(original)
        }
        expect([...states].sort((a, b) => a - b)).toEqual([0, 2, 3, 15])
    })

    test('for the metadata can be run again, and duplicates nothing', async () => {
        const world = await publishing({ country, version })
        const { standIn } = world
        const { wanted } = await world.preview()
        const kinds = [
            'dataElements',
            'dataSets',
            'indicators',
            'indicatorTypes',
        ]
        const ids = () =>
            kinds.flatMap((kind) => [...standIn.metadata[kind].keys()]).sort()
        const save = () => saveMetadata(world.publisher, wanted)
        const count = await requestsOf(standIn, save)
        const complete = ids()
        const random = seededRandom(5)
        for (let at = 0; at < count; at++) {
            for (const kind of kinds) {
                complete
                    .filter((id) => id.startsWith('FDen'))
                    .forEach((id) => standIn.metadata[kind].delete(id))
            }
            await breakAt(standIn, { at, when, random }, save)
            await save()
            expect(ids()).toEqual(complete)
        }
    })
})
