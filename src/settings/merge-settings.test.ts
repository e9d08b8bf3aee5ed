import fixture from '../../test/fixtures/formats/settings-2.json'
import { mergeSettings } from './merge-settings'

const edited = (edit) => {
    const settings = JSON.parse(JSON.stringify(fixture))
    edit(settings)
    return settings
}
const survey = (id) => ({
    id,
    name: id,
    year: 2020,
    referenceYear: 2019,
    values: [],
})

test.each([
    [
        'different parts',
        (s) => (s.analysisLevel = 2),
        (s) => (s.rates.stillbirths = 0.01),
    ],
    [
        'different rates',
        (s) => (s.rates.pregnancyLoss = 0.05),
        (s) => (s.rates.stillbirths = 0.01),
    ],
    [
        'the same change',
        (s) => (s.analysisLevel = 2),
        (s) => (s.analysisLevel = 2),
    ],
    [
        'a new survey each',
        (s) => s.surveys.push(survey('a')),
        (s) => s.surveys.push(survey('b')),
    ],
    [
        'two values of a survey',
        (s) => (s.surveys[0].values[0].percent = 95),
        (s) => (s.surveys[0].values[1].percent = 80),
    ],
    [
        'a removal and an edit',
        (s) => s.indicators.pop(),
        (s) => (s.indicators[0].dataSet = null),
    ],
    [
        'a removed target and a new one',
        (s) => delete s.targets.anc1,
        (s) => (s.targets.bcg = 50),
    ],
])('%s: both are kept', (_, mine, theirs) => {
    const merged = edited((settings) =>
        [mine, theirs].forEach((edit) => edit(settings))
    )
    expect(mergeSettings(fixture, edited(mine), edited(theirs))).toEqual({
        merged,
        clashes: [],
    })
})

test.each([
    [
        'rates',
        (s) => (s.rates.stillbirths = 0.05),
        (s) => (s.rates.stillbirths = 0.01),
    ],
    [
        'indicators',
        (s) => s.indicators.pop(),
        (s) => (s.indicators[1].name = 'Other'),
    ],
    [
        'period',
        (s) => (s.period.startMonth = 4),
        (s) => (s.period.firstYear = 2021),
    ],
    [
        'uncertainty',
        (s) => (s.uncertainty.kRange.low = 0.4),
        (s) => (s.uncertainty.kRange.high = 0.2),
    ],
])('a clash in %s is named, and mine stands', (part, mine, theirs) => {
    expect(mergeSettings(fixture, edited(mine), edited(theirs))).toEqual({
        merged: edited(mine),
        clashes: [part],
    })
})
