import { findDifferences } from '../../src/dhis2/publishing/differences'
import {
    DATA_SET,
    ELEMENTS,
    indicatorIdentity,
} from '../../src/dhis2/publishing/ids'
import {
    resultsObstacle,
    scopeObstacle,
} from '../../src/dhis2/publishing/obstacles'
import { wholeYears } from '../../src/dhis2/publishing/plan'
import { asDhis2Number } from '../../src/dhis2/publishing/values/proposed'
import { readDenominator, readValue } from '../../src/method/values/value'
import { smallCountry } from '../support/connected'
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../support/small-analysis'
import { sourcesOf } from './decision'
import { analytics, IMPORTERS, publishing } from './publishing'

const ONE_YEAR = { years: [2023] }
const PENTA3 = indicatorIdentity('penta3').id
const { cleaning, period } = smallCountry().settings
const AS_REPORTED = { cleaning: { ...cleaning, enabled: false } }

/** The largest gap between the created indicator and the app, over all units of all levels. */
const largestGap = async (world, year) => {
    const { analysis, periods } = world.decided()
    const ou = analysis.units.map(({ id }) => id)
    const pe = periods.yearId(year)
    world.standIn.runAnalytics()
    const shown = await analytics(world.api, { dx: [PENTA3], pe: [pe], ou })
    return Math.max(
        ...ou.map((id, unit) => {
            const cell = { unit, year, indicator: 'penta3', source: 'decided' }
            return Math.abs(
                shown.get(`${PENTA3}/${pe}/${id}`) -
                    readValue(analysis, cell).coverage
            )
        })
    )
}

test.each([
    [105263.157, '105263.2'],
    [1200, '1200'],
    [3.14159265, '3.141593'],
    [12345678.91, '12345678.9'],
    [0.000000123456789, '0.0000001234568'],
])('%d is written as %s', (size, text) =>
    expect(asDhis2Number(size)).toBe(text)
)

test('only whole years are written unmarked, at the analysis level, each with its decision and source', async () => {
    const world = await publishing()
    await world.publish({ years: [2024, 2025] })
    const values = world
        .values()
        .filter(({ comment }) => !comment.startsWith('Forecast. '))
    expect(values).toHaveLength(42)
    expect(
        values.every(
            (one) =>
                one.period === '2024' && world.units().includes(one.orgUnit)
        )
    ).toBe(true)
    const commentAt = (stage) =>
        world.standIn.dataValues.get(world.keyAt(0, '2024', stage)).comment
    expect(commentAt('births')).toMatch(
        /^Facility Denominators, decision 1 of \d{4}-\d\d-\d\d, source anc1$/
    )
    expect(commentAt('infantsDpt1')).toMatch(/source penta1$/)
})

test('a new decision shows as changed values, new comments, and other years kept', async () => {
    const world = await publishing()
    await world.publish({ years: [2023, 2024] })
    const exception = {
        orgUnitId: world.units()[0],
        orgUnitName: '',
        group: 'child',
        source: 'projection',
    }
    await world.decide({}, { exceptions: [exception] })
    expect((await world.preview(ONE_YEAR)).plan.counts).toMatchObject({
        new: 0,
        changed: 3,
        comment: 39,
        kept: 42,
    })
})

test('a value that has lost its denominator is shown with the reason and removed, never set to 0', async () => {
    const world = await publishing()
    await world.publish(ONE_YEAR)
    await world.decide({
        cleaning: {
            ...cleaning,
            excludedYears: [{ year: 2023, indicator: 'anc1' }],
        },
    })
    const previewed = await world.preview(ONE_YEAR)
    const removed = previewed.plan.rows.filter(({ kind }) => kind === 'removed')
    expect(removed.map(({ reason }) => reason)).toEqual(
        Array(24).fill('excluded-year')
    )
    await world.confirm(previewed)
    expect(world.values()).toHaveLength(18)
    expect((await world.preview(ONE_YEAR)).plan.counts).toMatchObject({
        none: 24,
        unchanged: 18,
    })
})

test('a month’s indicator is annualised', async () => {
    const world = await publishing()
    await world.publish(ONE_YEAR)
    world.standIn.runAnalytics()
    const [ou] = world.units()
    const doses = world
        .decided()
        .settings.indicators.find(({ id }) => id === 'penta3').items[0].id
    const shown = await analytics(world.api, {
        dx: [PENTA3, doses],
        pe: ['202303'],
        ou: [ou],
    })
    const infants = Number(
        world.standIn.dataValues.get(world.keyAt(0, '2023', 'infantsDpt1'))
            .value
    )
    expect(shown.get(`${PENTA3}/202303/${ou}`)).toBeCloseTo(
        (100 * shown.get(`${doses}/202303/${ou}`)) / ((infants * 31) / 365),
        6
    )
})

