import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { allCalibrations } from '../intervals/calibrated-range'
import { Z95 } from '../intervals/width'
import { anchorFitness } from './anchor-fitness'
import { RATIOS, readConsistency } from './consistency'
import { checkProjection, projectionJumps } from './projection-checks'
import { recommend } from './recommend'
import { scorecard } from './scorecard'

test('anchors are graded at 90% and 85%', () => {
    const { national, areas, shareAbovePoor } = anchorFitness(
        smallSettings({ anc1: 90.1, 'anc1@A': 90, 'anc1@B': 85 }),
        'anc1'
    )
    expect([
        national.grade,
        ...areas.map(({ grade }) => grade),
        shareAbovePoor,
    ]).toEqual(['good', 'great-caution', 'caution', 0.5])
})

test('the country is held to the survey and a district to 1.0 to 1.5', () => {
    const { analysis } = analysed(
        smallDataset({ Land: {}, 'Land/A': { anc1: 1200, penta1: 1000 } }),
        smallSettings({ anc1: 99, penta1: 96 })
    )
    expect(
        [0, 1].map((unit) =>
            readConsistency(analysis, { unit, year: YEAR }, RATIOS[0])
        )
    ).toMatchObject([
        {
            reported: expect.closeTo(1.2),
            expected: expect.closeTo(1.1034, 3),
            within: false,
        },
        { expected: null, within: true },
    ])
})

test('a projection is checked against the UN, its implied death rate and its own series', () => {
    const { analysis } = analysed(
        smallDataset(
            { Land: { people: [1e6, 1.03e6], births: [40_000, 33_000] } },
            { years: 2 }
        ),
        smallSettings(
            {},
            {
                unEstimates: [
                    {
                        year: YEAR + 1,
                        totalPopulation: 1e6,
                        growthPercent: 2.5,
                        crudeBirthRate: 30,
                    },
                ],
            }
        )
    )
    const verdicts = (year) =>
        checkProjection(analysis, year).map(({ suspect }) => suspect)
    expect([verdicts(YEAR), verdicts(YEAR + 1)]).toEqual([
        [null, null, false, null],
        [false, true, false, true],
    ])
    expect(projectionJumps(analysis, 0)).toMatchObject([
        { population: 'liveBirths', percent: expect.closeTo(-17.5) },
    ])
})

// Facilities give 80% in every area. The survey gives 10% more in half of them and 10% less in the others.
const surveyed = (areas, paths = undefined) => {
    const names = Array.from({ length: areas }, (_, i) => `D${i}`)
    const exact = (percent) => ({ percent, sampleSize: 1e9 })
    return analysed(
        smallDataset(
            Object.fromEntries(
                (paths ?? ['Land', ...names.map((name) => `Land/${name}`)]).map(
                    (path) => [
                        path,
                        path === 'Land'
                            ? {}
                            : { penta1: 8.8e6, penta3: 8e6, births: 2e7 },
                    ]
                )
            )
        ),
        smallSettings({
            penta1: 88,
            ...Object.fromEntries(
                names.flatMap((name, i) => [
                    [`penta1@${name}`, exact(88)],
                    [
                        `penta3@${name}`,
                        exact(80 * Math.exp(i % 2 ? 0.1 : -0.1)),
                    ],
                ])
            ),
        })
    )
}

describe('the survey-calibrated range', () => {
    test('is the interval widened by the scatter that it does not explain', () => {
        const { coverage } = surveyed(10).value('penta3 on penta1', 'D0')
        const range = surveyed(10).range('penta3 on penta1', 'D0')
        expect([coverage, range.low, range.high]).toEqual(
            [80, 80 * Math.exp(-Z95 * 0.1), 80 * Math.exp(Z95 * 0.1)].map(
                (limit) => expect.closeTo(limit, 1)
            )
        )
    })

    test('is the same on a growth source, which equals its plain one in the reference year', () => {
        const { range } = surveyed(10)
        expect(range('penta3 on penta1-growth', 'D0')).toEqual(
            range('penta3 on penta1', 'D0')
        )
    })

    test('needs ten areas, and is not given for an assumed value', () => {
        expect(surveyed(9).range('penta3 on penta1')).toBeNull()
        expect(surveyed(10).range('penta1 on penta1')).toBeNull()
    })

    test("is the country's for a user who sees one district, or there is none", () => {
        const whole = surveyed(10)
        const district = surveyed(10, ['Land/D0'])
        district.analysis.calibrations = allCalibrations(whole.analysis)
        expect(district.range('penta3 on penta1')).toEqual(
            whole.range('penta3 on penta1', 'D0')
        )
        expect(surveyed(10, ['Land/D0']).range('penta3 on penta1')).toBeNull()
    })
})

describe('the recommendation', () => {
    test('is the smallest gap over areas, and carries the warning of a weak anchor', () => {
        const { analysis } = surveyed(10)
        expect(recommend(analysis, scorecard(analysis, 'child'))).toMatchObject(
            {
                basis: 'areas',
                national: 'penta1',
                subnational: 'penta1',
                ranking: [
                    { source: 'penta1', gap: expect.closeTo(8.01, 1) },
                    { source: 'projection' },
                ],
                closeCall: false,
                weakAnchor: {
                    anchor: 'penta1',
                    nationalPercent: 88,
                    weakAreas: 10,
                },
            }
        )
        expect(recommend(analysis, scorecard(analysis, 'maternal'))).toBeNull()
    })

    test("goes by the national gap where there are no areas, and keeps the UN's figure national", () => {
        const { analysis } = analysed(
            smallDataset({ Land: { penta1: 950, penta3: 873, births: 1500 } }),
            smallSettings(
                { penta1: 95, penta3: 90 },
                { unEstimates: [{ year: YEAR, liveBirths: 1000 }] }
            )
        )
        expect(recommend(analysis, scorecard(analysis, 'child'))).toMatchObject(
            {
                basis: 'national',
                national: 'un',
                subnational: 'penta1',
                weakAnchor: null,
            }
        )
    })
})
