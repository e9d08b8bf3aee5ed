import { NAMESPACE } from '../../src/dhis2/data-store/revisions'
import { keyOf } from '../../src/dhis2/publishing/changes'
import { isUndone, unfinished } from '../../src/dhis2/publishing/history'
import { DATA_SET, ELEMENTS } from '../../src/dhis2/publishing/ids'
import { dryRun } from '../../src/dhis2/publishing/publish'
import { saveMetadata } from '../../src/dhis2/publishing/save-metadata'
import { writeValues } from '../../src/dhis2/publishing/write-values'
import { sourcesOf } from './decision'
import { IMPORTERS, isWrite, publishing, WRITER } from './publishing'

const ONE_YEAR = { years: [2023] }
const THREE_BATCHES = { years: [2023], unitsPerBatch: 2 }

const dataSetOf = ({ standIn }) => standIn.metadata.dataSets.get(DATA_SET.id)
const journalKeys = ({ standIn }) =>
    standIn.dataStore
        .keys(NAMESPACE)
        .filter((key) => key.startsWith('publication'))

/** Holds back the first request that matches, until `release`. */
const hold = (standIn, matches) =>
    new Promise((arrived) => {
        standIn.intercept = (request) => {
            if (matches(request)) {
                standIn.intercept = undefined
                return new Promise((release) =>
                    arrived(() => release(undefined))
                )
            }
        }
    })

describe.each(IMPORTERS)('on %s', (version) => {
    // By a fault, 2.43 takes values for an input period only while it is closed.
    const onlyFor = (id) => [
        {
            period: { id },
            ...(version === '2.43' && { closingDate: '2001-01-01' }),
        },
    ]

    test('a partial rejection is reported as partial, and is resumed once its cause is gone', async () => {
        const world = await publishing({ version })
        const previewed = await world.prepare(ONE_YEAR)
        const element = world.standIn.metadata.dataElements.get(
            ELEMENTS.births.id
        )
        element.valueType = 'INTEGER_NEGATIVE'
        const refused = (refusals) =>
            refusals.reduce((sum, { values }) => sum + values, 0)
        expect(refused(await dryRun(world.publisher, previewed.plan))).toBe(6)

        const { tally, exceptions, refusals } = await world.confirm(previewed)
        expect(world.standIn.requests.find(isWrite).status).toBe(
            version === '2.43' ? 200 : 409
        )
        expect(tally).toEqual({ done: 36, pending: 6, changed: 0 })
        expect(refused(refusals)).toBe(6)
        expect(
            exceptions.every(({ dataElement }) => dataElement === element.id)
        ).toBe(true)
        expect(unfinished(await world.history())).toBeDefined()

        element.valueType = 'NUMBER'
        expect((await world.resume()).tally.done).toBe(42)
        expect(unfinished(await world.history())).toBeUndefined()
    })

    test('a locked year is refused by itself, in publishing and in undoing', async () => {
        const world = await publishing({ version })
        const previewed = await world.prepare({ years: [2023, 2024] })
        dataSetOf(world).dataInputPeriods = onlyFor('2024')
        const { tally, refusals } = await world.confirm(previewed)
        expect(tally).toEqual({ done: 42, pending: 42, changed: 0 })
        expect(refusals[0].code).toBe(version === '2.43' ? 'E8030' : 'E7643')

        dataSetOf(world).dataInputPeriods = onlyFor('2023')
        expect((await world.undo()).tally.pending).toBe(42)
        expect((await world.history()).some(isUndone)).toBe(false)
        dataSetOf(world).dataInputPeriods = []
        await world.undo()
        expect(world.values()).toEqual([])
    })

    test('undo restores value, comment and follow-up mark, and lists what others have changed', async () => {
        const world = await publishing({ version })
        const { dataValues } = world.standIn
        const [typed, edited, commented] = [0, 1, 2].map((unit) =>
            world.keyAt(unit)
        )
        await world.prepare()
        dataValues.set({
            ...typed,
            value: '7',
            comment: '=1+1',
            followup: true,
        })
        await world.publish(ONE_YEAR)
        dataValues.set({ ...dataValues.get(edited), value: '5' })
        dataValues.set({ ...dataValues.get(commented), comment: 'Checked' })

        const { tally, exceptions } = await world.undo()
        expect(tally).toEqual({ done: 40, pending: 0, changed: 2 })
        expect(exceptions.map(keyOf)).toEqual([edited, commented].map(keyOf))
        expect(world.values()).toHaveLength(3)
        expect(dataValues.get(typed)).toMatchObject({
            value: '7',
            comment: '=1+1',
            followup: true,
        })
        expect(dataValues.get(edited).value).toBe('5')
    })

    test('resuming neither overwrites a value typed since, nor brings back one deleted since', async () => {
        const world = await publishing({ version })
        const { dataValues } = world.standIn
        const previewed = await world.prepare(THREE_BATCHES)
        world.cutAtWrite(2)
        await expect(world.confirm(previewed)).rejects.toThrow()
        world.reconnect()
        dataValues.delete(world.keyAt(0))
        dataValues.set({ ...world.keyAt(5), value: '5' })

        expect((await world.resume()).tally).toEqual({
            done: 40,
            pending: 0,
            changed: 2,
        })
        expect(dataValues.get(world.keyAt(0))).toBeUndefined()
        expect(dataValues.get(world.keyAt(5)).value).toBe('5')

        // This one is in the batch that was in flight.
        dataValues.delete(world.keyAt(2))
        expect((await world.resume()).tally.changed).toBe(3)
    })

    test('new values wait while old ones at another level cannot be removed', async () => {
        const world = await publishing({ version })
        await world.prepare()
        const old = {
            ...world.keyAt(0),
            orgUnit: world.units(1)[0],
            value: '9',
        }
        world.standIn.dataValues.set(old)
        const previewed = await world.prepare(ONE_YEAR)
        world.standIn.intercept = (request) => {
            const isDeletion = request.body.includes('"deleted":true')
            dataSetOf(world).dataInputPeriods = isDeletion
                ? [{ period: { id: '2000' } }]
                : []
        }
        expect((await world.confirm(previewed)).tally.done).toBe(0)
        expect(world.values()).toEqual([old])
    })
})

