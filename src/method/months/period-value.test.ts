import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { mayServeFor } from '../values/trust'
import { changeOnLastYear, periodDifference } from './period-change'
import { periodDropout } from './period-dropout'
import { poissonLimits, seasonWidth } from './period-errors'
import { readPeriod } from './period-value'

const steady = (count, months = 24) => Array(months).fill(count)
const district = (penta1, penta3, received = []) => ({
    penta1: [...steady(900), ...penta1],
    penta3: [...steady(800), ...penta3],
    expected: steady(10, 24 + penta1.length),
    received: [...steady(10), ...penta1.map((_, i) => received[i] ?? 10)],
})

/** Two steady years of 1,000 infants a month in each district, and a running one. */
const running = (places, finished, changes = {}) => {
    const dataset = smallDataset(places, {
        years: 3,
        finishedMonths: [12, 12, finished],
    })
    const { analysis } = analysed(
        dataset,
        smallSettings({ penta1: { percent: 90, se: 1 } }, changes)
    )
    return { analysis, dataset }
}

const cell = (indicator, first, months) => ({
    unit: 0,
    indicator,
    period: { year: YEAR + 2, first, months },
})

test('the worked examples', () => {
    expect(poissonLimits(100).low).toBeCloseTo(82.2, 1)
    expect(poissonLimits(100).high).toBeCloseTo(121.6, 1)
    expect(seasonWidth(1).up).toBeCloseTo(0.05)
    expect(seasonWidth(3).up).toBeCloseTo(0.046, 3)
    expect(seasonWidth(12).up).toBeCloseTo(0)
})

test('a strike shows, where its own first doses would hide it', () => {
    const subject = running(
        { Land: district([450, 450, 450], [400, 400, 400]) },
        3
    )
    const value = readPeriod(subject, cell('penta3', 0, 3))
    expect(value).toMatchObject({ basis: 'share-of-forecast', numerator: 1200 })
    expect(value.denominator).toBeCloseTo(3000)
    expect(value.coverage).toBeCloseTo(40)
    expect(mayServeFor('judging', value)).toBe(true)
    const change = changeOnLastYear(subject, cell('penta1', 0, 3))
    expect(change.value.coverage).toBeCloseTo(90)
    expect(change.difference.points).toBeCloseTo(-45)
    expect(change.difference.real).toBe(true)
    expect(change.countPercent).toBeCloseTo(-50)
})

test('a small change is not called real', () => {
    const subject = running({ Land: district([900], [780]) }, 1)
    const { difference } = changeOnLastYear(subject, cell('penta3', 0, 1))
    expect(difference.points).toBeCloseTo(-2)
    expect(difference.real).toBe(false)
})

test('an unfinished month is in neither the count, the target nor last year', () => {
    const subject = running(
        { Land: district([900, 900, 30], [800, 800, 20]) },
        2
    )
    const value = readPeriod(subject, cell('penta3', 0, 3))
    expect(value.numerator).toBe(1600)
    expect(value.coverage).toBeCloseTo(80)
    expect(changeOnLastYear(subject, cell('penta3', 0, 3)).countPercent).toBe(0)
    expect(readPeriod(subject, cell('penta3', 3, 3))).toMatchObject({
        numerator: null,
        denominator: null,
        coverage: null,
        reason: 'no-finished-month',
    })
})

test('no doses are 0%, and no count is no value', () => {
    const subject = running(
        { Land: district([900, 900, 900], [800, 0, null]) },
        3
    )
    const none = readPeriod(subject, cell('penta3', 1, 1))
    expect(none).toMatchObject({ coverage: 0, interval: { low: 0 } })
    expect(none.interval.high).toBeLessThan(1)
    expect(
        changeOnLastYear(subject, cell('penta3', 1, 1)).difference.real
    ).toBe(true)
    expect(readPeriod(subject, cell('penta3', 2, 1))).toMatchObject({
        coverage: null,
        reason: 'no-count',
    })
    expect(readPeriod(subject, cell('penta3', 0, 3)).flags).toContain(
        'low-reporting'
    )
})

test('reports are judged in the period’s own months', () => {
    const subject = running(
        { Land: district(steady(900, 6), steady(800, 6), [4, 4, 4]) },
        6
    )
    const [first, second] = [0, 3].map((from) =>
        readPeriod(subject, cell('penta3', from, 3))
    )
    expect(first.reportingRate).toBeCloseTo(0.4)
    expect(first.flags).toContain('low-reporting')
    expect(second.flags).toEqual(['weak-anchor'])
    expect(
        changeOnLastYear(subject, cell('penta3', 0, 3)).difference
    ).toBeNull()
})

test('a district’s blank month makes its parent’s quarter incomplete', () => {
    const subject = running(
        {
            Land: {},
            'Land/A': district(steady(900, 6), steady(800, 6)),
            'Land/B': district(steady(900, 6), [
                null,
                1000,
                1000,
                ...steady(400, 3),
            ]),
        },
        6
    )
    expect(readPeriod(subject, cell('penta3', 0, 3)).flags).toContain(
        'incomplete-sum'
    )
    const against = periodDifference(
        subject,
        { ...cell('penta3', 3, 3), unit: 2 },
        cell('penta3', 3, 3)
    )
    expect(against.points).toBeCloseTo(-20)
    expect(against.real).toBe(true)
})

test('a little over 100% is judged and not ranked, and far over is only shown', () => {
    const subject = running({ Land: district([1030, 1500], [800, 800]) }, 2)
    const [little, far] = [0, 1].map((month) =>
        readPeriod(subject, cell('penta1', month, 1))
    )
    expect(mayServeFor('judging', little)).toBe(true)
    expect(mayServeFor('ranking', little)).toBe(false)
    expect(far.flags).toContain('over-100-certain')
})

test('with no finished year, the anchor is still only assumed', () => {
    const dataset = smallDataset(
        { Land: { penta1: [900, 900, 900] } },
        { finishedMonths: [3] }
    )
    const { analysis } = analysed(dataset, smallSettings({ penta1: 90 }))
    const value = readPeriod(
        { analysis, dataset },
        {
            unit: 0,
            indicator: 'penta1',
            period: { year: YEAR, first: 0, months: 3 },
        }
    )
    expect(value.basis).toBe('share-of-months-so-far')
    expect(value.flags).toContain('circular')
})

test('dropout in some months', () => {
    const subject = running({ Land: district([900, 1000], [800, 880]) }, 2)
    const pair = { first: 'penta1', last: 'penta3' }
    const dropout = periodDropout(subject, cell('', 1, 1), pair)
    expect(dropout).toMatchObject({ percent: 12, flags: [] })
    expect(dropout.interval.low).toBeCloseTo(3.7, 0)
    expect(
        periodDropout(subject, cell('', 1, 1), { ...pair, last: 'measles1' })
    ).toBeNull()
})

test('a third of a sum that reports poorly flags it, although its own rate passes', () => {
    const subject = running(
        {
            Land: {},
            'Land/A': district(steady(900, 3), steady(800, 3)),
            'Land/B': district(steady(900, 3), steady(800, 3), [10, 5, 10]),
        },
        3
    )
    const value = readPeriod(subject, cell('penta3', 1, 1))
    expect(value.reportingRate).toBeCloseTo(0.75)
    expect(value.flags).toContain('low-reporting')
    expect(readPeriod(subject, cell('penta3', 0, 3)).flags).not.toContain(
        'low-reporting'
    )
})
