// Over random countries, gaps and decisions: every page and every user gets the same answer, and no page contradicts itself.
import { lowestFirst } from '../src/charts/interval/interval-data'
import {
    coverageFinding,
    notReachedFigure,
    spreadFinding,
} from '../src/findings/coverage'
import {
    goodNews,
    indicatorGaps,
} from '../src/findings/review/indicator-points'
import { reviewOutline } from '../src/findings/review/outline'
import { buildReview } from '../src/findings/review/review'
import { notReachedFigures } from '../src/findings/review/review-figures'
import { coverageColumns } from '../src/findings/tables/coverage-columns'
import { unitValues } from '../src/findings/unit-values'
import { judgedFigure } from '../src/method/aligned/judged'
import { analyse } from '../src/method/analyse'
import { kindOf } from '../src/method/values/trust'
import { readValue } from '../src/method/values/value'
import {
    randomCountry,
    RANDOM_YEARS,
    subtreeOf,
} from './support/random-country'

const SEEDS = Array.from({ length: 25 }, (_, seed) => seed + 1)

const subjectOf = ({ settings, choices }, dataset) => ({
    analysis: analyse(dataset, settings, { choices }),
    settings,
    periods: { yearLabel: String },
})
const countries = SEEDS.map((seed) => {
    const country = randomCountry(seed, { faults: seed % 2 ? 1 : 0.3 })
    const subject = subjectOf(country, country.dataset)
    const reviews = RANDOM_YEARS.slice(1).flatMap((year) =>
        subject.analysis.units.map((_, unit) =>
            buildReview(subject, { unit, year })
        )
    )
    return { country, subject, reviews }
})
const everyReview = countries.flatMap(({ subject, reviews }) =>
    reviews.map((review) => ({ subject, review }))
)

const verdicts = ({ indicators, access }) => ({
    indicators: indicators.map(({ value, standing, survey, lastYear }) => [
        value.coverage?.toFixed(6),
        value.flags,
        standing,
        survey?.percent.toFixed(6),
        lastYear.coverage?.toFixed(6),
        lastYear.direction,
    ]),
    category: access.own.category,
})

test('the random countries reach every verdict and category', () => {
    const reached = (of) =>
        new Set(everyReview.flatMap(({ review }) => of(review)))
    expect(
        reached(({ indicators }) => indicators.map(({ standing }) => standing))
    ).toEqual(new Set(['met', 'missed', 'unclear', 'disputed', null]))
    expect(reached(({ access }) => access.own.category)).toEqual(
        new Set([1, 2, 3, 4, null])
    )
})

test('a user who sees one region or district gets the national user’s figures, verdicts and category', () => {
    for (const { country, reviews } of countries) {
        for (const review of reviews.filter(
            ({ unit, year }) => unit > 0 && year === RANDOM_YEARS[2]
        )) {
            const own = subjectOf(
                country,
                subtreeOf(country.dataset, review.unitName)
            )
            expect(
                verdicts(buildReview(own, { unit: 0, year: review.year }))
            ).toEqual(verdicts(review))
        }
    }
})

test('a unit has the same category in its own review and in those above it', () => {
    for (const { reviews } of countries) {
        for (const listed of reviews.flatMap(({ access }) => access.below)) {
            const own = reviews.find(
                ({ unit, year }) =>
                    unit === listed.cell.unit && year === listed.cell.year
            )
            expect(own.access.own).toEqual(listed)
        }
    }
})

test('what the review will not judge, Coverage neither ranks nor states without a caution', () => {
    for (const { subject, review } of everyReview) {
        for (const {
            cell,
            value,
            standing,
            target,
            lastYear,
            parent,
        } of review.indicators) {
            expect(readValue(subject.analysis, cell)).toEqual(value)
            if (kindOf(value) === 'measured') {
                expect(standing === null).toBe(target === null)
                continue
            }
            expect([
                standing,
                lastYear.direction,
                parent?.direction ?? 0,
            ]).toEqual([null, 0, 0])
            expect(coverageColumns().coverage.sortKey({ value })).toBeNull()
            expect(coverageFinding(subject, cell)).toMatch(
                /has no value|is assumed|over 100%|Check the data/
            )
            // Aligning corrects a figure that is somewhat over 100%, and no other doubt.
            const judged = kindOf(judgedFigure(subject.analysis, cell))
            if (judged === 'measured') {
                expect(kindOf(value)).toBe('over-100')
            } else if (judged !== 'assumed') {
                expect(notReachedFigure(subject.analysis, cell)).toBeNull()
            }
        }
    }
})

test('the unit that the sentence calls lowest heads the chart', () => {
    for (const { subject, review } of everyReview.filter(
        ({ review }) => review.unitsBelow.length > 0
    )) {
        for (const { cell } of review.indicators) {
            const values = unitValues(subject.analysis, cell, review.unitsBelow)
            const [, lowest] =
                spreadFinding(values).match(/runs from (\w+)/) ?? []
            if (lowest) {
                expect(lowestFirst(values)[0].label).toBe(lowest)
            }
        }
    }
})

test('no indicator is both going well and in need of action', () => {
    let both = 0
    for (const { review } of everyReview) {
        const good = goodNews(review)[0]?.text ?? ''
        const gaps = indicatorGaps(review)
        both += Number(good !== '' && gaps.length > 0)
        for (const { cell } of gaps) {
            expect(good).not.toContain(
                review.indicators.find((row) => row.cell === cell).name
            )
        }
    }
    expect(both).toBeGreaterThan(20)
})

test('no page shows more children without the first dose than without the third', () => {
    let pages = 0
    for (const { subject, review } of everyReview) {
        const [first, third] = ['penta1', 'penta3'].map((id) =>
            notReachedFigures(review).find(({ cell }) => cell.indicator === id)
        )
        if (first && third) {
            pages++
            const people = ({ cell }) =>
                judgedFigure(subject.analysis, cell).notReached.people
            expect(people(first)).toBeLessThanOrEqual(people(third))
        }
    }
    expect(pages).toBeGreaterThan(20)
})

test('no page holds a broken number or an unfilled sentence', () => {
    for (const { review } of everyReview) {
        const texts = reviewOutline(review, {
            items: [],
            today: '2023-01-01',
            yearLabel: String,
        })
            .sections.flatMap(({ blocks }) => blocks)
            .flatMap(({ text, points = [], figures = [], table }) => [
                text ?? '',
                ...points.map((point) => point.text),
                ...figures.flatMap(({ label, figure, note }) => [
                    label,
                    figure,
                    note,
                ]),
                ...(table?.rows ?? []).flatMap((row) =>
                    table.columns.map(({ cell }) => cell(row))
                ),
            ])
        expect(texts.join('\n')).not.toMatch(/NaN|undefined|null|∞|\{\{/)
    }
})
