// Over random countries, gaps and decisions: every page and every user gets the same answer, and no page contradicts itself.
import { lowestFirst } from '../src/charts/interval/interval-data'
import { coverageFinding, spreadFinding } from '../src/findings/coverage'
import { notReachedFigure } from '../src/findings/figures/not-reached'
import {
    areasToShare,
    figuresToShare,
} from '../src/findings/review/figures-to-share'
import {
    goodNews,
    indicatorGaps,
} from '../src/findings/review/indicator-points'
import { reviewOutline } from '../src/findings/review/outline'
import { buildReview } from '../src/findings/review/review'
import { notReachedFigures } from '../src/findings/review/review-figures'
import { coverageColumns } from '../src/findings/tables/coverage-columns'
import { unitValues } from '../src/findings/unit-values'
import { allFits } from '../src/method/aligned/fit'
import { judgedFigure } from '../src/method/aligned/judged'
import { kindOf, mayServeFor } from '../src/method/values/trust'
import { readValue } from '../src/method/values/value'
import { reviewPeriods } from '../src/periods/review-periods'
import {
    randomCountry,
    RANDOM_YEARS,
    subtreeOf,
} from './support/random-country'
import { reviewSubject } from './support/review-subject'

const SEEDS = Array.from({ length: 25 }, (_, seed) => seed + 1)

const subjectOf = ({ settings, choices }, dataset, alignment) => {
    const subject = reviewSubject(dataset, settings, { choices })
    subject.analysis.alignment = alignment
    return subject
}
const reviewsOf = (subject, when) =>
    subject.analysis.units.map((_, unit) => ({
        ...buildReview(subject, { unit, ...when }),
        when,
    }))
const countries = SEEDS.map((seed) => {
    const country = randomCountry(seed, { faults: seed % 2 ? 1 : 0.3 })
    // As after a decision, which every third country takes for verdicts on facility figures.
    const alignment = {
        forVerdicts: seed % 3 > 0,
        fits: allFits(subjectOf(country, country.dataset).analysis),
    }
    const subject = subjectOf(country, country.dataset, alignment)
    const quarters = reviewPeriods(subject.periods).filter(
        ({ kind, year }) => kind === 'quarter' && year > RANDOM_YEARS[0]
    )
    const period = quarters[seed % quarters.length]
    const reviews = [
        ...RANDOM_YEARS.slice(1).map((year) => ({ year })),
        ...(seed <= 12 ? [{ year: period.year, period }] : []),
    ].flatMap((when) => reviewsOf(subject, when))
    return { country, subject, reviews }
})
const everyReview = countries.flatMap(({ subject, reviews }) =>
    reviews.map((review) => ({ subject, review }))
)

const everyYear = everyReview.filter(({ review }) => !review.months)

const verdicts = ({ indicators, access }) => ({
    indicators: indicators.map(
        ({ value, judged, standing, survey, lastYear }) => [
            judged.coverage?.toFixed(6),
            value.coverage?.toFixed(6),
            value.flags,
            standing,
            survey?.percent.toFixed(6),
            lastYear.coverage?.toFixed(6),
            lastYear.direction,
        ]
    ),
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
    for (const { country, subject, reviews } of countries) {
        for (const review of reviews.filter(
            ({ unit, year, months }) =>
                unit > 0 && (months || year === RANDOM_YEARS[2])
        )) {
            const own = subjectOf(
                country,
                subtreeOf(country.dataset, review.unitName),
                subject.analysis.alignment
            )
            expect(
                verdicts(buildReview(own, { unit: 0, ...review.when }))
            ).toEqual(verdicts(review))
        }
    }
})

test('a unit has the same category in its own review and in those above it', () => {
    for (const { reviews } of countries) {
        for (const above of reviews) {
            for (const listed of above.access.below) {
                const own = reviews.find(
                    ({ unit, when }) =>
                        unit === listed.cell.unit && when === above.when
                )
                expect(own.access.own).toEqual(listed)
            }
        }
    }
})

