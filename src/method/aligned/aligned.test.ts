import { subtreeOf } from '../../../test/support/random-country'
import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    survey,
    YEAR,
} from '../../../test/support/small-analysis'
import { mayServeFor } from '../values/trust'
import { findAligned } from './aligned'
import { allFits } from './fit'
import { inverseLogit, logit } from './formulas'
import { judgedFigure } from './judged'
import { fitState } from './stale'
import { surveyPoints } from './survey-points'

const ANCHOR = { anc1: 100 }
const exact = (percent) => ({ percent, sampleSize: 1e6 })

/** Each district has 1,200 pregnancies a year, and these ANC4 coverages. */
const country = (coverages, years = Object.values(coverages)[0].length) =>
    smallDataset(
        {
            Land: {},
            'Land/North': {},
            'Land/South': {},
            ...Object.fromEntries(
                Object.entries(coverages).map(([path, byYear]) => [
                    `Land/${path}`,
                    {
                        anc1: byYear.flatMap(() => evenly(1200)),
                        anc4: byYear.flatMap((percent) =>
                            percent === null
                                ? Array(12).fill(null)
                                : evenly(12 * percent)
                        ),
                    },
                ])
            ),
        },
        { years }
    )

const reader = (dataset, settings, alignment?) => {
    const { analysis, cell, value } = analysed(dataset, settings)
    analysis.alignment = alignment
    const at = (unit, year = YEAR, what = 'anc4 on anc1') =>
        cell(what, unit, year)
    return {
        analysis,
        at,
        value,
        aligned: (...where) => findAligned(analysis, at(...where)),
        judged: (...where) => judgedFigure(analysis, at(...where)),
    }
}

const three = country({
    'North/A': [40, 40, 50],
    'North/B': [60, 60, 60],
    'South/C': [50, 50, 50],
})
const national = smallSettings({ ...ANCHOR, anc4: exact(75) })
const widthOf = ({ range }) => range.high - range.low

describe('with a national value alone', () => {
    const { aligned } = reader(three, national)

    it('gives the country the survey’s level, and takes half of a difference as real', () => {
        expect(aligned('Land')).toMatchObject({
            percent: expect.closeTo(75, 3),
            levelFrom: 'own',
            realShare: 0.5,
            measuredOn: null,
        })
        expect(
            logit(aligned('B').percent / 100) -
                logit(aligned('A').percent / 100)
        ).toBeCloseTo(2 * Math.log(60 / 40), 4)
        expect(aligned('A')).toMatchObject({
            levelFrom: 'wider-area',
            areaName: 'Land',
        })
    })

    it('moves by the facility change, in steps that add up', () => {
        const { percent, steps, surveyAge } = aligned('A', YEAR + 2)
        const before = aligned('A').percent
        expect(percent).toBeCloseTo(
            100 * inverseLogit(logit(before / 100) + 2 * Math.log(50 / 40)),
            3
        )
        expect(steps).toEqual({
            level: expect.closeTo(75, 3),
            difference: expect.closeTo(before - 75, 3),
            change: expect.closeTo(percent - before, 9),
        })
        expect(surveyAge).toBe(2)
    })

    it('knows the country as well as the survey does, a district by σ, and later years less', () => {
        expect(widthOf(aligned('Land'))).toBeLessThan(1)
        expect(aligned('C').error).toBeCloseTo(0.6, 3)
        expect(aligned('C', YEAR + 2).error).toBeCloseTo(
            Math.sqrt(0.6 ** 2 + 2 * 0.25 ** 2),
            3
        )
    })
})

test('a unit with no estimate says why', () => {
    const gap = country({ 'North/A': [40, null], 'South/C': [50, 50] })
    const { aligned } = reader(gap, national)
    expect(aligned('A', YEAR + 1)).toBe('no-facility-figure')
    expect(aligned('Land', YEAR, 'anc1 on anc1')).toBe('own-denominator')
    expect(reader(gap, smallSettings(ANCHOR)).aligned('A')).toBe(
        'no-survey-value'
    )
    expect(reader(subtreeOf(gap, 'A'), national).aligned('A')).toBe(
        'needs-decision'
    )
})

test('a country whose own survey value is not its regions’ mean has a range that holds both', () => {
    const { aligned } = reader(
        three,
        smallSettings({
            ...ANCHOR,
            anc4: exact(78),
            'anc4@North': exact(70),
            'anc4@South': exact(85),
        })
    )
    expect(aligned('Land').percent).toBeCloseTo(75, 2)
    expect(aligned('Land').range.high).toBeGreaterThan(78)
    expect(widthOf(aligned('North'))).toBeLessThan(1)
})

test('a survey of one district says nothing of the others', () => {
    const { aligned } = reader(
        three,
        smallSettings({ ...ANCHOR, 'anc4@A': exact(90) })
    )
    expect(aligned('A').percent).toBeCloseTo(90, 2)
    expect([aligned('B'), aligned('Land')]).toEqual([
        'no-survey-value',
        'no-survey-value',
    ])
})

