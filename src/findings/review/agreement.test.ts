// A review must agree with itself, with the reviews above it, and with the survey.
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { coverageFinding, spreadFinding } from '../coverage'
import { unitValues } from '../unit-values'
import { accessFinding } from './access-text'
import { indicatorTable } from './indicator-table'
import { pointsToDiscuss } from './points'
import { buildReview } from './review'
import { notReachedFigures } from './review-figures'
import { basisFinding, indicatorNotes } from './review-text'

const country = (
    places,
    surveys,
    { shape = {}, changes = {}, choices = undefined } = {}
) => {
    const settings = smallSettings(surveys, changes)
    const { analysis, cell } = analysed(smallDataset(places, shape), settings, {
        choices,
    })
    const subject = { analysis, settings, periods: { yearLabel: String } }
    const review = (unit = 'Land', year = analysis.years.at(-1)) =>
        buildReview(subject, { unit: analysis.indexById.get(unit), year })
    return { subject, cell, review }
}
const said = (review, kind) =>
    pointsToDiscuss(review)
        .filter((point) => point.kind === kind)
        .map(({ text }) => text)
        .join(' ')
const rowOf = (review, id) => {
    const { rows, columns } = indicatorTable(review)
    const row = rows.find(({ cell }) => cell.indicator === id)
    return Object.fromEntries(columns.map(({ id, cell }) => [id, cell(row)]))
}
const notReached = (review) =>
    Object.fromEntries(
        notReachedFigures(review).map(({ cell, figure }) => [
            cell.indicator,
            figure,
        ])
    )
const monthly = (...counts) => counts.flatMap((count) => Array(12).fill(count))
const own = (percent) => ({ percent, sampleSize: 300 })

describe('where Penta1 gives the denominator', () => {
    const places = {
        Land: {},
        'Land/Arid': { anc1: 6700, penta1: 6300, penta3: 6000 },
        'Land/Green': { anc1: 105000, penta1: 98000, penta3: 95000 },
        'Land/Unsurveyed': { anc1: 10500, penta1: 9800, penta3: 9500 },
    }
    const { review } = country(places, {
        anc1: 98,
        penta1: 95,
        'penta1@Arid': own(63),
        'penta1@Green': own(98),
    })

    test('access is the survey’s, however well ANC1 and Penta1 match', () => {
        const arid = review('Arid')
        expect(arid.access.own.category).toBe(3)
        expect(accessFinding(arid)).toContain(
            'Its access is taken from the survey'
        )
        expect(notReached(arid)).toEqual({ penta1: '3,700', penta3: '4,000' })
    })

    test('the national review names the area', () => {
        expect(said(review(), 'gap')).toContain(
            'The survey found that too few children get Penta1 in Arid (63.0%).'
        )
    })

    test('an area that borrows its survey value has no access, category or zero-dose count', () => {
        const unsurveyed = review('Unsurveyed')
        expect(unsurveyed.access.own).toMatchObject({
            access: null,
            category: null,
            utilisation: { isGood: true },
        })
        expect(accessFinding(unsurveyed)).toContain('its access is not known')
        expect(notReached(unsurveyed).penta1).toBeUndefined()
    })

    test('the review says that Penta3 moves only with dropout', () => {
        expect(indicatorNotes(review()).join(' ')).toContain(
            'Penta3 moves only with dropout after Penta1'
        )
    })
})

describe('children without the first dose', () => {
    const surveys = { anc1: 95, penta1: 90 }

    test('are no more than those without the third, though ANC1 is far higher', () => {
        const review = country(
            { Land: { anc1: 20000, penta1: 9000, penta3: 8500 } },
            surveys
        ).review()
        expect(notReached(review)).toEqual({ penta1: '1,000', penta3: '1,500' })
        expect(said(review, 'data')).toContain(
            'For each Penta1 dose, 2.22 first antenatal visits'
        )
    })

    test('are more only where the counts say so, which is then a data fault', () => {
        const review = country(
            { Land: { penta1: 9000, penta3: 9010 } },
            surveys
        ).review()
        expect(said(review, 'data')).toContain(
            'More were counted for Penta3 (9,010) than for Penta1 (9,000)'
        )
        expect(notReached(review).penta3).toBeUndefined()
    })
})

