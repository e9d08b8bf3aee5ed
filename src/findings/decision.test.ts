import {
    analysed,
    smallDataset,
    smallSettings,
    survey,
    YEAR,
} from '../../test/support/small-analysis'
import { scorecard } from '../method/checks/scorecard'
import { unserved } from '../method/denominators/unserved'
import { anchorsFinding } from './anchors'
import { advise, sameSampleCaution, unservedWarning } from './decision'
import { projectionFinding } from './projection'
import { agreementMissing, biasFindings } from './survey'

const periods = { yearLabel: String }
const dataset = smallDataset({
    Land: {},
    'Land/North': { penta1: 800, penta3: 600, births: 2000 },
    'Land/South': { penta1: 800, penta3: 600 },
})
const analysisWith = (values, changes = {}) =>
    analysed(dataset, smallSettings(values, changes)).analysis

test('grades the anchors at their marks', () => {
    expect(
        anchorsFinding(analysisWith({ anc1: 90.1, penta1: 90, bcg: 85 }))
    ).toMatch(
        /good for ANC1 .* for caution for Penta1 .* great caution for BCG/
    )
})

test('recommends a weak anchor only with its warning', () => {
    const adviceAt = (penta1) => {
        const analysis = analysisWith({ penta1, penta3: 0.75 * penta1 })
        return advise(analysis, scorecard(analysis, 'child'))
    }
    const weak = adviceAt(80)
    expect(weak.headline).toContain('Penta1-derived')
    expect(weak.warnings).toEqual([
        expect.stringMatching(/Penta1 is a weak anchor.*80\.0%/),
        expect.stringContaining('national values alone'),
    ])
    expect(sameSampleCaution([weak])).toContain('same survey sample')
    expect(adviceAt(95).warnings.join()).not.toContain('weak')
})

test('warns of a level break in the anchor, in a year that the survey does not test', () => {
    const warningsWith = (lastMonthly) => {
        const months = (...levels) =>
            levels.flatMap((level) => Array(12).fill(level))
        const steady = {
            penta1: months(80, 80, 80),
            penta3: months(60, 60, 60),
        }
        const { analysis } = analysed(
            smallDataset(
                {
                    Land: {},
                    'Land/North': steady,
                    'Land/South': {
                        ...steady,
                        penta1: months(80, 80, lastMonthly),
                    },
                },
                { years: 3 }
            ),
            smallSettings({ penta1: 95, penta3: 71 })
        )
        return advise(analysis, scorecard(analysis, 'child')).warnings.join()
    }
    expect(warningsWith(20)).toContain(
        'In 1 of 2 org units, the Penta1 count is far from its usual level'
    )
    expect(warningsWith(70)).not.toContain('usual level')
})

test('gives the side and the size of a bias', () => {
    const biasAt = (penta3) =>
        biasFindings(
            scorecard(analysisWith({ penta1: 80, penta3 }), 'child'),
            'penta1'
        ).join()
    expect(biasAt(72)).toContain('12.0 points under')
    expect(biasAt(55)).toContain('5.0 points over')
    expect(biasAt(60.5)).toContain('within a point')
})

test('says why a comparison cannot be made', () => {
    const analysis = analysisWith(
        {},
        { surveys: [survey({ penta1: 95, penta3: 80 }, YEAR - 3)] }
    )
    expect(
        agreementMissing({ analysis, periods }, scorecard(analysis, 'child'))
    ).toEqual([
        expect.stringContaining(`Penta3 describes ${YEAR - 3}`),
        expect.stringContaining('no counts for Measles 1'),
    ])
})

test('names the units that a source leaves without a denominator, unless they are exceptions', () => {
    const analysis = analysisWith({ penta1: 95 })
    const both = { national: 'penta1', subnational: 'projection' }
    const warnings = (exceptions) =>
        unserved(
            analysis,
            { sources: { maternal: both, child: both }, exceptions },
            'child'
        ).map((one) => unservedWarning({ analysis, periods }, one))
    expect(warnings([])).toEqual([
        expect.stringContaining('Projection gives no denominator for South,'),
    ])
    expect(
        warnings([{ orgUnitId: 'South', group: 'child', source: 'penta1' }])
    ).toEqual([])
})

test('does not vouch for a projection that collapses while the UN checks cannot be made', () => {
    const { analysis } = analysed(
        smallDataset(
            { Land: { births: [3000, 2000], people: [100000, 92000] } },
            { years: 2 }
        ),
        smallSettings({})
    )
    expect(
        projectionFinding({ analysis, periods }, { unit: 0, year: YEAR + 1 })
    ).toBe(
        'The national projection for 2021 is suspect, as it fails 2 of 3 checks. The projection is suspect in 1 org unit, where it jumps by over 10% in a year.'
    )
})
