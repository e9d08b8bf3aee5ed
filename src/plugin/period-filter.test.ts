import { loadCalendar } from '../periods/calendar'
import { periodsOf } from '../periods/periods'
import { shortPeriodOf } from './period-filter'

test.each([
    ['2025Q2', 1, '2025Q2'],
    ['LAST_QUARTER', 1, '2025Q2'],
    ['THIS_QUARTER', 1, '2025Q3'],
    ['LAST_MONTH', 1, '202507'],
    ['2025Q2', 7, '2024JulyQ4'],
    ['2025NovQ1', 11, '2025NovQ1'],
    ['2025Q2', 11, undefined],
    ['THIS_MONTH', 1, undefined],
    ['LAST_30_DAYS', 1, undefined],
    ['20250701', 1, undefined],
    ['LAST_4_QUARTERS', 1, undefined],
])('%s, in years from month %i, is %s', async (id, startMonth, expected) => {
    const today = '2025-08-20'
    const calendar = await loadCalendar({
        calendar: 'iso8601',
        today,
        analyticsRun: today,
    })
    const years = { firstYear: 2023, lastYear: null, startMonth }
    const periods = periodsOf(calendar, years)
    expect(shortPeriodOf({ periods, calendar }, id)?.id).toBe(expected)
})