describe('a change', () => {
    const from = (before, after, changes = {}) =>
        country(
            {
                Land: {
                    penta1: monthly(1e5, 1e5),
                    penta3: monthly(1000 * before, 1000 * after),
                },
            },
            { penta1: { percent: 100, sampleSize: 1e6 } },
            {
                shape: { years: 2 },
                changes: { targets: { penta3: 80 }, ...changes },
            }
        ).review()

    test('that is real but under 3 points is neither good news nor a gap', () => {
        const [rise, fall] = [from(57.2, 57.6), from(96.7, 95.8)]
        expect(rowOf(rise, 'penta3').lastYear).toBe('57.2%, about the same')
        expect(said(rise, 'good')).toBe('')
        expect(said(fall, 'gap')).toBe('')
        expect(said(fall, 'good')).toBe('The target is met for Penta3.')
    })

    test('matters from the size that the country sets', () => {
        expect(
            said(from(96.7, 95.8, { smallestChange: 0.5 }), 'gap')
        ).toContain('down from 96.7%')
    })

    test('never makes an indicator both going well and in need of action', () => {
        const [rise, fall] = [from(50, 60), from(99, 92)]
        expect(said(rise, 'gap')).toContain(
            'That misses the target of 80%. It is up from 50.0% in 2020.'
        )
        expect(said(fall, 'gap')).toContain('down from 99.0%')
        expect([said(rise, 'good'), said(fall, 'good')]).toEqual(['', ''])
    })
})

test('measles 2 at 3% beside measles 1 at 94% is to be checked, not acted on', () => {
    const { review, subject, cell } = country(
        { Land: { penta1: 10000, measles1: 9500, measles2: 280, ipt3: 400 } },
        { penta1: 97 }
    )
    expect(rowOf(review(), 'measles2').standing).toBe('Implausibly low')
    expect(said(review(), 'data')).toContain('Implausibly low – Measles 2.')
    expect(said(review(), 'gap')).not.toContain('Measles 2')
    expect(coverageFinding(subject, cell('measles2 on decided'))).toContain(
        'Check the data'
    )
    expect(coverageFinding(subject, cell('ipt3 on decided'))).not.toContain(
        'Check the data'
    )
})

describe('three months of a year', () => {
    // Third doses are low in every first quarter, and first doses differ between the districts' seasons.
    const year = (first, rest) => [
        ...Array(3).fill(first),
        ...Array(9).fill(rest),
    ]
    const withThirdDoses = (now, choices) =>
        country(
            {
                Land: {},
                'Land/A': {
                    penta1: [...year(1100, 1000), 1100, 1100, 1100],
                    penta3: [...year(770, 950), now, now, now],
                    births: [13000, 13000],
                },
                'Land/B': {
                    penta1: [...year(900, 1000), 900, 900, 900],
                    penta3: [...year(700, 950), 700, 700, 700],
                    births: [13000, 13000],
                },
            },
            { 'penta1@A': own(100), 'penta1@B': own(50) },
            { shape: { years: 2, finishedMonths: [12, 3] }, choices }
        ).review
    const on = (source, exceptions = []) => {
        const choice = { national: source, subnational: source }
        return { sources: { maternal: choice, child: choice }, exceptions }
    }

    test.each([
        ['a derived denominator', on('penta1')],
        ['a growth source', on('penta1-growth')],
        ['the projection', on('projection')],
        [
            'a sum over two sources',
            on('penta1', [
                { orgUnitId: 'B', group: 'child', source: 'projection' },
            ]),
        ],
    ])('equal the same months of last year on %s', (_, choices) => {
        for (const unit of ['Land', 'A', 'B']) {
            const { value, lastYear } = withThirdDoses(
                770,
                choices
            )(unit).indicators.find(({ cell }) => cell.indicator === 'penta3')
            expect(lastYear.coverage).toBeCloseTo(value.coverage, 6)
            expect(lastYear.difference.real).toBe(false)
        }
    })

    test('show a rise that the whole of last year would turn into a fall', () => {
        const review = withThirdDoses(880, on('penta1'))('A')
        expect(said(review, 'gap')).toContain(
            'Penta3 coverage is 80.0%. That misses the target of 90%. It is up from 70.0% in 2020 (same months).'
        )
    })
})

test('a district with an exception has one category, in its own review and in its region’s', () => {
    const choice = { national: 'penta1', subnational: 'penta1' }
    const { review } = country(
        {
            Land: {},
            'Land/A': { anc1: 10000, penta1: 6000, penta3: 5800, births: 6400 },
            'Land/B': {
                anc1: 10000,
                penta1: 9500,
                penta3: 9000,
                births: 10000,
            },
        },
        { anc1: 95, penta1: 95 },
        {
            choices: {
                sources: { maternal: choice, child: choice },
                exceptions: [
                    { orgUnitId: 'A', group: 'child', source: 'projection' },
                ],
            },
        }
    )
    const fromAbove = review().access.below.find(({ label }) => label === 'A')
    expect(fromAbove.category).toBe(1)
    expect(review('A').access.own).toEqual(fromAbove)
})

