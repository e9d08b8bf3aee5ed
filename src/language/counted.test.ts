import { someUnits, unitsName } from './counted'

test.each([
    [3, 47, 'County', '3 of 47 counties'],
    [47, 47, 'Sub-County', 'all 47 sub-counties'],
    [1, 1, 'District sanitaire', '1 district'],
    [2, 1200, 'Chiefdom', '2 of 1,200 org units'],
    [1, 2, undefined, '1 of 2 org units'],
])('%d of %d at the level %s', (...[number, total, level, expected]) => {
    expect(someUnits(number, total, level)).toBe(expected)
})

test('a level is named without a number', () => {
    expect(['County', 'Chiefdom'].map(unitsName)).toEqual([
        'counties',
        'org units',
    ])
})
