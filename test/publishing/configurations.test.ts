// Ordinary ways to set DHIS2 up, and faults of its own, that publishing has to meet.
import { analyticsFault } from '../../src/dhis2/analytics-fault'
import { questionsFor } from '../../src/dhis2/publishing/attributes'
import {
    findDifferences,
    stuckIn,
} from '../../src/dhis2/publishing/differences'
import { DATA_SET, indicatorIdentity } from '../../src/dhis2/publishing/ids'
import {
    metadataFile,
    valuesFile,
} from '../../src/dhis2/publishing/import-files'
import { withYearWarning } from '../../src/dhis2/publishing/indicator-formula'
import { wholeYears } from '../../src/dhis2/publishing/plan'
import { planMetadata } from '../../src/dhis2/publishing/plan-metadata'
import { dryRun } from '../../src/dhis2/publishing/publish'
import { readValue } from '../../src/method/values/value'
import { loadCalendar } from '../../src/periods/calendar'
import { periodsOf } from '../../src/periods/periods'
import { periodLabel } from '../../src/screens/export/publish/period-label'
import { adviceOn } from '../../src/screens/export/publish/refusal-advice'
import { smallCountry, TODAY } from '../support/connected'
import { sourcesOf } from './decision'
import { analytics, IMPORTERS, isWrite, publishing } from './publishing'

const ONE_YEAR = { years: [2023] }
const PENTA3 = indicatorIdentity('penta3').id
const { cleaning, period } = smallCountry().settings

const unitOf = ({ standIn, units }, at) =>
    standIn.metadata.organisationUnits.get(units()[at])

test.each(IMPORTERS)(
    'on %s, the values file names the combos of an old database, and keeps a follow-up mark',
    async (version) => {
        const world = await publishing({ version })
        const { standIn, keyAt } = world
        await world.prepare()
        standIn.dataValues.set({ ...keyAt(0), value: '7', followup: true })
        standIn.systemSettings.keyDataImportRequireCategoryOptionCombo = true
        standIn.systemSettings.keyDataImportRequireAttributeOptionCombo = true
        const { plan, metadata } = await world.preview(ONE_YEAR)
        await world.api.post(
            'dataValueSets',
            JSON.parse(valuesFile(plan, metadata))
        )
        expect(world.values()).toHaveLength(42)
        expect(standIn.dataValues.get(keyAt(0))).toMatchObject({
            followup: true,
            comment: expect.any(String),
        })

        const combos = standIn.metadata.categoryOptionCombos
        const usual = combos.get(metadata.defaultCombo.id)
        combos.set('OldDefault0', { ...usual, id: 'OldDefault0' })
        usual.name = 'another'
        const file = valuesFile(plan, (await world.preview()).metadata)
        expect(JSON.parse(file).dataValues[0]).toMatchObject({
            categoryOptionCombo: 'OldDefault0',
            attributeOptionCombo: 'OldDefault0',
        })
    }
)

test('a mandatory attribute is asked for once, a unique one for each object, and the metadata file holds the answers', async () => {
    const world = await publishing()
    const mandatory = { valueType: 'TEXT', mandatory: true }
    await world.api.post('metadata', {
        attributes: [
            {
                id: 'Owner000000',
                name: 'Owner',
                ...mandatory,
                dataSetAttribute: true,
                indicatorAttribute: true,
            },
            {
                id: 'Number00000',
                name: 'Number',
                ...mandatory,
                unique: true,
                dataElementAttribute: true,
            },
            {
                id: 'Optional000',
                name: 'Optional',
                valueType: 'TEXT',
                dataElementAttribute: true,
            },
        ],
    })
    const { metadata, wanted } = await world.preview()
    const questions = questionsFor(
        planMetadata(metadata, wanted),
        metadata.attributes
    )
    expect(questions.map(({ attribute }) => attribute.displayName)).toEqual([
        'Owner',
        ...Array(7).fill('Number'),
    ])
    await expect(
        world.prepare({ answers: { Owner000000: ' ' } })
    ).rejects.toThrow('Owner and Number')

    const answers = Object.fromEntries(questions.map(({ key }) => [key, key]))
    await world.api.post(
        'metadata',
        JSON.parse(metadataFile(metadata, { ...wanted, answers }))
    )
    const after = await world.preview()
    expect(planMetadata(after.metadata, after.wanted)).toEqual([])
})