test('on 2.43, a closed org unit does not hold back the others of its batch', async () => {
    const world = await publishing({ version: '2.43' })
    const previewed = await world.prepare(ONE_YEAR)
    world.standIn.metadata.organisationUnits.get(world.units()[2]).closedDate =
        '2022-05-01'
    const { tally, refusals } = await world.confirm(previewed)
    expect(tally).toEqual({ done: 35, pending: 7, changed: 0 })
    expect(refusals).toMatchObject([{ code: 'E8031', values: 7 }])
})

test('an import that claims success and writes nothing is not believed', async () => {
    const world = await publishing()
    const previewed = await world.prepare(ONE_YEAR)
    world.standIn.intercept = (request) => {
        if (isWrite(request)) {
            request.params.set('dryRun', 'true')
        }
    }
    const { tally, refusals } = await world.confirm(previewed)
    expect(refusals).toEqual([])
    expect(tally).toEqual({ done: 0, pending: 42, changed: 0 })
})

test('a data element of someone else is never written, not even in a dry run', async () => {
    const world = await publishing()
    await world.prepare()
    const to = { value: '1', comment: '' }
    const ours = { ...world.keyAt(0), from: null, to }
    const theirs = {
        ...ours,
        dataElement: world.standIn.country.elements[0].id,
    }
    const sent = world.standIn.requests.length
    for (const dryRun of [true, false]) {
        await expect(
            writeValues(world.api, [ours, theirs], {
                dryRun,
                comboId: 'Default0000',
            })
        ).rejects.toThrow('not a data element of this app')
    }
    expect(world.standIn.requests).toHaveLength(sent)
})

test('what the user may not do is refused before anything is stored or written', async () => {
    const world = await publishing()
    const previewed = await world.prepare(ONE_YEAR)
    for (const [user, message] of [
        [
            { authorities: ['F_DATAVALUE_ADD'] },
            'F_FACILITY_DENOMINATORS_MANAGE',
        ],
        [
            { authorities: ['F_FACILITY_DENOMINATORS_MANAGE'] },
            'F_DATAVALUE_ADD',
        ],
        [{ authorities: WRITER }, 'share that data set'],
        [
            { orgUnitIds: [world.units()[0]], viewOrgUnitIds: world.units(1) },
            'data capture org units',
        ],
    ]) {
        await expect(
            (await world.colleague(user)).confirm(previewed)
        ).rejects.toThrow(message)
    }
    expect(world.values()).toEqual([])
    expect(journalKeys(world)).toEqual([])
})

test('an authority withdrawn half-way stops it, and a colleague can undo at once', async () => {
    const world = await publishing()
    const previewed = await world.prepare(THREE_BATCHES)
    world.standIn.intercept = (request) => {
        if (isWrite(request) && world.values().length > 0) {
            world.standIn.user = { authorities: [] }
        }
    }
    await expect(world.confirm(previewed)).rejects.toMatchObject({
        kind: 'forbidden',
    })
    world.reconnect()
    const colleague = await world.colleague()
    expect((await colleague.account()).tally).toEqual({
        done: 14,
        pending: 28,
        changed: 0,
    })
    await colleague.undo()
    expect(world.values()).toEqual([])
})

