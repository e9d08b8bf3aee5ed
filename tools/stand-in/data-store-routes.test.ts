import { tinyCountry, tinyStandIn } from '../../test/support/tiny-stand-in'

const SPACE = 'dataStore/facility-denominators'

test('only POST guards a key, and members come back reordered', async () => {
    const { send, get } = await tinyStandIn()
    const status = async (...request) => (await send(...request)).status
    expect(await status('GET', SPACE)).toBe(404)
    expect(await status('POST', `${SPACE}/a`, 1)).toBe(201)
    expect(await status('POST', `${SPACE}/a`, 2)).toBe(409)
    expect(await status('PUT', `${SPACE}/a`, { long: 1, z: 2, b: 3 })).toBe(200)
    expect(Object.keys(await get(`${SPACE}/a`))).toEqual(['b', 'z', 'long'])
    expect(await status('DELETE', `${SPACE}/a`)).toBe(200)
    expect(await status('DELETE', `${SPACE}/a`)).toBe(404)
})

test('settings are seeded as revision 1, and entries can be queried', async () => {
    const { get, post } = await tinyStandIn({ settings: tinyCountry.settings })
    await post(`${SPACE}/other`, { value: { format: 9 } })
    expect(
        await get(`${SPACE}?fields=value.format&filter=_:$like:settings-`)
    ).toEqual({
        pager: { page: 1, pageSize: 50 },
        entries: [{ key: 'settings-000001', 'value.format': 2 }],
    })
})

test('the namespace is reserved for those who can open the app', async () => {
    const { post } = await tinyStandIn({
        user: { authorities: [], canOpenApp: false },
    })
    expect((await post(`${SPACE}/a`, 1)).status).toBe(403)
    expect((await post('dataStore/other/a', 1)).status).toBe(201)
})

test('each user has a store of their own', async () => {
    const { post, standIn } = await tinyStandIn()
    await post('userDataStore/x/a', 1)
    standIn.user = { name: 'Second User' }
    expect((await post('userDataStore/x/a', 2)).status).toBe(201)
})
