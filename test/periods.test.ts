import { analyticsAgeInDays, serverFromInfo } from '../src/dhis2/server'
import { loadCalendar } from '../src/periods/calendar'
import { periodsOf, startMonthOptions } from '../src/periods/periods'
import { defaultSettings } from '../src/settings/defaults'
import { settingsFromFile, settingsToFile } from '../src/settings/settings-file'

const periods = async ({
    calendar = 'iso8601',
    today = '2025-08-20',
    analyticsRun = today,
    ...period
} = {}) =>
    periodsOf(await loadCalendar({ calendar, today, analyticsRun }), {
        firstYear: 2022,
        lastYear: null,
        startMonth: 1,
        ...period,
    })

test.each([
    ['2025-08-20', '2025-08-20T02:00', [12, 12, 12, 7]],
    ['2025-08-01', '2025-07-31T23:00', [12, 12, 12, 6]],
    ['2025-01-05', '2024-11-02T02:00', [12, 12, 10, 0]],
    ['2025-08-20', null, [12, 12, 12, 7]],
])(
    'on %s, with analytics from %s, the finished months are %j',
    async (today, analyticsRun, finished) => {
        expect((await periods({ today, analyticsRun })).finishedMonths).toEqual(
            finished
        )
    }
)

test('a July year is named after the year that it starts in', async () => {
    const july = await periods({ startMonth: 7, firstYear: 2024 })
    expect(july).toMatchObject({
        years: [2024, 2025],
        finishedMonths: [12, 1],
        periodType: 'FinancialJuly',
        currentYear: 2025,
    })
    expect([
        july.yearId(2024),
        july.yearLabel(2024),
        july.monthLabel(2024, 6),
    ]).toEqual(['2024July', '2024/25', 'January 2025'])
})

test('field case: Ethiopian 201611 to 201710 is one year, and a survey year survives saving', async () => {
    const period = { firstYear: 2017, lastYear: 2017, startMonth: 11 }
    const year = await periods({ calendar: 'ethiopian', ...period })
    expect(year.monthIds.join(' ')).toBe(
        '201611 201612 201701 201702 201703 201704 201705 201706 201707 201708 201709 201710'
    )
    expect([
        year.yearId(2017),
        year.monthLabel(2017, 0),
        year.currentYear,
    ]).toEqual(['2017Nov', 'Hamle 2016', 2018])

    const survey = {
        id: 'a',
        name: 'Survey',
        year: 2025,
        referenceYear: year.yearFromGregorian(2024),
        values: [],
    }
    const settings = {
        ...defaultSettings({ analysisLevel: 3, period }),
        surveys: [survey],
    }
    expect(
        settingsFromFile(Buffer.from(settingsToFile(settings))).surveys
    ).toEqual([{ ...survey, year: 2025, referenceYear: 2016 }])
})

test('Ethiopian months agree with ICU on every day of 30 years', async () => {
    const calendar = await loadCalendar({ calendar: 'ethiopian' })
    const icu = new Intl.DateTimeFormat('en-u-ca-ethiopic', {
        year: 'numeric',
        month: 'numeric',
        timeZone: 'UTC',
    })
    const days = Array.from(
        { length: 30 * 365 },
        (_, day) => new Date(Date.UTC(2005, 0, day))
    )
    const differing = days.filter((day) => {
        const { year, month } = calendar.monthOf(day.toISOString())
        return !icu.format(day).startsWith(`${month}/${year}`)
    })
    expect(differing).toEqual([])
})

test('in the days after Ethiopian month 12, the year is finished and still the current one', async () => {
    expect(
        await periods({
            calendar: 'ethiopian',
            today: '2025-09-08',
            firstYear: 2017,
        })
    ).toMatchObject({ years: [2017], finishedMonths: [12] })
})

