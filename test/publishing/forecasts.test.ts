import { DATA_SET, indicatorIdentity } from '../../src/dhis2/publishing/ids'
import {
    forecastYears,
    isForecast,
    publishedForecastYears,
} from '../../src/dhis2/publishing/values/forecasts'
import { readPeriod } from '../../src/method/months/period-value'
import { targetPopulation } from '../../src/method/targets/target-population'
import { connected, smallCountry } from '../support/connected'
import { analytics, IMPORTERS, publishing } from './publishing'

const YEARS = [2025, 2026]
const country = smallCountry({ districts: 2 })
const openPeriods = ({ standIn }) =>
    standIn.metadata.dataSets.get(DATA_SET.id).openFuturePeriods

test.each(IMPORTERS)(
    'on %s, forecasts join earlier values, are marked, and are undone',
    async (version) => {
        const world = await publishing({ country, version })
        await world.publish()
        const before = world.values()
        expect([before.some(isForecast), openPeriods(world)]).toEqual([
            false,
            1,
        ])

        const { tally } = await world.publish({ years: YEARS })
        expect(tally).toEqual({ done: 28, pending: 0, changed: 0 })
        expect(openPeriods(world)).toBe(2)
        const { analysis } = world.decided()
        const key = world.keyAt(0, '2026')
        const { size } = targetPopulation(analysis, {
            unit: analysis.indexById.get(key.orgUnit),
            stage: 'births',
            year: 2026,
        })
        expect(Number(world.standIn.dataValues.get(key).value)).toBeCloseTo(
            size,
            1
        )
        expect(world.values().filter(isForecast)).toHaveLength(28)

        const { target, plan } = await world.preview({ years: YEARS })
        expect(publishedForecastYears(world.decided(), target.held)).toEqual(
            YEARS
        )
        expect(plan.outline.values).toBe(0)
        await world.prepare()
        expect(openPeriods(world)).toBe(2)

        await world.undo()
        expect(world.values()).toEqual(before)
    }
)

test('a finished year’s figure replaces its forecast, and undo brings that back', async () => {
    const world = await publishing({ country })
    const decided = world.decided()
    const { analysis } = decided
    // As in January, before analytics has run for December.
    decided.analysis = {
        ...analysis,
        finishedMonths: analysis.years.map((year) =>
            year < 2024 ? 12 : year === 2024 ? 11 : 0
        ),
    }
    expect(forecastYears(decided)).toEqual([2024, 2025, 2026])
    await world.publish({ years: [2024] })
    const forecasts = world.values()
    expect(forecasts.map(isForecast)).toEqual(Array(14).fill(true))

    decided.analysis = analysis
    const previewed = await world.prepare({ years: [2024] })
    expect(previewed.plan.counts).toMatchObject({ changed: 14, new: 0 })
    await world.confirm(previewed)
    expect(world.values().map(isForecast)).toEqual(Array(14).fill(false))
    await world.undo()
    expect(world.values()).toEqual(forecasts)
})

test('with a forecast, DHIS2’s indicator for a quarter is close to the app’s', async () => {
    const world = await publishing({ country })
    await world.publish({ years: [2025] })
    world.standIn.runAnalytics()
    const { analysis } = world.decided()
    const [id] = world.units()
    const { dataset } = await (await connected({ country })).load()
    const value = readPeriod(
        { analysis, dataset },
        {
            unit: analysis.indexById.get(id),
            indicator: 'penta3',
            period: { year: 2025, first: 3, months: 3 },
        }
    )
    const dx = indicatorIdentity('penta3').id
    const shown = await analytics(world.api, {
        dx: [dx],
        pe: ['2025Q2'],
        ou: [id],
    })
    // DHIS2 shares the year out by days: 91 of 365.
    expect(shown.get(`${dx}/2025Q2/${id}`)).toBeCloseTo(
        (value.reportedCoverage * 365) / (4 * 91),
        2
    )
})
