import { smallDataset } from '../../test/support/small-analysis'
import { analyse } from '../method/analyse'
import { defaultSettings } from '../settings/defaults'
import { applyFilters } from './filters'

const PLACES = [
    'Land',
    'Land/North',
    'Land/South',
    'Land/North/A',
    'Land/North/B',
    'Land/South/C',
]
const analysis = analyse(
    smallDataset(Object.fromEntries(PLACES.map((path) => [path, {}]))),
    defaultSettings({
        analysisLevel: 3,
        period: { firstYear: 2020, lastYear: 2020, startMonth: 1 },
    })
)

const shown = (id, paths) => {
    const captureRoots = paths.map((path) => {
        const name = path.split('/').at(-1)
        return { id: name, name, path: `/${path}` }
    })
    const user = { captureRoots, homeUnitId: captureRoots[0]?.id ?? 'Land' }
    const { units, notices } = applyFilters(
        { analysis, user, periods: {} },
        { ou: [{ id }] }
    )
    return [...units.map((unit) => analysis.units[unit].name), ...notices]
}

test('“User org unit” is every unit where the user captures data', () => {
    expect(
        shown('USER_ORGUNIT', ['Land/North/A', 'Land/South/C/Clinic'])
    ).toEqual(['A', 'C'])
    expect(
        shown('USER_ORGUNIT_CHILDREN', ['Land/North', 'Land/South'])
    ).toEqual(['A', 'B', 'C'])
    expect(shown('USER_ORGUNIT', [])).toEqual(['A', 'B', 'C'])
})

test('a capture unit that the user cannot see is named', () => {
    expect(shown('USER_ORGUNIT', ['Land/North/A', 'Abroad'])).toEqual([
        'A',
        expect.stringMatching(
            /“Abroad”.*not among the org units that you can see/
        ),
    ])
})
