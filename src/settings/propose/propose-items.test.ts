import { choicesOf } from './choices'
import { mismatchesOf } from './mismatches'
import { rankByName } from './names/match-name'
import { proposeDataSet, proposeItems } from './propose-items'
import { rankChoices } from './rank-choices'

const item = (name, more = {}) => ({
    id: name,
    name,
    kind: 'element',
    shortName: '',
    code: '',
    aggregationType: 'SUM',
    periodType: 'Monthly',
    dataSets: [],
    zeroIsSignificant: false,
    elementIds: [name],
    ...more,
})

/** Four years of a monthly count, which is reported from the month `first` to the month before `end`. */
const steady = (count, first = 0, end = 48) =>
    Array.from({ length: 48 }, (_, at) =>
        at >= first && at < end ? count : NaN
    )

/** By indicator, the names proposed. */
const proposed = (items, months = {}, reporters = {}) => {
    const ranked = rankChoices(choicesOf(rankByName(items)), {
        months: new Map(Object.entries(months)),
        reporters: new Map(Object.entries(reporters)),
    })
    return Object.fromEntries(
        proposeItems(ranked).indicators.map(({ id, items }) => [
            id,
            items.map(({ name }) => name).sort(),
        ])
    )
}

const fromMonths = (months, reporters = {}) =>
    proposed(
        Object.keys(months).map((name) => item(name)),
        months,
        reporters
    )

test('an element beats an indicator, and one still reported beats a retired one', () => {
    expect(
        proposed([item('Penta 1', { kind: 'indicator' }), item('DPT1')])
    ).toEqual({ penta1: ['DPT1'] })
    expect(
        fromMonths({
            'DPT1 given': steady(900, 0, 12),
            Penta1: steady(1000, 36),
        })
    ).toEqual({ penta1: ['Penta1'] })
})

test('an item with no data is proposed only where none has any', () => {
    const none = steady(NaN)
    expect(fromMonths({ BCG: none, Penta1: steady(1000) })).toEqual({
        penta1: ['Penta1'],
    })
    expect(Object.keys(fromMonths({ BCG: none, Penta1: none }))).toEqual([
        'bcg',
        'penta1',
    ])
})

test('of two that fit, the one that more areas report is proposed', () => {
    const months = {
        Caesareans: steady(40),
        'Caesarean sections, all': steady(90),
        Penta1: steady(1000),
    }
    expect(
        fromMonths(months, {
            Caesareans: ['a'],
            'Caesarean sections, all': ['a', 'b', 'c'],
        }).csection
    ).toEqual(['Caesarean sections, all'])
    expect(
        fromMonths(months, {
            Caesareans: ['a', 'b', 'c'],
            'Caesarean sections, all': ['a'],
        }).csection
    ).toEqual(['Caesareans'])
})

test('a name with an unknown word is proposed only if the item is too large to be a part', () => {
    const anc1 = (count) =>
        fromMonths({ 'ANC 1 wajawazito': steady(count), Penta1: steady(1000) })
            .anc1
    expect([anc1(1100), anc1(60)]).toEqual([['ANC 1 wajawazito'], undefined])
})

test.each([
    [['ANC 1st visit 20+ years', 'ANC 1st visit <20 years'], true],
    [
        ['ANC 1st visit 20 weeks or later', 'ANC 1st visit before 20 weeks'],
        true,
    ],
    [['Live births female', 'Live births male'], true],
    [['Penta 1 fixed', 'Penta 1 outreach'], true],
    [['CPN1 10-14 ans', 'CPN1 15-19 ans'], false],
    [['CPN1 15-19 ans', 'CPN1 20 ans et plus', 'CPN1 moins de 20 ans'], false],
    [['CPN1 25 ans et plus', 'CPN1 moins de 20 ans'], false],
    [['Penta 1 female', 'Penta 1 outreach'], false],
])('parts are added only if they hold everyone once: %j', (names, isSum) => {
    expect(Object.values(proposed(names.map((name) => item(name))))).toEqual(
        isSum ? [names] : []
    )
})

test('three elements that follow each other are added, though a few go on using the old ones', () => {
    const trickling = steady(1000, 0, 15).map((count) => count || 20)
    expect(
        fromMonths({
            'DPT1 (old)': trickling,
            DTP1: steady(1000, 15, 30),
            Penta1: steady(1050, 30),
        })
    ).toEqual({ penta1: ['DPT1 (old)', 'DTP1', 'Penta1'] })
})

test('two that were both filled in for some months are not added', () => {
    expect(
        fromMonths({ DPT1: steady(1000, 0, 26), Penta1: steady(1000, 23) })
    ).toEqual({ penta1: ['Penta1'] })
})

describe('the warnings about chosen items', () => {
    const calendar = {
        years: [2021, 2022, 2023, 2024],
        monthLabel: (year, month) => `${month + 1}/${year}`,
    }
    const warnings = (months) => {
        const all = Object.entries(months).map(([target, months]) => ({
            target,
            title: target,
            months,
        }))
        return all.flatMap((one) =>
            mismatchesOf(one, all, calendar).map(
                (text) => `${one.target}. ${text.split(/[.,] /)[0]}`
            )
        )
    }
    const sound = {
        anc1: steady(2400),
        penta1: steady(2300),
        penta3: steady(2000),
        anc4: steady(1200),
        csection: steady(90),
    }

    test.each([
        [{}, []],
        [{ anc1: steady(30) }, ['anc1. This is 0.013 times penta1']],
        [{ penta1: steady(30) }, ['penta1. This is 0.013 times anc1']],
        [{ penta3: steady(2900) }, ['penta3. This is 1.26 times penta1']],
        [{ penta1: steady(2300, 30) }, ['penta1. This starts in 7/2023']],
        [{ anc4: steady(1200, 0, 30) }, ['anc4. This stops in 6/2023']],
        [{ anc4: steady(1200, 0, 46) }, []],
        [
            {
                total: steady(50_000),
                under1: steady(2400),
                anc1: undefined,
                penta1: undefined,
            },
            [],
        ],
        [
            {
                total: steady(50_000),
                under1: steady(9000),
                anc1: undefined,
                penta1: undefined,
            },
            ['under1. This is 0.18 times total'],
        ],
    ])('case %#', (changes, expected) => {
        expect(warnings({ ...sound, ...changes })).toEqual(expected)
    })
})

test('the data set proposed is the monthly one that holds most of the items', () => {
    const set = (id, periodType = 'Monthly') => ({ id, name: id, periodType })
    const weekly = set('weekly', 'Weekly')
    expect(
        proposeDataSet([
            item('a', { dataSets: [weekly, set('one'), set('both')] }),
            item('b', { dataSets: [weekly, set('both')] }),
        ])
    ).toEqual({ id: 'both', name: 'both' })
    expect(proposeDataSet([item('a', { dataSets: [weekly] })])).toBeNull()
})
