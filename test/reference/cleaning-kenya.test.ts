// Faults that Countdown's rule makes in Kenya's own counts.
import { analyse } from '../../src/method/analyse'
import { countQuality } from '../../src/method/cleaning/count-quality'
import { traceCleaning } from '../../src/method/cleaning/trace-cleaning'
import { allAnalysisUnits } from '../../src/method/tree'
import { readValue } from '../../src/method/values/value'
import { loadWorkbook } from '../../tools/analyse/analyse-workbook'
import { kenyaFile } from '../support/kenya'
import { describeWithRealData } from '../support/real-data'

describeWithRealData('cleaning Kenya', () => {
    let dataset, settings
    const told = []
    beforeAll(async () => {
        ;({ dataset, settings } = await loadWorkbook(
            {
                workbook: kenyaFile('countdown-workbook.xlsx'),
                anc1: 98,
                penta1: 97,
                adjust: 'cautious',
            },
            (message) => told.push(message)
        ))
    }, 120_000)
    const under = (rule, finishedMonths = dataset.finishedMonths) =>
        analyse(
            { ...dataset, finishedMonths },
            { ...settings, cleaning: { ...settings.cleaning, rule } }
        )
    const cellOf = (name, indicator) => ({
        unit: dataset.units.findIndex((unit) => unit.name.startsWith(name)),
        year: 2020,
        indicator,
        source: 'anc1',
    })

    it.each([
        ['Kisumu', 'ipt3', 1503],
        ['Bungoma', 'measles1', 44015],
    ])(
        "keeps %s's %s for 2020, and flags what Countdown's rule makes of it",
        (name, indicator, count) => {
            const cell = cellOf(name, indicator)
            const { reported, change } = countQuality(under('cautious'), cell)
            expect(reported).toBe(count)
            expect(Math.abs(change)).toBeLessThan(2)
            const { flags, reportedNumerator } = readValue(
                under('countdown'),
                cell
            )
            expect(flags).toContain('heavily-adjusted')
            expect(reportedNumerator).toBe(count)
        }
    )

    it.each([
        ['Turkana', 'penta1', 2023, 8899],
        ['Garissa', 'measles1', 2021, 6987],
    ])(
        "replaces one month of %s's %s for %i, and flags it",
        (...[name, indicator, year, spike]) => {
            const analysis = under('cautious')
            const cell = { ...cellOf(name, indicator), year }
            const replaced = traceCleaning(
                dataset,
                settings,
                cell
            ).months.filter(({ status }) => status === 'outlier-replaced')
            expect(replaced).toMatchObject([{ year, reported: spike }])
            expect(readValue(analysis, cell).flags).toContain(
                'heavily-adjusted'
            )
        }
    )

    it('changes no count of 2021 when January 2023 ends', () => {
        const countsOf = (analysis) =>
            allAnalysisUnits(analysis).flatMap((unit) =>
                [...analysis.indicators.keys()].map(
                    (indicator) =>
                        countQuality(analysis, { unit, year: 2021, indicator })
                            .adjusted
                )
            )
        const beforeAndAfter = (rule) =>
            [0, 1].map((months) =>
                countsOf(under(rule, [12, 12, 12, 12, months]))
            )
        const [before, after] = beforeAndAfter('cautious')
        expect(after).toEqual(before)
        expect(new Set(beforeAndAfter('countdown').map(String)).size).toBe(2)
    })

    it('keeps a rise that most counties share, and says so', () => {
        expect(told).toContain(
            'measles2 rose in most units of Kenya in month 10 of 2020. It is kept as real.'
        )
    })
})
