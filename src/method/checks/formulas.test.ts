import { gradeAnchor } from './anchor-fitness'
import { expectedRatio, nationalRatioLimits } from './consistency'
import {
    crudeBirthRate,
    growthRate,
    impliedDeathRate,
    percentDifference,
} from './projection-checks'
import { hasEnoughAreas, isClearLead } from './ranking'
import { meanAbsoluteGap, yearlyChange } from './scorecard'
import { gapToSurvey } from './survey-comparison'

test.each([
    ['expectedRatio', expectedRatio(99, 96, 1.07), 1.103],
    ['nationalRatioLimits, low', nationalRatioLimits(1.1).low, 1.05],
    ['nationalRatioLimits, high', nationalRatioLimits(1.1).high, 1.15],
    ['growthRate', growthRate(1e6, 1.03e6), 2.96],
    ['crudeBirthRate', crudeBirthRate(33_000, 1e6), 33],
    ['impliedDeathRate', impliedDeathRate(33, 3), 3],
    ['percentDifference', percentDifference(1120, 1000), 12],
    ['gapToSurvey', gapToSurvey(62, 67), -5],
    ['meanAbsoluteGap', meanAbsoluteGap([-4, 2]), 3],
    ['yearlyChange', yearlyChange(1000, 950), 5],
])('the example of %s holds', (_, result, expected) => {
    expect(result).toBeCloseTo(expected, 2)
})

test('the examples of the rules hold', () => {
    expect(gradeAnchor(87.8)).toBe('caution')
    expect([38, 37].map((areas) => hasEnoughAreas(areas, 47))).toEqual([
        true,
        false,
    ])
    expect([isClearLead([1, 2, 3], 3), isClearLead([0, 1, 2], 3)]).toEqual([
        true,
        false,
    ])
})
