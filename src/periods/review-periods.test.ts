import { smallDataset } from '../../test/support/small-analysis'
import { loadCalendar } from './calendar'
import { YEAR_TYPES } from './period-ids'
import { periodsOf } from './periods'
import {
    latestQuarter,
    monthIdsOf,
    periodById,
    reviewPeriods,
    samePeriodLastYear,
    yearToDate,
} from './review-periods'

const periodsOn = async (
    today,
    { calendar = 'iso8601', firstYear = 2020, startMonth = 1 } = {}
) =>
    periodsOf(await loadCalendar({ calendar, today, analyticsRun: today }), {
        firstYear,
        lastYear: null,
        startMonth,
    })

test('the running year offers only what has a finished month', async () => {
    const listed = reviewPeriods(await periodsOn('2021-08-20')).filter(
        ({ year, kind }) => year === 2021 && kind !== 'month'
    )
    expect(
        listed.map(({ id, name, monthsName }) => [id, name, monthsName])
    ).toEqual([
        ['2021', '2021 to date', 'January–July 2021'],
        ['2021Q3', 'Q3 2021 so far', 'July 2021'],
        ['2021Q2', 'Q2 2021', 'April–June 2021'],
        ['2021Q1', 'Q1 2021', 'January–March 2021'],
        ['2021TD6', 'January–June 2021', 'January–June 2021'],
    ])
})

test('a running period is set against the same months, and keeps its id once finished', async () => {
    const periods = await periodsOn('2021-09-02')
    const lastYear = (id) =>
        samePeriodLastYear(periods, periodById(periods, id))
    expect(lastYear('2021Q3')).toMatchObject({
        name: 'July–August 2020',
        first: 6,
        months: 2,
    })
    expect(lastYear('2021')).toMatchObject({ id: '2020TD8', months: 8 })
    expect(lastYear('2021Q2')).toMatchObject({ id: '2020Q2', name: 'Q2 2020' })
    expect(lastYear('2020Q2')).toBeNull()
    expect(periodById(await periodsOn('2021-10-02'), '2021Q3')).toMatchObject({
        months: 3,
        isFinished: true,
    })
})

test.each(['2021Q4', '202109', '2019', '2021TD9', '2021JulyQ1', 'Q1', ''])(
    '“%s” is no period on 2 September 2021',
    async (id) => {
        expect(periodById(await periodsOn('2021-09-02'), id)).toBeNull()
    }
)

test('a financial year has its own quarters', async () => {
    const periods = await periodsOn('2022-03-10', { startMonth: 11 })
    const quarter = periodById(periods, '2022NovQ1')
    expect(quarter).toMatchObject({
        name: 'Q1 2021/22',
        monthsName: 'November 2021–January 2022',
    })
    expect(monthIdsOf(periods, quarter)).toEqual(['202111', '202112', '202201'])
})

test.each([
    ['iso8601', 2022],
    ['ethiopian', 2014],
    ['nepali', 2078],
])('in the %s calendar, every id leads back', async (calendar, firstYear) => {
    for (const { startMonth } of YEAR_TYPES) {
        const periods = await periodsOn('2024-09-08', {
            calendar,
            firstYear,
            startMonth,
        })
        const listed = reviewPeriods(periods)
        expect(new Set(listed.map(({ id }) => id)).size).toBe(listed.length)
        for (const period of listed.slice(0, 25)) {
            expect(periodById(periods, period.id)).toEqual(period)
            const toDate = yearToDate(periods, period)
            expect(periodById(periods, toDate.id)).toEqual(toDate)
        }
        const inQuarters = listed
            .filter(({ kind }) => kind === 'quarter')
            .reverse()
            .flatMap((quarter) => monthIdsOf(periods, quarter))
        const finished = periods.finishedMonths.reduce((a, b) => a + b)
        expect(inQuarters).toEqual(periods.monthIds.slice(0, finished))
    }
})

test.each([
    ['2021-09-02', 20, '2021Q2'],
    ['2021-02-02', 13, '2020Q4'],
    ['2021-09-02', 8, '2020Q3'],
    ['2020-03-02', 2, '2020Q1'],
    ['2020-01-20', 0, undefined],
])(
    'on %s, with %i months of data, a review opens on %s',
    async (today, months, id) => {
        const periods = await periodsOn(today)
        const dataset = smallDataset(
            { Land: { penta1: Array(months).fill(5) } },
            {
                years: periods.years.length,
                finishedMonths: periods.finishedMonths,
            }
        )
        expect(latestQuarter({ periods, dataset })?.id).toBe(id)
    }
)
