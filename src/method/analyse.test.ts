import fc from 'fast-check'
import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../test/support/small-analysis'
import { median } from './cleaning/median'
import { SOURCES, STAGES } from './ids'
import { explainValue } from './values/explain'

const YEARS = 2
const DISTRICTS = [
    'Land/North/A',
    'Land/North/B',
    'Land/South/C',
    'Land/South/D',
]
const months = (month) =>
    fc.array(month, { minLength: 12 * YEARS, maxLength: 12 * YEARS })
const percent = fc.integer({ min: 50, max: 100 })

const countryOf = (count) =>
    fc.record({
        districts: fc.array(
            fc.record({
                anc1: months(count),
                penta1: months(count),
                penta3: months(count),
                expected: fc.constant(Array(12 * YEARS).fill(10)),
                received: months(fc.integer({ min: 0, max: 12 })),
                births: fc.array(fc.integer({ min: 1, max: 9000 }), {
                    minLength: YEARS,
                    maxLength: YEARS,
                }),
            }),
            { minLength: 4, maxLength: 4 }
        ),
        surveyValues: fc.record({
            anc1: percent,
            penta1: percent,
            'penta1@North': percent,
            'penta1@C': percent,
            'anc1@B+C': percent,
        }),
        cleaning: fc.record({ enabled: fc.boolean() }),
        mortality: fc.double({ min: 0, max: 0.2, noNaN: true }),
    })
const country = countryOf(fc.integer({ min: 1, max: 900 }))

const run = (
    { districts, surveyValues, cleaning, mortality },
    paths = ['Land', 'Land/North', 'Land/South', ...DISTRICTS]
) =>
    analysed(
        smallDataset(
            Object.fromEntries(
                paths.map((path) => [
                    path,
                    districts[DISTRICTS.indexOf(path)] ?? {},
                ])
            ),
            { years: YEARS }
        ),
        smallSettings(surveyValues, {
            cleaning,
            rateOverrides: [
                {
                    orgUnitId: 'North',
                    year: null,
                    rate: 'neonatalMortality',
                    value: mortality,
                },
            ],
        })
    )

const holds = (property) => fc.assert(property, { seed: 2026, numRuns: 40 })

test('children add up to their parents', () =>
    holds(
        fc.property(country, (input) => {
            const { analysis, size, value } = run(input)
            expect(analysis.sources).toEqual([
                'anc1',
                'penta1',
                'anc1-growth',
                'penta1-growth',
                'projection',
            ])
            for (const [parent, children] of Object.entries({
                Land: ['North', 'South'],
                North: ['A', 'B'],
            })) {
                const addsUp = (read) =>
                    expect(
                        children.map(read).reduce((a, b) => a + b) /
                            read(parent)
                    ).toBeCloseTo(1, 10)
                addsUp((unit) => value('penta3 on penta1', unit).numerator)
                analysis.sources.forEach((source) =>
                    STAGES.forEach((stage) =>
                        addsUp((unit) =>
                            size(`${stage} on ${source}`, unit, YEAR + 1)
                        )
                    )
                )
            }
        })
    ))

test('scaling all counts leaves coverage on a derived denominator unchanged', () =>
    holds(
        fc.property(
            country,
            fc.double({ min: 0.01, max: 100, noNaN: true }),
            (given, scale) => {
                // The cautious rule allows for chance, which depends on the size of a count.
                const input = {
                    ...given,
                    cleaning: { ...given.cleaning, rule: 'countdown' },
                }
                const districts = input.districts.map((district) => ({
                    ...district,
                    ...Object.fromEntries(
                        ['anc1', 'penta1', 'penta3'].map((id) => [
                            id,
                            district[id].map((count) => count * scale),
                        ])
                    ),
                }))
                const [before, after] = [
                    run(input),
                    run({ ...input, districts }),
                ]
                for (const what of [
                    'penta3 on anc1',
                    'penta3 on penta1',
                    'anc1 on penta1-growth',
                ]) {
                    for (const unit of ['Land', 'North', 'C']) {
                        expect(
                            after.value(what, unit, YEAR + 1).coverage /
                                before.value(what, unit, YEAR + 1).coverage
                        ).toBeCloseTo(1, 9)
                    }
                }
            }
        )
    ))

test("a unit's figures do not depend on what else is loaded", () =>
    holds(
        fc.property(country, (input) => {
            const whole = run(input)
            for (const paths of [
                ['Land/North/B'],
                ['Land/North', 'Land/North/A', 'Land/North/B'],
            ]) {
                const part = run(input, paths)
                const top = part.analysis.units[0].id
                for (const source of whole.analysis.sources) {
                    expect(
                        part.value(`penta3 on ${source}`, top, YEAR + 1)
                    ).toEqual(whole.value(`penta3 on ${source}`, top, YEAR + 1))
                }
            }
        })
    ))

test('whatever the counts, a figure is finite and inside its interval, or has a reason', () => {
    const awkward = fc.oneof(
        fc.constantFrom(null, 0, 0, 1),
        fc.integer({ min: 0, max: 1e6 })
    )
    const blankOut = (district, id, filler) => ({
        ...district,
        [id]: district[id].map(() => filler),
    })
    holds(
        fc.property(
            countryOf(awkward),
            fc.constantFrom(null, 0),
            (input, filler) => {
                const [a, b, ...others] = input.districts
                const { analysis, cell } = run({
                    ...input,
                    districts: [
                        blankOut(a, 'penta1', filler),
                        blankOut(b, 'penta3', filler),
                        ...others,
                    ],
                })
                for (const { id } of analysis.units) {
                    for (const source of [...SOURCES, 'decided']) {
                        const { value, parts } = explainValue(
                            analysis,
                            cell(`penta3 on ${source}`, id, YEAR + 1)
                        )
                        const { coverage, interval, reason, flags } = value
                        expect([
                            reason !== null,
                            flags.includes('no-denominator'),
                        ]).toEqual([coverage === null, coverage === null])
                        if (coverage !== null) {
                            expect(
                                interval.low <= coverage &&
                                    coverage <= interval.high &&
                                    interval.high < Infinity
                            ).toBe(true)
                            expect(
                                parts.reduce((all, { share }) => all + share, 0)
                            ).toBeCloseTo(1, 6)
                        }
                    }
                }
            }
        )
    )
})

test('the median is the middle of the sorted values', () =>
    fc.assert(
        fc.property(
            fc.array(fc.integer({ min: 0, max: 20 }), {
                minLength: 1,
                maxLength: 60,
            }),
            (values) => {
                const sorted = [...values].sort((a, b) => a - b)
                expect(median(values)).toBe(
                    (sorted[values.length >> 1] +
                        sorted[(values.length - 1) >> 1]) /
                        2
                )
            }
        ),
        { seed: 3, numRuns: 500 }
    ))