test('a count that broke in the survey’s year does not read as a rise in the others', () => {
    const broken = country({ 'North/A': [10, 50, 50], 'South/C': [50, 50, 50] })
    const { aligned, judged } = reader(
        broken,
        smallSettings({ ...ANCHOR, 'anc4@A': exact(70), 'anc4@C': exact(70) })
    )
    expect(aligned('A', YEAR + 2)).toMatchObject({
        percent: expect.closeTo(70, 2),
        baselineYear: YEAR + 1,
    })
    expect(mayServeFor('judging', judged('A'))).toBe(false)
})

test('a survey from before the first year serves, with the drift of its age', () => {
    const surveys = [survey({ ...ANCHOR, anc4: exact(75) }, YEAR - 4)]
    expect(
        reader(three, { ...national, surveys }).aligned('Land')
    ).toMatchObject({
        percent: expect.closeTo(75, 3),
        surveyAge: 4,
        baselineYear: YEAR,
        error: expect.closeTo(0.5, 1),
    })
})

test('each of two surveys holds its own year, and the year between is their mean', () => {
    const flat = country({ 'North/A': [50, 50, 50], 'South/C': [50, 50, 50] })
    const surveys = [
        survey({ ...ANCHOR, anc4: exact(60) }),
        survey({ anc4: exact(80) }, YEAR + 2),
    ]
    const { aligned } = reader(flat, { ...national, surveys })
    expect([0, 1, 2].map((y) => aligned('Land', YEAR + y).percent)).toEqual(
        [60, 70, 80].map((one) => expect.closeTo(one, 3))
    )
    expect(aligned('Land', YEAR + 1).surveys).toEqual(surveys)
})

test('after a count is corrected, both users still read the stored fit, which is found stale', () => {
    const settings = smallSettings({
        ...ANCHOR,
        'anc4@North': 70,
        'anc4@South': 80,
    })
    const alignment = {
        forVerdicts: true,
        fits: allFits(reader(three, settings).analysis),
    }
    const later = country({
        'North/A': [40, 40, 50],
        'North/B': [70, 70, 70],
        'South/C': [50, 50, 50],
    })
    const ofNation = reader(later, settings, alignment).aligned('A')
    expect(ofNation.isStored).toBe(true)
    expect(
        [
            reader(three, settings, alignment),
            reader(later, settings, alignment),
            reader(three, settings),
        ].map(({ analysis }) => fitState(analysis, 'anc4'))
    ).toEqual(['current', 'moved', 'missing'])
    expect(
        reader(subtreeOf(later, 'A'), settings, alignment).aligned('A')
    ).toEqual(ofNation)
    expect(reader(later, settings).aligned('A').percent).toBeLessThan(
        ofNation.percent - 1
    )
})

describe('the figure that is judged', () => {
    it('is the estimate, with those not reached at it', () => {
        const { coverage, notReached, aligned } = reader(
            three,
            national
        ).judged('Land')
        expect(coverage).toBe(aligned.percent)
        expect(notReached.people).toBeCloseTo(0.25 * 3600, 1)
    })

    it('is the facility figure where the decision says so', () => {
        expect(
            reader(three, national, { forVerdicts: false, fits: [] }).judged(
                'Land'
            )
        ).toMatchObject({
            aligned: null,
            coverage: expect.closeTo(50, 9),
            notReached: { people: expect.closeTo(1800, 6) },
        })
    })

    it('may rest on a facility figure somewhat over 100%, but not far over', () => {
        const { judged } = reader(
            country({ 'North/A': [110], 'North/B': [180], 'South/C': [90] }),
            national
        )
        expect(
            ['A', 'B'].map((unit) => mayServeFor('judging', judged(unit)))
        ).toEqual([true, false])
    })

    it('moves with the months that it is asked about', () => {
        const { analysis, at, value, aligned } = reader(three, national)
        const quarter = {
            ...value('anc4 on anc1', 'C'),
            numerator: 180,
            denominator: 300,
            coverage: 60,
            interval: { low: 50, high: 70 },
        }
        const { coverage, notReached } = judgedFigure(
            analysis,
            at('C'),
            quarter
        )
        expect(coverage).toBeCloseTo(aligned('B').percent, 6)
        expect(notReached.people).toBeCloseTo(3 * (100 - coverage), 9)
    })
})

test('the survey’s point is the unit’s own, its areas’ mean, or that of the area around it', () => {
    const { analysis, at } = reader(
        three,
        smallSettings({ ...ANCHOR, 'anc4@North': 70, 'anc4@South': 85 })
    )
    expect(
        ['North', 'Land', 'A'].flatMap((unit) =>
            surveyPoints(analysis, at(unit))
        )
    ).toMatchObject([
        { of: 'unit', percent: 70, facility: expect.closeTo(50, 9) },
        { of: 'pooled', percent: expect.closeTo(75, 9), interval: null },
        { of: 'wider-area', percent: 70, areaName: 'North', facility: null },
    ])
})
