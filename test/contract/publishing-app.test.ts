// The app's own publishing code, as a user with only the documented rights. Each test goes on from the last.
import {
    decisionStore,
    settingsStore,
} from '../../src/dhis2/data-store/revisions'
import { describeError } from '../../src/dhis2/errors'
import { isUndone } from '../../src/dhis2/publishing/history'
import {
    DATA_SET,
    ELEMENTS,
    indicatorIdentity,
} from '../../src/dhis2/publishing/ids'
import { valuesFile } from '../../src/dhis2/publishing/import-files'
import { dryRun } from '../../src/dhis2/publishing/publish'
import { readEverything } from '../../src/dhis2/publishing/read-values'
import { loadServer } from '../../src/dhis2/server'
import { loadUser } from '../../src/dhis2/user'
import { analyse } from '../../src/method/analyse'
import { loadCalendar } from '../../src/periods/calendar'
import { periodsOf } from '../../src/periods/periods'
import { defaultSettings } from '../../src/settings/defaults'
import { connect } from '../../tools/connect'
import { openClient } from '../../tools/live/client'
import { removeAppWork } from '../../tools/live/load/remove'
import { PUBLISHES } from '../../tools/live/users'
import { decisionOn, sourcesOf } from '../publishing/decision'
import { openTab } from '../publishing/tab'
import { smallDataset, smallSettings } from '../support/small-analysis'
import { basic } from './support/client'
import { contract, RUN_TIMEOUT } from './support/contract'
import { ELEMENT, refs, uid, UNIT } from './support/ids'
import { PASSWORD, sharedAs, userIdOf, usernameOf } from './support/objects'

// Each step is dozens of requests, and a real server checks the password for each.
jest.setTimeout(RUN_TIMEOUT)

const { root, north, south, northA, northB, southA, opened } = UNIT
const [OWNER, LEGEND] = [uid('pubOwner'), uid('pubLegend')]
const ANC1 = indicatorIdentity('anc1').id
const BIRTHS = ELEMENTS.births.id

const owner = (mandatory) => ({
    id: OWNER,
    name: 'Contract owner',
    shortName: 'Contract owner',
    valueType: 'TEXT',
    mandatory,
    dataElementAttribute: true,
    dataSetAttribute: true,
    indicatorAttribute: true,
    ...sharedAs('r-------'),
})

const pathTo = (unit) =>
    `${root}/${[northA, northB].includes(unit) ? north : south}/${unit}`

