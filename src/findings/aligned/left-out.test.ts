import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { inverseLogit } from '../../method/aligned/formulas'
import { leftOutInTurn } from '../../method/aligned/left-out'
import { scorecard } from '../../method/checks/scorecard'
import { mean, sum } from '../../method/numbers'
import { everySourceMisses, leftOutFinding } from './left-out'

const FACILITY = [30, 35, 40, 45, 50, 55, 60, 65]

const country = (surveyOf, { births = 970, areas = FACILITY.length } = {}) =>
    analysed(
        smallDataset({
            Land: {},
            ...Object.fromEntries(
                FACILITY.map((percent) => [
                    `Land/D${percent}`,
                    { anc1: 1000, anc4: 10 * percent, births },
                ])
            ),
        }),
        smallSettings({
            anc1: 100,
            ...Object.fromEntries(
                FACILITY.slice(0, areas).map((percent) => [
                    `anc4@D${percent}`,
                    { percent: surveyOf(percent), sampleSize: 5000 },
                ])
            ),
        })
    ).analysis

const onALine = (percent) =>
    100 * inverseLogit(2 + 1.5 * Math.log(percent / 100))
const leftOut = (analysis) =>
    leftOutInTurn(analysis, { indicator: 'anc4', source: 'anc1' })

test('where the survey follows the facilities at another level, aligning wins', () => {
    const surveyed = FACILITY.map(onALine)
    const { gaps, areas, held } = leftOut(country(onALine))
    expect([areas, held]).toEqual([8, 8])
    expect(gaps.aligned).toBeLessThan(0.1)
    expect(gaps.facility).toBeCloseTo(mean(surveyed) - mean(FACILITY))
    expect(gaps.national).toBeCloseTo(
        mean(surveyed.map((own) => Math.abs(own - (sum(surveyed) - own) / 7)))
    )
})

test('an area’s own value does not reach its prediction', () => {
    const { gaps, held } = leftOut(
        country((percent) => (percent === 45 ? 20 : onALine(percent)))
    )
    expect(gaps.aligned).toBeGreaterThan((onALine(45) - 20) / 8)
    expect(held).toBe(7)
})

test('with under five areas there is no test, and the sentence says so', () => {
    const analysis = country(onALine, { areas: 4 })
    expect(leftOut(analysis)).toBeNull()
    expect(leftOutFinding(analysis, [])).toContain(
        'survey values in 5 areas or more'
    )
})

test('every source is said to miss only when all lie far off on one side', () => {
    const finding = (...given: Parameters<typeof country>) =>
        everySourceMisses(scorecard(country(...given), 'maternal'))
    expect(finding((percent) => percent + 12, { births: 1100 })).toContain(
        'ANC4 (12.0)'
    )
    expect(finding((percent) => percent + 3)).toBeNull()
    expect(finding((percent) => percent + 12, { births: 650 })).toBeNull()
})
