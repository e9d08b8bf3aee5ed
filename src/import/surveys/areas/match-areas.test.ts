import { readDelimited } from '../../tables/read-delimited'
import { applyImport } from '../apply-import'
import { importUnattended } from '../import-unattended'
import { previewImport } from '../preview-import'
import { testContext } from '../test-country'

const table = (header, rows) => [
    readDelimited(
        [`${header},Year,ANC1`, ...rows.map((row) => `${row},2022,95`)].join(
            '\n'
        )
    ),
]
const verdicts = (header, rows, context = testContext()) =>
    previewImport(table(header, rows), context).areas.map(
        ({ sureness, orgUnitIds }) => `${sureness} ${orgUnitIds}`
    )

test('field case: a space, an apostrophe or the word County loses no area', () => {
    expect(
        verdicts('Area', ['WADISORA', 'Karea County', 'Port City', 'mabanda'])
    ).toEqual([
        'close Highlands/Wadi Sora',
        "close Highlands/Kare'a",
        'close Port/Port',
        'close Lakes/Mabanda District',
    ])
})

test('a slip of spelling or another kind of place is only suggested, and is listed', () => {
    const sheets = table('Area', [
        'North',
        'Wadi Sira',
        'Mabanda City',
        'Atlantis',
    ])
    const { settings, unmatched } = importUnattended(sheets, testContext())
    expect(settings.surveys[0].values.map((v) => v.areaName)).toEqual(['North'])
    expect(unmatched).toEqual([
        expect.stringMatching(
            /"Wadi Sira" in row 3 .* Wadi Sora \(Highlands\)/
        ),
        expect.stringMatching(/"Mabanda City" in row 4 .* Mabanda District/),
        expect.stringMatching(/"Atlantis" in row 5 is not matched/),
    ])
})

test('field case: one row serves three units and is remembered, and Rural is no place', () => {
    const sheets = table('Area', ['Capital', 'Rural'])
    const context = testContext()
    const capital = ['Metro/North', 'Metro/South', 'Metro/West']
    const preview = previewImport(sheets, context, {
        areas: new Map([['capital', capital]]),
    })
    const settings = applyImport(context.settings, preview)
    expect(settings.surveys[0].values).toEqual([
        {
            indicator: 'anc1',
            areaName: 'Capital',
            orgUnitIds: capital,
            percent: 95,
        },
    ])
    expect(
        verdicts('Area', ['CAPITAL', 'Rural'], testContext(settings))
    ).toEqual([`remembered ${capital}`, 'none null'])
})

test('a remembered unit that no longer exists is forgotten', () => {
    const nameMatches = { areas: { capital: ['gone'] }, indicators: {} }
    expect(verdicts('Area', ['Capital'], testContext({ nameMatches }))).toEqual(
        ['none null']
    )
})

test('the country has no org units', () => {
    for (const name of ['Testland', 'National', 'Nacional']) {
        expect(verdicts('Area', [name])).toEqual(['exact '])
    }
})

test('a name of two unrelated units needs a parent or an id', () => {
    expect(verdicts('Area', ['Central', 'North'])[0]).toBe('unsure null')
    expect(
        verdicts('Region,District', ['Lakes,Central', 'Highlands,Central'])
    ).toEqual(['exact Lakes/Central', 'exact Highlands/Central'])
    expect(verdicts('Id,Area', ['Lakes/Central,Central'])).toEqual([
        'id Lakes/Central',
    ])
})

test('an id that contradicts its name, or is unknown, is not trusted', () => {
    expect(
        verdicts('Id,Area', ['Metro/North,South', 'aB3dE6gH9jK,West'])
    ).toEqual(['unsure null', 'unsure null'])
})

test('a region and its only child give the child, unless the file nests them', () => {
    expect(verdicts('Area', ['Port'])).toEqual(['exact Port/Port'])
    expect(verdicts('Area', ['Port', '..Port', 'Lakes', '..Central'])).toEqual([
        'exact Port',
        'exact Port/Port',
        'exact Lakes',
        'exact Lakes/Central',
    ])
})

test('a region and one of its districts are told apart by the other rows, for this file only', () => {
    expect(verdicts('Area', ['Lakes'])).toEqual(['unsure null'])
    expect(verdicts('Area', ['Lakes', 'North'])[0]).toBe('close Lakes/Lakes')
    const { settings } = importUnattended(
        table('Area', ['Lakes', 'Metro']),
        testContext()
    )
    expect(settings.surveys[0].values[0].orgUnitIds).toEqual(['Lakes'])
    expect(settings.nameMatches.areas).toEqual({})
})

test('a subtotal belongs to its region', () => {
    expect(
        verdicts('Region,District', [
            'Metro,North',
            'Metro,Total',
            'Highlands,',
            'Metro,West',
        ])
    ).toEqual([
        'exact Metro/North',
        'exact Metro',
        'exact Highlands',
        'exact Metro/West',
    ])
})

test('of two rows that claim one unit, the looser gives way', () => {
    expect(verdicts('Area', ['North', 'North City'])).toEqual([
        'exact Metro/North',
        'unsure null',
    ])
})

test("another country's region is not ours", () => {
    expect(
        verdicts('Country,Region', ['Testland,Metro', 'Elsewhere,Highlands'])
    ).toEqual(['exact Metro'])
})

test('a user who sees one region does not get its total as the national value', () => {
    const context = testContext()
    context.units = [
        {
            id: 'Metro',
            name: 'Metro',
            level: 2,
            parent: -1,
            ancestorIds: ['root'],
        },
    ]
    expect(verdicts('Area', ['Total'], context)).toEqual(['unsure null'])
})
