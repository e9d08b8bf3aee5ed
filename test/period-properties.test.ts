// What must hold of months, quarters and target populations in any country.
import { analyse } from '../src/method/analyse'
import { STAGES } from '../src/method/ids'
import { periodCount } from '../src/method/months/monthly-counts'
import { changeOnLastYear } from '../src/method/months/period-change'
import { readPeriod } from '../src/method/months/period-value'
import { targetPopulation } from '../src/method/targets/target-population'
import { readValue } from '../src/method/values/value'
import {
    RANDOM_YEARS,
    randomCountry,
    subtreeOf,
} from './support/random-country'

const SEEDS = Array.from({ length: 10 }, (_, index) => index + 1)
const INDICATORS = ['anc4', 'penta1', 'measles1']
const THIS_YEAR = RANDOM_YEARS[2]

const subjectOf = ({ dataset, settings, choices }) => ({
    dataset,
    analysis: analyse(dataset, settings, { choices }),
})

const cellsOf = ({ analysis }) =>
    [...analysis.units.keys()].flatMap((unit) =>
        INDICATORS.filter((id) => analysis.indicators.has(id)).flatMap(
            (indicator) =>
                RANDOM_YEARS.map((year) => ({ unit, indicator, year }))
        )
    )

/** Null when every part is. */
const total = (parts) =>
    parts.some((part) => part !== null)
        ? parts.reduce((a, b) => a + (b ?? 0), 0)
        : null
const isSame = (a, b) =>
    a === null || b === null ? a === b : Math.abs(a - b) <= 1e-6 * (1 + a)

test.each(SEEDS)(
    'months add up to quarters, and quarters to years (%i)',
    (seed) => {
        const subject = subjectOf(randomCountry(seed))
        const faults = cellsOf(subject).flatMap((cell) => {
            const read = (first, months) =>
                readPeriod(subject, {
                    ...cell,
                    period: { year: cell.year, first, months },
                })
            const year = read(0, 12)
            const quarters = [0, 3, 6, 9].map((first) => read(first, 3))
            const months = [0, 1, 2].map((first) => read(first, 1))
            const addsUp = (whole, parts) =>
                ['numerator', 'reportedNumerator', 'denominator'].every((key) =>
                    isSame(whole[key], total(parts.map((part) => part[key])))
                )
            const ofYear = readValue(subject.analysis, {
                ...cell,
                source: 'decided',
            })
            const isSound = ({ coverage, interval, reason }) =>
                coverage === null
                    ? reason !== null
                    : interval.low <= coverage &&
                      interval.high > coverage &&
                      interval.high < Infinity
            return addsUp(year, quarters) &&
                addsUp(quarters[0], months) &&
                isSame(year.numerator, ofYear.numerator) &&
                [...quarters, ...months].every(isSound)
                ? []
                : [cell]
        })
        expect(faults).toEqual([])
    }
)

test.each(SEEDS)('the months give the year’s errors too (%i)', (seed) => {
    const subject = subjectOf(randomCountry(seed))
    const { analysis } = subject
    const faults = cellsOf(subject).filter(({ unit, indicator, year }) => {
        const period = { year, first: 0, months: 12 }
        const count = periodCount(subject, { unit, indicator, period })
        const at = unit * RANDOM_YEARS.length + RANDOM_YEARS.indexOf(year)
        return !['atZeroK', 'addedPerK', 'estimatedVariance'].every((key) =>
            isSame(
                analysis.indicators.get(indicator)[key]?.[at] || 0,
                count[key] || 0
            )
        )
    })
    expect(faults).toEqual([])
})

test.each(SEEDS)('parents are the sum of their parts (%i)', (seed) => {
    const country = randomCountry(seed, { faults: 0 })
    for (const choice of Object.values(country.choices.sources)) {
        choice.national = choice.subnational
    }
    const subject = subjectOf(country)
    const { analysis } = subject
    const period = { year: THIS_YEAR, first: 0, months: 3 }
    const figures = [
        (unit) =>
            readPeriod(subject, { unit, indicator: 'penta3', period })
                .numerator,
        ...STAGES.flatMap((stage) =>
            [THIS_YEAR, THIS_YEAR + 1, THIS_YEAR + 2].map(
                (year) => (unit) =>
                    targetPopulation(analysis, { unit, stage, year }).size
            )
        ),
    ]
    analysis.children.forEach((children, unit) => {
        for (const figure of children.length > 0 ? figures : []) {
            expect(figure(unit) / total(children.map(figure))).toBeCloseTo(1, 9)
        }
    })
})

test.each(SEEDS)(
    'a user of one area gets the national user’s figures (%i)',
    (seed) => {
        const country = randomCountry(seed)
        const national = subjectOf(country)
        const figuresOf = (subject, id) => {
            const unit = subject.analysis.indexById.get(id)
            const period = { year: THIS_YEAR, first: 0, months: 3 }
            const cell = { unit, indicator: 'penta3', period }
            const target = targetPopulation(subject.analysis, {
                unit,
                stage: 'infantsDpt1',
                year: THIS_YEAR + 1,
            })
            const { coverage, interval, flags } = readPeriod(subject, cell)
            const { difference } = changeOnLastYear(subject, cell)
            return [
                coverage,
                interval,
                flags,
                difference,
                target?.size,
                target?.range,
            ]
        }
        for (const { id } of country.dataset.units.slice(1, 5)) {
            const local = subjectOf({
                ...country,
                dataset: subtreeOf(country.dataset, id),
            })
            expect(figuresOf(local, id)).toEqual(figuresOf(national, id))
        }
    }
)
