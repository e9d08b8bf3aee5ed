import { reviewSubject } from '../../../test/support/review-subject'
import { toDataset } from '../../../tools/country/to-dataset'
import { sampleCountry } from '../../../tools/sample-country/sample-country'
import { formatPercent } from '../../language/format'
import { periodById } from '../../periods/review-periods'
import { markedIndicators } from '../review/indicator-table'
import { buildReview } from '../review/review'
import { scorecardSection } from './scorecard'

const country = sampleCountry({ today: '2025-08-20', districts: 8 })
const dataset = toDataset(country)
// Penta3 falls by 15% in the last district in 2024.
const penta3 = dataset.counts.penta3
penta3.subarray(-24, -12).forEach((count, month, year) => {
    year[month] = count * 0.85
})
const subject = reviewSubject(dataset, country.settings)
const levels = [{ level: 3, name: 'District' }]

test.each(['2024', '2024Q3', '2025'])(
    'in %s, each cell has the figure, verdict and trend of that unit’s own review',
    (id) => {
        const period = periodById(subject.periods, id)
        const reviewOf = (unit) =>
            buildReview(subject, { unit, year: period.year, period, levels })
        const [finding, { table }] = scorecardSection(reviewOf(0)).blocks
        expect(table.rows).toHaveLength(9)
        for (const { key, cells } of table.rows) {
            const review = reviewOf(key)
            markedIndicators(review).rows.forEach(({ cells: own }, index) => {
                const { text, verdict, detail } = cells[index + 1]
                const { judged } = review.indicators[index]
                expect(text).toContain(formatPercent(judged.coverage))
                expect(verdict).toBe(own.standing.verdict)
                expect(detail || '–').toBe(own.standing.text)
                expect(text.includes('falling')).toBe(
                    /^Down/.test(own.lastYear.text)
                )
                expect(text.includes('rising')).toBe(
                    /^Up/.test(own.lastYear.text)
                )
            })
        }
        const missed = table.rows
            .slice(1)
            .map(({ cells }) => Object.values(cells))
            .map((row) => row.filter(({ verdict }) => verdict === 'gap').length)
        expect(missed).toEqual([...missed].sort((a, b) => b - a))
        expect(finding.text).toMatch(/missed in .*8 districts/)
        expect(JSON.stringify(table.rows)).toMatch(
            id === '2025' ? 'rising' : 'falling'
        )
    }
)

test('a district has no scorecard in its review', () => {
    const unit = dataset.units.length - 1
    expect(
        scorecardSection(buildReview(subject, { unit, year: 2024 }))
    ).toBeNull()
})
