import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../test/support/small-analysis'
import { weakAreas } from './weak-areas'

const counts = { anc1: 1000, penta1: 900, births: 950 }
const places = {
    Land: {},
    'Land/North': {},
    'Land/North/A': counts,
    'Land/North/B': counts,
    'Land/North/C': counts,
}
const settings = smallSettings({
    anc1: 96,
    penta1: 95,
    'penta1@North': 85,
    'penta1@A': 88,
    'anc1@A': 97,
    'penta1@B': 70,
    'anc1@B': 80,
    'penta1@C': 97,
})

const found = (exceptions = []) => {
    const { analysis } = analysed(smallDataset(places), settings)
    return weakAreas(
        analysis,
        { ...analysis.choices, exceptions },
        'child'
    ).map(({ name, instead }) => [name, instead])
}

test('a weak area takes an anchor that is good there, else the projection, and its region is left alone', () => {
    expect(found()).toEqual([
        ['B', 'projection'],
        ['A', 'anc1'],
    ])
})

test('an area under an exception of the group is no longer named', () => {
    const exception = { orgUnitId: 'North', source: 'projection' }
    expect(found([{ ...exception, group: 'child' }])).toEqual([])
    expect(found([{ ...exception, group: 'maternal' }])).toHaveLength(2)
})

test.each([
    [80, 'anc1'],
    [75, null],
])(
    'without a projection, another anchor at %i against 70 gives %s',
    (percent, instead) => {
        const { analysis } = analysed(
            { ...smallDataset(places), population: {} },
            smallSettings({
                anc1: 96,
                penta1: 95,
                'penta1@B': 70,
                'anc1@B': percent,
            })
        )
        expect(weakAreas(analysis, analysis.choices, 'child')).toMatchObject([
            { name: 'B', instead },
        ])
    }
)
