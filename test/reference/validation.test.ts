import { mean } from '../../src/method/numbers'
import { kenyaStudy } from '../../tools/validate/kenya'
import { describeWithRealData, realData } from '../support/real-data'

describeWithRealData('the Kenya study', () => {
    let both
    let findings
    beforeAll(async () => {
        both = await kenyaStudy(realData('kenya'))
        findings = both.cautious.findings
    }, 600_000)

    it('has a range that agrees with the survey in at least 42 of 47 counties left out', () => {
        expect(findings).toHaveLength(4 * 3)
        for (const { areas, agreeLeftOut } of [
            ...findings,
            ...both.countdown.findings,
        ]) {
            expect(areas).toBe(47)
            expect(agreeLeftOut).toBeGreaterThanOrEqual(42)
        }
    })

    it('undoes 95% of planted spikes under the cautious rule, and 92% and 94.5% in measles 1, whose real months swing most', () => {
        const { planted } = both.cautious
        expect(planted).toHaveLength(6)
        expect(
            mean(planted.map(({ tripled }) => tripled))
        ).toBeGreaterThanOrEqual(0.95)
        expect(
            mean(planted.map(({ tenfold }) => tenfold))
        ).toBeGreaterThanOrEqual(0.95)
        for (const { indicator, tripled, tenfold } of planted) {
            const isMeasles = indicator === 'measles1'
            expect(tripled).toBeGreaterThanOrEqual(isMeasles ? 0.92 : 0.95)
            expect(tenfold).toBeGreaterThanOrEqual(isMeasles ? 0.945 : 0.95)
        }
    })

    it('would barely reach 95% in measles 1 even if told which month is wrong', () => {
        expect(both.ifTold.measles1).toBeCloseTo(0.953, 2)
    })

    it("keeps a planted strike to within 1%, which Countdown's rule does not", () => {
        const worst = ({ planted }) =>
            Math.max(...planted.map(({ strike }) => strike))
        expect(worst(both.cautious)).toBeLessThanOrEqual(0.01)
        expect(worst(both.countdown)).toBeGreaterThan(0.1)
    })

    it("lies on average at most 0.3 points further from the survey than under Countdown's rule, and 0.9 in the worst row", () => {
        const worse = findings.map(
            ({ meanGap }, i) => meanGap - both.countdown.findings[i].meanGap
        )
        expect(mean(worse)).toBeLessThanOrEqual(0.3)
        expect(Math.max(...worse)).toBeLessThan(0.9)
    })

    it('owes that distance to the slump of January to March 2021, which it keeps', () => {
        expect(both.slumpErased).toHaveLength(findings.length)
        both.slumpErased.forEach(({ meanGap }, i) => {
            expect(
                Math.abs(meanGap - both.countdown.findings[i].meanGap)
            ).toBeLessThan(0.15)
        })
    })

    it('finds ANC4 about 13 points under the survey, which the plain interval cannot reach', () => {
        const anc4 = findings.find(
            ({ indicator, source }) =>
                indicator === 'anc4' && source === 'penta1'
        )
        expect(Math.round(anc4.bias)).toBe(-13)
        expect(anc4.agreeWithinSamplingError).toBeLessThan(20)
        expect(anc4.rangeWidth).toBeGreaterThan(anc4.intervalWidth)
    })
})
