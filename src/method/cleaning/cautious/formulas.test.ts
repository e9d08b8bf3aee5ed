// The worked example in each formula's header.
import { estimatedWidth } from '../../intervals/estimated-error'
import { isHeavilyAdjusted } from '../../values/as-reported'
import { isAnchorShift, plausibleGrowth } from '../anchor-shift'
import { monthlyVariance, varianceOfEstimates } from '../estimate-variance'
import { isOnAnotherLevel } from '../level-break'
import { shareToFill, toppedUp } from './gaps'
import { isComparableRate, isPoorRate } from './neighbours'
import { continuesClimb, fitsRise, makesUp, repeatsSeason } from './real-rises'
import { isShared } from './shared-rises'
import { halfwayUp, inPlaceOfSpike, isFarAbove } from './spikes'

test.each([
    [isPoorRate, [0.5, 0.75], [NaN, 0.75]],
    [isComparableRate, [0.5, 0.6, 0.75], [0.3, 1, 0.75]],
    [isFarAbove, [3000, 1000, 200], [8, 2, 0]],
    [fitsRise, [4000, 1000, 3], [30000, 1000, 3]],
    [repeatsSeason, [3000, 1000, 2.5], [3000, 1000, 1.6]],
    [makesUp, [2700, 900, 1800], [9000, 900, 1800]],
    [continuesClimb, [1000, [400, 150, 60]], [3000, [1020, 1000, 990]]],
    [isShared, [[3.1, 2.4, 1.8, 1]], [[10, 1.1, 1, 0.9]]],
    [isOnAnotherLevel, [1600, 1000], [16, 10]],
    [isAnchorShift, [9000, 12000, 12], [2500, 3000, 3]],
    [isHeavilyAdjusted, [1000, 1101], [1000, 900]],
])('%p holds for %j and not for %j', (holds, yes, no) => {
    expect([holds(...yes), holds(...no)]).toEqual([true, false])
})

test.each([
    [halfwayUp, [3000, 1000], 2000],
    [inPlaceOfSpike, [400, 1000, 420], 420],
    [toppedUp, [300, 0.25, 1000], 1000],
    [toppedUp, [200, 0.5, 1000], 400],
    [shareToFill, [2700, 900, 1800], 0],
    [shareToFill, [1800, 900, 3600], 0.75],
    [shareToFill, [950, 900, 1800], 1],
    [plausibleGrowth, [1.25], 1.04],
    [monthlyVariance, [1100, 100, 12], 100],
    [varianceOfEstimates, [100, 6, 6], 1542.48],
])('%p of %j is %d', (formula, given, result) => {
    expect(formula(...given)).toBeCloseTo(result, 2)
})

test('errors that go together cancel in a ratio', () => {
    expect(estimatedWidth(0.03, 0.04).up).toBeCloseTo(0.093, 3)
    expect(estimatedWidth(0.03, 0.04, 1).down).toBeCloseTo(0.019, 3)
})