test('a region’s only county is compared with the country, and is not listed below the region', () => {
    const { review } = country(
        {
            Land: {},
            'Land/Capital': {},
            'Land/Capital/City': { penta1: 10000, penta3: 6000 },
            'Land/Rest': {},
            'Land/Rest/Farms': { penta1: 10000, penta3: 9000 },
        },
        { penta1: 95 }
    )
    expect(review('City').parent.name).toBe('Land')
    expect(rowOf(review('City'), 'penta3').parent).toMatch(
        /^Lower than the country \(71\.[23]%\)$/
    )
    expect(review('Capital').access.below).toEqual([])
})

describe('beside the survey', () => {
    const surveyed = (forVerdicts) => {
        const { review, subject } = country(
            {
                Land: {},
                'Land/Region': {},
                'Land/Region/Unrecorded': {
                    anc1: monthly(1000, 1000),
                    anc4: monthly(500, 550),
                },
                'Land/Region/Fallen': {
                    anc1: monthly(1000, 1000),
                    anc4: monthly(750, 500),
                },
            },
            { anc1: 100, 'anc4@Unrecorded': own(80), 'anc4@Fallen': own(76) },
            { shape: { years: 2 } }
        )
        subject.analysis.alignment = { forVerdicts, fits: [] }
        return review
    }
    const review = surveyed(false)
    const anc4 = ({ indicators }) =>
        indicators.find(({ cell }) => cell.indicator === 'anc4')

    test('a verdict on the facility figure that it contradicts is withheld', () => {
        const unrecorded = review('Unrecorded')
        expect(rowOf(unrecorded, 'anc4').standing).toBe('Survey disagrees')
        expect(anc4(unrecorded).surveyPoint.percent).toBe(80)
        expect(said(unrecorded, 'data')).toContain(
            'ANC4 (80.0% against 50.0% in 2020)'
        )
        expect(
            said(unrecorded, 'gap') + said(unrecorded, 'good')
        ).not.toContain('ANC4')
        expect(basisFinding(unrecorded)).toBe('')
    })

    test('a verdict on the aligned estimate says so, beside the facility figure', () => {
        const unrecorded = surveyed(true)('Unrecorded', YEAR)
        expect(rowOf(unrecorded, 'anc4')).toMatchObject({
            coverage: '50.0%',
            aligned: expect.stringMatching(/^(79|80)\.\d%$/),
            standing: 'Met',
        })
        expect(basisFinding(unrecorded)).toContain(
            'judged on the survey-aligned estimate'
        )
    })

    test('a fall since the survey is still a missed target', () => {
        expect(rowOf(review('Fallen'), 'anc4').standing).toBe('Missed')
    })

    test('a region takes the mean of its surveyed districts', () => {
        expect(anc4(review('Region', YEAR)).surveyPoint.percent).toBeCloseTo(78)
    })
})

test('a value that the review will not judge is not called lowest on Coverage either', () => {
    const district = (last) => ({
        penta1: monthly(1000, 1000, 1000),
        penta3: monthly(900, 900, last),
    })
    const { subject, cell } = country(
        {
            Land: {},
            'Land/A': district(300),
            'Land/B': district(800),
            'Land/C': district(900),
        },
        { penta1: 100 },
        { shape: { years: 3 } }
    )
    expect(
        spreadFinding(
            unitValues(
                subject.analysis,
                cell('penta3 on decided', 'Land', YEAR + 2),
                [1, 2, 3]
            )
        )
    ).toBe(
        'It is too uncertain to rank in 1 of 3 org units. In the rest it runs from B (80.0%) to C (90.0%).'
    )
})

test('a survey that found far more dropout than the counts makes the category only probable', () => {
    const { review } = country(
        { Land: { penta1: 10000, penta3: 9400 } },
        { penta1: own(63), penta3: own(36) }
    )
    expect(accessFinding(review())).toMatch(
        /probably in category 3.*much higher dropout \(42\.9%\)/
    )
})

test('a large swing asks for the counts to be checked, and is never good news', () => {
    const from = (before, after) =>
        country(
            {
                Land: {
                    anc1: monthly(1000, 1000),
                    bcg: monthly(before, after),
                },
            },
            { anc1: 98 },
            { shape: { years: 2 } }
        ).review()
    expect(said(from(900, 600), 'gap')).toContain('check the counts first')
    expect(said(from(600, 950), 'good')).toBe('')
})

test('a survey value of 100% gives a ceiling on zero-dose children, not a count of 0', () => {
    const { review } = country(
        { Land: { penta1: 10000, penta3: 9400 } },
        { penta1: own(100) }
    )
    expect(notReached(review()).penta1).toMatch(/^Up to [1-9]\d+$/)
})