test('after an expired login, the same tab resumes at once', async () => {
    const world = await publishing()
    const previewed = await world.prepare(THREE_BATCHES)
    world.standIn.intercept = () => {
        if (world.values().length > 0) {
            world.standIn.expireLogin()
        }
    }
    await expect(world.confirm(previewed)).rejects.toMatchObject({
        kind: 'login-expired',
    })
    world.reconnect()
    world.standIn.signIn()
    expect((await world.account()).tally.done).toBe(14)
    expect((await world.resume()).tally.done).toBe(42)
})

test('a hidden data element stops an undo, which would take its values for deleted', async () => {
    const world = await publishing()
    await world.publish(ONE_YEAR)
    dataSetOf(world).sharing.public = 'rwrw----'
    world.standIn.metadata.dataElements.get(ELEMENTS.births.id).sharing.public =
        '--------'
    const colleague = await world.colleague({ authorities: WRITER })
    await expect(colleague.undo()).rejects.toThrow('not shared with you')
    expect(world.values()).toHaveLength(42)
})

test('a decision recorded since the preview stops the publication', async () => {
    const world = await publishing()
    const previewed = await world.prepare(ONE_YEAR)
    await world.decide({}, sourcesOf('projection'))
    await expect(
        saveMetadata(world.publisher, previewed.wanted)
    ).rejects.toThrow('Reload the page')
    await expect(world.confirm(previewed)).rejects.toThrow(
        'changed the settings or the decision'
    )
    expect(world.values()).toEqual([])
})

test('publications are undone newest first, each to the values before it', async () => {
    const world = await publishing()
    await world.publish(ONE_YEAR)
    const first = world.values()
    await world.decide({}, sourcesOf('projection'))
    await world.publish(ONE_YEAR)
    await expect(world.undo(0)).rejects.toThrow('meanwhile')
    await world.undo(1)
    expect(world.values()).toEqual(first)
    await expect(world.resume(1)).rejects.toThrow('meanwhile')
    await world.undo(0)
    expect(world.values()).toEqual([])
})

describe('two people at once', () => {
    test('of two who confirm together, one publishes and the other leaves no trace', async () => {
        const world = await publishing()
        const colleague = await world.colleague()
        const mine = await world.prepare(ONE_YEAR)
        const theirs = await colleague.preview({ years: [2024] })
        const held = hold(
            world.standIn,
            ({ method, resource }) =>
                method === 'POST' && resource.includes('-log-')
        )
        const slower = world.confirm(mine)
        const release = await held
        await colleague.confirm(theirs)
        release()
        await expect(slower).rejects.toThrow('Colleague has published')
        const [only, ...others] = await world.history()
        expect(others).toEqual([])
        expect(
            journalKeys(world).filter((key) => key.includes('values'))
        ).toEqual([`publication-values-${only.id}-000001`])
        expect(new Set(world.values().map(({ period }) => period))).toEqual(
            new Set(['2024'])
        )
    })

    test('nobody else can publish, resume or undo while a write is under way', async () => {
        const world = await publishing()
        const previewed = await world.prepare(THREE_BATCHES)
        const held = hold(world.standIn, isWrite)
        const running = world.confirm(previewed)
        const release = await held
        const colleague = await world.colleague()
        for (const attempt of [
            colleague.publish,
            colleague.resume,
            colleague.undo,
        ]) {
            await expect(attempt()).rejects.toThrow('may still be under way')
        }
        release()
        expect((await running).tally.done).toBe(42)
    })

    test('a tab that wakes after an undo writes no further, and its late write shows and is undone', async () => {
        const world = await publishing()
        const previewed = await world.prepare(THREE_BATCHES)
        const held = hold(world.standIn, isWrite)
        const sleeping = world.confirm(previewed)
        const release = await held
        world.waitForQuiet()
        const colleague = await world.colleague()
        await colleague.undo()
        release()
        await expect(sleeping).rejects.toThrow(
            'Colleague has published or undone'
        )
        expect((await colleague.account()).tally).toEqual({
            done: 28,
            pending: 14,
            changed: 0,
        })
        await colleague.undo()
        expect(world.values()).toEqual([])
    })
})

test('no read that publishing rests on has the address of an earlier one, so no cache can answer it', async () => {
    const world = await publishing()
    await world.publish(THREE_BATCHES)
    await world.undo()
    const urls = world.standIn.requests
        .filter(
            ({ method, url }) =>
                method === 'GET' && /dataValueSets|publication|FDen/.test(url)
        )
        .map(({ url }) => url)
    expect(urls.length).toBeGreaterThan(30)
    expect(new Set(urls).size).toBe(urls.length)
})
