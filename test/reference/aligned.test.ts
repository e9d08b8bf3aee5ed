// The survey-aligned estimate against survey values that it did not see, and against a known truth.
import { kenyaTrials } from '../../tools/validate/aligned/kenya'
import { againstTruth } from '../../tools/validate/aligned/known-truth'
import {
    NEXT_SURVEY,
    nextSurveyTrial,
} from '../../tools/validate/aligned/next-survey'
import { describeWithRealData, realData } from '../support/real-data'

const bestBaseline = ({ baselines }) =>
    Math.min(...Object.values<number>(baselines))

describeWithRealData('in Kenya', () => {
    let byRule
    beforeAll(async () => {
        byRule = await kenyaTrials(realData('kenya'))
    }, 600_000)
    const verdicts = (rule, figure, targets) =>
        byRule[rule].verdicts.find(
            (one) => one.figure === figure && one.targets === targets
        )
    const wrongShare = (rule, figure, targets) => {
        const { wrong, firm } = verdicts(rule, figure, targets)
        return wrong / firm
    }

    describe.each(['countdown', 'cautious'])('under the %s rule', (rule) => {
        it.each([
            ['anc4', 5.8, 30],
            ['instlivebirths', 5.2, 35],
            ['penta3', 5.2, 14],
            ['measles1', 4.2, 12],
        ])(
            '%s goes from regions to counties within %d points, in a range of at most %d',
            (name, gap, width) => {
                const trial = byRule[rule].fromRegions.find(
                    (one) => one.name === name
                )
                expect(trial.areas).toBe(46)
                expect(trial.gap).toBeLessThanOrEqual(gap)
                expect(trial.gap).toBeLessThan(bestBaseline(trial))
                expect(trial.held).toBeGreaterThanOrEqual(41)
                expect(trial.medianWidth).toBeLessThanOrEqual(width)
            }
        )

        it('comes within 7 points of the counties from the national value alone', () => {
            const { fromNation } = byRule[rule]
            expect(fromNation.map(({ areas }) => areas)).toEqual([
                47, 47, 47, 47,
            ])
            for (const { gap, held } of fromNation) {
                expect(gap).toBeLessThan(7)
                expect(held).toBeGreaterThanOrEqual(42)
            }
        })

        it('puts at most 5% of firm verdicts on the wrong side over all targets, unlike the facility figure', () => {
            expect(
                wrongShare(rule, 'aligned', '50% to 95%')
            ).toBeLessThanOrEqual(0.05)
            expect(wrongShare(rule, 'facility', '50% to 95%')).toBeGreaterThan(
                0.1
            )
        })
    })

    it('does so at the default targets under the default rule, and errs in three verdicts under Countdown’s', () => {
        expect(
            wrongShare('cautious', 'aligned', 'default')
        ).toBeLessThanOrEqual(0.05)
        expect(
            verdicts('countdown', 'aligned', 'default').wrong
        ).toBeLessThanOrEqual(3)
    })
})

describeWithRealData('from one survey to the next', () => {
    it.each([
        ['india', 33, 5.6],
        ['malawi', 28, 4.0],
    ])('the estimate beats both baselines in %s', async (name, areas, gap) => {
        const trial = await nextSurveyTrial(realData(name), NEXT_SURVEY[name])
        expect(trial.areas).toBe(areas)
        expect(trial.gap).toBeLessThanOrEqual(gap)
        expect(trial.gap).toBeLessThan(bestBaseline(trial))
        expect(trial.held / areas).toBeGreaterThan(0.85)
    })
})

test('the range holds the invented country’s truth in 90% of district-years, births included', () => {
    const rows = againstTruth()
    expect(
        rows.filter(({ indicator }) => indicator === 'instlivebirths')
    ).toHaveLength(3)
    for (const { held, districtYears } of rows) {
        expect(districtYears).toBe(1500)
        expect(held).toBeGreaterThanOrEqual(0.9)
    }
}, 600_000)
