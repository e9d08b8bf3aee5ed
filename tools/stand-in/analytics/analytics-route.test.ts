import {
    CENSUS,
    LAND,
    NORTH,
    PEOPLE,
    RATIO,
    REPORT,
    SOUTH,
    tinyCountry,
    tinyStandIn,
    VISITS,
    YOUNG,
} from '../../../test/support/tiny-stand-in'

const path = (dx, pe, ou) => `analytics?dimension=dx:${dx},pe:${pe},ou:${ou}`
const valuesOf = ({ rows }) => rows.map((row) => row.at(-1)).sort()

test.each([
    [
        'an element is the sum of its combos',
        path(VISITS, '202301', LAND),
        ['30'],
    ],
    ['an operand', path(`${VISITS}.${YOUNG}`, '2023', NORTH), ['120']],
    ['a stored zero gives no row', path(VISITS, '202301', SOUTH), []],
    ['a financial year', path(VISITS, '2024July', NORTH), ['180']],
    [
        'a November year starts the year before',
        path(VISITS, '2023Nov', NORTH),
        ['300'],
    ],
    [
        'a population is whole in each month',
        path(PEOPLE, '2023;202305', LAND),
        ['1500', '1500'],
    ],
    [
        'a population is blended by months',
        path(PEOPLE, '2023July', NORTH),
        ['1183'],
    ],
    [
        'a population of one year stands alone',
        path(PEOPLE, '2023July', SOUTH),
        ['500'],
    ],
    [
        'a rate is rounded, and capped',
        path(`${REPORT}.REPORTING_RATE`, '202301', 'LEVEL-2'),
        ['100', '66.67'],
    ],
    [
        'actual reports are not capped',
        path(`${REPORT}.ACTUAL_REPORTS`, '202301', SOUTH),
        ['2'],
    ],
    [
        'a future month has a rate of 0',
        path(`${REPORT}.REPORTING_RATE`, '202601', NORTH),
        ['0'],
    ],
    [
        'an indicator keeps its fraction',
        path(RATIO, '2023', 'LEVEL-2'),
        ['36.0'],
    ],
    [
        'skipRounding',
        `${path(`${VISITS};${RATIO}`, '202401', NORTH)}&skipRounding=true`,
        ['2.196193265', '30.0'],
    ],
    [
        'a unit only bounds a level',
        path(PEOPLE, '2023', `${SOUTH};LEVEL-2`),
        ['500'],
    ],
    [
        'an unknown boundary is dropped',
        path(PEOPLE, '2023', 'Nowhere0000;LEVEL-2'),
        ['1000', '500'],
    ],
    [
        'filters are aggregated before dividing',
        `analytics?dimension=dx:${RATIO}&filter=pe:202301;202302&filter=ou:LEVEL-2`,
        ['4.0'],
    ],
])('%s', async (_, query, expected) => {
    const { get } = await tinyStandIn()
    expect(valuesOf(await get(query))).toEqual(expected)
})

test('a server that keeps zeros gives them', async () => {
    const { get } = await tinyStandIn({
        country: { ...tinyCountry, keepsZeros: true },
    })
    expect(valuesOf(await get(path(VISITS, '202301', SOUTH)))).toEqual(['0'])
})

test('an annualised indicator takes every year for 365 days', async () => {
    const { get, standIn } = await tinyStandIn()
    standIn.metadata.indicators.get(RATIO).annualized = true
    expect(valuesOf(await get(path(RATIO, '202301;2023;2024', NORTH)))).toEqual(
        ['26.28', '35.32', '36.0']
    )
})

test('dx comes first, the rest as asked, and unknown items are dropped silently', async () => {
    const { get } = await tinyStandIn()
    const { headers, rows, metaData } = await get(
        `analytics?dimension=ou:${NORTH}&dimension=pe:${tinyCountry.months.join(';')}&dimension=dx:Gone0000000;${VISITS}`
    )
    expect(headers.map(({ name }) => name)).toEqual(['dx', 'ou', 'pe', 'value'])
    expect(metaData.dimensions.dx).toEqual([VISITS])
    const periods = rows.map((row) => row[2])
    expect(periods).not.toEqual(tinyCountry.months)
    expect(periods.sort()).toEqual(tinyCountry.months)
})

test.each([
    ['E7111', {}, `${path(VISITS, '2023', LAND)}&dimension=pe:2024`],
    [
        'E7120',
        { user: { orgUnitIds: [NORTH] } },
        path(VISITS, '2023', 'LEVEL-2'),
    ],
    ['E7124', {}, path('Gone0000000', '2023', LAND)],
    ['E7128', { maxRows: 1 }, path(VISITS, '2023;2024', LAND)],
    ['E7143', {}, path(VISITS, '2023', 'LEVEL-5')],
    ['E7144', { analyticsRun: false }, path(VISITS, '2023', LAND)],
    ['E7611', {}, path(VISITS, '201613', LAND)],
    ['E7611', { version: '2.41' }, path(VISITS, '2023Sep', LAND)],
])('%s', async (errorCode, options, query) => {
    const { get } = await tinyStandIn(options)
    expect(await get(query)).toMatchObject({ httpStatusCode: 409, errorCode })
})

test('a reporting rate needs data read sharing', async () => {
    const { get, standIn } = await tinyStandIn({ user: { authorities: [] } })
    standIn.metadata.dataSets.get(CENSUS).sharing.public = 'rw------'
    expect(
        await get(path(`${CENSUS}.REPORTING_RATE`, '2023', LAND))
    ).toMatchObject({ errorCode: 'E7121' })
})

test('a written value shows only after the next run', async () => {
    const { get, post, standIn } = await tinyStandIn()
    const lastRun = async () =>
        (await get('system/info')).lastAnalyticsTableSuccess
    const before = await lastRun()
    standIn.dataValues.set({
        dataElement: PEOPLE,
        period: '2024',
        orgUnit: SOUTH,
        value: '634',
    })
    expect(valuesOf(await get(path(PEOPLE, '2024', LAND)))).toEqual(['1366'])
    await post('resourceTables/analytics')
    expect(valuesOf(await get(path(PEOPLE, '2024', LAND)))).toEqual(['2000'])
    expect(await lastRun()).not.toBe(before)
})
