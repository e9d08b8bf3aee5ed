import { loadCalendar } from '../periods/calendar'
import { periodsOf } from '../periods/periods'
import { defaultSettings, standardIndicator } from './defaults'
import { describeChanges } from './describe-changes'
import {
    customIndicatorId,
    usualReferenceYear,
    withIndicator,
    withStartMonth,
} from './edits'
import { findProblems } from './problems'
import { readSettings } from './read'

const period = { firstYear: 2013, lastYear: null, startMonth: 1 }
const items = [{ id: 'a', name: 'A' }]
const value = { indicator: 'anc1', areaName: '', orgUnitIds: [], percent: 95 }
const survey = {
    id: 's',
    name: 'DHS',
    year: 2024,
    referenceYear: 2015,
    values: [value],
}
const settings = {
    ...defaultSettings({ analysisLevel: 3, period }),
    indicators: [standardIndicator('anc1', items)],
    surveys: [survey],
}

test('field case: moving to Ethiopia’s financial year keeps the survey year, and each kept outlier on its month', async () => {
    const calendar = await loadCalendar({
        calendar: 'ethiopian',
        today: '2025-03-25',
        analyticsRun: null,
    })
    const kept = { orgUnitId: 'u', indicator: 'anc1', year: 2016, month: 10 }
    const before = {
        ...settings,
        surveys: [survey, { ...survey, id: 'own', referenceYear: 2014 }],
        cleaning: { ...settings.cleaning, keptOutliers: [kept] },
    }
    const after = readSettings({
        ...before,
        ...withStartMonth(before, 11, calendar),
    })
    const periods = periodsOf(calendar, after.period)
    expect(after.cleaning.keptOutliers).toEqual([
        { ...kept, year: 2017, month: 0 },
    ])
    expect(after.surveys).toMatchObject([
        { year: 2024, referenceYear: usualReferenceYear(2024, periods) },
        { year: 2024, referenceYear: 2014 },
    ])
})

test('a year from November does not reach back before the first year, and changing back loses nothing', async () => {
    const calendar = await loadCalendar({
        calendar: 'iso8601',
        today: '2025-03-25',
        analyticsRun: null,
    })
    const moved = { ...settings, ...withStartMonth(settings, 11, calendar) }
    expect(periodsOf(calendar, moved.period).monthIds[0]).toBe('201311')
    expect(withStartMonth(moved, 1, calendar).period).toEqual(period)
})

test('added indicators get valid ids of their own, whatever their names', () => {
    const result = ['VPO 3', 'VPO-3', 'ክትባት', '=1+1'].reduce(
        (last, name) => ({
            ...last,
            ...withIndicator(last, {
                ...standardIndicator('penta3', items),
                id: customIndicatorId(name, last.indicators),
                name,
            }),
        }),
        settings
    )
    expect(readSettings(result).indicators).toHaveLength(5)
})

test.each([
    [{}, []],
    [{ indicators: [standardIndicator('anc4', items)] }, [['items']]],
    [
        { indicators: [standardIndicator('bcg', items)] },
        [['surveys', 's', 'bcg', '']],
    ],
    [
        { surveys: [{ ...survey, values: [{ ...value, ciLow: 96 }] }] },
        [['surveys', 's', 'anc1', '']],
    ],
    [
        { rates: { ...settings.rates, postNeonatalMortality: 0.5 } },
        [['rates', 'national', 'postNeonatalMortality']],
    ],
    [{ analysisLevel: 5 }, [['scope']]],
    [{ period: { ...period, firstYear: 2021 } }, [['scope']]],
    [{ period: { ...period, startMonth: 9 } }, [['scope']]],
    [
        {
            uncertainty: {
                ...settings.uncertainty,
                kRange: { low: 0.6, high: 0.5 },
            },
        },
        [['rates', 'uncertainty', 'k']],
    ],
])('where the problems lie, case %#', (changed, places) => {
    const limits = { levels: 4, startMonths: [1, 11], currentYear: 2017 }
    expect(
        findProblems({ ...settings, ...changed }, limits).map(({ at }) => at)
    ).toEqual(places)
})

test('changes are named, with the entries that differ', () => {
    expect(
        describeChanges(settings, {
            ...settings,
            indicators: [
                ...settings.indicators,
                standardIndicator('bcg', items),
            ],
            rates: { ...settings.rates, stillbirths: 0.01 },
            targets: {},
        })
    ).toEqual(['Data items (BCG)', 'Rates (Stillbirths)', 'Targets'])
})
