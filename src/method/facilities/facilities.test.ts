import { seededRandom } from '../../../tools/sample-country/random'
import { sum } from '../numbers'
import { districtFacilities } from './district-facilities'
import { changeOf } from './facility-figures'
import { ownValues } from './sites'
import { suspectMonths } from './suspect-months'

const Q3 = [18, 19, 20]
const flat = (count, changes = {}) =>
    Object.assign(Array(21).fill(count), changes)

/** Sends a report in each month, unless `received` differs. */
const site = (id, penta3, { received = flat(1), ...more } = {}) => {
    const { penta1 = penta3, expected = flat(1), ...rest } = more
    const form = { expected, received }
    return {
        id,
        name: id,
        isArea: false,
        opensIn: -Infinity,
        closesIn: Infinity,
        counts: { penta1, penta3 },
        reports: { penta1: form, penta3: form },
        population: {},
        ...rest,
    }
}

const review = (sites, zerosDropped = ['penta1', 'penta3']) => {
    const totals = flat(0).map((_, month) =>
        sum(sites.map(({ counts }) => counts.penta3[month] || 0))
    )
    const found = districtFacilities(
        { sites, totals: { penta3: totals }, zerosDropped },
        {
            indicator: 'penta3',
            pair: { first: 'penta1', last: 'penta3' },
            months: Q3,
        },
        { district: 600, catchmentOf: (one) => one.population.under1 ?? null }
    )
    const of = Object.fromEntries(
        found.facilities.map((one) => [one.site.id, one])
    )
    return { ...found, of }
}

test('a unit keeps what it holds beyond its children', () => {
    const units = [-1, 0, 1, 1, 0].map((parent) => ({ parent }))
    const values = Float64Array.of(50, 50, 10, 15, NaN)
    expect([...ownValues(units, values)]).toEqual([NaN, 25, 10, 15, NaN])
})

test('a missing report is no loss and no stock-out, and a blank in a report that was sent is both', () => {
    const counts = flat(40, { 19: NaN })
    const { of, change } = review([
        site('silent', counts, { received: flat(1, { 19: 0 }) }),
        site('empty', counts),
    ])
    expect(of.silent).toMatchObject({ missing: [19], suspects: [], count: 80 })
    expect(changeOf(of.silent)).toBe(0)
    expect(changeOf(of.empty)).toBe(-40)
    expect(of.empty.suspects).toContainEqual({
        kind: 'collapse',
        indicator: 'penta3',
        months: [19],
        count: 0,
        usual: 40,
    })
    expect(change).toMatchObject({ lost: 40, gained: 0, rest: -40 })
})

test('where the server keeps zeros, a blank is not one', () => {
    const { of } = review([site('a', flat(40, { 19: NaN }))], [])
    expect(of.a).toMatchObject({ blank: [19], suspects: [] })
    expect(changeOf(of.a)).toBe(0)
})

test('a spike last year is no loss this year', () => {
    const { of, change } = review([site('a', flat(40, { 7: 400 }))])
    expect(of.a.compared).toEqual({ now: 80, before: 80, months: 2 })
    expect(change.rest).toBe(-360)
})

test('opening and closing are a gain and a loss, and never suspect', () => {
    const from = (month, value) => flat(value).fill(NaN, 0, month)
    const until = (month, value) => flat(value).fill(NaN, month)
    const { of } = review([
        site('new', from(15, 30), {
            opensIn: 15,
            expected: from(15, 1),
            received: from(15, 1),
        }),
        site('shut', Object.assign(until(19, 50), { 18: 3 }), {
            closesIn: 18,
            expected: until(18, 1),
            received: until(19, 1),
        }),
    ])
    expect(of.new.event).toEqual({ kind: 'opened', month: 15 })
    expect(of.shut).toMatchObject({ missing: [], suspects: [] })
    expect([of.new, of.shut].map(changeOf)).toEqual([90, -147])
})

test('ranks by children lost, and names the fewest that make up most of the loss', () => {
    const falling = (id, by) => site(id, flat(100).fill(100 - by, 18))
    const { facilities, change } = review([
        falling('c', 10),
        falling('up', -5),
        falling('a', 20),
        falling('b', 15),
    ])
    const ids = (some) => some.map((one) => one.site.id)
    expect(ids(facilities)).toEqual(['a', 'b', 'c', 'up'])
    expect(ids(change.drivers)).toEqual(['a', 'b'])
    expect(change).toMatchObject({ lost: 135, gained: 15, rest: 0 })
})

test('dropout leaves out a month that lacks a report', () => {
    const { of } = review([
        site('a', flat(30, { 20: NaN }), {
            penta1: flat(40),
            received: flat(1, { 20: 0 }),
        }),
    ])
    expect(of.a.dropout).toMatchObject({ started: 80, percent: 25 })
})

test('only a catchment gives a coverage; the others get a planning target', () => {
    const { of } = review([
        site('own', flat(40), { population: { under1: 600 } }),
        site('none', flat(120)),
    ])
    expect(of.own).toMatchObject({
        catchment: 150,
        coverage: 80,
        planningTarget: null,
    })
    expect(of.none).toMatchObject({
        catchment: null,
        coverage: null,
        planningTarget: 450,
    })
})

test('a site that often has empty months, or few children, is not suspect', () => {
    const outreach = flat(30).map((count, month) => (month % 3 ? count : 0))
    expect(suspectMonths(outreach)).toEqual([])
    expect(suspectMonths(flat(4, { 19: 0 }))).toEqual([])
    expect(suspectMonths(flat(4).fill(0, 18))).toHaveLength(1)
})

test('chance alone makes almost no suspects among 1,200 series', () => {
    const random = seededRandom(1)
    const suspects = Array.from({ length: 1200 }, () => {
        const usual = 15 * Math.exp(random.normal())
        return suspectMonths(
            flat(0).map(() =>
                random.binomial(10 * usual * random.between(0.8, 1.2), 0.1)
            )
        )
    })
    expect(suspects.flat().length).toBeLessThan(6)
})
