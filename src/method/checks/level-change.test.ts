import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { pool, withoutPooled } from '../surveys/pool-upward'
import { anchorFitness } from './anchor-fitness'
import { changeLevel, downToLevel } from './level-change'

const dataset = smallDataset({
    Land: {},
    'Land/North': {},
    'Land/North/A': { penta1: 600, penta3: 500 },
    'Land/North/B': { penta1: 2400, penta3: 2000 },
    'Land/South': {},
    'Land/South/C': { penta1: 900, penta3: 800 },
    'Land/South/D': { penta1: 970, penta3: 900 },
})
const settings = smallSettings({
    penta1: 97,
    'penta1@A': 60,
    'penta1@B': 80,
    'penta1@C': 90,
    'penta3@A': 50,
    'penta3@B': 70,
    'penta3@C': 80,
})
const pooledOf = ({ surveys }) =>
    surveys[0].values
        .filter(({ pooled }) => pooled)
        .map(({ indicator, areaName, percent }) => [
            indicator,
            areaName,
            percent,
        ])

test("districts' survey values are pooled for their regions, whose coverage stays", () => {
    const change = changeLevel(dataset, settings, { level: 2 })
    // Half of South has no Penta3 value, and borrows the national Penta1.
    expect(pooledOf(change)).toEqual([
        ['penta1', 'North', 75],
        ['penta1', 'South', 93.5],
        ['penta3', 'North', 65],
    ])
    const north = (surveys) =>
        analysed(downToLevel(dataset, 2), { ...settings, surveys }).value(
            'penta3 on penta1',
            'North'
        ).coverage
    expect(north(settings.surveys)).toBeCloseTo(80.83)
    expect(north(change.surveys)).toBeCloseTo(62.5)
    expect(change.shifts[0].after).toBeCloseTo(change.shifts[0].before)
    expect(withoutPooled(change.surveys)).toEqual(settings.surveys)
    expect(anchorFitness(change, 'penta1').areas).toHaveLength(3)
})

test('the largest change comes first', () => {
    const choices = {
        sources: {
            maternal: { national: 'penta1', subnational: 'penta1' },
            child: { national: 'penta1', subnational: 'penta1' },
        },
        exceptions: [{ orgUnitId: 'D', group: 'child', source: 'projection' }],
    }
    const withBirths = {
        ...dataset,
        population: {
            liveBirths: Float64Array.of(2000, NaN, NaN, NaN, 2000, NaN, 2000),
        },
    }
    expect(
        changeLevel(withBirths, settings, { level: 2, choices }).shifts[0]
    ).toMatchObject({
        unitName: 'South',
        indicator: 'penta1',
        before: expect.closeTo(187_000 / 2940),
        after: expect.closeTo(93.5),
    })
})

test("a region's own value is not replaced", () => {
    const own = smallSettings({ 'penta1@North': 70, 'penta1@A': 60 })
    expect(pooledOf(changeLevel(dataset, own, { level: 2 }))).toEqual([])
})

test('pooling weighs values and their errors', () => {
    expect(
        pool([
            { percent: 60, se: 4, weight: 1000 },
            { percent: 80, se: 4, weight: 3000 },
        ])
    ).toEqual({ percent: 75, se: expect.closeTo(3.16) })
})
