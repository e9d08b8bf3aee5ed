// What later releases must keep: the ids and codes, and the stored journal.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { NAMESPACE } from '../../src/dhis2/data-store/revisions'
import { loadBatches } from '../../src/dhis2/publishing/account'
import { inBatches } from '../../src/dhis2/publishing/changes'
import { publicationsOf } from '../../src/dhis2/publishing/history'
import {
    DATA_SET,
    ELEMENTS,
    INDICATOR_TYPE,
    indicatorIdentity,
} from '../../src/dhis2/publishing/ids'
import { loadJournal } from '../../src/dhis2/publishing/journal'
import { packBatch } from '../../src/dhis2/publishing/journal-format'
import { readBatch } from '../../src/dhis2/publishing/read-values'
import { STANDARD_INDICATORS } from '../../src/method/ids'
import fixture from '../fixtures/formats/publication-1.json'
import { LAND, NORTH, tinyCountry } from '../support/tiny-stand-in'
import { publishing } from './publishing'

const BATCH = 'publication-values-x0a1b2c3d4e5f6g-000002'
const stored = (prefix) =>
    Object.keys(fixture)
        .filter((key) => key.startsWith(prefix))
        .map((key) => fixture[key])

/** A server as it stood when the fixture was saved, with `changes` to its keys. */
const withFixture = async (changes = {}) => {
    const indicators = [
        {
            id: 'anc1',
            name: null,
            stage: 'pregnancies',
            dataSet: null,
            items: [tinyCountry.elements[0]],
        },
    ]
    const world = await publishing({
        country: tinyCountry,
        settings: { indicators },
    })
    await world.prepare()
    const { dataStore, dataValues } = world.standIn
    for (const [key, value] of Object.entries({ ...fixture, ...changes })) {
        if (value) {
            dataStore.set(NAMESPACE, key, value)
        }
    }
    const comment =
        'Facility Denominators, decision 2 of 2025-03-24, source anc1'
    const north = { period: '2023', orgUnit: NORTH, comment }
    dataValues.set({ ...north, dataElement: 'FDenPregnan', value: '378.9474' })
    dataValues.set({ ...north, dataElement: 'FDenBirths0', value: '373.0926' })
    return world
}

test('a journal of format 1 opens whole, and can be undone', async () => {
    const world = await withFixture()
    const journal = await loadJournal(world.api)
    expect(journal.entries).toEqual(stored('publication-log'))
    const batches = await loadBatches(world.api, publicationsOf(journal)[0])
    expect(batches.map(packBatch)).toEqual(stored('publication-values'))
    await world.undo()
    expect(world.values()).toEqual([
        {
            dataElement: 'FDenBirths0',
            period: '2023',
            orgUnit: LAND,
            value: '1500',
            comment: 'Recensement, corrigé',
        },
        {
            dataElement: 'FDenPregnan',
            period: '2023',
            orgUnit: NORTH,
            value: '400',
        },
    ])
})

test.each([
    [
        'a missing entry',
        { 'publication-log-000002': null },
        'key publication-log-000002',
    ],
    [
        'a damaged entry',
        { 'publication-log-000006': { format: 1 } },
        'key publication-log-000006',
    ],
    [
        'a newer format',
        { 'publication-log-000007': { format: 2 } },
        'newer version',
    ],
    ['a missing batch', { [BATCH]: null }, BATCH],
    [
        'a missing comment',
        { [BATCH]: { ...fixture[BATCH], comments: [] } },
        BATCH,
    ],
    [
        'a data element of someone else',
        {
            [BATCH]: {
                ...fixture[BATCH],
                rows: [[NORTH, 'People00000', ['1', 0], null]],
            },
        },
        BATCH,
    ],
])(
    'with %s in the journal, nothing is written',
    async (_, changes, message) => {
        const world = await withFixture(changes)
        const sent = world.standIn.requests.length
        await expect(world.undo()).rejects.toThrow(message)
        expect(
            world.standIn.requests
                .slice(sent)
                .filter(({ method }) => method !== 'GET')
        ).toEqual([])
    }
)

test('the ids and codes are those that the manual promises', () => {
    const manual = readFileSync(
        path.join(__dirname, '../../docs/publishing.md'),
        'utf8'
    )
    const promised = [...manual.matchAll(/`(FDen\w{7})` \| `(FD_\w+)`/g)].map(
        ([, id, code]) => ({ id, code })
    )
    expect([
        DATA_SET,
        ...Object.values(ELEMENTS),
        INDICATOR_TYPE,
        ...STANDARD_INDICATORS.map(indicatorIdentity),
    ]).toEqual(promised)
})

test('an added indicator with a long id gets a valid id and code', () => {
    const { id, code } = indicatorIdentity(
        'vitamin-a-for-children-aged-6-to-11-months'
    )
    expect(id).toMatch(/^FDen[a-z0-9]{7}$/)
    expect(code).toBe(`FD_COVERAGE_${id}`)
})

test('a full batch is a small key, and can be read back in one request', async () => {
    const comment =
        'Facility Denominators, decision 12 of 2025-03-24, source penta1-growth'
    const changes = Array.from(
        { length: 600 },
        (_, unit) => `Unit${String(unit).padStart(7, '0')}`
    ).flatMap((orgUnit) =>
        Object.values(ELEMENTS).map(({ id }) => ({
            dataElement: id,
            period: '2023July',
            orgUnit,
            before: { value: '12345.67', comment },
            after: { value: '12345.68', comment },
        }))
    )
    const batches = inBatches(changes)
    expect(batches.map(({ length }) => length)).toEqual([1750, 1750, 700])
    expect(JSON.stringify(packBatch(batches[0])).length).toBeLessThan(110_000)
    const { api, standIn } = await withFixture()
    await readBatch(api, [{ ...changes[0], orgUnit: NORTH }, ...batches[0]])
    expect(standIn.requests.at(-1).url.length).toBeLessThan(4096)
})
