import { loadCalendar } from '../../periods/calendar'
import { periodsOf } from '../../periods/periods'
import { loadPopulation } from './load-population'

const populationOf = async (startMonth, periodType, stored) => {
    const calendar = await loadCalendar({
        calendar: 'iso8601',
        today: '2025-08-20',
        analyticsRun: null,
    })
    const fetchBlock = async ({ dx, pe }) =>
        new Map([[dx[0], Float64Array.from(pe, (id) => stored[id] ?? NaN)]])
    const series = await loadPopulation(fetchBlock, {
        itemIds: ['people'],
        unitIds: ['unit'],
        periods: periodsOf(calendar, {
            firstYear: 2023,
            lastYear: 2023,
            startMonth,
        }),
        facts: new Map([['people', { periodType }]]),
    })
    return series.get('people')[0]
}

test.each([
    [
        'calendar years in a financial year',
        [10, 'Yearly', { 2023: 1000, 2024: 2000, '2023Oct': 1250 }],
        1750,
    ],
    [
        'the same financial year',
        [10, 'FinancialOct', { '2023Oct': 1500, 2023: 9, 2024: 9 }],
        1500,
    ],
    [
        'financial years in a calendar year',
        [1, 'FinancialApril', { '2022April': 1000, '2023April': 2000 }],
        1750,
    ],
    [
        'an indicator in a financial year',
        [10, null, { 202310: 1000, 202401: 2000 }],
        1750,
    ],
    ['a monthly element', [7, 'Monthly', { '2023July': 1200 }], 1200],
    ['one of two calendar years', [10, 'Yearly', { 2023: 1000 }], 1000],
    ['nothing', [10, 'Yearly', {}], NaN],
])('reads a population stored as %s', async (_, given, expected) => {
    expect(await populationOf(...given)).toBe(expected)
})
