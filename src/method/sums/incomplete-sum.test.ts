import {
    analysed,
    evenly,
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { DROPOUTS, readDropout, unitsBarringDropout } from '../values/dropout'
import { unitsLacking } from './incomplete-sum'
import { usualAt } from './usual'

const LIKE = {
    anc1: 12_000,
    anc4: 7200,
    instdeliveries: 8000,
    csection: 600,
    penta1: 12_000,
    penta3: 10_800,
    expected: 240,
    received: 240,
}
const NONE = [null]

const country = (places, options = {}) => {
    const results = analysed(
        smallDataset({ Land: {}, ...places }, options),
        smallSettings({ anc1: 97, penta1: 96 })
    )
    const { analysis, cell, value } = results
    return {
        ...results,
        lacking: (...where) => {
            const units = unitsLacking(analysis, cell(...where))
            expect(value(...where).flags.includes('incomplete-sum')).toBe(
                units.length > 0
            )
            return units.map(
                ({ unit, lacks }) => `${analysis.units[unit].name}: ${lacks}`
            )
        },
    }
}

const four = (last, like = LIKE, options = {}) =>
    country(
        { 'Land/A': like, 'Land/B': like, 'Land/C': like, 'Land/D': last },
        options
    )

const twoYears = (first, second) =>
    Object.fromEntries(
        Object.keys(first).map((id) => [
            id,
            [...evenly(first[id]), ...(id in second ? evenly(second[id]) : [])],
        ])
    )
const thenOnly = (second) =>
    four(twoYears(LIKE, second), twoYears(LIKE, LIKE), { years: 2 })

test('a district with no Penta3 makes the sum incomplete, and leaves it no dropout', () => {
    const { analysis, cell, lacking } = four({ ...LIKE, penta3: NONE })
    expect(lacking('penta3 on penta1')).toEqual(['D: count'])
    expect(lacking('anc4 on anc1')).toEqual([])
    const place = cell('penta3 on penta1')
    expect(readDropout(analysis, place, DROPOUTS[1])).toBeNull()
    expect(unitsBarringDropout(analysis, place, DROPOUTS[1])).toEqual([4])
    expect(readDropout(analysis, place, DROPOUTS[0]).percent).toBeCloseTo(40)
})

test('a district with no ANC1 makes the denominator incomplete, and all that stands on it', () => {
    const { lacking, denominator } = four({ ...LIKE, anc1: NONE })
    expect(lacking('anc4 on anc1')).toEqual(['D: denominator'])
    expect(lacking('instdeliveries on anc1')).toEqual(['D: denominator'])
    expect(lacking('anc4 on penta1')).toEqual([])
    expect(denominator('pregnancies on anc1').flags).toEqual(['incomplete-sum'])
})

test('a year of zeros, as a server that drops zeros gives for a blank one, is lacking too', () => {
    expect(
        thenOnly({ ...LIKE, penta3: 0 }).lacking(
            'penta3 on penta1',
            'Land',
            YEAR + 1
        )
    ).toEqual(['D: count'])
})

test('a unit too small to matter leaves the sum and its dropout alone', () => {
    const { analysis, cell, lacking } = four({ penta1: 600 })
    expect(lacking('penta3 on penta1')).toEqual([])
    expect(
        readDropout(analysis, cell('penta3 on penta1'), DROPOUTS[1])
    ).not.toBeNull()
})

test('a referral hospital lacks nothing', () => {
    const { lacking, denominator } = four(
        { instdeliveries: 9000, csection: 2000 },
        { ...LIKE, births: 12_000 }
    )
    expect(lacking('instdeliveries on anc1')).toEqual([])
    expect(lacking('csection on projection')).toEqual([])
    expect(lacking('penta3 on penta1')).toEqual([])
    expect(denominator('deliveries on anc1').flags).toEqual([])
})

test('a district with no projection lacks one, unless its parent holds it', () => {
    const projected = { ...LIKE, births: 12_000 }
    expect(four(LIKE, projected).lacking('penta3 on projection')).toEqual([
        'D: denominator',
    ])
    expect(
        country({
            Land: { births: 24_000 },
            'Land/A': LIKE,
            'Land/B': LIKE,
        }).lacking('penta3 on projection')
    ).toEqual([])
})

test('a closed unit lacks nothing, and a silent one does', () => {
    const where = ['Land', YEAR + 1]
    const closed = thenOnly({})
    expect(closed.lacking('penta3 on penta1', ...where)).toEqual([])
    expect(
        closed.denominator('births on penta1', ...where).flags
    ).not.toContain('incomplete-sum')
    const silent = thenOnly({ expected: 240 })
    expect(silent.lacking('penta3 on penta1', ...where)).toEqual(['D: both'])
    expect(silent.denominator('births on penta1', ...where).flags).toContain(
        'incomplete-sum'
    )
})

test('caesareans are lacking only where a unit does them in other years', () => {
    expect(
        four({ ...LIKE, csection: NONE }).lacking('csection on anc1')
    ).toEqual([])
    expect(
        thenOnly({ ...LIKE, csection: 0 }).lacking(
            'csection on anc1',
            'Land',
            YEAR + 1
        )
    ).toEqual(['D: count'])
})

test('a health post need not attend births, and a district must', () => {
    const post = { anc1: 400, penta1: 400 }
    expect(
        country({
            'Land/Centre': { ...post, instdeliveries: 600 },
            'Land/Post': post,
        }).lacking('instdeliveries on anc1')
    ).toEqual([])
    expect(
        four({ ...LIKE, instdeliveries: NONE }).lacking(
            'instdeliveries on anc1'
        )
    ).toEqual(['D: count'])
})

test('the usual count is scaled to a part year', () => {
    expect(
        usualAt(
            { years: [1, 2, 3], finishedMonths: [12, 12, 6] },
            Float64Array.of(1100, 1300, NaN),
            2
        )
    ).toBeCloseTo(600)
})