describe('on 2.43, org units that were not open when the year began', () => {
    test('are left out in advance, with the effect that analytics then shows above them', async () => {
        const world = await publishing({
            version: '2.43',
            settings: { cleaning: { ...cleaning, enabled: false } },
        })
        unitOf(world, 0).openingDate = '2023-01-02T00:00:00.000'
        unitOf(world, 1).openingDate = '2023-01-01T00:00:00.000'
        unitOf(world, 2).closedDate = '2022-12-31T00:00:00.000'
        unitOf(world, 3).closedDate = '2023-01-01T00:00:00.000'
        const previewed = await world.prepare(ONE_YEAR)
        const { rows } = previewed.plan
        expect([
            ...new Set(
                rows
                    .filter(({ kind }) => kind === 'not-open')
                    .map(({ orgUnit }) => orgUnit)
            ),
        ]).toEqual([0, 2].map((at) => world.units()[at]))
        expect(await dryRun(world.publisher, previewed.plan)).toEqual([])
        expect((await world.confirm(previewed)).tally).toEqual({
            done: 28,
            pending: 0,
            changed: 0,
        })

        const decided = world.decided()
        const { sums, shortfalls } = await findDifferences(decided.analysis, {
            level: 3,
            ...ONE_YEAR,
            stuck: stuckIn(decided, rows),
        })
        expect(new Set(sums.map(({ cause }) => cause))).toEqual(
            new Set(['not-open'])
        )
        world.standIn.runAnalytics()
        const excesses = []
        for (const indicator of ['anc1', 'penta3']) {
            const shown = await analytics(world.api, {
                dx: [indicatorIdentity(indicator).id],
                pe: [2023],
                ou: world.units(1),
            })
            const { coverage } = readValue(decided.analysis, {
                unit: 0,
                year: 2023,
                indicator,
                source: 'decided',
            })
            excesses.push(100 * ([...shown.values()][0] / coverage - 1))
        }
        expect(shortfalls.find(({ unit }) => unit === 0).percent).toBeCloseTo(
            Math.max(...excesses),
            2
        )
    })

    test('are all named when work is resumed, at the cost of no request each', async () => {
        const world = await publishing({ version: '2.43' })
        const previewed = await world.prepare(ONE_YEAR)
        const late = [0, 1, 2].map(
            (at) =>
                Object.assign(unitOf(world, at), { openingDate: '2023-06-01' })
                    .id
        )
        const named = (refusals) => [
            ...new Set(refusals.map(({ orgUnit }) => orgUnit)),
        ]
        expect(named(await dryRun(world.publisher, previewed.plan))).toEqual(
            late
        )
        expect(named((await world.confirm(previewed)).refusals)).toEqual(late)
        expect(named((await world.resume()).refusals)).toEqual(late)
        expect(world.standIn.requests.filter(isWrite)).toHaveLength(1)
    })

    test.each([
        ['ethiopian', '2022-09-11', '2022-09-12', 2015],
        ['nepali', '2023-04-14', '2023-04-15', 2080],
    ])(
        'are known by the first day of the %s year',
        async (calendar, ...[firstDay, nextDay, year]) => {
            const country = smallCountry({ calendar })
            const world = await publishing({
                country,
                version: '2.43',
                settings: {
                    period: { ...country.settings.period, startMonth: 1 },
                },
            })
            unitOf(world, 0).openingDate = firstDay
            unitOf(world, 1).openingDate = nextDay
            unitOf(world, 2).openingDate = '1900-01-01'
            const { plan } = await world.preview({ years: [year] })
            expect(
                plan.rows
                    .filter(({ kind }) => kind === 'not-open')
                    .map(({ orgUnit }) => orgUnit)
            ).toEqual(Array(7).fill(world.units()[1]))
        }
    )
})

