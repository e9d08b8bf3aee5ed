// What Setup asks in order to propose data items.
import {
    loadMonths,
    loadReporters,
} from '../../src/dhis2/analytics/load-evidence'
import { listItemNames, loadOptions } from '../../src/dhis2/metadata/data-items'
import { periodsOf } from '../../src/periods/periods'
import { COMBO, ELEMENT as E, INDICATOR, uid, UNIT } from './support/ids'
import { near, readingContract, sessionOf } from './support/reading'

const YOUNG = `${E.split}.${COMBO.young}`
const UNREADABLE = [E.hidden, E.text, E.skipTotal, uid('gone')]

const counts = (...ids) =>
    ids.map((id) => ({
        id,
        isPopulation: false,
        isIndicator: id === INDICATOR.sum,
    }))

readingContract('Evidence for proposals', (server) => {
    test('all names are listed, except those that are not shared', async () => {
        const { api } = await sessionOf(server, 'national')
        const ids = (await listItemNames(api)).map(({ id }) => id)
        expect(ids).toEqual(
            expect.arrayContaining([E.count, E.popYearly, INDICATOR.sum])
        )
        expect(ids).not.toContain(E.hidden)
    })

    test('an element’s options come with their names', async () => {
        const { api } = await sessionOf(server, 'national')
        const options = (await loadOptions(api, [E.split])).get(E.split)
        expect(
            Object.fromEntries(options.map(({ id, name }) => [id, name]))
        ).toEqual({
            [COMBO.young]: expect.stringContaining(COMBO.young.slice(1)),
            [COMBO.older]: expect.stringContaining(COMBO.older.slice(1)),
        })
    })

    test('months come for elements, options, indicators and populations, whatever else cannot be read', async () => {
        const { api, user, calendar } = await sessionOf(server, 'national')
        const months = await loadMonths(api, {
            items: [
                ...counts(
                    E.count,
                    E.split,
                    YOUNG,
                    INDICATOR.sum,
                    ...UNREADABLE
                ),
                { id: E.popYearly, isPopulation: true },
            ],
            roots: user.viewRoots,
            periods: periodsOf(calendar, {
                firstYear: 2022,
                lastYear: 2023,
                startMonth: 1,
            }),
        })
        expect(
            Object.fromEntries(
                [...months].map(([id, values]) => [id, values.slice(11, 16)])
            )
        ).toEqual({
            [E.count]: [9, 21, 30, 20, NaN],
            [E.split]: [NaN, 8, 6, NaN, NaN],
            [YOUNG]: [NaN, 3, 6, NaN, NaN],
            [INDICATOR.sum]: [9, 24, 36, 20, NaN],
            [E.popYearly]: near([800 / 12, 125, 125, 125, 125]),
        })
    })

    test('the areas that report an item are named, whatever else cannot be read', async () => {
        const { api, user } = await sessionOf(server, 'national')
        const { areas, byItem } = await loadReporters(api, {
            items: counts(E.count, YOUNG, E.zero, E.hidden, uid('gone')),
            roots: user.viewRoots,
            level: 2,
            periodId: '2023',
        })
        expect(areas).toBe(2)
        expect(
            Object.fromEntries(
                [...byItem].map(([id, units]) => [id, units.sort()])
            )
        ).toEqual({
            [E.count]: [UNIT.north, UNIT.south].sort(),
            [YOUNG]: [UNIT.north],
            [E.zero]: [],
        })
    })
})