describe.each(IMPORTERS)('on %s', (version) => {
    test('values from another analysis level are removed, so that nothing counts twice', async () => {
        const world = await publishing({ version, settings: AS_REPORTED })
        await world.publish(ONE_YEAR)
        const byDistrict = world.values()
        await world.decide({ analysisLevel: 2 })
        const previewed = await world.prepare(ONE_YEAR)
        expect(previewed.plan.counts.removed).toBe(42)
        const region = {
            level: 2,
            path: `/${world.units(1)[0]}/${world.units(2)[0]}`,
        }
        expect(
            scopeObstacle({ ...world.decided(), roots: [region] }, previewed)
        ).toMatch('whole country')
        expect(scopeObstacle(world.decided(), previewed)).toBeNull()

        await world.confirm(previewed)
        expect(await largestGap(world, 2023)).toBeLessThan(0.001)
        expect(
            scopeObstacle(
                { ...world.decided(), roots: [region] },
                await world.preview()
            )
        ).toBeNull()
        await world.undo()
        expect(world.values()).toEqual(byDistrict)
    })

    test('a change to financial years first clears the calendar years, then changes the data set', async () => {
        const world = await publishing({ version, settings: AS_REPORTED })
        const periodType = () =>
            world.standIn.metadata.dataSets.get(DATA_SET.id).periodType
        await world.publish(ONE_YEAR)
        await world.decide({ period: { ...period, startMonth: 7 } })
        const clearing = await world.prepare(ONE_YEAR)
        expect(clearing.plan).toMatchObject({
            clearsOnly: true,
            counts: { removed: 42, new: 0 },
        })
        await world.confirm(clearing)
        expect([periodType(), world.values()]).toEqual(['Yearly', []])

        await world.publish(ONE_YEAR)
        expect([periodType(), world.values()[0].period]).toEqual([
            'FinancialJuly',
            '2023July',
        ])
        expect(await largestGap(world, 2023)).toBeLessThan(0.001)
        await world.undo()
        await expect(world.undo(1)).rejects.toThrow(
            'set its period type to Yearly'
        )
    })

    test.each([
        ['ethiopian', 1, /^201\d$/],
        ['ethiopian', 11, /^201\dNov$/],
        ['nepali', 4, /^20[78]\dApril$/],
    ])(
        'the %s year that starts in month %d gives the app’s coverage',
        async (calendar, startMonth, id) => {
            const country = smallCountry({ calendar })
            const settings = {
                ...AS_REPORTED,
                period: { ...country.settings.period, startMonth },
            }
            const world = await publishing({ country, version, settings })
            const year = wholeYears(world.decided().analysis).at(-1)
            await world.publish({ years: [year] })
            expect(world.values()[0].period).toMatch(id)
            expect(await largestGap(world, year)).toBeLessThan(0.001)
        }
    )
})

describe('differences', () => {
    const find = (analysis) =>
        findDifferences(analysis, { level: 2, years: [YEAR] })

    test('counts held above the analysis level are named, with their size', async () => {
        const places = {
            Land: { anc1: 100 },
            'Land/North': { anc1: 300 },
            'Land/South': { anc1: 600 },
        }
        const { sums } = await find(
            analysed(smallDataset(places), smallSettings({ anc1: 100 }))
                .analysis
        )
        expect(sums.find(({ stage }) => stage === 'pregnancies')).toEqual({
            unit: 0,
            year: YEAR,
            stage: 'pregnancies',
            app: expect.closeTo(1000),
            dhis2: expect.closeTo(900),
            percent: expect.closeTo(-10),
            cause: 'held-above',
        })
    })

    test('there are none where the parts add up and nothing is cleaned', async () => {
        const places = {
            Land: {},
            'Land/North': { anc1: 300, anc4: 7 },
            'Land/South': { anc1: 600 },
        }
        const { analysis } = analysed(
            smallDataset(places),
            smallSettings({ anc1: 93 })
        )
        expect(await find(analysis)).toEqual({
            sums: [],
            counts: [],
            shortfalls: [],
        })
    })

    test('a national source and cleaning differ by what analytics then shows', async () => {
        const world = await publishing()
        const { analysis } = await world.decide(
            {},
            sourcesOf('penta1', 'projection')
        )
        const { sums, counts } = await findDifferences(analysis, {
            level: 3,
            ...ONE_YEAR,
        })
        await world.publish(ONE_YEAR)
        world.standIn.runAnalytics()
        const shownAt = async (id, unit) =>
            [
                ...(
                    await analytics(world.api, {
                        dx: [id],
                        pe: [2023],
                        ou: [analysis.units[unit].id],
                    })
                ).values(),
            ][0]

        expect(sums.map(({ cause }) => cause)).toEqual(
            Array(7).fill('national-source')
        )
        const [{ unit, stage, app, dhis2 }] = sums
        expect(app).toBe(
            readDenominator(analysis, {
                unit,
                stage,
                year: 2023,
                source: 'projection',
            }).denominator
        )
        expect(await shownAt(ELEMENTS[stage].id, unit)).toBeCloseTo(dhis2, 1)

        const [most] = counts
        expect(most.app).toBeCloseTo(
            readValue(analysis, { ...most, source: 'decided' }).coverage,
            6
        )
        expect(
            await shownAt(indicatorIdentity(most.indicator).id, most.unit)
        ).toBeCloseTo(most.dhis2, 3)
    })
})

test('a trial, changed settings or a dropped item cannot be published', async () => {
    const decided = (await publishing()).decided()
    expect(resultsObstacle(decided, false)).toBeNull()
    expect(resultsObstacle(decided, true)).toMatch('trial')
    const settings = { ...decided.settings, ...AS_REPORTED }
    expect(resultsObstacle({ ...decided, settings }, false)).toMatch(
        'changed since the decision'
    )
    expect(
        resultsObstacle({ ...decided, droppedItems: [{ id: 'x' }] }, false)
    ).toMatch('missing')
})
