import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import {
    monitoringFinding,
    monitoringOf,
    monitoringTable,
    targetLines,
} from './monitoring'

const lastYear = (count) => Array(12).fill(count)

const monitored = (
    counts,
    { last = 'penta3', months = 3, survey = { penta1: 90 } } = {}
) => {
    const dataset = smallDataset(
        { Land: counts },
        { years: 2, finishedMonths: [12, 3] }
    )
    const settings = smallSettings(survey)
    const periods = {
        yearLabel: String,
        monthLabel: (year, month) => `M${month + 1} ${year}`,
    }
    return monitoringOf(
        { ...analysed(dataset, settings), dataset, settings, periods },
        { unit: 0, period: { year: YEAR + 1, first: 0, months } },
        { first: 'penta1', last }
    )
}
const COUNTS = {
    penta1: [...lastYear(900), 900, 600, 1000, 7],
    penta3: [...lastYear(800), 810, null, 1190, 7],
    measles1: [...lastYear(800), 900, 900, 900],
}

test('the finished months add up against the target, and a blank one stays blank', () => {
    const monitoring = monitored(COUNTS, { months: 12 })
    const { rows, columns } = monitoringTable(monitoring)
    expect(rows.map((row) => columns.map(({ cell }) => cell(row)))).toEqual([
        ['M1 2021', '1,000', '900', '900', '810', '810', '10.0%'],
        ['M2 2021', '2,000', '600', '1,500', '–', '810', '46.0%'],
        ['M3 2021', '3,000', '1,000', '2,500', '1,190', '2,000', '20.0%'],
    ])
    expect(monitoringFinding(monitoring)).toBe(
        'From the start of the year to the end of M3 2021. Penta1 stands at 2,500 of 3,000 (83.3%). Penta3 stands at 2,000 of 3,000 (66.7%). Dropout is 20.0%.'
    )
})

test('two target populations get a line each, and a dropout below 0 is explained', () => {
    const monitoring = monitored(COUNTS, { last: 'measles1', months: 2 })
    expect(targetLines(monitoring).map(({ size }) => Math.round(size))).toEqual(
        [12_000, 11_760]
    )
    expect(monitoringFinding(monitoring)).toMatch('-20.0%, so more finished')
})

test('the counts are shown without a denominator, and one indicator has no dropout', () => {
    const monitoring = monitored(COUNTS, { last: 'penta1', survey: {} })
    expect([targetLines(monitoring), monitoring.dropouts]).toEqual([[], []])
    expect(monitoringFinding(monitoring)).toMatch(
        /2021\. Penta1 stands at 2,500, with no target population\.$/
    )
})
