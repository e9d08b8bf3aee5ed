// What the review says of Kenya, with its survey.
import { accessFinding } from '../../src/findings/review/access-text'
import { pointsToDiscuss } from '../../src/findings/review/points'
import { buildReview } from '../../src/findings/review/review'
import { notReachedFigures } from '../../src/findings/review/review-figures'
import { analyseWorkbook } from '../../tools/analyse/analyse-workbook'
import { kenyaFile } from '../support/kenya'
import { describeWithRealData } from '../support/real-data'

for (const adjust of ['cautious', 'countdown']) {
    describeWithRealData(`Kenya, cleaned by ${adjust}`, () => {
        let analysis
        beforeAll(async () => {
            analysis = await analyseWorkbook(
                {
                    workbook: kenyaFile('countdown-workbook.xlsx'),
                    survey: kenyaFile('survey-2022.csv'),
                    adjust,
                },
                () => {}
            )
        })
        const reviewOf = (name, year) =>
            buildReview(
                {
                    analysis,
                    settings: analysis.assumptions,
                    periods: { yearLabel: String },
                },
                {
                    unit: analysis.units.findLastIndex(
                        (unit) => unit.name === name
                    ),
                    year,
                }
            )
        const said = (review, kind) =>
            pointsToDiscuss(review)
                .filter((point) => point.kind === kind)
                .map(({ text }) => text)
                .join(' ')

        test('Garissa and Mandera have poor access, and the national review names them', () => {
            for (const [name, year] of [
                ['Garissa', 2023],
                ['Mandera', 2022],
            ]) {
                const review = reviewOf(name, year)
                expect(review.access.own.access).toEqual({
                    isGood: false,
                    isClear: true,
                })
                expect(accessFinding(review)).not.toContain('category 1')
                expect(said(reviewOf('Kenya', year), 'gap')).toContain(
                    'Garissa (63.3%) and Mandera (63.8%)'
                )
            }
            const zeroDose = notReachedFigures(reviewOf('Mandera', 2022)).find(
                ({ cell }) => cell.indicator === 'penta1'
            )
            expect(zeroDose.figure).toMatch(/^19,\d{3}$/)
        })

        test('no unit has more children without the first dose than without the third', () => {
            const pairs = analysis.units
                .map(({ name }) =>
                    notReachedFigures(reviewOf(name, 2023))
                        .filter(({ cell }) =>
                            cell.indicator.startsWith('penta')
                        )
                        .map(({ figure }) =>
                            figure.startsWith('Up to')
                                ? 0
                                : Number(figure.replaceAll(',', ''))
                        )
                )
                .filter(({ length }) => length === 2)
            expect(pairs.length).toBeGreaterThan(30)
            expect(pairs.filter(([first, third]) => first > third)).toEqual([])
        })

        test('measles 2, and BCG in 2023, are to be checked and not acted on', () => {
            const review = reviewOf('Kenya', 2023)
            expect(said(review, 'data')).toMatch(/Unusual year – BCG/)
            expect(said(review, 'data')).toMatch(/Implausibly low – Measles 2/)
            expect(said(review, 'gap') + said(review, 'good')).not.toMatch(
                /BCG|Measles 2/
            )
        })

        test('Nairobi is compared with Kenya, and its ANC4 is not called a miss against the survey', () => {
            const review = reviewOf('Nairobi', 2021)
            expect(review.parent.name).toBe('Kenya')
            const anc4 = review.indicators.find(
                ({ cell }) => cell.indicator === 'anc4'
            )
            expect(anc4.value.coverage).toBeLessThan(anc4.target)
            expect(anc4.judged.aligned).not.toBeNull()
            expect(anc4.standing).toBe('met')
        })
    })
}
