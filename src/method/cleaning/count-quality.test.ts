import {
    analysed,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { withOutlierKept } from './cleaning-edits'
import {
    countQuality,
    heldByParents,
    monthlyRates,
    noteworthyMonths,
} from './count-quality'

const months = (first, rest) => [
    ...first,
    ...Array(12 - first.length).fill(rest),
]
const dataset = smallDataset({
    Land: { penta3: 120 },
    'Land/North': {
        penta3: [1000, null, 98, 99, 100, 101, 102, 98, 99, 100, 101, 102],
        expected: months([], 10),
        received: months([20], 10),
    },
    'Land/South': {
        penta3: 1200,
        expected: months([10, 10], null),
        received: months([5, null], null),
    },
})
const settings = smallSettings({ penta1: 95 }, { cleaning: {} })
const cell = { unit: 0, year: YEAR, indicator: 'penta3' }
const loaded = (cleaning = settings.cleaning) => ({
    dataset,
    ...analysed(dataset, { ...settings, cleaning }),
})

test("one unit's surplus of reports does not hide another's gap", () => {
    expect(monthlyRates(loaded(), cell).slice(0, 3)).toEqual([0.75, 0.5, 1])
    expect(monthlyRates(loaded(), { ...cell, unit: 2 }).slice(0, 3)).toEqual([
        0.5,
        0,
        null,
    ])
})

test('finds what a parent holds beyond its children', () => {
    expect(heldByParents(loaded().analysis, cell)).toBeCloseTo(120)
    expect(heldByParents(loaded().analysis, { ...cell, unit: 1 })).toBe(0)
})

test('a kept outlier stays listed, and undoing it restores the rules', () => {
    const outlier = {
        orgUnitId: 'North',
        indicator: 'penta3',
        year: YEAR,
        month: 0,
    }
    const kept = withOutlierKept(settings.cleaning, outlier, true)
    const statuses = (cleaning) =>
        noteworthyMonths(loaded(cleaning), cell).months.map(
            ({ status }) => status
        )
    const adjusted = (cleaning) =>
        countQuality(loaded(cleaning).analysis, { ...cell, unit: 1 }).adjusted
    expect(statuses(settings.cleaning)).toEqual(['outlier-replaced', 'filled'])
    expect(statuses(kept)).toEqual(['outlier-kept', 'filled'])
    expect([adjusted(settings.cleaning), adjusted(kept)]).toEqual([1200, 2100])
    expect(withOutlierKept(kept, outlier, false)).toEqual(settings.cleaning)
})
