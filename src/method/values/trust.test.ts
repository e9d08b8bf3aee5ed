import { doubtsAbout, isSurveysOwn, kindOf, mayServeFor } from './trust'

test.each([
    [[], 'ranking judging comparing', 'measured'],
    [
        ['weak-anchor', 'borrowed-survey'],
        'ranking judging comparing',
        'measured',
    ],
    [['small-count'], 'judging comparing', 'measured'],
    [['level-break'], '', 'doubtful'],
    [['low-reporting', 'partial-year'], '', 'doubtful'],
    [['over-100', 'level-break'], '', 'over-100'],
    [['circular'], '', 'assumed'],
    [['no-denominator', 'level-break'], '', 'missing'],
])(
    'a value flagged %j serves for "%s", and is drawn as %s',
    (flags, uses, kind) => {
        expect(
            ['ranking', 'judging', 'comparing']
                .filter((use) => mayServeFor(use, { flags }))
                .join(' ')
        ).toBe(uses)
        expect(kindOf({ flags })).toBe(kind)
    }
)

test('being assumed is no reason to check the data', () => {
    expect(
        doubtsAbout({ flags: ['circular', 'level-break', 'small-count'] })
    ).toEqual(['level-break'])
})

test('a borrowed survey value says nothing about the unit itself', () => {
    expect(isSurveysOwn({ flags: ['circular', 'weak-anchor'] })).toBe(true)
    expect(isSurveysOwn({ flags: ['circular', 'borrowed-survey'] })).toBe(false)
    expect(isSurveysOwn({ flags: [] })).toBe(false)
})