test('what the review will not judge, Coverage neither ranks nor states without a caution', () => {
    for (const { subject, review } of everyYear) {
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
            expect([lastYear.direction, parent?.direction ?? 0]).toEqual([0, 0])
            expect(coverageColumns().coverage.sortKey({ value })).toBeNull()
            expect(coverageFinding(subject, cell)).toMatch(
                /has no value|is assumed|over 100%|Check the data/
            )
            // Aligning corrects a figure that is somewhat over 100%, and no other doubt.
            const judged = kindOf(judgedFigure(subject.analysis, cell))
            expect(standing === null).toBe(
                judged !== 'measured' || target === null
            )
            if (judged === 'measured') {
                expect(kindOf(value)).toBe('over-100')
            } else if (judged !== 'assumed') {
                expect(notReachedFigure(subject.analysis, cell)).toBeNull()
            }
        }
    }
})

test('the unit that the sentence calls lowest heads the chart', () => {
    for (const { subject, review } of everyYear.filter(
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
    for (const { review } of everyReview) {
        const [first, third] = ['penta1', 'penta3'].map((id) =>
            notReachedFigures(review).find(({ cell }) => cell.indicator === id)
        )
        if (first && third) {
            pages++
            const people = ({ cell }) =>
                review.indicators.find((row) => row.cell === cell).judged
                    .notReached.people
            expect(people(first)).toBeLessThanOrEqual(people(third))
        }
    }
    expect(pages).toBeGreaterThan(20)
})

test('a quarter and its year are judged on the same kind of figure', () => {
    let aligned = 0
    for (const { reviews } of countries) {
        for (const quarter of reviews.filter(({ months }) => months)) {
            const year = reviews.find(
                (one) =>
                    !one.months &&
                    one.unit === quarter.unit &&
                    one.year === quarter.year
            )
            quarter.indicators.forEach(({ standing, judged }, row) => {
                if (standing && year.indicators[row].standing) {
                    expect(judged.aligned?.percent).toBe(
                        year.indicators[row].judged.aligned?.percent
                    )
                    aligned += Number(judged.aligned !== null)
                }
            })
        }
    }
    expect(aligned).toBeGreaterThan(50)
})

test('a result agrees with its bar, and the points with the results', () => {
    for (const { review } of everyReview) {
        const gaps = indicatorGaps(review)
        for (const { cell, standing, judged, target } of review.indicators) {
            if (standing === 'met') {
                expect(judged.interval.low).toBeGreaterThanOrEqual(target)
            } else if (standing === 'missed') {
                expect(judged.interval.high).toBeLessThan(target)
            }
            const text = gaps.find((gap) => gap.cell === cell)?.text ?? ''
            expect(text.includes('misses the target')).toBe(
                standing === 'missed'
            )
        }
    }
})

test('shared figures give a district the national user’s comparisons, or fewer, and never the opposite', () => {
    let called = 0
    for (const { country, subject, reviews } of countries.slice(0, 5)) {
        const { units, children, alignment } = subject.analysis
        const shared = areasToShare(subject.analysis).map((unit) => ({
            ...units[unit],
            asOf: '2023-01-01',
            figures: figuresToShare(subject, unit),
        }))
        for (const review of reviews.filter(
            ({ unit }) => children[unit].length === 0
        )) {
            const own = buildReview(
                subjectOf(
                    country,
                    subtreeOf(country.dataset, review.unitName),
                    alignment
                ),
                { unit: 0, ...review.when, shared }
            )
            own.indicators.forEach(({ parent }, row) => {
                if (parent && own.parent.name === review.parent.name) {
                    const national = review.indicators[row].parent
                    expect(mayServeFor('comparing', national.value)).toBe(true)
                    expect(parent.coverage).toBeCloseTo(national.coverage, 2)
                    expect([0, national.direction]).toContain(parent.direction)
                    called += Math.abs(parent.direction)
                }
            })
        }
    }
    expect(called).toBeGreaterThan(10)
})

test('no page holds a broken number or an unfilled sentence', () => {
    for (const { review } of everyReview) {
        const texts = reviewOutline(review, {
            items: [],
            today: '2023-01-01',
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
                    table.columns.map(
                        ({ id, cell }) =>
                            `${cell(row)} ${row.cells?.[id].detail ?? ''}`
                    )
                ),
            ])
        expect(texts.join('\n')).not.toMatch(/NaN|undefined|null|∞|\{\{/)
    }
})
