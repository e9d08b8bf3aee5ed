import {
    CENSUS,
    LAND,
    NORTH,
    PEOPLE,
    SOUTH,
    tinyStandIn,
    VISITS,
    YOUNG,
} from '../../../test/support/tiny-stand-in'

const value = (changes = {}) => ({
    dataElement: PEOPLE,
    period: '2022',
    orgUnit: NORTH,
    value: '7',
    ...changes,
})
const clerk = { user: { authorities: ['F_DATAVALUE_ADD'] } }

/** Such as `409 WARNING imported 1 E7619`. */
const outcome = ({ status, body: { response } }) =>
    [
        status,
        response.status,
        ...Object.entries(response.importCount)
            .filter(([, count]) => count)
            .flat(),
        ...response.conflicts.map(({ errorCode }) => errorCode),
    ].join(' ')

const cases = [
    {
        name: 'a new value',
        values: [value()],
        old: '200 SUCCESS imported 1',
        current: '200 SUCCESS updated 1',
    },
    {
        name: 'an unchanged value',
        values: [value({ period: '2023', value: '1000' })],
        old: '200 SUCCESS ignored 1',
        current: '200 SUCCESS updated 1',
    },
    {
        name: 'some bad values',
        values: [value(), value({ orgUnit: SOUTH, value: '1e3' })],
        old: '409 WARNING imported 1 ignored 1 E7619',
        current: '200 WARNING updated 1 ignored 1 E8122',
    },
    {
        name: 'no value',
        values: [value({ value: '' })],
        old: '409 WARNING ignored 1 E7618',
        current: '409 ERROR ignored 1 E8120',
    },
    {
        name: 'a unit that is not assigned',
        values: [value({ orgUnit: LAND })],
        old: '200 SUCCESS imported 1',
        current: '409 ERROR E8022',
    },
    {
        name: 'the wrong period type',
        values: [value({ period: '202201' })],
        old: '200 SUCCESS imported 1',
        current: '409 ERROR E8021',
    },
    {
        name: 'the current year',
        values: [value(), value({ period: '2025' })],
        old: '409 WARNING imported 1 ignored 1 E7641',
        current: '409 ERROR E8030',
    },
    {
        name: 'the current year, once open',
        dataSet: { openFuturePeriods: 1 },
        values: [value({ period: '2025' })],
        old: '200 SUCCESS imported 1',
        current: '200 SUCCESS updated 1',
    },
    {
        name: 'an expired period',
        options: clerk,
        dataSet: { expiryDays: 90 },
        values: [value(), value({ period: '2024' })],
        old: '409 WARNING updated 1 ignored 1 E7640',
        current: '409 ERROR E8030',
    },
    {
        name: 'an expired period, for a superuser',
        dataSet: { expiryDays: 90 },
        values: [value()],
        old: '200 SUCCESS imported 1',
        current: '200 SUCCESS updated 1',
    },
    {
        name: 'a closed unit',
        values: [value({ period: '2024', orgUnit: SOUTH })],
        old: '200 SUCCESS imported 1',
        current: '409 ERROR E8031',
    },
    {
        name: 'a superuser outside their units',
        options: { user: { orgUnitIds: [SOUTH] } },
        values: [value()],
        old: '409 WARNING ignored 1 E7617',
        current: '200 SUCCESS updated 1',
    },
    {
        name: 'no data sharing, with no set named',
        options: clerk,
        dataSet: { sharing: { public: 'rw------' } },
        values: [value()],
        old: '200 SUCCESS imported 1',
        current: '409 ERROR E8010',
    },
    {
        name: 'the same key twice',
        values: [value(), value({ value: '8' })],
        old: '200 SUCCESS imported 1 updated 1',
        current: '409 ERROR E8128',
    },
    {
        name: 'a zero over a count',
        values: [
            value({
                dataElement: VISITS,
                categoryOptionCombo: YOUNG,
                period: '202301',
                value: '0',
            }),
        ],
        old: '200 SUCCESS deleted 1',
        current: '200 SUCCESS updated 1',
    },
]

describe.each([
    ['2.42', 'old'],
    ['2.43', 'current'],
])('%s', (version, column) => {
    test.each(cases)('$name', async (row) => {
        const { post, standIn } = await tinyStandIn({ version, ...row.options })
        Object.assign(standIn.metadata.dataSets.get(CENSUS), row.dataSet)
        const reply = await post('dataValueSets', { dataValues: row.values })
        expect(outcome(reply)).toBe(row[column])
        if (reply.body.response.status === 'ERROR') {
            expect(standIn.dataValues.changed()).toEqual([])
        }
    })

    test('a dry run writes nothing; a write reads back, and so does a delete', async () => {
        const { post, get } = await tinyStandIn({ version })
        const read = async () =>
            (
                await get(
                    `dataValueSets?dataSet=${CENSUS}&period=2021,2022&orgUnit=${LAND}&children=true`
                )
            ).dataValues
        const dataValues = [value({ comment: 'Why' })]
        await post('dataValueSets?dryRun=true', { dataValues })
        expect(await read()).toEqual([])
        await post('dataValueSets', { dataValues })
        expect(await read()).toMatchObject(dataValues)
        await post('dataValueSets', {
            dataValues: [value({ value: undefined, deleted: true })],
        })
        expect(await read()).toEqual([])
    })

    test('writing needs the authority', async () => {
        const { post } = await tinyStandIn({
            version,
            user: { authorities: [] },
        })
        expect(
            (await post('dataValueSets', { dataValues: [value()] })).status
        ).toBe(403)
    })
})

test('reading needs a known set and a unit that the user may view', async () => {
    const { get } = await tinyStandIn({
        version: '2.43',
        user: { authorities: [], orgUnitIds: [NORTH] },
    })
    const read = (set, unit) =>
        get(`dataValueSets?dataSet=${set}&period=2023&orgUnit=${unit}`)
    expect(await read('Gone0000000', NORTH)).toMatchObject({
        errorCode: 'E2001',
    })
    expect(await read(CENSUS, LAND)).toMatchObject({ errorCode: 'E2012' })
})
