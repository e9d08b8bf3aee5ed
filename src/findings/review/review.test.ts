import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { accessFinding } from './access-text'
import { pointsToDiscuss } from './points'
import { buildReview } from './review'
import { notReachedFigures } from './review-figures'
import { reviewFinding } from './review-text'

const reviewOf = (
    places,
    { unit = 'Land', surveys = { anc1: 95, penta1: 95 }, years = 1 } = {}
) => {
    const settings = smallSettings(surveys)
    const { analysis } = analysed(smallDataset(places, { years }), settings)
    return buildReview(
        { analysis, settings, periods: { yearLabel: String } },
        { unit: analysis.indexById.get(unit), year: YEAR + years - 1 }
    )
}
const row = (review, id) =>
    review.indicators.find(({ cell }) => cell.indicator === id)
const texts = (review, kind) =>
    pointsToDiscuss(review)
        .filter((point) => point.kind === kind)
        .map(({ text }) => text)
        .join(' ')

test.each([
    [9900, 'met'],
    [9500, 'unclear'],
    [9450, 'unclear'],
    [8000, 'missed'],
    [12000, null],
])(
    'Penta3 of %d against Penta1 of 10,000 stands %s to a target of 90%%',
    (penta3, standing) => {
        const review = reviewOf({ Land: { penta1: 10000, penta3 } })
        expect(row(review, 'penta3').standing).toBe(standing)
        expect(texts(review, 'good').includes('Penta3')).toBe(
            standing === 'met'
        )
        expect(texts(review, 'gap').includes('misses the target')).toBe(
            standing === 'missed'
        )
        expect(texts(review, 'data').includes('over 100%')).toBe(
            standing === null
        )
        // Penta1 is assumed to be 95%, which is no achievement.
        expect(texts(review, 'good')).not.toContain('Penta1')
    }
)

test.each([
    [1000, true],
    [10, false],
])(
    'a fall of a tenth on %d children a month is called real – %s',
    (monthly, isReal) => {
        const months = (...shares) =>
            shares.flatMap((share) => Array(12).fill(share * monthly))
        const review = reviewOf(
            { Land: { penta1: months(1, 1), penta3: months(0.8, 0.72) } },
            { years: 2 }
        )
        expect(texts(review, 'gap').includes('down from 76.0%')).toBe(isReal)
    }
)

test('sorts districts into the four categories on ANC1, and leaves out doubtful counts', () => {
    const district = (penta1, penta3) => ({ anc1: 10000, penta1, penta3 })
    const review = reviewOf(
        {
            Land: {},
            'Land/A': district(9500, 9000),
            'Land/B': district(9500, 7000),
            'Land/C': district(6000, 5700),
            'Land/D': district(6000, 4000),
            'Land/Over': district(12000, 11500),
            'Land/Negative': district(9500, 9900),
        },
        { surveys: { anc1: 95 } }
    )
    expect(row(review, 'penta1').value.source).toBe('anc1')
    expect(
        review.access.below.map(({ label, category }) => [label, category])
    ).toEqual([
        ['D', 4],
        ['C', 3],
        ['B', 2],
        ['Over', null],
        ['Negative', null],
        ['A', 1],
    ])
    expect(texts(review, 'gap')).toContain(
        'Dropout after Penta1 is over 10% in D and B.'
    )
    expect(notReachedFigures(review)[0].label).toBe('Zero-dose children')
})

test('takes access from the survey when Penta1 is the only anchor', () => {
    const review = reviewOf(
        { Land: { penta1: 1000, penta3: 900 } },
        { surveys: { penta1: 95 } }
    )
    expect(accessFinding(review)).toContain(
        'Its access is taken from the survey'
    )
    expect(notReachedFigures(review).map(({ cell }) => cell.indicator)).toEqual(
        ['penta1', 'penta3']
    )
})

test('a district with no data has one point, and no verdict', () => {
    const review = reviewOf(
        { Land: {}, 'Land/A': { penta1: 1000, penta3: 900 }, 'Land/B': {} },
        { unit: 'B' }
    )
    expect(reviewFinding(review)).toBe('B has no data for 2020.')
    expect(pointsToDiscuss(review).map(({ kind }) => kind)).toEqual(['data'])
})
