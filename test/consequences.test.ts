import { workbookSheets } from '../src/export/excel/workbook'
import { denominatorsSection } from '../src/export/word/denominators-section'
import { anchorsFinding } from '../src/findings/anchors'
import { coverageFinding, dropoutFigures } from '../src/findings/coverage'
import { cascadeWarnings } from '../src/findings/decided-cascade'
import { advise } from '../src/findings/decision'
import { projectionVerdict } from '../src/findings/projection'
import { agreementFinding } from '../src/findings/survey'
import { checkProjection } from '../src/method/checks/projection-checks'
import { soundDefault } from '../src/method/checks/recommend'
import { scorecard } from '../src/method/checks/scorecard'
import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    YEAR,
} from './support/small-analysis'

const years = (...totals) => totals.flatMap(evenly)
const country = (places, values, { count = 1, ...options } = {}) => {
    const settings = smallSettings(values)
    return {
        ...analysed(
            smallDataset({ Land: {}, ...places }, { years: count }),
            settings,
            options
        ),
        settings,
        periods: { yearLabel: String },
    }
}
const both = (district) => ({ 'Land/A': district, 'Land/B': district })

test('the headline and the dropout name the district that a sum lacks', () => {
    const results = country(
        { ...both({ penta1: 1000, penta3: 900 }), 'Land/C': { penta1: 1000 } },
        { penta1: 96 }
    )
    const cell = results.cell('penta3 on penta1')
    expect(coverageFinding(results, cell)).toContain('count is missing for C,')
    expect(dropoutFigures(results.analysis, cell)[0].note).toContain('for C.')
})

test('births entered for the districts and again for the country are said and flagged', () => {
    const results = country(
        { Land: { births: 2000 }, ...both({ bcg: 856, births: 1000 }) },
        {}
    )
    expect(projectionVerdict(results)).toContain('for Land is up to 2.0 times')
    expect(results.value('bcg on projection').flags).toEqual([
        'doubtful-projection',
    ])
    expect(results.value('bcg on projection', 'A').flags).toEqual([])
})

test('more infants than live births are warned of, in Word and Excel too', async () => {
    const places = both({ anc1: 1000, penta1: 1000 })
    const values = { anc1: 95, penta1: 70 }
    const results = country(places, values)
    const warnings = cascadeWarnings(results, [0], [YEAR])
    expect(warnings).toEqual([
        expect.stringContaining('2,857 infants from 2,031 live births'),
        'Infants outnumber live births in all 2 org units (A and B).',
    ])
    const report = {
        ...results,
        decision: null,
        levels: [],
        provenance: '',
        place: { unit: 0, year: YEAR },
    }
    const [about] = await workbookSheets(report, async () => {})
    expect(about.rows.flat()).toEqual(expect.arrayContaining(warnings))
    expect(JSON.stringify(denominatorsSection(report))).toContain(warnings[0])

    const one = { national: 'anc1', subnational: 'anc1' }
    const choices = { sources: { maternal: one, child: one }, exceptions: [] }
    expect(
        cascadeWarnings(country(places, values, { choices }), [0], [YEAR])
    ).toEqual([])
})

describe('the sources that rest on a projection are flagged', () => {
    const flaggedYears = ({ analysis, value }, source) =>
        analysis.years.filter((year) =>
            value(`penta1 on ${source}`, 'Land', year).flags.includes(
                'doubtful-projection'
            )
        )

    test('in the year in which it copies the facility births', () => {
        const results = country(
            both({
                penta1: years(900, 900),
                instlivebirths: years(900, 960),
                births: [1000, 960],
            }),
            { penta1: 96 },
            { count: 2 }
        )
        expect(projectionVerdict(results)).toContain(
            'For 2021, the projected live births equal the births reported by facilities in all 2'
        )
        expect(flaggedYears(results, 'projection')).toEqual([YEAR + 1])
        expect(flaggedYears(results, 'penta1-growth')).toEqual([YEAR + 1])
    })

    test('in the two years in which it doubles', () => {
        const results = country(
            both({
                penta1: years(900, 900, 900, 900),
                births: [1000, 2040, 2080, 1060],
            }),
            { penta1: 96 },
            { count: 4 }
        )
        for (const source of ['projection', 'penta1-growth']) {
            expect(flaggedYears(results, source)).toEqual([YEAR + 1, YEAR + 2])
        }
        expect(flaggedYears(results, 'penta1')).toEqual([])
    })
})

test.each([
    [920_000, 23_000, [null, true, false, true]],
    [1_080_000, 90_000, [null, true, true, false]],
    [1_022_000, 30_000, [null, false, false, false]],
])(
    'without UN figures, a million who become %i with %i births are checked both ways',
    (people, births, verdicts) => {
        const { analysis } = country(
            { Land: { people: [1e6, people], births: [births, births] } },
            {},
            { count: 2 }
        )
        expect(
            checkProjection(analysis, YEAR + 1).map(({ suspect }) => suspect)
        ).toEqual(verdicts)
    }
)

test("BCG is not recommended when it fits the survey's year and breaks in most districts later", () => {
    const { analysis } = country(
        both({
            bcg: years(970, 970, 200),
            penta1: years(1000, 1000, 1000),
            penta3: years(873, 873, 873),
        }),
        { bcg: 97, penta1: 97, penta3: 90 },
        { count: 3 }
    )
    const card = scorecard(analysis, 'child')
    expect(agreementFinding(analysis, card)).toMatch(
        /closest to the survey is BCG-derived.*BCG-derived is not recommended. In all 2/
    )
    expect(advise(analysis, card).recommendation.subnational).toBe('penta1')
})

test('an anchor that needs great caution is neither recommended nor preselected beside a good one', () => {
    const places = both({ anc1: 1000, penta1: 700, penta3: 600 })
    const { analysis } = country(places, { anc1: 97, penta1: 70, penta3: 60 })
    const { recommendation, reasons } = advise(
        analysis,
        scorecard(analysis, 'child')
    )
    expect(recommendation.subnational).toBe('anc1')
    expect(reasons.join()).toContain('Penta1 calls for great caution')
    const preselected = (anc1) =>
        soundDefault(country(places, { anc1, penta1: 70 }).analysis, 'child')
    expect([preselected(97), preselected(80)]).toEqual(['anc1', 'penta1'])
})

test('weak areas are named, the lowest first', () => {
    const { analysis } = country(both({ penta1: 1000, penta3: 900 }), {
        penta1: 95,
        penta3: 85,
        'penta1@A': 88,
        'penta1@B': 63,
    })
    expect(anchorsFinding(analysis)).toContain('surveyed areas (B and A)')
    expect(
        advise(analysis, scorecard(analysis, 'child')).warnings[0]
    ).toContain('in B (63%) and A (88%)')
})
