import { loadCalendar } from '../../periods/calendar'
import { periodsOf } from '../../periods/periods'
import { loadPopulation } from './load-population'

const populationOf = async (startMonth, periodType, stored) => {
    const calendar = await loadCalendar({
        calendar: 'iso8601',
        today: '2025-08-20',
        analyticsRun: null,
    })
    const fetchBlock = async ({ dx, pe }, { aggregationType }) =>
        new Map([
            [
                dx[0],
                Float64Array.from(pe, (id) =>
                    aggregationType ? NaN : (stored[id] ?? NaN)
                ),
            ],
        ])
    const periods = periodsOf(calendar, {
        firstYear: 2023,
        lastYear: 2023,
        startMonth,
    })
    const element = {
        id: 'people',
        valueType: 'NUMBER',
        aggregationType: 'AVERAGE_SUM_ORG_UNIT',
        dataSets: [{ periodType }],
    }
    // Its element is not shared, so nothing is known of its periods.
    const formula = { numerator: '#{hidden}', denominator: '1', factor: 1 }
    const item = periodType ? element : { ...element, formula, dataSets: [] }
    const outcomes = await loadPopulation(
        {
            fetchBlock,
            periods,
            units: [{ parent: -1 }],
            whyEmpty: async () => null,
        },
        ['people'],
        new Map([['people', item]])
    )
    return outcomes.get('people').values[0]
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
    [
        'a monthly element',
        [7, 'Monthly', { 202306: 9, 202307: 1100, 202406: 1300 }],
        1200,
    ],
    ['half-years', [1, 'SixMonthly', { '2023S2': 1200, 2023: 605 }], 1200],
    ['November quarters', [11, 'QuarterlyNov', { '2023NovQ1': 1200 }], 1200],
    ['one of two calendar years', [10, 'Yearly', { 2023: 1000 }], 1000],
    ['nothing', [10, 'Yearly', {}], NaN],
])('reads a population stored as %s', async (_, given, expected) => {
    expect(await populationOf(...given)).toBe(expected)
})
