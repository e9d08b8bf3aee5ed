import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../../../../test/support/small-analysis'
import { ELEMENTS } from '../../../../dhis2/publishing/ids'
import { makePlan } from '../../../../dhis2/publishing/plan'
import { changeFromProjection, gridOf, worstExcesses } from './grid-data'

const twoYears = (first, second) =>
    [first, second].flatMap((total) => Array(12).fill(total / 12))

const settings = { ...smallSettings({ penta1: 96 }), analysisLevel: 2 }
const { analysis, size } = analysed(
    smallDataset(
        {
            Land: {},
            'Land/North': {
                penta1: twoYears(960, 960),
                penta3: twoYears(900, 900),
                births: [2000, 2000],
            },
            'Land/Town': {
                penta1: twoYears(960, 960),
                penta3: twoYears(1100, 1250),
            },
        },
        { years: 2 }
    ),
    settings
)
const decided = {
    analysis,
    settings,
    periods: { yearId: String, periodType: 'Yearly' },
    decision: { number: 1, savedAt: '2022-01-01' },
    roots: [],
}
const planned = async () =>
    (await makePlan(decided, { held: new Map(), years: [2020, 2021] })).rows
const infants = async () =>
    gridOf(
        (await planned()).filter(
            ({ dataElement }) => dataElement === ELEMENTS.infantsDpt1.id
        )
    )

it('lays the values out as units by years, the flagged first', async () => {
    const { periods, lines } = await infants()
    expect(periods).toEqual(['2020', '2021'])
    expect(lines.map(({ orgUnit }) => orgUnit)).toEqual(['Town', 'North'])
    expect(lines[1].byPeriod.get('2021').after.value).toBe('1000')
})

it('gives the change from the projection only where there is one', async () => {
    const [town, north] = (await infants()).lines.map(({ byPeriod }) =>
        byPeriod.get('2020')
    )
    expect(changeFromProjection(decided, north)).toBeCloseTo(
        100 * (1000 / size('infantsDpt1 on projection', 'North') - 1)
    )
    expect(changeFromProjection(decided, north)).toBeLessThan(-45)
    expect(changeFromProjection(decided, town)).toBeNull()
    expect(changeFromProjection(decided, { ...north, kind: 'kept' })).toBeNull()
})

it('names the indicator, the unit and the worst year over 100%', async () => {
    expect([...worstExcesses(decided, await planned())]).toMatchObject([
        [
            'penta3',
            [
                {
                    row: { orgUnit: 'Town', period: '2021' },
                    percent: expect.closeTo(125),
                },
            ],
        ],
    ])
})