test.each([
    ['2025-07-16', 2081, [11]],
    ['2025-07-17', 2082, [12, 0]],
])(
    'on %s the Nepali financial year is %i',
    async (today, currentYear, finishedMonths) => {
        const nepal = await periods({
            calendar: 'nepali',
            today,
            firstYear: 2081,
            startMonth: 4,
        })
        expect(nepal).toMatchObject({ currentYear, finishedMonths })
        expect(nepal.monthLabel(2081, 0)).toBe('Shrawan 2081')
    }
)

test.each([
    ['iso8601', 1, 2021],
    ['iso8601', 4, 2021],
    ['iso8601', 7, 2021],
    ['iso8601', 10, 2020],
    ['iso8601', 11, 2021],
    ['ethiopian', 1, 2013],
    ['nepali', 1, 2078],
    ['nepali', 4, 2077],
])(
    'Gregorian 2021 on %s from month %i is mostly %i',
    async (calendar, startMonth, year) => {
        expect(
            (await periods({ calendar, startMonth })).yearFromGregorian(2021)
        ).toBe(year)
    }
)

test.each([
    ['2023', 2023, 2023],
    ['202303', 2023, 2022],
    ['20230815', 2023, 2023],
    ['2023Q2', 2023, 2022],
    ['2023S2', 2023, 2023],
    ['202304B', 2023, 2023],
    ['2023W10', 2023, 2022],
    ['2023SunW40', 2023, 2023],
    ['2023BiW3', 2023, 2022],
    ['2023April', 2023, 2023],
    ['2023AprilS2', 2024, 2023],
    ['2023Oct', 2024, 2023],
    ['2024NovQ1', 2023, 2023],
    ['THIS_YEAR', 2025, 2025],
    ['LAST_YEAR', 2024, 2024],
    ['LAST_5_YEARS', 2024, 2024],
    ['LAST_FINANCIAL_YEAR', 2024, 2024],
    ['MONTHS_LAST_YEAR', 2024, 2024],
    ['QUARTERS_THIS_YEAR', 2025, 2025],
    ['LAST_12_MONTHS', 2025, 2024],
    ['LAST_QUARTER', 2025, 2024],
    ['LAST_SIX_MONTH', 2025, 2024],
    ['LAST_4_WEEKS', 2025, 2025],
    ['YESTERDAY', 2025, 2025],
    ['2010', null, null],
    ['202313', null, null],
    ['SOMETHING', null, null],
])(
    'the filter %s means %s, or %s where years start in July',
    async (id, calendarYear, julyYear) => {
        expect((await periods()).yearOfPeriod(id)).toBe(calendarYear)
        expect((await periods({ startMonth: 7 })).yearOfPeriod(id)).toBe(
            julyYear
        )
    }
)

test('financial years are offered by version', async () => {
    const calendar = await loadCalendar({ calendar: 'gregorian' })
    const months = (minorVersion) =>
        startMonthOptions(calendar, { minorVersion }).map(
            ({ startMonth }) => startMonth
        )
    expect([40, 42, 43].map(months)).toEqual([
        [1, 4, 7, 10, 11],
        [1, 4, 7, 9, 10, 11],
        [1, 2, 4, 7, 8, 9, 10, 11],
    ])
})

test('a calendar or financial year that the app cannot use is named', async () => {
    await expect(periods({ calendar: 'persian' })).rejects.toThrow(/persian/)
    await expect(periods({ startMonth: 5 })).rejects.toThrow(/month 5/)
})

test.each([
    [undefined, undefined, null],
    ['1970-01-01T03:00:00.000', '1969-12-31T19:00:00.000', null],
    ['2025-08-10T02:00:00.000', '1970-01-01T00:00:00.000', 10],
    ['2025-08-10T02:00:00.000', '2025-08-19T23:00:00.000', 1],
])(
    'a full run at %s and a partial one at %s are %s days old',
    (full, partial, days) => {
        const server = serverFromInfo({
            version: '2.43-SNAPSHOT',
            serverDate: '2025-08-20T10:00:00.000',
            lastAnalyticsTableSuccess: full,
            lastAnalyticsTablePartitionSuccess: partial,
        })
        expect([server.minorVersion, analyticsAgeInDays(server)]).toEqual([
            43,
            days,
        ])
    }
)
