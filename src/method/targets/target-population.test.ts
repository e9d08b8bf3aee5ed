import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { targetPopulation } from './target-population'
import {
    believedSlope,
    forecastSize,
    forecastWidth,
    medianSlope,
} from './trend'

const yearly = (...totals) =>
    totals.flatMap((total) =>
        total === null ? Array(12).fill(null) : evenly(total)
    )

/** The survey finds everyone, so that the doses are the infants. */
const country = (places, finishedMonths, source = 'penta1') => {
    const choice = { national: source, subnational: source }
    const { analysis } = analysed(
        smallDataset(places, { years: finishedMonths.length, finishedMonths }),
        smallSettings({ penta1: 100 }),
        {
            choices: {
                sources: { maternal: choice, child: choice },
                exceptions: [],
            },
        }
    )
    return (year, name = 'Land') =>
        targetPopulation(analysis, {
            unit: analysis.indexById.get(name),
            stage: source === 'penta1' ? 'infantsDpt1' : 'liveBirths',
            year: YEAR + year,
        })
}

const nextAfter = (...totals) =>
    country(
        { Land: { penta1: yearly(...totals) } },
        totals.map(() => 12)
    )(totals.length)

test('the worked examples', () => {
    const sizes = [100, 102, 70, 106.12].map((size, year) => ({ year, size }))
    expect(Math.exp(medianSlope(sizes))).toBeCloseTo(1.02, 3)
    expect(believedSlope(0.03, 0.02)).toBeCloseTo(0.015)
    expect(believedSlope(0.03, 0)).toBeCloseTo(0.03)
    expect(
        forecastSize({ year: 2024, size: 10_000, growth: 1.02 }, 2026)
    ).toBeCloseTo(10_404)
    expect(
        forecastWidth({ year: 0, scatter: 0.03, levelYears: [0, 0, 0] }, 1).up
    ).toBeCloseTo(0.078, 3)
})

test('steady growth goes on, and the range widens with each year', () => {
    const target = country(
        { Land: { penta1: yearly(10_000, 10_300, 10_609) } },
        [12, 12, 12]
    )
    expect(target(2)).toMatchObject({ basis: 'decided', trend: null })
    expect(target(3).basis).toBe('forecast')
    expect(target(3).size).toBeCloseTo(10_927, 0)
    expect(target(4).size).toBeCloseTo(11_255, 0)
    const reach = ({ size, range }) => range.high / size
    expect(reach(target(4))).toBeGreaterThan(reach(target(3)))
    expect(target(8)).toBeNull()
})

test.each([
    [[10_000, 10_000, 10_000, 7000], 3],
    [[10_000, 10_000, 7000], 2],
    [[10_000, 7000], 1],
    [[7000, 10_000], 0],
    [[10_000, 10_000, 15_000, 10_000], 2],
])('one bad year in %j does not set it', (totals, bad) => {
    const { size, trend } = nextAfter(...totals)
    expect(size).toBeCloseTo(10_000)
    expect(trend.setAside).toEqual([YEAR + bad])
})

test('two years on a new level do', () => {
    expect(nextAfter(10_000, 10_000, 10_000, 6000, 6000).size).toBeCloseTo(6000)
})

test('the running year does not move its own target, unless there is no other', () => {
    const struck = country(
        { Land: { penta1: [...yearly(12_000, 12_000), 100, 100, 100] } },
        [12, 12, 3]
    )
    expect(struck(2).size).toBeCloseTo(12_000)
    const first = country({ Land: { penta1: [900, 900, 900] } }, [3])
    expect(first(0)).toMatchObject({ basis: 'months-so-far' })
    expect(first(0).size).toBeCloseTo(10_800)
})

test('a projection is its own target, and is carried on from there', () => {
    const target = country(
        { Land: { births: [10_000, 10_200] } },
        [12, 3],
        'projection'
    )
    expect(target(1).basis).toBe('decided')
    expect(target(1).size).toBeCloseTo(10_200)
    expect(target(2).size).toBeCloseTo(10_404)
})

test('a silent unit keeps its target, a closed one has none, and a parent keeps its own', () => {
    const district = (last, expected) => ({
        penta1: yearly(1200, 1200, last),
        expected: yearly(12, 12, expected),
        received: yearly(12, 12, last && 12),
    })
    const target = country(
        {
            Land: { penta1: yearly(60, 60, 1260) },
            'Land/Open': district(1200, 12),
            'Land/Silent': district(null, 12),
            'Land/Closed': district(null, null),
        },
        [12, 12, 12]
    )
    expect(target(3, 'Silent').size).toBeCloseTo(1200)
    expect(target(3, 'Closed')).toBeNull()
    expect(target(3).size).toBeCloseTo(2400)
})

test('a projection that moves from the districts to their parent is counted once', () => {
    const target = country(
        {
            Land: { births: [null, null, 3000] },
            'Land/A': { births: [1000, 1000] },
            'Land/B': { births: [2000, 2000] },
        },
        [12, 12, 12],
        'projection'
    )
    expect(target(3).size).toBeCloseTo(3000)
})