test('in Pagume, an undo that 2.42 refuses is not done, and the advice says when to try again', async () => {
    const world = await publishing({
        country: smallCountry({ calendar: 'ethiopian' }),
    })
    await world.publish({
        years: wholeYears(world.decided().analysis).slice(-1),
    })
    world.standIn.now = () => new Date('2027-09-08')
    const { tally, refusals } = await world.undo()
    expect(tally).toEqual({ done: 0, pending: 42, changed: 0 })
    expect(adviceOn(refusals[0], { today: '2027-09-08' })).toMatch(
        /Pagume.*(12 Sep|Sep\w* 12)/
    )
    expect(adviceOn(refusals[0], { today: '2026-09-08' })).toMatch(
        /Pagume.*(11 Sep|Sep\w* 11)/
    )
})

test('on 2.43, a refusal inside an open data input period is explained as a fault of DHIS2', async () => {
    const world = await publishing({ version: '2.43' })
    const { plan } = await world.prepare(ONE_YEAR)
    world.standIn.metadata.dataSets.get(DATA_SET.id).dataInputPeriods = [
        { period: { id: '2023' } },
    ]
    const [refusal] = await dryRun(world.publisher, plan)
    expect(adviceOn(refusal, { today: TODAY })).toMatch(
        'remove any data input periods'
    )
})

test('only on 2.43 in the Nepali calendar does advice to run analytics warn that it can fail', () => {
    expect(analyticsFault({ calendar: 'nepali', minorVersion: 43 })).toMatch(
        'Nepali'
    )
    expect(analyticsFault({ calendar: 'nepali', minorVersion: 42 })).toBeNull()
    expect(analyticsFault({ calendar: 'iso8601', minorVersion: 43 })).toBeNull()
})

test('on 2.43, the preview knows that analytics is switched off for its kind of year', async () => {
    const world = await publishing({ version: '2.43' })
    await world.decide({ period: { ...period, startMonth: 7 } })
    expect((await world.preview()).target.isPeriodTypeOff).toBe(false)
    world.standIn.periodTypes = ['Monthly', 'Yearly']
    expect((await world.preview()).target.isPeriodTypeOff).toBe(true)
})

test('an indicator warns of calendar years for as long as its denominators are for financial years', async () => {
    const world = await publishing()
    const penta3 = () => world.standIn.metadata.indicators.get(PENTA3)
    await world.prepare()
    penta3().description = 'Ours'
    await world.decide(
        { period: { ...period, startMonth: 7 } },
        sourcesOf('penta1')
    )
    await world.prepare()
    expect(penta3().description).toMatch(
        /^Ours\n\n.*calendar years.*\[FinancialJuly\]$/
    )
    await world.decide({ period })
    await world.prepare()
    expect(penta3().description).toBe('Ours')

    const inFrench =
        'Texte\n\nNe pas utiliser les années civiles. [FinancialJuly]'
    expect(withYearWarning(inFrench, 'FinancialJuly')).toBe(inFrench)
})

test.each([
    ['iso8601', 1, '2023July', 'July 2023 – June 2024'],
    ['iso8601', 7, '2023', 'January 2023 – December 2023'],
    ['iso8601', 7, '2015Nov', 'November 2014 – October 2015'],
    ['iso8601', 7, '2023July', '2023/24'],
    ['iso8601', 1, '202303', 'March 2023'],
    ['iso8601', 1, '2023W5', '2023W5'],
    ['ethiopian', 1, '2015Nov', 'Hamle 2014 – Sene 2015'],
])(
    'in the %s calendar with first month %d, the history shows %s as %s',
    async (...[calendar, startMonth, id, label]) => {
        const rules = await loadCalendar({
            calendar,
            today: TODAY,
            analyticsRun: null,
        })
        expect(
            periodLabel(
                periodsOf(rules, {
                    firstYear: 2015,
                    lastYear: null,
                    startMonth,
                }),
                id
            )
        ).toBe(label)
    }
)
