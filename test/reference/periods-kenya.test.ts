import { analyse } from '../../src/method/analyse'
import { changeOnLastYear } from '../../src/method/months/period-change'
import { readPeriod } from '../../src/method/months/period-value'
import { readValue } from '../../src/method/values/value'
import { loadKenya } from '../../tools/validate/kenya'
import { backTest } from '../../tools/validate/targets'
import { describeWithRealData, realData } from '../support/real-data'

describeWithRealData('months and target populations in Kenya', () => {
    let kenya
    beforeAll(async () => {
        kenya = await loadKenya(realData('kenya'))
    }, 300_000)

    it('shows the strike in January 2021, part of which the month’s own denominator hides', () => {
        const dataset = { ...kenya.dataset, finishedMonths: [12, 12, 1, 0, 0] }
        const analysis = analyse(dataset, kenya.settings)
        const cell = {
            unit: 0,
            indicator: 'penta3',
            period: { year: 2021, first: 0, months: 1 },
        }
        const { coverage } = readPeriod({ analysis, dataset }, cell)
        const echoed = readValue(analysis, {
            ...cell,
            year: 2021,
            source: 'decided',
        })
        expect(coverage).toBeCloseTo(77.8, 0)
        expect(echoed.coverage).toBeCloseTo(85.1, 0)
        const { difference } = changeOnLastYear({ analysis, dataset }, cell)
        expect(difference.limits.high).toBeLessThan(-5)
    })

    it('forecasts about as well as the last year does, and far better after a strike', () => {
        const rows = backTest(kenya)
        expect(rows.map(({ forecasts }) => forecasts)).toEqual([
            141, 141, 94, 94, 141, 141,
        ])
        for (const {
            afterStrike,
            error,
            carriedError,
            held,
            forecasts,
        } of rows) {
            expect(error).toBeLessThan(
                afterStrike ? carriedError / 2 : carriedError + 0.01
            )
            expect(held / forecasts).toBeGreaterThan(0.84)
        }
    })
})
