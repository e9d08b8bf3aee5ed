import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { indicatorTable } from './indicator-table'
import { pointsToDiscuss } from './points'
import { buildReview } from './review'

/** Penta3 in the last year: its row of the table in words, and the points that it gives. */
const penta3In = (unit, places, { years = 1, options = {} } = {}) => {
    const settings = smallSettings({ penta1: 95 })
    const { analysis } = analysed(
        smallDataset(places, { years }),
        settings,
        options
    )
    const review = buildReview(
        { analysis, settings, periods: { yearLabel: String } },
        { unit: analysis.indexById.get(unit), year: YEAR + years - 1 }
    )
    const { rows, columns } = indicatorTable(review)
    const row = rows.find(({ cell }) => cell.indicator === 'penta3')
    return {
        row,
        words: Object.fromEntries(
            columns.map(({ id, cell }) => [id, cell(row)])
        ),
        points: pointsToDiscuss(review).filter(({ text }) =>
            text.includes('Penta3')
        ),
    }
}
const everyMonth = (...counts) =>
    counts.flatMap((count) => Array(12).fill(count))

test('a count far from its usual level is to be checked, not judged or compared', () => {
    const fallingTo = (last) =>
        penta3In(
            'Land',
            {
                Land: {
                    penta1: everyMonth(1000, 1000, 1000),
                    penta3: everyMonth(900, 900, last),
                },
            },
            { years: 3 }
        )
    expect(fallingTo(700).words).toMatchObject({
        standing: 'Missed',
        lastYear: 'Down from 85.5%',
    })

    const { row, words, points } = fallingTo(400)
    expect(row.value.flags).toEqual(['level-break'])
    expect(row.standing).toBeNull()
    expect(words.lastYear).toBe('85.5%')
    expect(points.map(({ kind }) => kind)).toEqual(['data'])
})

describe('against the parent', () => {
    const places = {
        Land: {},
        'Land/Low': {
            penta1: 10000,
            penta3: 4000,
            births: 11000,
            under1: 10500,
        },
        'Land/High': {
            penta1: 10000,
            penta3: 8800,
            births: 11000,
            under1: 10500,
        },
    }
    const saidOf = (points) => points.map(({ text }) => text).join(' ')

    test('only the district that is lower is called below it', () => {
        const [low, high] = ['Low', 'High'].map((unit) =>
            penta3In(unit, places)
        )
        expect(low.words).toMatchObject({
            coverage: '38.0%',
            parent: 'Lower than the country (60.8%)',
        })
        expect(saidOf(low.points)).toContain(
            'It is lower than that of Land (60.8%).'
        )
        expect(high.words).toMatchObject({
            coverage: '83.6%',
            parent: 'Higher than the country (60.8%)',
        })
        expect(saidOf(high.points)).not.toContain('lower than that of')
    })

    test('figures on two different sources stand side by side, with no verdict', () => {
        const choice = { national: 'projection', subnational: 'penta1' }
        const { row, words, points } = penta3In('Low', places, {
            options: {
                choices: {
                    sources: { maternal: choice, child: choice },
                    exceptions: [],
                },
            },
        })
        expect([row.value.source, row.parent.value.source]).toEqual([
            'penta1',
            'projection',
        ])
        expect(row.parent.value.coverage - row.value.coverage).toBeGreaterThan(
            20
        )
        expect(row.parent.difference).toBeNull()
        expect(words.parent).toMatch(/^[\d.]+%$/)
        expect(saidOf(points)).not.toContain('lower than that of')
    })
})
