import { indicatorIdentity } from '../../src/dhis2/publishing/ids'
import { wholeYears } from '../../src/dhis2/publishing/plan'
import { planMetadata } from '../../src/dhis2/publishing/plan-metadata'
import { dryRun } from '../../src/dhis2/publishing/publish'
import { readValue } from '../../src/method/values/value'
import { kenyaCountry } from '../support/kenya'
import { describeWithRealData } from '../support/real-data'
import { survey } from '../support/small-analysis'
import { analytics, publishing } from './publishing'

describeWithRealData('Kenya, with cleaning off', () => {
    let country
    beforeAll(async () => (country = await kenyaCountry()))

    test.each(['2.40', '2.42', '2.43'])(
        'on %s gives the app’s coverage in every county, publishes once, and is undone',
        async (version) => {
            const world = await publishing({
                country,
                version,
                settings: {
                    surveys: [survey({ anc1: 98, penta1: 97 }, 2022)],
                    cleaning: { ...country.settings.cleaning, enabled: false },
                },
            })
            const { standIn, api } = world
            const { analysis, settings } = world.decided()
            await world.prepare()
            standIn.dataValues.set({
                ...world.keyAt(3),
                value: '4321',
                comment: 'From the census',
            })
            const original = world.values()

            const previewed = await world.preview()
            expect(await dryRun(world.publisher, previewed.plan)).toEqual([])
            expect(world.values()).toEqual(original)
            const years = wholeYears(analysis)
            const { tally } = await world.confirm(previewed)
            expect(tally).toEqual({
                done: world.values().length,
                pending: 0,
                changed: 0,
            })
            expect(tally.done).toBeGreaterThanOrEqual(47 * 7 * 5)

            standIn.runAnalytics()
            const ids = settings.indicators.map(({ id }) => id)
            const shown = await analytics(api, {
                dx: ids.map((id) => indicatorIdentity(id).id),
                pe: years,
                ou: ['LEVEL-3'],
            })
            const gaps = ids.flatMap((indicator) =>
                years.flatMap((year) =>
                    world.units().flatMap((id) => {
                        const unit = analysis.indexById.get(id)
                        const { coverage } = readValue(analysis, {
                            unit,
                            year,
                            indicator,
                            source: 'decided',
                        })
                        const key = `${indicatorIdentity(indicator).id}/${year}/${id}`
                        return coverage === null
                            ? []
                            : Math.abs(shown.get(key) - coverage)
                    })
                )
            )
            expect(years).toEqual(expect.arrayContaining([2020, 2023]))
            expect(gaps.length).toBeGreaterThan(47 * 5 * 5)
            expect(Math.max(...gaps)).toBeLessThan(0.001)

            const again = await world.preview()
            expect(again.plan.batches).toEqual([])
            expect(again.plan.counts.unchanged).toBe(tally.done)
            expect(planMetadata(again.metadata, again.wanted)).toEqual([])

            await world.undo()
            expect(world.values()).toEqual(original)
        }
    )
})