contract('publishing', (server) => {
    const is43 = server.minor >= 43
    const period = { firstYear: 2020, lastYear: 2020, startMonth: 1 }
    const settings = {
        ...defaultSettings({ analysisLevel: 3, period }),
        indicators: [
            {
                id: 'anc1',
                name: null,
                stage: 'pregnancies',
                dataSet: null,
                items: [{ id: ELEMENT.count, name: 'Count' }],
            },
        ],
    }
    let decided, publisher

    /** The figures are invented, so that no analytics run is needed. */
    const analyseUnits = (...units) => {
        const places = {
            [root]: {},
            [`${root}/${north}`]: {},
            [`${root}/${south}`]: {},
            ...Object.fromEntries(
                units.map((unit, at) => [pathTo(unit), { anc1: 300 + at }])
            ),
        }
        decided.analysis = analyse(
            smallDataset(places),
            smallSettings({ anc1: 93 }),
            { choices: decided.decision.value }
        )
    }
    const tabOf = async (name) => {
        const api = await connect(server.url, {
            headers: { Authorization: basic(usernameOf(name), PASSWORD) },
        })
        return openTab(
            { api, user: await loadUser(api), server: await loadServer(api) },
            () => decided
        )
    }
    const heldBirths = async () =>
        (
            await server.admin.read(
                `dataValueSets?dataElement=${BIRTHS}&period=2020&orgUnit=${root}&children=true`
            )
        ).dataValues
    const change = async (kind, id, changes) => {
        const held = await server.admin.read(`${kind}/${id}?fields=:owner`)
        await server.importMetadata({ [kind]: [{ ...held, ...changes }] })
    }
    // A stand-in is new for each file.
    const cleanUp = () =>
        server.standIn || removeAppWork(openClient(server.url))

    beforeAll(async () => {
        await cleanUp()
        await server.addUser('publisher', { authorities: PUBLISHES })
        await server.addUser('pubViewer', {
            authorities: PUBLISHES,
            captures: [northA],
            views: [],
        })
        publisher = await tabOf('publisher')
        const { api, user, server: info } = publisher.publisher
        await settingsStore(api).save(settings, { after: 0, user })
        decided = {
            settings,
            decision: await decisionStore(api).save(
                decisionOn(settings, sourcesOf('anc1')),
                { after: 0, user }
            ),
            droppedItems: [],
            periods: periodsOf(await loadCalendar(info), period),
            roots: user.viewRoots,
            analyticsRun: null,
        }
        analyseUnits(northA)
    })
    afterAll(cleanUp)

    test('the metadata is saved once a mandatory attribute has a value', async () => {
        await server.importMetadata({ attributes: [owner(true)] })
        try {
            await expect(publisher.prepare()).rejects.toThrow('Contract owner')
            await publisher.prepare({ answers: { [OWNER]: 'HMIS unit' } })
        } finally {
            await server.importMetadata({ attributes: [owner(false)] })
        }
        for (const path of [
            `dataElements/${BIRTHS}`,
            `dataSets/${DATA_SET.id}`,
            `indicators/${ANC1}`,
        ]) {
            expect(
                (await server.admin.read(`${path}?fields=attributeValues`))
                    .attributeValues
            ).toMatchObject([{ value: 'HMIS unit', attribute: { id: OWNER } }])
        }
    })

    test('one org unit is published and undone where combos are required, and its follow-up mark stays', async () => {
        const typed = { value: '12', comment: 'Typed in', followup: true }
        await server.admin.must('POST', 'dataValueSets', {
            dataSet: DATA_SET.id,
            dataValues: [
                {
                    dataElement: BIRTHS,
                    period: '2020',
                    orgUnit: northA,
                    ...typed,
                    followUp: true,
                },
            ],
        })
        const required = {
            ...(!is43 && { keyDataImportRequireCategoryOptionCombo: true }),
            keyDataImportRequireAttributeOptionCombo: true,
        }
        await server.withSettings(required, async () => {
            const previewed = await publisher.preview()
            expect(previewed.plan.counts).toMatchObject({ new: 6, changed: 1 })
            expect(await dryRun(publisher.publisher, previewed.plan)).toEqual(
                []
            )
            expect((await publisher.confirm(previewed)).tally).toEqual({
                done: 7,
                pending: 0,
                changed: 0,
            })
            expect(await heldBirths()).toMatchObject([
                {
                    comment: expect.stringContaining('decision 1'),
                    followup: true,
                },
            ])
            expect((await publisher.undo()).tally.done).toBe(7)
        })
        expect(await heldBirths()).toMatchObject([typed])
    })

    test('new org units are added to a data set that has a private legend set, and on 2.43 one that opened later is left out', async () => {
        await server.importMetadata({
            legendSets: [
                {
                    id: LEGEND,
                    name: 'Contract legend',
                    sharing: { public: '--------', owner: userIdOf('admin') },
                },
            ],
        })
        await change('dataSets', DATA_SET.id, { legendSets: refs(LEGEND) })
        analyseUnits(northA, northB, southA, opened)
        const previewed = await publisher.prepare()
        expect(previewed.plan.counts['not-open']).toBe(is43 ? 7 : 0)
        const { tally, refusals } = await publisher.confirm(previewed)
        expect([tally, refusals]).toEqual([
            { done: is43 ? 21 : 28, pending: 0, changed: 0 },
            [],
        ])
        expect(
            await server.admin.read(`dataSets/${DATA_SET.id}?fields=legendSets`)
        ).toEqual({ legendSets: refs(LEGEND) })
    })

    test('a user who captures in one place gets the rest as a file, and a refused read names the right', async () => {
        const viewer = await tabOf('pubViewer')
        const { plan, metadata } = await viewer.preview()
        expect(plan.counts).toMatchObject({
            unchanged: 7,
            unseen: is43 ? 14 : 21,
        })
        const { response } = await server.admin.must(
            'POST',
            'dataValueSets',
            JSON.parse(valuesFile(plan, metadata))
        )
        expect(response.status).toBe('SUCCESS')
        await expect(viewer.account()).rejects.toThrow(
            'may not read the stored values'
        )
        const read = readEverything(viewer.publisher.api, {
            elementIds: [BIRTHS],
            rootIds: [root],
        })
        expect(await read.catch(describeError)).toMatch(
            'data capture and its data output'
        )
    })

    test('an old formula is brought up to date, unless the indicator has a private legend set, which is explained', async () => {
        const old = '#{FDenPregnan} * if([days] == 366, 365 / 366, 1)'
        await change('indicators', ANC1, {
            denominator: old,
            legendSets: refs(LEGEND),
        })
        await expect(publisher.prepare()).rejects.toThrow(
            'refers to something that is not shared'
        )
        await change('indicators', ANC1, { legendSets: [] })
        await publisher.prepare()
        expect(
            (await server.admin.read(`indicators/${ANC1}?fields=denominator`))
                .denominator
        ).toMatch('365 / [days]')
    })

    test('forecasts for this year and the next are taken once the data set is opened for them, and are undone', async () => {
        const { currentYear } = decided.periods
        const years = [currentYear, currentYear + 1]
        const earlier = decided.analysis
        const dataset = smallDataset({
            [root]: {},
            [`${root}/${north}`]: {},
            [pathTo(northA)]: { anc1: 930 },
        })
        decided.analysis = analyse(
            { ...dataset, years: [currentYear - 1] },
            smallSettings({ anc1: 93 }),
            { choices: decided.decision.value }
        )
        const heldForecasts = async () =>
            (
                await server.admin.read(
                    `dataValueSets?dataElement=${ELEMENTS.pregnancies.id}&period=${years.join('&period=')}&orgUnit=${root}&children=true`
                )
            ).dataValues ?? []
        try {
            const { plan } = await publisher.preview({ years })
            const refused = await dryRun(publisher.publisher, plan)
            expect(
                refused.flatMap(({ code, values }) => Array(values).fill(code))
            ).toEqual(Array(7).fill(is43 ? 'E8030' : 'E7641'))
            // Opening it sends the whole data set back, which a private legend set would bar.
            await change('dataSets', DATA_SET.id, { legendSets: [] })
            const { tally, refusals } = await publisher.publish({ years })
            expect([tally, refusals]).toEqual([
                { done: 14, pending: 0, changed: 0 },
                [],
            ])
            expect(
                (await heldForecasts()).map(({ value, comment }) => [
                    Number(value),
                    comment.split(' ')[0],
                ])
            ).toEqual(years.map(() => [1000, 'Forecast.']))
            expect((await publisher.undo()).tally.done).toBe(14)
            expect(await heldForecasts()).toEqual([])
        } finally {
            decided.analysis = earlier
        }
    })

    test('undo leaves only the value that was typed in', async () => {
        const standing = (await publisher.history()).findLastIndex(
            (one) => !isUndone(one)
        )
        expect((await publisher.undo(standing)).tally.pending).toBe(0)
        expect(await heldBirths()).toMatchObject([{ value: '12' }])
    })
})
