import { connected, smallCountry, TODAY } from '../../../test/support/connected'
import { toDataset } from '../../../tools/country/to-dataset'
import { sampleCountry } from '../../../tools/sample-country/sample-country'
import { MAX_UNITS } from '../../settings/levels'
import { canManage, loadUser, MANAGE_AUTHORITY } from '../user'
import { loadGeometry } from './geometry'
import {
    countUnits,
    loadChildren,
    loadLevels,
    loadUnits,
    TooManyUnitsError,
} from './org-units'

const country = sampleCountry({ today: TODAY })
const { units: all } = toDataset(country, {
    ...country.settings,
    analysisLevel: 4,
})
const at = (level) => all.filter((unit) => unit.level === level)
const ids = (units) => units.map(({ id }) => id)

const unitsOf = async (user, level) => {
    const { api, sent } = await connected({ country, user })
    const me = await loadUser(api)
    return {
        api,
        me,
        sent,
        units: await loadUnits(api, { roots: me.viewRoots, level }),
    }
}

test('units come in one request, parents first and siblings by name', async () => {
    const { api, me, units, sent } = await unitsOf({}, 3)
    expect(sent('organisationUnits')).toHaveLength(1)
    expect(ids(units).sort()).toEqual(ids(toDataset(country).units).sort())
    expect(await countUnits(api, { roots: me.viewRoots, level: 3 })).toBe(
        units.length
    )
    units.slice(1).forEach((unit, before) => {
        expect(unit.parent).toBeLessThanOrEqual(before)
        expect(units[unit.parent].id).toBe(unit.ancestorIds.at(-1))
    })
    const regions = units
        .filter(({ level }) => level === 2)
        .map(({ name }) => name)
    expect(regions).toEqual([...regions].sort())
})

test('nested roots are reduced, and a facility below the analysis level stands alone', async () => {
    const [region] = at(2)
    const inside = at(3).find(({ ancestorIds }) =>
        ancestorIds.includes(region.id)
    )
    const facility = at(4).find(
        ({ ancestorIds }) => !ancestorIds.includes(region.id)
    )
    const { me, units } = await unitsOf(
        {
            orgUnitIds: [inside.id],
            viewOrgUnitIds: ids([facility, inside, region]),
        },
        3
    )
    expect(ids(me.viewRoots)).toEqual(ids([region, facility]))
    expect(me.homeUnitId).toBe(inside.id)
    expect(units).toContainEqual({ ...facility, parent: -1 })
    expect(ids(units).filter((id) => id === inside.id)).toHaveLength(1)
})

test('no view units means the whole hierarchy', async () => {
    const { me } = await unitsOf({ orgUnitIds: [], viewOrgUnitIds: [] }, 1)
    expect([ids(me.viewRoots), me.homeUnitId, me.captureRoots]).toEqual([
        [all[0].id],
        all[0].id,
        [],
    ])
})

test('a country that fills more than the first page arrives whole', async () => {
    const large = smallCountry({ districts: 2100 })
    const { api } = await connected({ country: large })
    const units = await loadUnits(api, {
        roots: (await loadUser(api)).viewRoots,
        level: 3,
    })
    expect(units).toHaveLength(large.units.length)
})

test('too many units are refused after the first page', async () => {
    const get = jest.fn(async () => ({
        pager: { total: MAX_UNITS + 1 },
        organisationUnits: [],
    }))
    const roots = [{ id: 'a', name: 'A', level: 1, path: '/a' }]
    const error = await loadUnits({ get }, { roots, level: 4 }).catch(
        (thrown) => thrown
    )
    expect(error).toBeInstanceOf(TooManyUnitsError)
    expect(error.count).toBe(12_001)
    expect(get).toHaveBeenCalledTimes(1)
})

test('levels, children and boundaries', async () => {
    const { api } = await connected({ country })
    const rootId = all[0].id
    expect((await loadLevels(api)).map(({ name }) => name)).toEqual(
        country.levelNames
    )
    expect(ids(await loadChildren(api, rootId)).sort()).toEqual(
        ids(at(2)).sort()
    )
    const drawn = country.units.filter(
        ({ id, geometry }) => geometry && ids(at(3)).includes(id)
    )
    expect(await loadGeometry(api, { rootId, level: 3 })).toEqual(
        new Map(drawn.map(({ id, geometry }) => [id, geometry]))
    )
    expect((await loadGeometry(api, { rootId, level: 7 })).size).toBe(0)
})

test('multipolygons are told by depth, and broken geometry is left out', async () => {
    const shapes = {
        multi: '[[[[0,0],[0,1],[1,1],[0,0]]]]',
        broken: '[[[0,',
        empty: '[]',
    }
    const get = async () =>
        Object.entries(shapes).map(([id, co]) => ({ id, co }))
    const found = await loadGeometry({ get }, { rootId: 'a', level: 2 })
    expect([...found].map(([id, { type }]) => [id, type])).toEqual([
        ['multi', 'MultiPolygon'],
    ])
})

test('managing takes the authority or ALL', () => {
    expect(
        [[], [MANAGE_AUTHORITY], ['ALL']].map((authorities) =>
            canManage({ authorities })
        )
    ).toEqual([false, true, true])
})
